import { normalName } from '../../system/environment.ts';
import type { Environment } from '../../system/process.ts';
import { afterDashes } from '../../text/quoting.ts';
import { sanitizerProperties } from '../instrumentation.ts';
import type { Recipe } from '../recipe.ts';
import { prepended } from '../step-environment.ts';
import { type CtestOptions, ctestOptions, withoutFilters } from './options.ts';
import type { TestDefinition, TestEdits } from './tests.ts';

// How ctest is run for a cell: its command, its environment and the edits to its files. Nothing here starts or writes.

/** ctest's own default for a project that includes CTest. For any other it has none, and a hang would never end. */
const DEFAULT_TIMEOUT = 1500;
/** These change the form of ctest's output, so only the tests get them. */
const OUTPUT_VARIABLES = ['CTEST_OUTPUT_ON_FAILURE', 'CTEST_PROGRESS_OUTPUT', 'CLICOLOR_FORCE'];
/** Before 3.29 ctest takes no list of names, and its numbers count tests that it does not list. So they get a label. */
export const CHOSEN = 'cmake-matrix-chosen';
/** The order of the others hardly matters, and ctest searches all tests for each property that is set. */
const MOST_ORDERED = 500;

export interface TestTree {
  /** The one that was built. */
  configuration: string;
  isMultiConfig: boolean;
  /** Whether the project has a default timeout. */
  hasTimeout: boolean;
}

export interface CtestPlan {
  /** The start of every ctest command. */
  ctest: string[];
  env: Environment;
  /** The options as the user gave them, and with the default timeout if that is needed. */
  asked: CtestOptions;
  options: CtestOptions;
  /** To be made before the tests are listed. */
  edits: TestEdits;
  onlyForTests: Environment;
}

export function planCtest(recipe: Recipe, tree: TestTree, env: Environment): CtestPlan {
  const given = ctestOptions(recipe, env);
  const configuration = given.configuration ?? (tree.isMultiConfig ? tree.configuration : undefined);
  const asked = { ...given, configuration };
  const needsTimeout = asked.leavesTimeout && !tree.hasTimeout;
  const variables = (forTests: boolean) =>
    Object.fromEntries(
      Object.entries(env).filter(([name]) => OUTPUT_VARIABLES.includes(normalName(name)) === forTests),
    );
  return {
    ctest: [recipe.toolchain.ctest, ...(configuration ? ['-C', configuration] : [])],
    env: variables(false),
    asked,
    options: needsTimeout ? { ...asked, flags: ['--timeout', String(DEFAULT_TIMEOUT), ...asked.flags] } : asked,
    edits: {
      configuration: configuration === undefined ? tree.configuration : undefined,
      keepsUnlimited: needsTimeout,
    },
    onlyForTests: { ...variables(true), ...prepended(recipe.consumer?.testPaths, env) },
  };
}

/** What is known once the tests are listed. */
export interface Listed {
  tests: readonly TestDefinition[];
  /** Set if only these are to run. They may be none although the filter matches some. */
  chosen?: { names: ReadonlySet<string>; mayBeEmpty: boolean };
  /** The locks and variables of the tests that build. */
  building: TestEdits;
  /** How a test did last time. */
  pastOf(name: string): { failed: boolean; seconds: number } | undefined;
}

/** The command that runs the tests, and the edits to make before it. */
export function planRun({ cell, settings }: Recipe, plan: CtestPlan, listed: Listed, cores: number) {
  const { tests, chosen, building } = listed;
  const { flags, passthrough } = plan.options;
  const selection = chosen
    ? [...withoutFilters(flags), '-L', `^${CHOSEN}$`, ...(chosen.mayBeEmpty ? ['--no-tests=ignore'] : [])]
    : flags;
  const order = cores > 1 ? orderOf(listed) : settings.watch ? failedFirst(listed) : {};
  const edits: TestEdits = {
    droppedLock: building.droppedLock,
    variables: plan.onlyForTests,
    first: order.first,
    properties: [
      ...(building.properties ?? []),
      ...sanitizerProperties(cell, tests),
      ...[...(chosen?.names ?? [])].map((name) => ({ name, properties: { LABELS: CHOSEN } })),
      ...(order.properties ?? []),
    ],
  };
  // With dashboard steps, only the second level of verbosity shows the tests' output.
  const own = ['--extra-verbose', '--parallel', String(cores)];
  return { command: [...plan.ctest, ...own, ...selection, ...afterDashes(passthrough)], edits };
}

/** On one core, ctest goes by COST alone. */
function failedFirst({ tests, pastOf }: Listed): TestEdits {
  const failed = tests.filter(({ name }) => pastOf(name)?.failed).slice(0, MOST_ORDERED);
  return { properties: failed.map(({ name }) => ({ name, properties: { COST: '1e9' } })) };
}

/** As in a kept tree, where ctest starts what failed last time first, and then the longest. */
function orderOf({ tests, pastOf }: Listed): TestEdits {
  const longest = tests
    .filter(({ properties }) => !properties.COST)
    .map(({ name }) => ({ name, seconds: pastOf(name)?.seconds ?? 0 }))
    .filter(({ seconds }) => seconds >= 0.05)
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, MOST_ORDERED);
  return {
    first: tests.map(({ name }) => name).filter((name) => pastOf(name)?.failed),
    // ctest's own file of costs cannot hold a name with a space.
    properties: longest.map(({ name, seconds }) => ({ name, properties: { COST: String(seconds) } })),
  };
}
