import { delimiter, isAbsolute } from 'node:path';
import { readText, slashes } from '../../system/files.ts';
import { splitWords } from '../../text/shell.ts';

/** The words of CMake arguments that may end up on a command line, with those of the response files among them. */
export function commandWords(texts: readonly string[]): Set<string> {
  const words = new Set(texts.flatMap(wordsIn));
  for (const word of words) {
    const lines = word.startsWith('@') ? (readText(word.slice(1))?.split(/\r?\n/) ?? []) : [];
    for (const inner of lines.flatMap(wordsIn)) words.add(inner);
  }
  return words;
}

/** A list's items both whole and split, since a space may be part of a path or lie between flags. */
function wordsIn(text: string): string[] {
  if (/\n|\)\s*\{/.test(text)) return [];
  return text
    .replace(/^-D\w+:\w+=|^-D(?=[A-Z_]*(DIRECTORIES|LIBRARIES|FLAGS|DEFINITIONS)=)\w+=/, '')
    .split(/;|\$<\w+:|>+$/)
    .flatMap((item) => [item, ...(splitWords(item) ?? item.split(' '))])
    .flatMap((word) =>
      word.startsWith('-Wl,') ? word.split(',') : isAbsolute(word) ? [word, ...word.split(delimiter)] : [word],
    )
    .filter((word) => word && word.length < 1000);
}

/** The absolute path that a word is or ends in, or ''. */
export function pathIn(word: string): string {
  const path = word.replace(/^(@|-{1,2}[\w-]*[=:]?|\/(I|FI|LIBPATH:)(?=[A-Za-z]:))/, '');
  return isAbsolute(path) ? slashes(path).replace(/(?<=.)\/+$/, '') : '';
}
