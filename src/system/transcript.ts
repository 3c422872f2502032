/** Keeps the start and the end of a text that may be of any length. */
export class Transcript {
  private head = '';
  private tail = '';
  private dropped = 0;
  private readonly half: number;

  /** `limit` is in UTF-16 units. */
  constructor(limit: number) {
    this.half = Math.floor(limit / 2);
  }

  add(text: string, continues = false): void {
    const piece = continues ? text : `${text}\n`;
    if (!this.tail && this.head.length + piece.length <= this.half) {
      this.head += piece;
    } else {
      this.tail += piece;
      if (this.tail.length > 4 * this.half) this.trim();
    }
  }

  toString(): string {
    this.trim();
    return this.dropped ? `${this.head}[… ${this.dropped} characters left out …]\n${this.tail}` : this.head + this.tail;
  }

  private trim(): void {
    const excess = this.tail.length - this.half;
    if (excess <= 0) return;
    const lineEnd = this.tail.indexOf('\n', excess);
    const cut = lineEnd >= 0 && lineEnd - excess < this.half / 2 ? lineEnd + 1 : excess;
    this.dropped += cut;
    this.tail = this.tail.slice(cut);
  }
}
