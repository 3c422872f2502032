import { baseName, resolve } from './paths.ts';

export interface Command {
  /** The program's name in lower case, without its folder and `.exe`. */
  program: string;
  words: string[];
  folder: string;
}

const SHELL_TOKEN = /&&|\|\||\d?>&?\s?[^\s;&|]*|[;&|\n]|(?:"[^"]*"|'[^']*'|[^\s"';&|>])+/g;

function shellCommands(script: string, start: string): Command[] {
  const lists: string[][] = [[]];
  for (const token of script.match(SHELL_TOKEN) ?? []) {
    if (/^[;&|\n]/.test(token)) lists.push([]);
    else if (!/^\d?>/.test(token)) lists.at(-1)?.push(token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  let folder = start;
  return lists.flatMap((words) => {
    if (words[0] !== 'cd') return commandsIn(words, folder);
    folder = resolve(folder, words.at(-1) ?? '.');
    return [];
  });
}

function afterSettings(words: string[]): string[] {
  const takesValue = (word = '') => word === '--modify' || word === '-u';
  const start = words.findIndex((word, index) => !/^-|^\w+=/.test(word) && !takesValue(words[index - 1]));
  return start < 0 ? [] : words.slice(start);
}

/** The programs that a command line runs, once `env`, `cmake -E env`, `cmake -E chdir` and shells are seen through. */
export function commandsIn(words: string[], folder: string): Command[] {
  const [first, second, third, fourth] = words;
  if (first === undefined) return [];
  // The negation is kept as a command, because it changes what the exit code means.
  if (first === '!') return [{ program: first, words: [], folder }, ...commandsIn(words.slice(1), folder)];
  if (/^\w+=/.test(first)) return commandsIn(afterSettings(words), folder);
  const program = baseName(first)
    .toLowerCase()
    .replace(/\.exe$/, '');
  if (/^(?:env|exec|nice|time)$/.test(program)) return commandsIn(afterSettings(words.slice(1)), folder);
  if (program === 'cmake' && second === '-E') {
    if (third === 'env' || third === 'time') return commandsIn(afterSettings(words.slice(3)), folder);
    if (third === 'chdir' && fourth !== undefined) return commandsIn(words.slice(4), resolve(folder, fourth));
  }
  if (/^(?:ba|da|z|k)?sh$/.test(program)) {
    const flag = words.findIndex((word) => /^-[a-z]*c$/.test(word));
    if (flag > 0) return shellCommands(words[flag + 1] ?? '', folder);
  }
  if (program === 'cmd' && second?.toLowerCase() === '/c') {
    return words.length === 3 ? shellCommands(third ?? '', folder) : commandsIn(words.slice(2), folder);
  }
  return [{ program, words, folder }];
}
