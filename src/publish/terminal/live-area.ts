import { clip } from '../../text/words.ts';

const REDRAW_MS = 100;

/** The last lines of a terminal, redrawn in place below everything that is printed. */
export class LiveArea {
  readonly #stream: NodeJS.WriteStream;
  readonly #content: () => string[];
  #height = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(stream: NodeJS.WriteStream, content: () => string[]) {
    this.#stream = stream;
    this.#content = content;
  }

  /** Redraws now, with `text` left above the area for good. */
  print(text: string): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const erase = this.#height > 0 ? `\x1b[${this.#height}A\r\x1b[J` : '';
    const lines = this.#fitted();
    this.#height = lines.length;
    // Wrapping is off meanwhile: a line of wide characters must not take two rows.
    const area = lines.length > 0 ? `\x1b[?7l${lines.join('\n')}\n\x1b[?7h` : '';
    this.#stream.write(erase + text + area);
  }

  redrawSoon(): void {
    this.#timer ??= setTimeout(() => this.print(''), REDRAW_MS).unref();
  }

  /** The cursor cannot return to a line that has scrolled out of the window. */
  #fitted(): string[] {
    const height = Math.max(1, (this.#stream.rows || 24) - 1);
    const width = Math.max(2, (this.#stream.columns || 80) - 1);
    const all = this.#content();
    const lines = all.length > height ? [...all.slice(0, height - 1), `and ${all.length - height + 1} more`] : all;
    return lines.map((line) => clip(line, width));
  }
}
