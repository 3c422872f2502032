import { join } from 'node:path';
import { definitionsIn, takeFlag, takeGenerator } from '../cmake/arguments.ts';
import { checkConsumer, consumersOf } from '../cmake/consumers/recipe.ts';
import { readCatalog } from '../cmake/presets/catalog.ts';
import { presetFor } from '../cmake/presets/preset.ts';
import { type Recipe, recipeOf } from '../cmake/recipe.ts';
import type { Cell } from '../matrix/cell.ts';
import { mayFail } from '../results/conclude.ts';
import type { Progress } from '../results/progress.ts';
import type { CellSettings } from '../settings/cell-settings.ts';
import type { Settings } from '../settings/settings.ts';
import { mergeEnv, normalEnv } from '../system/environment.ts';
import { allOf, messageOf, UsageError } from '../system/errors.ts';
import { isInside, shown, statOf } from '../system/files.ts';
import { memoize } from '../system/memoize.ts';
import type { Environment, Launch } from '../system/process.ts';
import { Workspace } from '../system/workspace.ts';
import { groupBy } from '../text/lists.ts';
import { isAboutDownload } from '../toolchain/install/install.ts';
import type { Toolchain, ToolchainOptions } from '../toolchain/model.ts';
import { completeToolchains, prepareToolchains } from '../toolchain/toolchain.ts';
import { forOtherContainers } from './containers.ts';
import { forOtherSystems } from './other-systems.ts';
import { checkGcovr } from './steps/coverage.ts';

/** Stands in until a cell's `setup` has run. */
const NOT_YET_KNOWN: Toolchain = {
  ...{ cmake: 'cmake', ctest: 'ctest', cmakeVersion: '', generator: undefined, multiConfig: undefined },
  ...{ compilers: {}, configureArgs: [], env: {} },
};

/**
 * A recipe for each cell that can run here, and for the others the reason why not. Names whatever is missing. A cell
 * with `setup` gets one without tools, which that step replaces.
 */
export async function recipesOf(cells: readonly Cell[], settings: Settings, launch: Launch, progress: Progress) {
  const skipped = forElsewhere(cells, settings, launch, progress);
  const here = cells.filter((cell) => !skipped.has(cell));
  const waits = (cell: Cell) => settings.forCell(cell).setup.length > 0;
  const ready = here.filter((cell) => !waits(cell));
  const found = await lookUp(
    ready.filter((cell) => !mayFail(cell)),
    settings,
    launch,
    progress,
  );
  // What a cell that may fail lacks is its own error, which its setup step finds again.
  for (const cell of ready.filter(mayFail)) {
    const recipe = (await lookUp([cell], settings, launch, progress).catch(() => undefined))?.get(cell);
    if (recipe) found.set(cell, recipe);
  }
  const recipes = here.flatMap((cell) => {
    const recipe = found.get(cell) ?? {
      ...recipeOf(cell, NOT_YET_KNOWN, undefined, settings.forCell(cell), launch.env),
      lacksTools: true,
    };
    if (recipe.preset?.skip) skipped.set(cell, recipe.preset.skip);
    return skipped.has(cell) ? [] : [recipe];
  });
  return { recipes, skipped };
}

function forElsewhere(cells: readonly Cell[], settings: Settings, { env }: Launch, progress: Progress) {
  const isShard = Boolean(settings.shard);
  const warn = (message: string) => progress.warn(message);
  return new Map([
    ...forOtherSystems(cells, { isShard, env, jobMatrix: settings.job.matrix, warn }),
    ...forOtherContainers(cells, { isShard, env, image: settings.inContainer }),
  ]);
}

/** Whether a cell can run here, and why not or what it waits for. */
export interface Prospect {
  canRun: boolean;
  remark?: string;
}

/** For each cell. Nothing is installed. */
export async function prospectsOf(cells: readonly Cell[], settings: Settings, launch: Launch, progress: Progress) {
  const elsewhere = forElsewhere(cells, settings, launch, progress);
  const prospects = new Map<Cell, Prospect>([...elsewhere].map(([cell, remark]) => [cell, { canRun: false, remark }]));
  for (const cell of cells.filter((each) => !prospects.has(each) && settings.forCell(each).setup.length > 0))
    prospects.set(cell, { canRun: true, remark: 'if its setup script brings what it needs' });
  // One search serves many cells, but does not tell which of them it failed for.
  const look = async (some: readonly Cell[]): Promise<void> => {
    try {
      for (const [cell, { preset }] of await lookUp(some, { ...settings, onlyLooks: true }, launch, progress))
        prospects.set(cell, { canRun: !preset?.skip, remark: preset?.skip });
    } catch (error) {
      const [only, another] = some;
      const remark = messageOf(error);
      if (only && !another) prospects.set(only, { canRun: remark.split('\n').every(isAboutDownload), remark });
      else for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) await look(half);
    }
  };
  await look(cells.filter((cell) => !prospects.has(cell)));
  return prospects;
}

/** The recipe of a cell whose `setup` has added these variables, or the reason to skip the cell. */
export async function recipeAfterSetup(
  cell: Cell,
  added: Environment,
  settings: Settings,
  given: Launch,
  progress: Progress,
): Promise<Recipe | string> {
  const launch = { ...given, env: normalEnv(given.env, added) };
  const [found] = (await lookUp([cell], settings, launch, progress)).values();
  const [recipe] = !found || found.preset?.skip ? [] : await withCompilers([found], settings, launch, progress);
  if (!recipe) return found?.preset?.skip ?? 'it has no tools';
  return { ...recipe, toolchain: { ...recipe.toolchain, env: mergeEnv(added, recipe.toolchain.env) } };
}

async function lookUp(
  cells: readonly Cell[],
  settings: Settings & Pick<ToolchainOptions, 'onlyLooks'>,
  launch: Launch,
  progress: Progress,
) {
  const own = memoize(settings.forCell);
  for (const cell of cells) checkSourceDir(own(cell), settings.onRunner);
  if (cells.some((cell) => own(cell).coverage)) await checkGcovr(launch);
  const presetOf = presetReader(own, launch);
  const readPreset = async (cell: Cell, toolchain: Toolchain) => {
    const preset = await presetOf(cell, toolchain);
    return preset?.skip ? undefined : preset;
  };
  const options = { ...toolchainOptionsOf(settings, launch, progress), readPreset };
  // Cells whose configure-args ask the same of the tools share one search.
  const searches = groupBy(cells, (cell) => JSON.stringify(toolChoicesIn(own(cell)))).map((group) =>
    prepareToolchains(group, { ...options, ...(group[0] && toolChoicesIn(own(group[0]))) }),
  );

  const recipes = new Map<Cell, Recipe>();
  for (const [cell, toolchain] of (await allOf(searches)).flatMap((toolchains) => [...toolchains])) {
    // The preset may have changed the developer environment, which its macros read.
    const recipe = recipeOf(cell, toolchain, await presetOf(cell, toolchain), own(cell), launch.env);
    if (recipe.multiConfig) refuseOtherConfiguration(recipe);
    const toolchainFile = cell.axes['toolchain-file'];
    if (toolchainFile && !statOf(definitionsIn(recipe.configureArgs).CMAKE_TOOLCHAIN_FILE ?? '')) {
      throw new UsageError(`toolchain-file: there is no ${toolchainFile} in the workspace or the source folder`);
    }
    if (!recipe.preset?.skip) for (const [name, folder] of consumersOf(recipe.settings)) checkConsumer(name, folder);
    recipes.set(cell, recipe);
  }
  return recipes;
}

function checkSourceDir({ sourceDir, cwd }: CellSettings, onRunner: boolean): void {
  if (statOf(join(sourceDir, 'CMakeLists.txt'))) return;
  const problem = statOf(sourceDir) ? 'has no CMakeLists.txt' : 'does not exist';
  const advice = onRunner ? 'check out the repository first, or set source-dir' : 'name the project with --source-dir';
  throw new UsageError(`source-dir: "${shown(sourceDir, cwd)}" ${problem}; ${advice}`);
}

function presetReader(settingsOf: (cell: Cell) => CellSettings, launch: Launch) {
  const catalogOf = memoize(
    ({ cmake, sourceDir, env }: { cmake: string; sourceDir: string; env: Environment }) =>
      readCatalog(cmake, sourceDir, { ...launch, env }),
    (question) => JSON.stringify(question),
  );
  return async (cell: Cell, toolchain: Toolchain) => {
    if (cell.axes.preset === undefined) return undefined;
    const settings = settingsOf(cell);
    const { sourceDir } = settings;
    // Conditions can read the environment.
    const env = { ...launch.env, ...toolchain.env, ...recipeOf(cell, toolchain, undefined, settings, launch.env).env };
    const catalog = await catalogOf({ cmake: toolchain.cmake, sourceDir, env });
    return presetFor(cell.axes.preset, cell.axes['build-type'], catalog, { sourceDir, parentEnv: env });
  };
}

/** The recipes once install-compilers has done its work. It comes last, as only a preset may tell that a cell is skipped. */
export async function withCompilers(recipes: Recipe[], settings: Settings, launch: Launch, progress: Progress) {
  if (!settings.installCompilers) return recipes;
  const toolchains = new Map(
    recipes.filter(({ lacksTools }) => !lacksTools).map(({ cell, toolchain }) => [cell, toolchain]),
  );
  const replaced = await completeToolchains(toolchains, toolchainOptionsOf(settings, launch, progress));
  return recipes.map((recipe) => {
    const toolchain = replaced.get(recipe.cell);
    return toolchain ? recipeOf(recipe.cell, toolchain, recipe.preset, recipe.settings, launch.env) : recipe;
  });
}

/** The command can be pointed at a project anywhere, and its locations are then relative to that project. */
export function workspaceOf({ cwd, sourceDir, onRunner }: Settings, recipes: readonly Recipe[]): Workspace {
  const sourceDirs = [...new Set(recipes.map(({ settings }) => settings.sourceDir))];
  const [only = sourceDir, another] = sourceDirs;
  return new Workspace(onRunner || another || isInside(only, cwd) ? cwd : only, sourceDirs);
}

function toolChoicesIn({ configureArgs }: CellSettings) {
  return {
    generator: takeGenerator(configureArgs).value,
    makeProgram: definitionsIn(configureArgs).CMAKE_MAKE_PROGRAM,
    target: { architecture: takeFlag(configureArgs, '-A').value, toolset: takeFlag(configureArgs, '-T').value },
  };
}

function toolchainOptionsOf(settings: Settings, launch: Launch, progress: Progress) {
  return {
    ...settings,
    wantCcache: settings.cache,
    env: launch.env,
    signal: launch.signal,
    info: (message: string) => progress.info(message),
    warn: (message: string) => progress.warn(message),
  };
}

function refuseOtherConfiguration({ cell, buildType, settings: { buildArgs, testArgs } }: Recipe): void {
  const chosen = {
    'build-args': takeFlag(buildArgs, '--config'),
    'test-args': takeFlag(testArgs, '-C', '--build-config'),
  };
  for (const [input, { value }] of Object.entries(chosen)) {
    if (value === undefined || value.toLowerCase() === buildType?.toLowerCase()) continue;
    throw new UsageError(
      `${input}: the cell ${cell.name} cannot be run as ${value}; choose configurations with build-types`,
    );
  }
}
