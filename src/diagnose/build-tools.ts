import type { Command } from './commands.ts';
import { folderOf, resolve } from './paths.ts';

export interface Build {
  /** Where it builds, when the command says. */
  folder?: string;
  /** Empty for the default target. */
  targets: string[];
  /** Set when the command configures a project of its own. */
  sourceDir?: string;
}

function cmakeBuild({ words, folder }: Command): Build {
  const own = words.slice(2, words.includes('--') ? words.indexOf('--') : undefined);
  const targets: string[] = [];
  let listing = false;
  for (const word of own) {
    if (word.startsWith('--target=')) targets.push(word.slice(9));
    else if (listing && !word.startsWith('-')) targets.push(word);
    if (word.startsWith('-')) listing = word === '--target' || word === '-t';
  }
  const tree = own[0]?.startsWith('-') ? undefined : own[0];
  return { folder: tree === undefined ? undefined : resolve(folder, tree), targets };
}

function buildAndTest({ words, folder }: Command): Build {
  const start = words.indexOf('--build-and-test');
  return {
    sourceDir: resolve(folder, words[start + 1] ?? '.'),
    folder: resolve(folder, words[start + 2] ?? '.'),
    targets: words.filter((_, index) => words[index - 1] === '--build-target'),
  };
}

function makeOrNinja({ words, folder }: Command): Build {
  const build = { folder, targets: [] as string[] };
  words.slice(1).forEach((word, index) => {
    const before = words[index] ?? '';
    const tree = /^(?:-C|--directory)$/.test(before) ? word : /^(?:-C|--directory=)(.+)/.exec(word)?.[1];
    if (tree !== undefined) build.folder = resolve(build.folder, tree);
    else if (!/^-|=|^\d+$|^\/nologo$/i.test(word) && !/^(?:-[fdIoW]|--file)$/.test(before)) build.targets.push(word);
  });
  return build;
}

function msbuild({ words, folder }: Command): Build {
  const file = words.find((word) => /\.(?:vcxproj|slnx?)$/i.test(word));
  const named = words.flatMap((word) => /^[-/]t(?:arget)?:(.+)/i.exec(word)?.[1]?.split(/[;,]/) ?? []);
  const project = /([^\\/]+)\.vcxproj$/i.exec(file ?? '')?.[1];
  return {
    folder: file === undefined ? folder : folderOf(resolve(folder, file)),
    targets: project === undefined ? named : [project],
  };
}

/** What a command builds, if it is a build. */
export function buildOf(command: Command): Build | undefined {
  const { program, words } = command;
  if (/^cmake\d?$/.test(program)) return words[1] === '--build' ? cmakeBuild(command) : undefined;
  if (/^ctest\d?$/.test(program)) return words.includes('--build-and-test') ? buildAndTest(command) : undefined;
  if (/^(?:[gn]?make|mingw32-make|ninja(?:-build)?|samu|jom)$/.test(program)) return makeOrNinja(command);
  return program === 'msbuild' ? msbuild(command) : undefined;
}

/** The source folder of a command that configures a project. */
export function configuredBy({ program, words, folder }: Command): string | undefined {
  if (program !== 'cmake' || words.some((word) => /^(?:-E|-P|--build|--install)$/.test(word))) return undefined;
  const source =
    words.find((_, index) => words[index - 1] === '-S') ??
    words.find((word) => /^-S./.test(word))?.slice(2) ??
    words.findLast((word, index) => index > 0 && !word.startsWith('-') && !/^-[A-Z]$/.test(words[index - 1] ?? ''));
  return source === undefined ? undefined : resolve(folder, source);
}
