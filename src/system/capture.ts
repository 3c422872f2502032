import { appendFileSync } from 'node:fs';
import { messageOf } from '../errors.ts';
import { readLines, shortenLongLines } from './lines.ts';

const MEMORY_LIMIT = 64 * 1024;

/** Output of any size: in memory while it is small, in `file` from then on. Iterates as lines. */
export class Capture implements Iterable<string> {
  private text = '';
  private onDisk = false;
  /** In UTF-16 units. */
  size = 0;
  /** Why the file is incomplete. From then on only the newest output is kept, as that names the failure. */
  writeError: string | undefined;

  constructor(readonly file: string) {}

  add(text: string, continues = false): void {
    this.text += continues ? text : `${text}\n`;
    this.size += text.length + (continues ? 0 : 1);
    if (this.text.length > MEMORY_LIMIT * (this.writeError ? 2 : 1)) this.save();
  }

  /** Makes `file` hold everything so far. */
  save(): void {
    if (!this.writeError) {
      try {
        appendFileSync(this.file, this.text);
        this.onDisk = true;
        this.text = '';
      } catch (error) {
        this.writeError = messageOf(error);
      }
    }
    this.text = this.text.slice(-MEMORY_LIMIT);
  }

  *[Symbol.iterator](): Generator<string> {
    if (this.onDisk && this.text) this.save();
    if (this.onDisk) yield* readLines(this.file, shortenLongLines);
    const lines: string[] = [];
    const add = shortenLongLines((line) => lines.push(line));
    if (this.text) for (const line of this.text.replace(/\n$/, '').split('\n')) add(line, false);
    yield* lines;
  }
}
