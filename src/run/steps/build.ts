import { parallelLevel } from '../../cmake/arguments.ts';
import { ownFilesOf, stageInstall } from '../../cmake/build-folder.ts';
import { buildLines } from '../../cmake/command-lines.ts';
import { testFolderOf } from '../../cmake/ctest/options.ts';
import { latestReplyIn } from '../../cmake/file-api.ts';
import { TestFiles } from '../../cmake/internals/test-files.ts';
import { objectGroupOf } from '../../cmake/recipe.ts';
import { logNameOf } from '../../cmake/workflow.ts';
import { diagnoseStep } from '../../diagnose/step.ts';
import type { Capture } from '../../system/capture.ts';
import { debug } from '../../system/debug.ts';
import { mergeEnv, normalEnv } from '../../system/environment.ts';
import type { Environment } from '../../system/process.ts';
import { isNinja } from '../../toolchain/generators.ts';
import { buildErrorsOf, failedWith, type StepError } from './failures.ts';
import type { Outcome, Step, StepInput } from './step.ts';

export const build: Step = {
  phase: 'build',
  // Cells that compile the same objects would all miss the cache if built at once. In turn, only the first does.
  lock: sharedObjectsOf,
  run(input) {
    const { recipe, runner } = input;
    const variable = normalEnv(runner.launch(recipe, 'build').env).CMAKE_BUILD_PARALLEL_LEVEL;
    const bound = parallelLevel(recipe.settings.buildArgs, recipe.preset?.build.jobs, variable);
    const objects = sharedObjectsOf(input);
    return runner.timed('build', bound ?? recipe.settings.jobs, (cores) => buildWithCache(input, cores), objects);
  },
};

function sharedObjectsOf({ recipe, runner }: StepInput): string | undefined {
  return runner.services.ccache.launchersFor(recipe) && objectGroupOf(recipe);
}

async function buildWithCache(input: StepInput, cores: number): Promise<Outcome> {
  const { recipe, runner } = input;
  const { folder, services, kept } = runner;
  const { tree, groups, project, checks, compilers } = input.configured();
  const launch = runner.launch(recipe, 'build');
  const isKept = kept?.outcome === 'kept';
  const cached = { recipe, tree, groups, project, folder, ownFiles: ownFilesOf(folder), launch, compilers, isKept };
  const objects = await services.ccache.forBuild(cached);
  const log = runner.newLog(logNameOf('build', recipe));
  const start = Date.now();
  const errors = await buildTargets(input, cores, objects.env, log);
  const { use, doubt } = objects.finish(!errors);
  // Ninja goes by its log of what has finished.
  if (errors && runner.cancelled && !isNinja(tree.generator)) kept?.outdateFilesSince(start);
  // As for a glob with CONFIGURE_DEPENDS. What is known of the tree is then out of date.
  if (isKept && !kept.wasRegenerated && !runner.cancelled && kept.state?.reply !== latestReplyIn(folder)) {
    kept.wasRegenerated = true;
    return { ok: false, again: recipe };
  }
  if (doubt && !runner.cancelled) {
    runner.explain(`${doubt}, so the cell was built again`);
    return { ok: false, again: recipe };
  }
  const cache = { objects: use };
  debug(`${recipe.cell.name}: ccache: ${JSON.stringify(cache.objects)}`);
  const warnings = recipe.settings.warnings ? diagnoseStep('build', log, project).warnings : [];
  if (errors) return failedWith('build', checks, { errors, warnings, cache }, input);
  if (recipe.freshChecks?.doubtsStored) services.checks.discard(folder);
  return { ok: true, warnings, cache };
}

/** Undefined if all was built. A cancelled build has no errors. */
async function buildTargets(input: StepInput, cores: number, env: Environment, log: Capture) {
  const { recipe, runner } = input;
  const { configuration } = input.configured();
  const testFiles = new TestFiles(testFolderOf(recipe, runner.folder));
  for (const { args, installs, named } of buildLines(recipe, runner.folder, configuration, cores)) {
    const launch = runner.launch(recipe, 'build', {
      ...env,
      // Bounds the builds that ExternalProject starts.
      CMAKE_BUILD_PARALLEL_LEVEL: String(cores),
    });
    const execWith = (more: Environment) =>
      runner.exec([recipe.toolchain.cmake, ...args], { ...launch, env: mergeEnv(launch.env, more) }, log);
    const exec = () => (installs ? stageInstall(runner.folder, execWith) : execWith({}));
    // A target such as `check` builds the tests and then runs ctest. They are to run once, where they are reported.
    const exit = await (named ? testFiles.withoutTests(configuration, exec) : exec());
    if (exit.ok) continue;
    const errors = runner.cancelled ? [] : await buildErrorsOf(exit, log, launch, input);
    if (!(named && errors.length > 0 && errors.every(isOnlyLackOfTests))) return errors;
  }
  return undefined;
}

/** The ctest that a target starts may have been told --no-tests=error. */
const isOnlyLackOfTests = ({ message }: StepError) =>
  /No tests were found!!!\s+Errors while running CTest/.test(message);
