import { resolve } from 'node:path';
import { AXES, NAMED_AXES } from '../matrix/axes.ts';
import type { Cell } from '../matrix/cell.ts';
import type { CellSettings } from '../settings/cell-settings.ts';
import { mergeEnv, normalEnv } from '../system/environment.ts';
import { shown, slashes, statOf } from '../system/files.ts';
import type { Environment } from '../system/process.ts';
import { isMultiConfig, isVisualStudio } from '../toolchain/generators.ts';
import type { Toolchain } from '../toolchain/model.ts';
import { definitionsIn, takeFlag, takeGenerator } from './arguments.ts';
import { type Driver, driverNamed } from './driver.ts';
import { FLAG_VARIABLES, type Instrumentation, instrumentationOf, withTarget } from './instrumentation.ts';
import { inBinaryDir, movedTo } from './presets/binary-dir.ts';
import type { Preset } from './presets/preset.ts';

/** What Ninja Multi-Config, Visual Studio and Xcode all offer unasked. */
const DEFAULT_CONFIGURATIONS = ['Debug', 'Release', 'RelWithDebInfo'];
/** Any other generator refuses these. */
const NINJA_MULTI_CONFIG_VARIABLES = ['CMAKE_DEFAULT_BUILD_TYPE', 'CMAKE_DEFAULT_CONFIGS', 'CMAKE_CROSS_CONFIGS'];

/** By the name of a variable such as PATH, the folders to put first in it. */
export type SearchPaths = Readonly<Record<string, readonly string[]>>;

/** What sets apart a project that is built against the cell's installed package. */
export interface Consumer {
  /** Goes before the names of its tests, in the cell's results and history. */
  tag: string;
  /** For all its commands, and more for its tests alone. */
  paths: SearchPaths;
  testPaths: SearchPaths;
}

/**
 * The flags for `arch` and `stdlib` also become part of these compilers. A check must not lose them with the flags
 * that a project or a preset overwrites, or it would answer for another target.
 */
const COMPILER_VARIABLES = { C: 'CC', CXX: 'CXX' };

/** All that a cell's steps need to know, wherever its build folder is. A step that learns more makes a new one. */
export type Recipe = Readonly<{
  cell: Cell;
  settings: CellSettings;
  toolchain: Toolchain;
  preset?: Preset;
  generator?: string;
  multiConfig: boolean;
  buildType?: string;
  toolchainFile?: string;
  /** The variable through which project() includes the hook, once a configure has lost it the usual way. */
  hookVariable?: string;
  /** Where commands for another checkout build, if it matters: a binaryDir that the preset counts on, or a consumer's. */
  ownFolder?: string;
  /** Without the folders and the generator. */
  configureArgs: readonly string[];
  /** The kind of compiler that `instrumentation` is written for. It is a guess until a configure has corrected it. */
  driver: Driver;
  isDriverKnown?: boolean;
  instrumentation: Instrumentation;
  /** What the cell itself adds to the environment of all its steps. */
  env: Readonly<Environment>;
  targets: readonly string[];
  /** Set until the setup step has looked for the tools, the preset and the source folder. */
  lacksTools?: boolean;
  /** Once `setup` has run: the commands that repeat it, and a copy of what it left in the build folder. */
  setupCommands?: readonly string[];
  preparedFiles?: string;
  consumer?: Consumer;
  /** Set once the cell is to be configured without stored checks. If it then builds, doubted ones are dropped. */
  freshChecks?: { reason: string; doubtsStored?: true };
}>;

export function recipeOf(
  cell: Cell,
  toolchain: Toolchain,
  preset: Preset | undefined,
  settings: CellSettings,
  baseEnv: Environment,
): Recipe {
  const { axes } = cell;
  // Every tree is fresh, and --fresh would delete the run's own files from it.
  const userArgs = takeGenerator(settings.configureArgs).rest.filter((arg) => arg !== '--fresh');
  const generator = toolchain.generator ?? preset?.generator;
  // Where nothing names a generator, CMake takes Visual Studio on Windows and Makefiles elsewhere.
  const multiConfig = generator ? isMultiConfig(generator) : (toolchain.multiConfig ?? process.platform === 'win32');
  const typed = { ...definitionsIn(userArgs), ...prefixed(axes, '-D') };
  const given = { ...preset?.variables, ...typed };
  const presetIsMultiConfig = isMultiConfig(preset?.generator ?? '');
  const usual = given.CMAKE_DEFAULT_BUILD_TYPE;
  const preferred = typed.CMAKE_BUILD_TYPE || usual || given.CMAKE_BUILD_TYPE || undefined;
  const buildType =
    axes['build-type'] ??
    (multiConfig ? (preset?.configuration ?? preferred) : undefined) ??
    (presetIsMultiConfig && !given.CMAKE_BUILD_TYPE ? (preset?.configuration ?? usual) : undefined);
  const configurations = given.CMAKE_CONFIGURATION_TYPES?.split(';') ?? DEFAULT_CONFIGURATIONS;
  const replacesList = multiConfig && ![...configurations, usual].includes(buildType);
  const leavesNinja = preset?.generator?.endsWith('Multi-Config') && !generator?.endsWith('Multi-Config');
  const dropped = leavesNinja ? NINJA_MULTI_CONFIG_VARIABLES.filter((name) => name in given) : [];
  const env = normalEnv(baseEnv, toolchain.env, preset?.env.configure, prefixed(axes, 'env.'));
  const toolchainFile =
    axes['toolchain-file'] ??
    takeFlag(userArgs, '--toolchain').value ??
    given.CMAKE_TOOLCHAIN_FILE ??
    env.CMAKE_TOOLCHAIN_FILE;
  const found = axes['toolchain-file'] && toolchainFileOf(axes['toolchain-file'], settings);
  const prepared = inBinaryDir(preset, found ?? toolchainFile);

  const variables: Record<string, string | undefined> = {
    CMAKE_BUILD_TYPE: multiConfig ? undefined : buildType,
    CMAKE_CONFIGURATION_TYPES: replacesList ? buildType : undefined,
    CMAKE_DEFAULT_BUILD_TYPE: replacesList && usual && !leavesNinja ? buildType : undefined,
    CMAKE_C_COMPILER: toolchain.compilers.c && slashes(toolchain.compilers.c),
    CMAKE_CXX_COMPILER: toolchain.compilers.cxx && slashes(toolchain.compilers.cxx),
    ...variablesOf(cell),
    CMAKE_TOOLCHAIN_FILE: found,
    ...prefixed(axes, '-D'),
    ...(prepared && { CMAKE_TOOLCHAIN_FILE: prepared }),
  };
  const named = ['CXX', 'C']
    .map((language) => `CMAKE_${language}_COMPILER`)
    .map((name) => variables[name] ?? given[name]);
  const fallback = (generator ? isVisualStudio(generator) : process.platform === 'win32') ? 'cl' : 'cc';
  const driver = driverNamed([...named, axes.compiler, env.CXX, env.CC].find(Boolean) ?? fallback);
  const instrumentation = withTarget(instrumentationOf({ cell, settings, buildType, preset }, driver), toolchain);
  for (const [language, name] of Object.entries(COMPILER_VARIABLES)) {
    const variable = `CMAKE_${language}_COMPILER`;
    // A preset's environment would replace that of a command which reproduces a failure.
    const fromPreset = !toolchainFile && preset?.env.configure[name] && /^\S+$/.exec(env[name] ?? '')?.[0];
    const compiler = variables[variable] ?? given[variable] ?? fromPreset;
    const flags = toolchain.targetFlags?.[language];
    if (compiler && flags) variables[variable] = [compiler, ...flags.split(' ')].join(';');
  }

  return {
    cell,
    settings: preset?.workflow?.every(({ type }) => type !== 'test') ? { ...settings, runTests: false } : settings,
    toolchain,
    preset,
    generator,
    multiConfig,
    buildType,
    toolchainFile: prepared ?? found ?? toolchainFile,
    configureArgs: [
      ...(preset ? [`--preset=${preset.name}`] : []),
      ...dropped.map((name) => `-U${name}`),
      ...toolchain.configureArgs,
      ...userArgs,
      ...Object.entries(variables).flatMap(([name, value]) => (value === undefined ? [] : [`-D${name}=${value}`])),
    ],
    driver,
    instrumentation,
    env: cellEnvOf({ cell, toolchain, preset, instrumentation, toolchainFile }, baseEnv),
    targets: settings.buildTargets.length > 0 ? settings.buildTargets : (preset?.build.targets ?? []),
  };
}

/** The recipe for building in `folder`. Itself, unless its preset spells paths into its binaryDir. */
export function inFolder(recipe: Recipe, folder: string): Recipe {
  const preset = recipe.preset && movedTo(folder, recipe.preset);
  if (preset === recipe.preset || !preset?.binaryDir) return recipe;
  return { ...recipe, preset, ownFolder: shown(preset.binaryDir.path, recipe.settings.cwd) };
}

/**
 * A project that appends its own build type to CMAKE_CONFIGURATION_TYPES breaks when that type is there already.
 * This is the recipe that leaves the list to it, if the given one does not.
 */
export function withProjectsConfigurations(recipe: Recipe): Recipe | undefined {
  const configureArgs = recipe.configureArgs.filter((arg) => arg !== `-DCMAKE_CONFIGURATION_TYPES=${recipe.buildType}`);
  return configureArgs.length < recipe.configureArgs.length ? { ...recipe, configureArgs } : undefined;
}

/** The cache variables that the table of axes sets. Stored cache keys depend on their order. */
function variablesOf({ axes }: Cell): Record<string, string | undefined> {
  return Object.fromEntries(
    [...NAMED_AXES].sort().flatMap((axis) => (AXES[axis]?.sets ? [[AXES[axis].sets, axes[axis]]] : [])),
  );
}

function prefixed(axes: Cell['axes'], prefix: string): Record<string, string> {
  const entries = Object.entries(axes).filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(entries.map(([key, value]) => [key.slice(prefix.length), value]));
}

/** CMake looks in the build folder and then the source folder; the user is as likely to mean the workspace. */
function toolchainFileOf(path: string, { cwd, sourceDir }: CellSettings): string {
  const places = [resolve(cwd, path), resolve(sourceDir, path)];
  return slashes(places.find(statOf) ?? path);
}

/**
 * Projects that a test or ExternalProject configures read these too, and must match the libraries that they link.
 * Once the project's languages are known, the variables of the rarer ones that it does not enable are left out.
 */
export function cellEnvOf(
  {
    cell,
    toolchain,
    preset,
    instrumentation,
    toolchainFile,
  }: Pick<Recipe, 'cell' | 'toolchain' | 'preset' | 'instrumentation' | 'toolchainFile'>,
  baseEnv: Environment,
  languages = Object.keys(FLAG_VARIABLES),
): Environment {
  const own = prefixed(cell.axes, 'env.');
  const given = normalEnv(baseEnv, toolchain.env, preset?.env.configure, own);
  const { compilers, fortran } = toolchain;
  const flags = Object.entries(FLAG_VARIABLES)
    .filter(([language]) => instrumentation[language] && ['C', 'CXX', 'link', ...languages].includes(language))
    .map(([language, name]) => [name, `${given[name] ?? ''} ${instrumentation[language]}`.trim()]);
  const commandOf = (language: keyof typeof COMPILER_VARIABLES, path: string | undefined, usual: string) => {
    const name = COMPILER_VARIABLES[language];
    const target = toolchain.targetFlags?.[language];
    if (!target) return path && { [name]: path };
    const hasUsual = !toolchainFile && process.platform !== 'win32';
    const command = path ? slashes(path).replace(/.*\s.*/, '"$&"') : given[name] || (hasUsual && usual);
    return command && { [name]: `${command} ${target}` };
  };
  return mergeEnv(own, {
    ...commandOf('C', compilers.c, 'cc'),
    ...commandOf('CXX', compilers.cxx, 'c++'),
    // Not CMAKE_Fortran_COMPILER: check_language() would believe it untested, and projects take it as a request.
    ...(fortran && !given.FC && languages.includes('Fortran') && { FC: fortran }),
    ...Object.fromEntries(flags),
  });
}

function axesBut(recipe: Recipe, ...ignored: string[]): string {
  const axes = Object.entries(recipe.cell.axes).filter(([key]) => key !== 'os' && !ignored.includes(key));
  return JSON.stringify(axes.sort());
}

/** Equal for cells that differ only in generator. They compile the same objects. */
export function objectGroupOf(recipe: Recipe): string {
  return axesBut(recipe, 'generator');
}

/**
 * Equal for cells whose checks run the same commands. A multi-config generator compiles every check with the Debug
 * flags and a single-config one with none, so the two do not share; Visual Studio and Xcode find compilers their own way.
 */
export function checkGroupOf(recipe: Recipe): string {
  return recipe.multiConfig
    ? `${recipe.generator} ${axesBut(recipe, 'generator', 'build-type')}`
    : `single-config ${objectGroupOf(recipe)}`;
}
