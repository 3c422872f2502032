import { devNull } from 'node:os';
import { dirname } from 'node:path';
import type { Cell } from '../matrix/cell.ts';
import type { CellSettings } from '../settings/cell-settings.ts';
import { normalEnv } from '../system/environment.ts';
import type { Environment, Launch } from '../system/process.ts';
import { probe } from '../system/programs.ts';
import type { Toolchain } from '../toolchain/model.ts';
import { namesIn, type TestDefinition, type TestProperties } from './ctest/tests.ts';
import type { Driver } from './driver.ts';
import type { Compiler } from './file-api.ts';

/** The languages that can take the flags, and the variable from which CMake reads each one's. */
export const FLAG_VARIABLES = {
  C: 'CFLAGS',
  CXX: 'CXXFLAGS',
  OBJC: 'OBJCFLAGS',
  OBJCXX: 'OBJCXXFLAGS',
  Fortran: 'FFLAGS',
  ASM: 'ASMFLAGS',
  link: 'LDFLAGS',
};

/** The flags for the cell's target, sanitizers and coverage, by their key in FLAG_VARIABLES. */
export type Instrumentation = Record<string, string>;

export function sanitizersOf({ axes }: Cell): string[] {
  return (axes.sanitizer ?? 'none').split('+').filter((name) => name !== 'none');
}

interface Instrumented {
  cell: Cell;
  settings: Pick<CellSettings, 'coverage' | 'forDebugger'>;
  buildType?: string;
  preset?: { variables: Partial<Record<string, string>> };
}

export function instrumentationOf(
  { cell, settings, buildType, preset }: Instrumented,
  driver: Driver,
): Instrumentation {
  const asked = [...sanitizerFlags(cell, driver), ...(settings.coverage ? ['--coverage'] : [])];
  const hasLines =
    asked.includes('-g') || /^(Debug|RelWithDebInfo)$/i.test(buildType ?? preset?.variables.CMAKE_BUILD_TYPE ?? '');
  // It changes no code, so a failure that only an optimised build has stays.
  const flags = [...asked, ...(settings.forDebugger && !hasLines && driver === 'gnu' ? ['-g'] : [])].join(' ');
  if (!flags) return {};
  // For these CMake calls the linker itself, which knows none of the flags, and drops the lines unless it is told.
  if (driver !== 'gnu') return { C: flags, CXX: flags, link: '-DEBUG' };
  const all = cFamily(flags);
  // gfortran refuses this one, also when it only links.
  return sanitizersOf(cell).includes('memory') ? all : { ...all, Fortran: flags, link: flags };
}

/** Adds the flags for the cell's `arch` and `stdlib`. CMake links with a language's flags, so LDFLAGS needs none. */
export function withTarget(given: Instrumentation, { targetFlags = {} }: Toolchain): Instrumentation {
  const joined = Object.entries(targetFlags).map(([key, flags]) => [key, `${flags} ${given[key] ?? ''}`.trim()]);
  return { ...given, ...Object.fromEntries(joined) };
}

const cFamily = (flags: string): Instrumentation => ({ C: flags, CXX: flags, OBJC: flags, OBJCXX: flags });

function sanitizerFlags(cell: Cell, driver: Driver): string[] {
  const sanitizers = sanitizersOf(cell);
  if (sanitizers.length === 0) return [];
  const select = `-fsanitize=${sanitizers.join(',')}`;
  // Without -g or -Z7 a report names no line.
  return driver === 'gnu' ? [select, '-fno-omit-frame-pointer', '-g'] : [select, '-Z7'];
}

const HALT = 'halt_on_error=1';

/**
 * What a cell adds to `env`. By default UBSan reports a finding and carries on to exit 0. -fno-sanitize-recover would
 * stop it too, but makes it ignore suppressions. Of two values for an option, the later counts.
 */
export function sanitizerEnv(cell: Cell, env: Environment): Environment {
  if (sanitizersOf(cell).length === 0) return {};
  return { UBSAN_OPTIONS: [normalEnv(env).UBSAN_OPTIONS, HALT].filter(Boolean).join(':') };
}

/** The same for the tests that set the variable themselves, as properties to add to theirs. */
export function sanitizerProperties(cell: Cell, tests: readonly TestDefinition[]): TestProperties {
  if (sanitizersOf(cell).length === 0) return [];
  return tests.flatMap((test): TestProperties => {
    const { name } = test;
    const [set, modified] = ['ENVIRONMENT', 'ENVIRONMENT_MODIFICATION'].map((property) =>
      namesIn(test, property).findLast((entry) => entry.startsWith('UBSAN_OPTIONS=')),
    );
    // ctest applies modifications last, but knows them only from 3.22.
    if (modified) return [{ name, properties: { ENVIRONMENT_MODIFICATION: `UBSAN_OPTIONS=string_append::${HALT}` } }];
    return set ? [{ name, properties: { ENVIRONMENT: `${set.replaceAll(';', '\\;')}:${HALT}` } }] : [];
  });
}

/**
 * A program can hold the runtime of only one compiler. Unless all is one GCC, Fortran therefore goes without the
 * flags, and every link names the C compiler's runtime, as the Fortran compiler may be the one that links.
 * Undefined if the given flags suit these compilers.
 */
export async function withoutFortran(
  given: Instrumentation,
  compilers: Compiler[],
  launch: Launch,
  targetFlags = '',
): Promise<Instrumentation | undefined> {
  const fortran = compilers.find(({ language }) => language === 'Fortran');
  const c = compilers.find(({ language }) => language === 'CXX') ?? compilers.find(({ language }) => language === 'C');
  if (!given.Fortran || !fortran) return undefined;
  const familyOf = ({ id, version = '' }: Compiler) => `${id} ${version.split('.')[0]}`;
  if (fortran.id === 'GNU' && familyOf(fortran) === familyOf(c ?? fortran)) return undefined;
  if (!c) return cFamily(given.Fortran);
  // Clang 14's shared runtime for threads crashes at its start. Before Clang 16, GCC's can stand in for it.
  const borrowed = /^Clang 1[0-5]$/.test(familyOf(c)) ? /-fsanitize=thread\S* /.exec(given.Fortran)?.[0] : undefined;
  // Clang's static runtime must not get into shared libraries, and LDFLAGS cannot tell those from programs.
  const shared = c.id === 'Clang' && !borrowed && /=(address|thread|undefined)/.test(given.Fortran);
  const flags = `${given.Fortran}${shared ? ' -shared-libsan' : ''}`;
  const { output } = await probe(
    [c.path, '-###', ...`${targetFlags} ${flags}`.trim().split(' '), '-x', 'c', devNull],
    launch,
  );
  const runtimes = output.match(/[^\s"]*libclang_rt\.(profile[\w-]*\.a|[\w-]+\.(so|dylib))|-l(gcov|(a|t|l|ub)san)\b/g);
  const paths = (runtimes ?? []).filter((file) => /\.(so|dylib)$/.test(file)).map((file) => `-rpath,${dirname(file)}`);
  // LDFLAGS come before the objects, where GNU linkers would find no use for a library yet.
  const [before, after] =
    process.platform === 'darwin' ? [[], []] : [['--push-state,--no-as-needed,--whole-archive'], ['--pop-state']];
  // Each GCC has its own libraries of these names.
  const folder = c.id === 'GNU' ? (/(?<= )-L\S+ /.exec(output)?.[0] ?? '') : '';
  const link = [`${folder}-Wl`, ...before, ...new Set(runtimes), ...after, ...paths].join(',');
  return { ...cFamily(flags), link: `${borrowed ?? ''}${runtimes ? link : ''}`.trim() };
}
