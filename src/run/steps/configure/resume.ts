// Configure with --incremental: whether a cell's kept tree still serves, and what to note of a new one.
import { rmSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { changeBetween, type Fingerprint, toolVariablesIn } from '../../../cache/checks/watch/fingerprint.ts';
import { identifyCompilers } from '../../../cache/compiler-identity.ts';
import { HOOK_SCRIPTS, stagingOf } from '../../../cmake/build-folder.ts';
import { configureLine, installPrefixOf } from '../../../cmake/command-lines.ts';
import { movedPrefixOf } from '../../../cmake/consumers/package.ts';
import { latestReplyIn } from '../../../cmake/file-api.ts';
import { cellEnvOf, type Recipe } from '../../../cmake/recipe.ts';
import type { CheckCacheUse } from '../../../results/model.ts';
import { normalEnv } from '../../../system/environment.ts';
import { digest, digestOfFile, isInside, realPath, stampOf, statOf, walk } from '../../../system/files.ts';
import { removeTree } from '../../../system/folders.ts';
import type { Environment } from '../../../system/process.ts';
import { findProgram } from '../../../system/programs.ts';
import { CLOCK_LAG_MS, type KeptTree, STARTED_AGAIN, type TreeState } from '../../kept-tree.ts';
import { errorsOf } from '../failures.ts';
import type { Outcome, StepInput } from '../step.ts';
import { inspectTree } from './inspect.ts';

const NO_CHECKS: CheckCacheUse = { outcome: 'unused', count: 0, reason: 'the kept tree has their results' };
/** Besides those that compilers read. What a search has found through them stays in the cache. */
const SEARCH_VARIABLES = ['PKG_CONFIG_PATH', 'PKG_CONFIG_LIBDIR', 'VCPKG_ROOT'];

/** The outcome of configure in the kept tree. Undefined if the cell needs a fresh one. */
export async function resume(kept: KeptTree, input: StepInput): Promise<Outcome | undefined> {
  kept.recipe ??= digestsOf(input);
  const { state } = kept;
  const objection = state ? objectionTo(state, kept, input) : 'no run has left one to keep';
  const found = objection ?? (state && (await inKeptTree(state, kept, input)));
  if (typeof found === 'object') return found;
  kept.drop(found ?? '');
  return undefined;
}

function objectionTo(state: TreeState, kept: KeptTree, { recipe, runner }: StepInput): string | undefined {
  if (kept.outcome && !(kept.outcome === 'kept' && kept.wasRegenerated)) return STARTED_AGAIN;
  const { cwd } = recipe.settings;
  const { env } = runner.launch(recipe, 'build');
  return (
    changeBetween(state.recipe, kept.recipe ?? {}, cwd) ??
    changeBetween(state.programs, stampsOf(Object.keys(state.programs), env), cwd) ??
    runner.services.sources.whyNotKept(state.lastWrite)
  );
}

/** Or why the tree turns out not to serve. */
async function inKeptTree(state: TreeState, kept: KeptTree, given: StepInput): Promise<Outcome | string> {
  const { runner } = given;
  const { folder } = runner;
  const learnt = { ...given.recipe, ...state.learnt, isDriverKnown: true };
  const recipe = { ...learnt, env: cellEnvOf(learnt, runner.services.secrets.env) };
  const input = { ...given, recipe };
  kept.bringBack();
  const isEdited = (path: string) => (statOf(path)?.ctimeMs ?? Date.now()) >= state.configuredAt - CLOCK_LAG_MS;
  const isCurrent = state.reply === latestReplyIn(folder) && !state.inputs.some(isEdited);
  if (!isCurrent && recipe.settings.coverage) return 'coverage would count the sources of an earlier configure';
  const start = isCurrent ? state.configuredAt : Date.now();
  // The build has just run CMake.
  const errors = isCurrent || kept.outcome === 'kept' ? undefined : await reconfigure(input);
  kept.outcome = 'kept';
  if (errors) {
    kept.state = { ...state, reply: '' };
    return { ok: false, errors };
  }
  const outcome = await noted(inspectTree(input, NO_CHECKS, []), start, kept, input);
  if (runner.cancelled) kept.state = { ...state, reply: '' };
  else if (kept.state && kept.state.compilers !== state.compilers) return 'the compiler behind its name changed';
  removeResultsIn(folder, recipe);
  return outcome;
}

/** As the build tool would, but in a step of its own, whose errors are CMake's. Undefined if it worked. */
function reconfigure({ recipe, runner }: StepInput): Promise<Outcome['errors']> {
  const launch = runner.launch(recipe, 'configure');
  const env = normalEnv(launch.env, recipe.preset?.env.configure, recipe.env);
  const command = [recipe.toolchain.cmake, '-S', recipe.settings.sourceDir, '-B', runner.folder];
  return runner.timed('configure', 1, async () => {
    const log = runner.newLog('configure.log');
    const exit = await runner.exec(command, { ...launch, env }, log);
    if (exit.ok) return undefined;
    return runner.cancelled ? [] : errorsOf('configure', exit, log, runner.project(recipe));
  });
}

/** Notes what a later run must find unchanged, after a configure that began at `start`. A failed one leaves nothing to keep. */
export async function noted(outcome: Outcome, start: number, kept: KeptTree, { runner }: StepInput): Promise<Outcome> {
  const { configured, recipe } = outcome;
  kept.state = undefined;
  if (!configured || !recipe) return outcome;
  const { tree, groups } = configured;
  const { folder, services } = runner;
  const launch = runner.launch(recipe, 'build');
  const identifying = identifyCompilers(tree, groups, folder, launch);
  const paths = [
    recipe.toolchain.cmake,
    tree.cache.get('CMAKE_MAKE_PROGRAM')?.value ?? [],
    tree.compilers.map(({ path }) => path),
  ];
  // Another program of the name may come first on PATH.
  const names = [...paths.flat().flatMap((path) => [path, basename(path)]), 'cc', 'c++', 'ld'];
  const programs = stampsOf(
    names.map((name) => `the program ${name}`),
    launch.env,
  );
  const compilers = await identifying;
  if (runner.cancelled) return outcome;
  const { configureArgs, driver, instrumentation, hookVariable } = recipe;
  kept.state = {
    version: 1,
    recipe: kept.recipe ?? {},
    programs,
    compilers: digest(compilers.identity),
    learnt: { configureArgs: [...configureArgs], driver, instrumentation, hookVariable },
    configuredAt: start,
    inputs: tree.inputs.filter((path) => !isInside(path, folder)),
    reply: latestReplyIn(folder),
    lastWrite: services.sources.lastWrite,
  };
  return { ...outcome, configured: { ...configured, compilers } };
}

function stampsOf(subjects: readonly string[], env: Environment): Fingerprint {
  const stampOfProgram = (path = '') => digest(`${realPath(path)} ${stampOf(path)}`);
  return Object.fromEntries(
    subjects.map((subject) => [subject, stampOfProgram(findProgram(subject.replace('the program ', ''), env))]),
  );
}

function digestsOf({ recipe, runner }: StepInput): Fingerprint {
  const { toolchain, preset, instrumentation, settings, preparedFiles, cell } = recipe;
  const { env } = runner.launch(recipe, 'configure');
  const prepared = preparedFiles ? [...walk(preparedFiles, () => false)].sort() : [];
  const own = Object.keys(cell.axes).flatMap((axis) => /^env\.(.*)/.exec(axis)?.[1] ?? []);
  const facts = {
    'the arguments for configure': configureLine(recipe, runner.folder),
    'the flags for sanitizers, coverage or debugging': instrumentation,
    'the preset': [preset?.content, preset?.variables, preset?.env.configure],
    'the version of CMake': toolchain.cmakeVersion,
    'the use of ccache': runner.services.ccache.launchersFor(recipe),
    'the release of cmake-matrix': HOOK_SCRIPTS,
    'the setup script': settings.setup,
    'the output of the setup script': prepared.map((path) => [relative(preparedFiles ?? '', path), digestOfFile(path)]),
  };
  return {
    ...Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, digest(JSON.stringify([fact]))])),
    ...Object.fromEntries(scriptsOfFirstConfigure(recipe).map((path) => [path, digestOfFile(path) ?? ''])),
    // Last, as the run sets some of them for what is named above.
    ...toolVariablesIn(normalEnv(env), [...SEARCH_VARIABLES, ...own]),
  };
}

/** The toolchain file and the scripts of -C, wherever CMake may find them. Their cache entries stay after an edit. */
function scriptsOfFirstConfigure({ toolchainFile, configureArgs, settings }: Recipe): string[] {
  const scripts = configureArgs.flatMap((arg, index) =>
    configureArgs[index - 1] === '-C' ? arg : (/^-C(.+)/.exec(arg)?.[1] ?? []),
  );
  return [...scripts, toolchainFile ?? []]
    .flat()
    .flatMap((name) => [resolve(settings.cwd, name), resolve(settings.sourceDir, name)]);
}

/** What the last run installed or counted would pass for this one's. */
function removeResultsIn(folder: string, { settings }: Recipe): void {
  for (const path of [installPrefixOf(folder), stagingOf(folder), movedPrefixOf(folder)]) removeTree(path);
  for (const path of settings.coverage ? walk(folder, () => false) : []) if (path.endsWith('.gcda')) rmSync(path);
}
