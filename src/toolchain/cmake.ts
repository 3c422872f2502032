import { dirname, join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { OLDEST_CMAKE } from '../matrix/versions.ts';
import { UsageError } from '../system/errors.ts';
import { entriesOf, readText, realPath } from '../system/files.ts';
import { memoize } from '../system/memoize.ts';
import { findProgram, probe } from '../system/programs.ts';
import { clip } from '../text/words.ts';
import { install } from './install/install.ts';
import { findTool, type Machine } from './machine.ts';

export interface CMake {
  path: string;
  ctest: string;
  /** Three numbers, without a suffix such as -rc1 or -msvc4. */
  version: string;
  generators: string[];
  installed: boolean;
}

interface Capabilities {
  version: { major: number; minor: number; patch: number };
  generators: { name: string; extraGenerators?: string[] }[];
}

/** Gives the CMake for a version request, or for none. */
export function cmakeFinder(machine: Machine): (request: string | undefined) => Promise<CMake> {
  const onPath = memoize(async () => {
    const path = findTool(machine, 'cmake');
    if (path === undefined) throw new UsageError('cmake is not on PATH; install it, or set cmake-version to latest');
    return identified(machine, behindLauncher(path), false);
  });
  return memoize(async (request: string | undefined) => {
    if (!request) return onPath();
    const found = request === 'latest' ? undefined : await onPath().catch(() => undefined);
    if (found && satisfies(found.version, request)) return found;
    return identified(machine, await install(machine, 'cmake', request), true);
  });
}

async function identified(machine: Machine, path: string, installed: boolean): Promise<CMake> {
  const answer = await probe([path, '-E', 'capabilities'], machine);
  const capabilities = answer.ok ? parse(answer.stdout) : undefined;
  // Before 3.7 there is only --version.
  const version = capabilities
    ? `${capabilities.version.major}.${capabilities.version.minor}.${capabilities.version.patch}`
    : /\d+\.\d+\.\d+/.exec((await probe([path, '--version'], machine)).stdout)?.[0];
  if (version !== undefined && satisfies(version, `<${OLDEST_CMAKE}`)) {
    throw new UsageError(
      `CMake ${version} at ${path} is too old; cmake-matrix needs ${OLDEST_CMAKE} or newer. Update it, or set cmake-version`,
    );
  }
  if (!capabilities || version === undefined) {
    throw new UsageError(
      `${path} does not run as CMake: ${clip(answer.stderr.trim(), 300) || 'it reports no capabilities'}`,
    );
  }
  const beside = (file: string) => findProgram(join(dirname(file), 'ctest'));
  const ctest = beside(realPath(path) ?? path) ?? beside(path);
  if (ctest === undefined) throw new UsageError(`there is no ctest beside ${path}; install the whole of CMake`);
  const generators = capabilities.generators.flatMap(({ name, extraGenerators = [] }) => [
    name,
    ...extraGenerators.map((editor) => `${editor} - ${name}`),
  ]);
  return { path, ctest, version, generators, installed };
}

function parse(text: string): Capabilities | undefined {
  try {
    const data = JSON.parse(text);
    return data.version && Array.isArray(data.generators) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** PyPI's `cmake` is a script that starts Python for every call. The program itself is in the package's data. */
function behindLauncher(path: string): string {
  const script = realPath(path) ?? path;
  if (!readText(script, 2000)?.includes('from cmake import cmake')) return path;
  const lib = join(dirname(script), '..', 'lib');
  const found = entriesOf(lib).map(({ name }) => findProgram(join(lib, name, 'site-packages/cmake/data/bin/cmake')));
  const [only, another] = found.filter(Boolean);
  return only && !another ? only : path;
}
