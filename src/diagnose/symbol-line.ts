import type { Place } from './formats/format.ts';

/** `ns::Type::name<int>(int)` as its source spells it: `name`. */
function bareName(symbol: string | undefined): string | undefined {
  const name = symbol?.split(/[(<[]/, 1)[0]?.split(/\W/).at(-1);
  return name === '' ? undefined : name;
}

/**
 * Without debug information a linker names a file, a function and a symbol, but no line. Finding the symbol in that
 * function gives Release the line that Debug reports.
 */
export function lineOfSymbol(source: string, { symbol, user }: Place): number {
  const lines = source.split('\n');
  const find = (name: string | undefined, from: number) => {
    if (name === undefined) return -1;
    const word = new RegExp(`\\b${name}\\b`);
    return lines.findIndex((line, index) => index >= from && word.test(line) && !/^\s*(?:\/[/*]|\*\s|#)/.test(line));
  };
  const start = find(bareName(user), 0);
  const use = find(bareName(symbol), start);
  return Math.max(use < 0 ? find(bareName(symbol), 0) : use, use < 0 ? start : 0, 0) + 1;
}
