import type { ConfigureResult } from '../../../cache/checks/check-cache.ts';
import type { ConfigureJob } from '../../../cache/checks/job.ts';
import { followTrace } from '../../../cache/checks/trace/record.ts';
import { ownFilesOf, startBuildFolder } from '../../../cmake/build-folder.ts';
import { configureLine } from '../../../cmake/command-lines.ts';
import { driverOf } from '../../../cmake/driver.ts';
import { type Compiler, readBuildTree } from '../../../cmake/file-api.ts';
import { instrumentationOf, withoutFortran, withTarget } from '../../../cmake/instrumentation.ts';
import { detectedCompilers } from '../../../cmake/internals/detection.ts';
import { cellEnvOf, inFolder, type Recipe, withProjectsConfigurations } from '../../../cmake/recipe.ts';
import { whyNoSanitizer } from '../../../matrix/sanitizers.ts';
import type { CheckCacheUse } from '../../../results/model.ts';
import { debug } from '../../../system/debug.ts';
import { normalEnv } from '../../../system/environment.ts';
import { type Launch, runProcess } from '../../../system/process.ts';
import { errorsOf, failedWith, type StepError } from '../failures.ts';
import type { Runner } from '../runner.ts';
import type { Outcome, Step, StepInput } from '../step.ts';
import { inspectTree } from './inspect.ts';
import { noted, resume } from './resume.ts';
import { withAdviceOnBaseDir } from './shared-dependencies.ts';
import { withAdviceOnTarget } from './target.ts';

/** By then the compilers are known, and checks keep one core busy while this process has nothing to do. */
const SLOW_CONFIGURE_MS = 3000;

/** Configures the cell in an empty tree, unless it keeps one. Where that shows the recipe to be a wrong guess, it asks to start again. */
export const configure: Step = {
  phase: 'configure',
  async run(given) {
    const { runner } = given;
    const recipe = inFolder(given.recipe, runner.folder);
    const input = { ...given, recipe };
    const { kept } = runner;
    const resumed = kept && (await resume(kept, input));
    if (resumed) return resumed;
    const start = Date.now();
    const job = configureJobOf(recipe, runner);
    const { ok, use, warning } = await configureWithChecks(job, runner);
    debug(`${recipe.cell.name}: checks ${use.outcome} (${use.count})${use.reason ? `: ${use.reason}` : ''}`);

    const judged = await judge(input, job, ok, use);
    const outcome = kept ? await noted(judged, start, kept, input) : judged;
    return warning ? { ...outcome, warnings: [{ message: warning }, ...(outcome.warnings ?? [])] } : outcome;
  },
};

async function configureWithChecks(job: ConfigureJob, { services }: Runner): Promise<ConfigureResult> {
  const { freshChecks } = job.recipe;
  if (!freshChecks) return services.checks.configure(job);
  const use: CheckCacheUse = { outcome: 'unused', count: 0, reason: freshChecks.reason };
  return { ok: await job.step(() => job.run()), use };
}

async function judge(input: StepInput, job: LoggedJob, ok: boolean, use: CheckCacheUse): Promise<Outcome> {
  const { recipe, runner } = input;
  const compilers = recipe.instrumentation.C ? detectedCompilers(runner.folder) : [];
  const found = compilers.find(({ language, id }) => id && (language === 'C' || language === 'CXX'));
  const lack = whyNoSanitizer(found?.id, recipe.cell.axes.sanitizer);
  if (lack) {
    const message = `The cell asks for the sanitizer ${recipe.cell.axes.sanitizer}, but ${lack}. Its compiler is ${found?.path}.`;
    return failedWith('configure', use, { errors: [{ message }] }, input);
  }
  const again =
    !runner.cancelled &&
    (forCompiler(input, found) ??
      (await forMixedCompilers(input, job.launch, ok)) ??
      (ok ? undefined : withProjectsConfigurations(recipe)));
  if (again) return { ok: false, again };
  if (ok) return inspectTree(input, use, job.output);
  const errors = withAdviceOnBaseDir(job.errors, job.output).map((error) => withAdviceOnTarget(error, recipe));
  return failedWith('configure', use, { errors }, input);
}

/** The recipe to start again with, if the compiler turns out to take other flags than its name suggested. */
function forCompiler({ recipe, runner }: StepInput, compiler: Compiler | undefined): Recipe | undefined {
  const driver = compiler && driverOf(compiler);
  if (!driver || driver === recipe.driver || recipe.isDriverKnown) return undefined;
  const instrumentation = withTarget(instrumentationOf(recipe, driver), recipe.toolchain);
  const other = { ...recipe, driver, isDriverKnown: true, instrumentation };
  return { ...other, env: cellEnvOf(other, runner.services.secrets.env) };
}

/** The recipe to start again with, if the project's compilers turn out not to share a runtime. */
async function forMixedCompilers(
  { recipe, runner: { folder, services } }: StepInput,
  launch: Launch,
  configured: boolean,
): Promise<Recipe | undefined> {
  const { driver, toolchain } = recipe;
  if (recipe.instrumentation.Fortran === toolchain.targetFlags?.Fortran) return undefined;
  const given = instrumentationOf(recipe, driver);
  const instrumentation = await withoutFortran(given, detectedCompilers(folder), launch, toolchain.targetFlags?.C);
  if (!instrumentation) return undefined;
  const tree = configured ? readBuildTree(folder) : undefined;
  // A project can enable C and compile none.
  if (tree?.read(tree.configurations[0] ?? '')?.groups.every(({ language }) => language === 'Fortran'))
    return undefined;
  const other = { ...recipe, instrumentation: withTarget(instrumentation, toolchain) };
  return { ...other, env: cellEnvOf(other, services.secrets.env) };
}

/** `output` and `errors` are those of the last configure that was not silent. */
type LoggedJob = ConfigureJob & { output: Iterable<string>; errors: StepError[] };

function configureJobOf(recipe: Recipe, runner: Runner): LoggedJob {
  const { folder, services } = runner;
  const launch = runner.launch(recipe, 'configure');
  const commandIn = (prepare: () => string[]) => {
    const setup = startBuildFolder(folder, recipe, services.ccache.launchersFor(recipe));
    services.downloads.addToHook(ownFilesOf(folder));
    return [recipe.toolchain.cmake, ...configureLine(recipe, folder), ...setup, ...prepare()];
  };
  return {
    recipe,
    folder,
    ownFiles: ownFilesOf(folder),
    launch: { ...launch, env: normalEnv(launch.env, recipe.preset?.env.configure, recipe.env) },
    output: [],
    errors: [],
    step: (work) => runner.timed('configure', 1, work),
    async run(prepare = () => []) {
      const log = runner.newLog('configure.log');
      this.output = log;
      const spareTime = setTimeout(() => services.ccache.listHeadersOf(detectedCompilers(folder)), SLOW_CONFIGURE_MS);
      const exit = await followTrace(this, () => runner.exec(commandIn(prepare), launch, log)).finally(() =>
        clearTimeout(spareTime),
      );
      this.errors = exit.ok || runner.cancelled ? [] : errorsOf('configure', exit, log, runner.project(recipe));
      return exit.ok;
    },
    async runSilently(prepare) {
      return (await followTrace(this, () => runProcess(commandIn(prepare), launch, () => {}))).ok;
    },
  };
}
