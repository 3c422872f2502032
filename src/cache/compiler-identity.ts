import { rmSync } from 'node:fs';
import { delimiter, join, parse } from 'node:path';
import type { BuildTree, CompileGroup } from '../cmake/file-api.ts';
import { compilerArgumentsOf } from '../cmake/internals/detection.ts';
import { normalEnv, normalName } from '../system/environment.ts';
import { digest, digestOfFile, realPath, slashes, statOf } from '../system/files.ts';
import type { Environment, Launch } from '../system/process.ts';
import { findProgram, probe } from '../system/programs.ts';
import { splitWords } from '../text/quoting.ts';
import { filesNamedBy } from './objects/hidden-inputs.ts';

export interface CompilerCall {
  path: string;
  language: string;
  flags: string[];
}

export interface CompilerIdentity {
  identity: string;
  /** The header folders. */
  searched: string[];
}

const DIALECTS: Record<string, string> = { C: 'c', CXX: 'c++', OBJC: 'objective-c', OBJCXX: 'objective-c++' };
/** Flags that choose the programs behind a driver or where they look, or whose meaning depends on the machine. */
export const SELECTOR = /^(-B|--?(sysroot|target|gcc-|specs|config|resource-dir|stdlib|isysroot)|-m\w+=native$)/;
const TAKES_VALUE = /^(-B|--?(sysroot|target|gcc-toolchain|specs|config|resource-dir|isysroot))$/;
const COMPILER_VARIABLES = /^((CCC|GCC|CLANG|NVCC)_\w+|NIX_(CFLAGS|HARDENING)\w+|(EXTERNAL_)?INCLUDE|SDKROOT|_?CL_?)$/;
/** The variables that list header folders for cl, which does not tell where it looks. */
export const MSVC_INCLUDE = ['INCLUDE', 'EXTERNAL_INCLUDE'];
/** Larger programs are known by their size and by the version or checksum that they print. */
const LARGEST_HASHED = 4 << 20;

/**
 * What a compiler says of itself. GCC and Clang tell their version, target, effective flags and header search path,
 * with the folders that do not exist. Others answer with a banner or an error, which names the version too.
 */
export async function describeCompiler({ path, language, flags }: CompilerCall, launch: Launch): Promise<string> {
  const dialect = DIALECTS[language];
  const question = dialect ? ['-E', '-v', '-x', dialect, '-'] : ['--version'];
  // Clang prints its working folder.
  return (await probe([path, ...flags, ...question], { ...launch, cwd: parse(launch.cwd).root })).output;
}

/**
 * ccache knows a compiler by its file's content, which says nothing of what a shim, a script or a driver goes on to
 * run. Compiling an empty source with -v names those programs, their flags and the configuration files that they read.
 */
export async function identifyCompilers(
  tree: BuildTree,
  groups: readonly CompileGroup[],
  folder: string,
  launch: Launch,
): Promise<CompilerIdentity> {
  const accounts = tree.compilers.map(async ({ path, language }) => {
    const lines = new Set(groups.filter((group) => group.language === language).map(({ flags }) => flags));
    const selections = [...lines].map((line) =>
      (splitWords(line) ?? []).filter(
        (flag, index, all) => SELECTOR.test(flag) || TAKES_VALUE.test(all[index - 1] ?? ''),
      ),
    );
    const firstArgs = splitWords(compilerArgumentsOf(tree, language)) ?? [];
    const dialect = DIALECTS[language];
    const object = join(folder, `empty-${language}.o`);
    const question = dialect ? ['-v', '-c', '-o', object, '-x', dialect, '-'] : ['--version'];
    let account = '';
    for (const flags of new Map(selections.map((flags) => [flags.join(), flags])).values()) {
      account += (await probe([path, ...firstArgs, ...flags, ...question], { ...launch, cwd: folder })).output;
      rmSync(object, { force: true });
    }
    return account;
  });
  // GCC's garbage collector is tuned to the machine's memory, and the assembler's input has a random name. Under make,
  // GCC also tells how many jobs that may run.
  const account = (await Promise.all(accounts)).join('').replace(/^GGC heuristics.*|^MAKEFLAGS=.*\n|\S+\.s\b/gm, '');
  const words = account
    .split('\n')
    .flatMap((line) => [...(splitWords(line) ?? []), line.replace(/^.*?(: |from )/, '')]);
  const assembler = /^ as /m.test(account) ? [findProgram('as', launch.env) ?? ''] : [];
  const contents = filesNamedBy([...new Set(words), ...assembler], folder).map(
    (file) => digestOfFile(file, LARGEST_HASHED) ?? digest(String(statOf(file)?.size)),
  );
  const variables = Object.entries(launch.env).filter(([name]) => COMPILER_VARIABLES.test(name));
  // On Windows, Clang doubles the backslashes in what it quotes, and GCC may turn them.
  const portable = [realPath(folder) ?? folder, folder]
    .flatMap((path) => [path, path.replaceAll('\\', '\\\\'), slashes(path)])
    .reduce((text, spelling) => text.replaceAll(spelling, ''), account);
  const searched = [...searchedIn(account), ...foldersIn(launch.env, MSVC_INCLUDE)];
  return { identity: [portable, ...contents, ...variables.sort()].join('\n'), searched };
}

/** The folders that these variables list. Windows allows quotes around one. */
export const foldersIn = (env: Environment, names: readonly string[]): string[] =>
  names
    .flatMap((name) => normalEnv(env)[normalName(name)]?.split(delimiter) ?? [])
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);

/** The header folders in a compiler's account. */
export function searchedIn(account: string): string[] {
  const lists = [...account.matchAll(/search starts here:\r?\n([\s\S]*?)^End of search list/gm)];
  return lists.flatMap(([, list = '']) =>
    [...list.matchAll(/^ (.*?)(?: \(framework directory\))?$/gm)].map(([, folder = '']) => folder),
  );
}
