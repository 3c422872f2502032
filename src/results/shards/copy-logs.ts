import { existsSync, lstatSync } from 'node:fs';
import { join, posix } from 'node:path';
import { codeOf } from '../../system/errors.ts';
import { shown, walk } from '../../system/files.ts';
import { ARTIFACTS_FOLDER } from '../artifacts.ts';
import { copyRedacted } from '../copy-file.ts';
import { COVERAGE_FILE, COVERAGE_FOLDER } from '../coverage/sum.ts';
import type { CellResult } from '../model.ts';
import { linkFree } from './untrusted-files.ts';

const MOST_BYTES = 8 * 2 ** 30;
const OVERFLOW = 'shards';
const RESERVED = [
  'results.json',
  'junit.xml',
  'junit-cases.xml',
  'summary.md',
  COVERAGE_FILE,
  COVERAGE_FOLDER,
  ARTIFACTS_FOLDER,
  OVERFLOW,
];

/** Copies the shards' logs into the merged report. A log that is missing or is a link loses its mention. */
export class LogCopier {
  /** How many files were there but could not be copied. */
  missed = 0;
  readonly #target: string;
  readonly #redact: (text: string) => string;
  readonly #taken = new Set(RESERVED);
  #room = MOST_BYTES;

  /** `target` is a real path. */
  constructor(target: string, redact: (text: string) => string) {
    this.#target = target;
    this.#redact = redact;
  }

  /** Copies what the cells name from the shard's folder `source`, and corrects their paths in place. */
  adopt(cells: CellResult[], source: string, shardIndex: number): void {
    const copied = new Map<string, string>();
    const bring = (path: string): string | undefined => {
      const from = copied.has(path) ? undefined : linkFree(source, path);
      if (!from) return copied.get(path);
      const place = this.#placeFor(path, shardIndex);
      const copy = (file: string, rest: string) => {
        if (copied.has(path + rest) || !this.#copy(file, place + rest)) return;
        copied.set(path + rest, place + rest).set(path, place);
      };
      if (!lstatSync(from).isDirectory()) copy(from, '');
      else {
        for (const file of walk(from, (folder) => folder === this.#target))
          if (lstatSync(file).isFile()) copy(file, `/${shown(file, from)}`);
      }
      return copied.get(path);
    };
    for (const cell of cells) {
      if (cell.logs) cell.logs = bring(cell.logs);
      for (const test of cell.tests) if (test.log) test.log = bring(test.log);
    }
  }

  /** The same path as in the shard, unless that would let a shard write into another's logs or the report's files. */
  #placeFor(path: string, shardIndex: number): string {
    let free = !existsSync(join(this.#target, path));
    for (let part = path; free && part !== '.'; part = posix.dirname(part)) free = !this.#taken.has(part.toLowerCase());
    if (!free) return `${OVERFLOW}/${shardIndex}/${path}`;
    this.#taken.add(path.toLowerCase());
    return path;
  }

  #copy(from: string, place: string): boolean {
    try {
      copyRedacted(from, join(this.#target, place), this.#redact, (size) => {
        if (size > this.#room) throw new Error('the logs are too large');
        this.#room -= size;
      });
      return true;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') this.missed++;
      return false;
    }
  }
}
