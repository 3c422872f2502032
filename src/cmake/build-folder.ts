import { constants, cpSync, lstatSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { debug } from '../system/debug.ts';
import { type Environment, normalEnv, normalName } from '../system/environment.ts';
import { messageOf } from '../system/errors.ts';
import { entriesOf, isInside, readText, realPath, slashes, statOf } from '../system/files.ts';
import { emptyFolder, MARKER } from '../system/folders.ts';
import { cmakeString } from '../text/quoting.ts';
import ccacheHook from './ccache.cmake';
import { installPrefixOf } from './command-lines.ts';
import { askFileApi, type BuildTree } from './file-api.ts';
import hook from './hook.cmake';
import { INTERNAL_SCRIPTS, LOAD_HOOK } from './internals/hook-scripts.ts';
import { changed, copyPrepared } from './presets/binary-dir.ts';
import type { Recipe } from './recipe.ts';

/** Where the run keeps its own files in a build tree. */
export const ownFilesOf = (folder: string): string => join(folder, 'CMakeFiles', 'cmake-matrix');

export const HOOK_SCRIPTS = { 'hook.cmake': hook, 'ccache.cmake': ccacheHook, ...INTERNAL_SCRIPTS };

/** Where an installation puts what does not go into its prefix. */
export const stagingOf = (folder: string): string => join(folder, '_install-outside-prefix');

/** How the hook is to run ccache. */
export interface Launchers {
  ccache: string;
  /** The variables, as NAME=value, for ccache in an inner build, and more of them for a target that precompiles. */
  inner: string[];
  innerPrecompiled: string[];
}

/** Empties the cell's folder and readies it for a first configure. Returns the arguments that go with it. */
export function startBuildFolder(folder: string, recipe: Recipe, launchers: Launchers | undefined): string[] {
  emptyFolder(folder);
  const { preset, hookVariable } = recipe;
  if (preset?.binaryDir) copyPrepared(preset.binaryDir.path, recipe.toolchainFile, folder);
  if (recipe.preparedFiles) copyFiles(recipe.preparedFiles, folder);
  askFileApi(folder);
  const own = ownFilesOf(folder);
  mkdirSync(own, { recursive: true });
  // CMake has applied the preset's environment by the time it reads this script, and an axis overrides a preset.
  const fromPreset = normalEnv(preset?.env.configure);
  const overrides = [
    ...changed(preset?.env.configure, preset?.unmoved?.env.configure),
    ...Object.entries(recipe.env).filter(([name]) => fromPreset[normalName(name)] !== undefined),
  ];
  const includeHook = (variable: string) =>
    `set(${cmakeString(variable)} ${cmakeString(slashes(join(own, 'hook.cmake')))} CACHE FILEPATH "")`;
  const setup = [
    ...overrides.map(([name, value]) => `set(ENV{${name}} ${cmakeString(value)})`),
    hookVariable ? includeHook(hookVariable) : 'include("${CMAKE_CURRENT_LIST_DIR}/load-hook.cmake")',
    // CMake's own support for Android overwrites the variables that load-hook.cmake sets.
    'if(CMAKE_SYSTEM_NAME MATCHES "Android" OR CMAKE_TOOLCHAIN_FILE MATCHES "[Aa]ndroid[^/]*$")',
    `  ${includeHook('CMAKE_PROJECT_INCLUDE_BEFORE')}`,
    'endif()',
  ];
  const settings = Object.entries({
    CCACHE: slashes(launchers?.ccache ?? ''),
    INNER_ENV: launchers?.inner.join(';'),
    INNER_PCH_ENV: launchers?.innerPrecompiled.join(';'),
    LOAD_HOOK,
    STANDARD_C: recipe.cell.axes['c-standard'],
    STANDARD_CXX: recipe.cell.axes['cxx-standard'],
    ...Object.fromEntries(Object.entries(recipe.instrumentation).map(([key, flags]) => [`FLAGS_${key}`, flags])),
    ...Object.fromEntries(
      Object.entries(recipe.toolchain.targetFlags ?? {}).map(([key, flags]) => [`TARGET_${key}`, flags]),
    ),
  }).map(([name, value = '']) => `set(CMAKE_MATRIX_${name} ${cmakeString(value)})\n`);
  writeFileSync(join(own, 'settings.cmake'), settings.join(''));
  for (const [name, text] of Object.entries(HOOK_SCRIPTS)) writeFileSync(join(own, name), text);
  writeFileSync(join(own, 'setup.cmake'), `${setup.join('\n')}\n`);
  return ['-C', join(own, 'setup.cmake')];
}

/** Keeps a copy of what a script has put in the cell's folder, as each configure starts by emptying that. */
export function setAsidePrepared(folder: string): string | undefined {
  if (entriesOf(folder).every(({ name }) => name === MARKER || name === '.gitignore')) return undefined;
  const copy = join(dirname(folder), `${MARKER}-prepared-${basename(folder)}`);
  emptyFolder(copy);
  copyFiles(folder, copy);
  return copy;
}

export function copyFiles(from: string, to: string): void {
  const filter = (path: string) => !lstatSync(path).isSocket() && !lstatSync(path).isFIFO();
  cpSync(from, to, {
    filter,
    recursive: true,
    preserveTimestamps: true,
    verbatimSymlinks: true,
    mode: constants.COPYFILE_FICLONE,
  });
}

/** Whether the hook has done its work in a configured tree. */
export const hookRan = (folder: string): boolean => statOf(join(ownFilesOf(folder), 'hook-ran')) !== undefined;

/** A variable that has project() include a file, and that neither the project nor its user has a use for. */
export function freeIncludeVariable({ cache, inputs }: BuildTree): string | undefined {
  const texts = inputs.map((file) => readText(file) ?? '');
  const own = `CMAKE_PROJECT_${cache.get('CMAKE_PROJECT_NAME')?.value}_INCLUDE`;
  return ['CMAKE_PROJECT_INCLUDE_BEFORE', 'CMAKE_PROJECT_INCLUDE', own].find(
    (name) => !cache.has(name) && !texts.some((text) => text.includes(name)),
  );
}

/** The tree of the ExternalProject that `path` lies in, if the hook has readied one there. */
export function innerBuildAround(path: string, folder: string): string | undefined {
  if (!isInside(path, folder) || isInside(folder, path)) return undefined;
  return statOf(ownFilesOf(path)) ? path : innerBuildAround(dirname(path), folder);
}

/**
 * Runs an installation with a DESTDIR. A project can force its prefix or name absolute destinations; under DESTDIR those
 * stay in the cell, while a link sends everything else to the cell's real prefix.
 */
export async function stageInstall<T>(folder: string, install: (env: Environment) => Promise<T>): Promise<T> {
  const prefix = installPrefixOf(folder);
  const staging = stagingOf(folder);
  const link = join(staging, prefix.slice(parse(prefix).root.length));
  mkdirSync(prefix, { recursive: true });
  mkdirSync(dirname(link), { recursive: true });
  try {
    if (!statOf(link)) symlinkSync(prefix, link, 'junction');
  } catch (error) {
    // Not every file system has links. The files are then copied afterwards.
    debug(`install: ${messageOf(error)}`);
  }
  const result = await install({ DESTDIR: slashes(staging) });
  if (statOf(link) && realPath(link) !== realPath(prefix)) copyFiles(link, prefix);
  return result;
}
