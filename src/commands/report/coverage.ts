import { join } from 'node:path';
import { writeAtomically } from '../../publish/atomic-file.ts';
import { mergeLcov } from '../../results/lcov.ts';
import type { Coverage } from '../../results/model.ts';
import { readText } from './untrusted-files.ts';

export const COVERAGE_FILE = 'coverage.lcov';
const MOST_MIB = 128;
/** Merging whenever this much text has come in keeps memory flat, however many shards there are. */
const BATCH = 32 * 2 ** 20;

export class CoverageSum {
  #texts: string[] = [];
  #unmerged = 0;

  add(folder: string, { file }: Coverage): void {
    const text = readText(folder, file, MOST_MIB);
    this.#texts.push(text);
    this.#unmerged += text.length;
    if (this.#unmerged < BATCH) return;
    this.#texts = [mergeLcov(this.#texts).text];
    this.#unmerged = 0;
  }

  async write(folder: string, redact: (text: string) => string): Promise<Coverage | undefined> {
    if (this.#texts.length === 0) return undefined;
    const { text, lines, covered } = mergeLcov(this.#texts);
    await writeAtomically(join(folder, COVERAGE_FILE), [redact(text)]);
    return { lines, covered, file: COVERAGE_FILE };
  }
}
