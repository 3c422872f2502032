import { resolve } from 'node:path';
import type { CellRun } from '../build/cell-run.ts';
import type { Configured } from '../build/configure.ts';
import { excerptOf } from '../build/failure.ts';
import { testCommand } from '../build/reproduce.ts';
import { WAITING } from '../publish/progress.ts';
import { statOf } from '../system/files.ts';
import { type Exit, runProcess } from '../system/process.ts';
import { count } from '../text/words.ts';
import { listTests } from './list.ts';
import { lockBuildingTests } from './locks.ts';
import { ctestOptions, OUTPUT_VARIABLES } from './options.ts';
import { Recorder } from './recorder.ts';
import { CtestStream } from './stream.ts';

/** Runs the cell's tests into its result. False if cancelling cut that short. */
export async function testCell(run: CellRun, { configuration, project }: Configured): Promise<boolean> {
  const { recipe, result } = run;
  const { settings, turns } = run.context;
  const options = ctestOptions(settings, recipe.preset, configuration);
  const launch = { ...run.launch('test'), cwd: resolve(run.folder, options.subfolder), endDaemons: true };
  for (const name of OUTPUT_VARIABLES) delete launch.env[name];
  if (!statOf(launch.cwd)) throw new Error(`test-args: the build folder has no "${options.subfolder}" for --test-dir.`);
  const ctest = [recipe.toolchain.ctest, ...(options.configuration ? ['-C', options.configuration] : [])];

  const tests = await run.context.budget
    .use(1, () => listTests(ctest, launch))
    .catch((error: unknown) => {
      if (!run.cancelled) throw error;
      return [];
    });
  lockBuildingTests(tests, project, launch.cwd);
  const recorder = new Recorder(run, project, (name) => testCommand(recipe, name, options));
  const stream = new CtestStream(tests, recorder);

  const test = async (cores: number) => {
    const command = [...ctest, ...options.args(cores)];
    run.announce(command);
    let shown = 0;
    try {
      return await runProcess(command, launch, (text, continues) => {
        stream.read(text, continues);
        if (recorder.count === shown) return;
        shown = recorder.count;
        run.show(`testing ${shown}/${stream.total ?? tests.length}`);
      });
    } finally {
      result.tests = recorder.results();
      recorder.log.save();
    }
  };
  const cores = Math.min(tests.length, recipe.preset?.test.jobs ?? settings.jobs);
  run.show(WAITING);
  const exit = await turns.take(settings.overlapTests ? run.folder : 'test', () => run.step('test', cores, test));

  const complete = recorder.running.size === 0 && recorder.count >= (stream.total ?? 0);
  if (run.cancelled && !exit.ok && !(complete && stream.total)) return false;
  const problem = problemOf(exit, recorder, stream.total, run);
  if (problem) result.errors.push({ phase: 'test', message: problem, output: excerptOf(recorder.log) });
  return true;
}

/** Why the tests' own results are not the whole truth about the cell. */
function problemOf(exit: Exit, recorder: Recorder, total: number | undefined, run: CellRun): string | undefined {
  const unfinished = [...recorder.running.values()].map(({ test }) => test.name);
  const missing = (total ?? 0) - recorder.count;
  // --stop-on-failure leaves tests out, but ends in good order.
  const stoppedEarly = missing > 0 && !(recorder.sawFailure && exit.description.startsWith('exited'));
  if (unfinished.length > 0 || stoppedEarly) {
    const during = unfinished.length > 0 ? ` while it ran ${unfinished.slice(0, 5).join(', ')}` : '';
    return `ctest ${exit.description}${during}, after ${count(recorder.count, 'test')}${total ? ` of ${total}` : ''}.`;
  }
  if (!exit.ok && !recorder.sawFailure) {
    return [`ctest ${exit.description}, although no test failed:`, ...[...recorder.log].slice(-5)].join('\n');
  }
  if (recorder.log.writeError) return `The tests' output could not be saved: ${recorder.log.writeError}`;
  if (!run.context.settings.requireTests || run.result.tests.some((test) => test.status !== 'skipped'))
    return undefined;
  const cause =
    recorder.count > 0
      ? 'all were disabled or skipped'
      : 'ctest found none. Check enable_testing(), the option that builds the tests, and any filter in test-args';
  return `No tests ran: ${cause}. Set require-tests to false to allow that.`;
}
