import { slashes } from '../../system/files.ts';
import { escapeRegExp, mapText } from '../../text/words.ts';

/** Swaps a run's folders for placeholders and back, so that an entry serves other cells and other checkouts. */
export class Relocation {
  private readonly nameOf = new Map<string, string>();
  private readonly pattern: RegExp;

  constructor(private readonly folders: Readonly<Record<string, string>>) {
    for (const [name, folder] of Object.entries(folders)) {
      for (const spelling of [folder, slashes(folder)]) if (!this.nameOf.has(spelling)) this.nameOf.set(spelling, name);
    }
    const longestFirst = [...this.nameOf.keys()]
      .filter((folder) => folder.length > 3)
      .sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(`(?:${longestFirst.map(escapeRegExp).join('|')})(?![\\w.+-])`, 'g');
  }

  store<T>(value: T): T {
    return mapText(value, (text) =>
      text.replace(this.pattern, (folder) => `<cmake-matrix:${this.nameOf.get(folder)}>`),
    );
  }

  /** An entry has thousands of texts, so they are replaced in one pass. */
  load<T>(value: T): T {
    const inJson = (_: string, name: string) => JSON.stringify(slashes(this.folders[name] ?? '')).slice(1, -1);
    return JSON.parse(JSON.stringify(value).replace(/<cmake-matrix:(\w+)>/g, inJson));
  }
}
