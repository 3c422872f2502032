import { resolve } from 'node:path';
import { normalEnv } from '../../system/environment.ts';
import type { Environment } from '../../system/process.ts';
import { afterDashes, splitAtDashes } from '../../text/quoting.ts';
import { escapeRegExp } from '../../text/words.ts';
import { parallelLevel, takeFlag } from '../arguments.ts';
import type { Recipe } from '../recipe.ts';

/** These change the form of ctest's output. What they ask for is in the report anyway. */
const OUTPUT_FLAG = /^(-Q|--quiet|-VV?|--(extra-)?verbose|--debug|--progress|--output-on-failure)$/;
const FILTER_FLAG =
  /^(-(R|E|L|LE|I|U)|--((tests|exclude)-(regex|from-file)|label-(regex|exclude)|tests-information|union|rerun-failed))(=|$)/;
const FIXTURE_FLAG = /^(-F[ASC]|--fixture-exclude-\w+)(=|$)/;
/** These choose the order or a report's file. Like filters, they have no say in how one test ends. */
const ORDER_FLAG = /^(-(O|j\d*)|--(parallel|schedule-random|stop-on-failure|output-(junit|log)))(=|$)/;

export interface CtestOptions {
  /** Where the tests are, below the build folder. */
  subfolder: string;
  /** For -C. In a single-config tree only the user or a test preset asks for one. */
  configuration?: string;
  /** The preset's flags and then the user's, which win. */
  flags: string[];
  passthrough: string[];
  /** Whether the flags leave the default timeout to the project. */
  leavesTimeout: boolean;
  /** Whether ctest runs dashboard steps, as with -T memcheck. */
  dashboard: boolean;
  /** The most cores that the user allows the tests. */
  parallel?: number;
}

/** Where ctest runs, for a cell that is built in `folder`. */
export const testFolderOf = (recipe: Recipe, folder: string): string =>
  resolve(folder, ctestOptions(recipe, {}).subfolder);

export function ctestOptions({ cell, preset, settings }: Recipe, env: Environment): CtestOptions {
  const [typed, passed] = splitAtDashes(settings.testArgs);
  const { value: subfolder = '.', rest: others } = takeFlag(typed, '--test-dir');
  const { value: configuration, rest } = takeFlag(others, '-C', '--build-config');
  const timeout = settings.testTimeout ?? preset?.test.timeout;
  let flags = [
    ...(timeout === undefined ? [] : ['--timeout', String(timeout)]),
    ...(preset?.test.args ?? []),
    ...rest.filter((arg) => !OUTPUT_FLAG.test(arg)),
  ];
  // ctest refuses a second --repeat.
  if (settings.retries > 0 && !rest.some((arg) => arg.startsWith('--repeat'))) {
    flags = [...takeFlag(flags, '--repeat').rest, '--repeat', `until-pass:${settings.retries + 1}`];
  }
  const presets = preset?.test.configuration && (cell.axes['build-type'] ?? preset.test.configuration);
  return {
    subfolder,
    configuration: configuration ?? presets,
    flags,
    passthrough: [...(preset?.test.passthrough ?? []), ...passed],
    leavesTimeout: !flags.some((arg) => /^--timeout\b|^(--overwrite=)?TimeOut=/.test(arg)),
    dashboard: flags.some((arg) => /^(-[TM]|-D(?!.*=)|--(test-(action|model)|dashboard)\b)/.test(arg)),
    parallel: parallelLevel(rest, preset?.test.jobs, normalEnv(env).CTEST_PARALLEL_LEVEL),
  };
}

/** The arguments that run the named tests alone, as they ran in the cell. */
export function argsForTests({ flags, passthrough }: CtestOptions, names: readonly string[]): string[] {
  const kept = flags.filter((_, index) => !belongsTo([FILTER_FLAG, ORDER_FLAG], flags, index));
  return [...kept, ...selectionOf(names), ...afterDashes(passthrough)];
}

/** The same for one plain run of each: without repeats, and without a dashboard step. */
export function argsForOneRun(options: CtestOptions, names: readonly string[]): string[] {
  const flags = options.dashboard ? [] : takeFlag(options.flags, '--repeat').rest;
  return argsForTests({ ...options, flags }, names);
}

export function selectionOf(names: readonly string[]): string[] {
  const choices = names.map(escapeRegExp).join('|');
  return ['-R', names.length > 1 ? `^(${choices})$` : `^${choices}$`];
}

/** The flags that decide which tests run. */
export const filtersIn = (flags: readonly string[]): string[] =>
  flags.filter((_, index) => belongsTo([FILTER_FLAG, FIXTURE_FLAG], flags, index));

/** The flags on fixtures stay, as ctest adds fixtures to any selection. */
export const withoutFilters = (flags: readonly string[]): string[] =>
  flags.filter((_, index) => !belongsTo([FILTER_FLAG], flags, index));

/** Whether the word at `index` is such a flag, or its value. A pattern may start with a dash. */
function belongsTo(kinds: RegExp[], flags: readonly string[], index: number): boolean {
  const [before = '', word = ''] = [flags[index - 1], flags[index]];
  const isValue = !word.startsWith('-') || /^(-(R|E|L|LE)|--[\w-]+-(regex|exclude))$/.test(before);
  return kinds.some((kind) => kind.test(isValue ? before : word));
}
