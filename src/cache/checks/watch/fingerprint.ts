import { release } from 'node:os';
import { delimiter } from 'node:path';
import { type Environment, normalName } from '../../../system/environment.ts';
import { digest, digestOfFile, entriesOf, readBytes, realPath, shown, stampOf, statOf } from '../../../system/files.ts';
import { memoize } from '../../../system/memoize.ts';
import { describeCompiler } from '../../compiler-identity.ts';
import type { ConfigureJob } from '../job.ts';
import { inTree } from '../job.ts';
import type { Relocation } from '../relocation.ts';
import { libraryFileNames, searcherOf } from './dependencies.ts';
import type { WatchList } from './watch-list.ts';

/** A digest for each thing that is there, by the thing's name in words. No value is kept, as one may be a secret. */
export type Fingerprint = Record<string, string>;

/** Read by CMake, compilers, linkers, loaders and emulators. PATH counts through the programs that it leads to. */
const TOOL_VARIABLES =
  /^(CC|CXX|OBJC|OBJCXX|FC|ASM\w*|RC|CUDA\w*|HIP\w*|(C|CXX|CPP|LD|OBJC|OBJCXX|F|RC)FLAGS|CPATH|\w+_INCLUDE_PATH|(LIBRARY|COMPILER)_PATH|(LD|DYLD|GCC|CCC|CLANG|CMAKE|NIX|QEMU|OMPI|MPICH)_\w+|SDKROOT|DEVELOPER_DIR|\w+_DEPLOYMENT_TARGET|(EXTERNAL_)?INCLUDE|LIB|LIBPATH|VC(TOOLS)?INSTALLDIR|_?CL_?|_?LINK_?|\w+SAN_OPTIONS)$/;
const HARMLESS_VARIABLES = /^CMAKE_(MATRIX_\w+|\w+_PARALLEL_LEVEL)$/;
/** The programs whose content shapes a probe. For the others it matters only which one is found. */
const BINARY_TOOLS = /^(as|ld(\..*)?)$/;

/** Looks at the things on a watch list. A file is read once per run unless it changes. */
export class Hasher {
  private readonly digestOf = memoize(
    (path: string) =>
      statOf(path)?.isDirectory() ? 'folder' : (digestOfFile(path) ?? digest(`unreadable ${stampOf(path)}`)),
    stampOf,
  );

  /** All but the build tree, which is empty before configure. */
  async outsideTree(list: WatchList, job: ConfigureJob, relocation: Relocation): Promise<Fingerprint> {
    const { env } = job.launch;
    const accounts = Promise.all(list.compilers.map((call) => describeCompiler(call, job.launch)));
    const seen: Fingerprint = { 'the operating system': `${process.platform} ${process.arch} ${release()}` };
    Object.assign(
      seen,
      toolVariablesIn(env, list.environment, (value) => relocation.store(value)),
    );
    const onPath = searcherOf((env.PATH ?? '').split(delimiter).filter(Boolean));
    for (const name of list.programs) {
      const [path] = [name, `${name}.exe`].flatMap(onPath);
      if (path) seen[`the program ${name}`] = `${realPath(path)} ${BINARY_TOOLS.test(name) ? this.digestOf(path) : ''}`;
    }
    const isOutside = (place: string) => !inTree(place, job);
    Object.assign(seen, librarySizesOn(list, isOutside));
    for (const path of filesOn(list, isOutside)) seen[path] = this.digestOf(path);
    for (const [index, account] of (await accounts).entries()) {
      const call = list.compilers[index];
      const command = [call?.path, ...(call?.flags ?? [])].join(' ');
      seen[`the ${call?.language} compiler ${command}`] = digest(relocation.store(account));
    }
    return seen;
  }

  /** What configure itself wrote or fetched. */
  insideTree(list: WatchList, job: ConfigureJob, relocation: Relocation): Fingerprint {
    const isInside = (place: string) => inTree(place, job);
    return { ...librarySizesOn(list, isInside), ...this.texts(filesOn(list, isInside), relocation) };
  }

  texts(paths: readonly string[], relocation: Relocation): Fingerprint {
    return Object.fromEntries(paths.map((path) => [path, digest(relocation.store(readBytes(path)?.toString() ?? ''))]));
  }
}

/** The variables that tools read, and the named ones. */
export function toolVariablesIn(env: Environment, also: readonly string[], portable = (value: string) => value) {
  const named = also.map(normalName);
  const counts = (name: string) =>
    (TOOL_VARIABLES.test(name) && !HARMLESS_VARIABLES.test(name)) || named.includes(name);
  const variables = Object.entries(env).filter(([name]) => counts(name));
  return Object.fromEntries(
    variables.map(([name, value]) => [`the environment variable ${name}`, digest(portable(value))]),
  );
}

function filesOn({ files, code, headers, libraries }: WatchList, wanted: (place: string) => boolean): string[] {
  const isCode = new Set(code);
  const searchLibraries = searcherOf(libraries.folders.filter(wanted));
  const linkable = (name: string) => {
    const found = libraryFileNames(name).flatMap(searchLibraries);
    // A linker takes the shared library and passes over the archive beside it, which is large.
    return found.filter(
      (path) => !(libraries.dynamic && path.endsWith('.a') && found.includes(`${path.slice(0, -2)}.so`)),
    );
  };
  return [
    ...files.filter((path) => wanted(path) && statOf(path)),
    ...headers.names.flatMap(searcherOf(headers.folders.filter(wanted))),
    ...libraries.names.flatMap(linkable),
  ].filter((path) => !isCode.has(path));
}

function librarySizesOn({ libraries }: WatchList, wanted: (place: string) => boolean): Fingerprint {
  const paths = (libraries.unnamed ? libraries.folders.filter(wanted) : []).flatMap((folder) =>
    entriesOf(folder).flatMap(({ name }) => (/\.lib$/i.test(name) ? [`${folder}/${name}`] : [])),
  );
  return Object.fromEntries(paths.map((path) => [path, `${statOf(path)?.size} bytes`]));
}

/** The first difference in words, or undefined if there is none. */
export function changeBetween(before: Fingerprint, now: Fingerprint, cwd: string): string | undefined {
  const name = [...Object.keys(before), ...Object.keys(now)].find((key) => before[key] !== now[key]);
  if (name === undefined) return undefined;
  const what = name.startsWith('the ') ? name : shown(name, cwd);
  return `${what} ${name in before ? (name in now ? 'changed' : 'disappeared') : 'appeared'}`;
}
