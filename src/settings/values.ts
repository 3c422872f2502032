import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { UsageError } from '../system/errors.ts';
import { asOnDisk } from '../system/on-disk.ts';
import { parseList } from '../text/lists.ts';
import { afterDashes, splitAtDashes, splitWords } from '../text/quoting.ts';
import { parseInteger, parseSeconds, parseSwitch } from '../text/scalars.ts';
import { didYouMean } from '../text/words.ts';
import { INPUTS, type Input, type InputName, type RawInputs } from './inputs.ts';

/** A container's user may have neither HOME nor an account. */
export function homeFolder(): string {
  try {
    return homedir() || '/';
  } catch {
    return '/';
  }
}

/** Reads typed values out of inputs, and refuses a wrong one by the input's name. */
export class Values {
  /** `cell` has the keys of one cell. */
  constructor(
    private readonly raw: RawInputs,
    private readonly cell: Readonly<Record<string, string>> = {},
  ) {}

  text(name: InputName): string {
    return this.texts(name).join('\n');
  }

  /** The input's text and the cell's, as far as each counts. */
  texts(name: InputName): string[] {
    const { perCell, default: fallback }: Input = INPUTS[name];
    const [given, own] = [this.raw[name]?.trim() || fallback, perCell && this.cell[name]?.trim()];
    return (own && perCell === 'replaces' ? [own] : [given, own]).flatMap((text) => text || []);
  }

  /** Separated by commas or newlines. */
  list(name: InputName): string[] {
    return [...new Set(this.texts(name).flatMap(parseList))];
  }

  /** A relative one starts at `cwd`. */
  path(name: InputName, cwd: string): string | undefined {
    const text = this.text(name);
    return text ? asOnDisk(resolve(cwd, text.replace(/^~(?=$|[\\/])/, homeFolder))) : undefined;
  }

  /** The cell's come after the input's. What follows `--` in either goes to another program, and stays last. */
  words(name: InputName): string[] {
    const lines = this.texts(name).map((text) => {
      // A backslash that ends a line comes from a command pasted out of a shell script.
      const words = splitWords(text.replace(/(^|\s)\\\r?\n/g, '$1'));
      if (!words) throw new UsageError(`${name}: a quote is never closed`);
      return splitAtDashes(words);
    });
    return [...lines.flatMap(([own]) => own), ...afterDashes(lines.flatMap(([, passed]) => passed))];
  }

  switch(name: InputName): boolean {
    const { orWord }: Input = INPUTS[name];
    const text = this.text(name).toLowerCase();
    if (text === orWord) return true;
    return parseSwitch(text) ?? this.refuse(name, orWord ? `true, false or ${orWord}` : 'true or false');
  }

  integer(name: InputName, least: number): number | undefined {
    const text = this.text(name);
    if (!text) return undefined;
    const number = parseInteger(text);
    return number !== undefined && number >= least ? number : this.refuse(name, `a whole number of at least ${least}`);
  }

  seconds(name: InputName): number | undefined {
    const text = this.text(name);
    if (!text) return undefined;
    return parseSeconds(text) ?? this.refuse(name, 'seconds, above 0');
  }

  percentage(name: InputName): number | undefined {
    const text = this.text(name);
    if (!text) return undefined;
    const number = Number(/^(\d{1,3}(?:\.\d+)?) ?%?$/.exec(text)?.[1]);
    return number <= 100 ? number : this.refuse(name, 'a percentage from 0 to 100');
  }

  /** As ccache reads it. */
  size(name: InputName): string | undefined {
    const text = this.text(name);
    if (!text) return undefined;
    const [, amount, unit = '', binary = ''] = /^(\d+(?:\.\d+)?) ?([kmgt])(i?)b?$/i.exec(text) ?? [];
    if (!Number(amount)) this.refuse(name, 'a size with a unit, such as 500M or 2G');
    return `${amount}${unit.toUpperCase().replace('K', binary ? 'K' : 'k')}${binary.toLowerCase()}`;
  }

  choice<const Choice extends string>(name: InputName, choices: readonly Choice[]): Choice {
    const text = this.text(name).toLowerCase();
    return (
      choices.find((choice) => choice === text) ??
      this.refuse(name, `one of ${choices.join(', ')}`, didYouMean(text, choices))
    );
  }

  private refuse(name: InputName, expected: string, hint = ''): never {
    throw new UsageError(`${name}: expected ${expected}, but got "${this.text(name)}"${hint}`);
  }
}
