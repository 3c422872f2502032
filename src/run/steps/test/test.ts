import { failedLast, keyOf } from '../../../cache/history/record.ts';
import { planRun } from '../../../cmake/ctest/plan.ts';
import type { TestDefinition } from '../../../cmake/ctest/tests.ts';
import { CtestStream } from '../../../cmake/internals/ctest-stream.ts';
import { logNameOf } from '../../../cmake/workflow.ts';
import type { Diagnostic } from '../../../results/model.ts';
import { debugStack } from '../../../system/debug.ts';
import { messageOf } from '../../../system/errors.ts';
import { type Exit, runProcess } from '../../../system/process.ts';
import { HangWatch, mayAttach } from '../../investigate/hang-watch.ts';
import { discoveryErrorIn, excerptOf } from '../failures.ts';
import type { Outcome, Step, StepInput } from '../step.ts';
import { arrangeBuildingTests } from './building-tests.ts';
import { type Choice, chooseTests } from './choice.ts';
import { listCell } from './listing.ts';
import { Recorder } from './recorder.ts';
import { splitEdits, testsToSplit, withSplits } from './split/choice.ts';
import { type Ending, isComplete, lackOfTests, problemOf } from './verdict.ts';

/** Lists the cell's tests, chooses among them, runs them and judges the run. */
export const test: Step = {
  phase: 'test',
  applies: ({ settings }) => settings.runTests,
  // The project's pre-test commands may take ports and files, as its tests do.
  lock: ({ recipe }) => (recipe.settings.overlapTests ? undefined : 'test'),
  async run(input) {
    const { runner } = input;
    const log = runner.newLog(logNameOf('test', input.recipe));
    const fail = (message: string, found?: Diagnostic): Outcome => {
      log.save();
      return runner.cancelled ? { ok: false } : { ok: true, errors: [{ message, ...found, output: excerptOf(log) }] };
    };
    const listing = await listCell(input, log);
    if (typeof listing === 'string') return fail(listing, await discoveryErrorIn(listing, input));
    const { tests, cell, reproduce } = listing;
    const choice = await chooseTests(tests, cell, input);
    if (typeof choice === 'string') return fail(choice);
    const recorder = new Recorder(cell, input, log, reproduce);
    try {
      return judge(await execute(tests, choice, recorder, input), choice, recorder, input);
    } catch (error) {
      debugStack(error);
      return { ok: false, tests: recorder.results(), errors: [{ message: messageOf(error) }] };
    }
  },
};

async function execute(tests: TestDefinition[], choice: Choice, recorder: Recorder, input: StepInput): Promise<Ending> {
  const { recipe, runner } = input;
  const { cell } = recorder;
  const { plan, files } = cell;
  const building = await arrangeBuildingTests(tests, input, cell.launch);
  const record = runner.services.history.nearest(recipe.cell);
  const pastOf = (name: string) => {
    const past = record?.tests.get(keyOf(cell.tag + name));
    return past && { ...past, failed: failedLast(past) };
  };
  const stream = new CtestStream(tests, recorder);

  const { jobs, splitCases } = recipe.settings;
  // A memory checker would check the program that starts the parts.
  const most = plan.options.dashboard ? 1 : Math.min(jobs, plan.options.parallel ?? jobs);
  const split = splitCases ? testsToSplit(cell.project, pastOf, most) : new Map<string, string>();
  let parts = most;
  const wanted = split.size > 0 ? most : Math.min(tests.length, plan.options.parallel ?? jobs);
  const exit = await runner.timed('test', wanted, (cores) => {
    parts = split.size > 0 ? cores : most;
    const { launchers, properties } = splitEdits(cores > 1 ? split : new Map(), cores, cell, pastOf);
    const listed = { tests, chosen: choice.chosen, building: building.edits, pastOf };
    const { command, edits } = planRun(recipe, plan, listed, cores);
    files.apply({ ...edits, properties: [...(edits.properties ?? []), ...properties] });
    return files.withoutCommands(plan.options.dashboard ? [] : ['PRE_TEST'], () =>
      building.around(() => files.withLaunchers(launchers, () => follow(command, stream, recorder, input))),
    );
  });
  const unfinished = [...recorder.running.values()].map((running) => running.test.name);
  const { sawFailure, log } = recorder;
  const results = withSplits(recorder.results(), cell.project, { split, cores: parts, isOn: splitCases });
  return { exit, tests: results, unfinished, total: stream.total, sawFailure, log };
}

/** Runs ctest, with its output going to the stream, and a debugger ready for a test that hangs. */
async function follow(
  command: string[],
  stream: CtestStream,
  recorder: Recorder,
  { runner }: StepInput,
): Promise<Exit> {
  const { cell, running, investigation } = recorder;
  const tests = cell.project.tests ?? [];
  const awaited = new Set(tests.flatMap(({ properties }) => properties.DEPENDS ?? []));
  const hangs =
    investigation && mayAttach()
      ? new HangWatch(running, (hung, pids) => investigation.liveLook(hung.test, pids, cell))
      : undefined;
  const launch = {
    ...cell.launch,
    onStart: (pid: number) => hangs?.start(pid),
    endDaemons: () => ![...running.values()].some((each) => needsItsDaemon(each.test, awaited)),
  };
  runner.announce(command);
  let reported = 0;
  try {
    return await runProcess(command, launch, (text, continues) => {
      stream.read(text, continues);
      if (recorder.count === reported) return;
      reported = recorder.count;
      runner.show(`testing ${reported}/${stream.total ?? tests.length}`);
    });
  } finally {
    await hangs?.close();
    recorder.log.save();
  }
}

/** Whether a process that the test leaves behind may yet decide its result or another's, or is bounded by the project. */
function needsItsDaemon({ name, properties }: TestDefinition, awaited: ReadonlySet<unknown>): boolean {
  return awaited.has(name) || Object.keys(properties).some((key) => /_EXPRESSION$|^FIXTURES_SETUP$|^TIMEOUT/.test(key));
}

function judge(ending: Ending, choice: Choice, recorder: Recorder, { recipe, runner }: StepInput): Outcome {
  const { part } = choice;
  const complete = isComplete(ending);
  if (runner.cancelled && !ending.exit.ok && !(complete && ending.total)) {
    const tests = [...ending.tests];
    return { ok: false, tests, part, suspects: recorder.suspects(tests) };
  }
  const trouble = problemOf(ending);
  const ran = complete && !trouble ? ending.tests.map(({ name }) => name) : undefined;
  const listing = choice.listingAfter(ran);
  // A consumer's tests meet the history under the names that they have in the cell.
  const { tests, base } = recipe.consumer
    ? { tests: [...ending.tests], base: undefined }
    : runner.services.history.compare(recipe.cell, [...ending.tests], listing);
  // Another part may have run some, which only the report can tell. Or a consumer may yet.
  const mayLack = !!part?.listed.length || recipe.settings.consumers.length > 0;
  const message = trouble ?? (mayLack ? undefined : lackOfTests(tests, recipe, recorder.cell.project));
  const errors = message ? [{ message, output: excerptOf(ending.log) }] : [];
  const warnings = [...recorder.warnings.values()];
  return { ok: true, tests, base, part, listing, errors, warnings, suspects: recorder.suspects(tests) };
}
