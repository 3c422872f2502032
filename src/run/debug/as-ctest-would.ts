import { listTests } from '../../cmake/ctest/list.ts';
import { argsForOneRun } from '../../cmake/ctest/options.ts';
import { dependenciesOf, namesIn, type TestDefinition } from '../../cmake/ctest/tests.ts';
import { UsageError } from '../../system/errors.ts';
import { statOf, whileReplaced } from '../../system/files.ts';
import { readProcess } from '../../system/process.ts';
import { lastLines } from '../../text/lists.ts';
import { isOwnProgram, isScript, programsOf } from '../investigate/programs.ts';
import type { TestedCell } from '../investigate/suspect.ts';
import { HandOver, type Start } from './hand-over.ts';

/** What decides where, with what and after what a test runs. */
const COPIED = ['WORKING_DIRECTORY', 'ENVIRONMENT', 'ENVIRONMENT_MODIFICATION', 'FIXTURES_REQUIRED', 'DEPENDS'];

/**
 * Has ctest set a test's fixtures up, gives `work` the program of the test as it would be started, and then has ctest
 * clean up. A twin of the test stands in for it, as a discovered test's command is in no file that could be edited.
 */
export async function asCtestWould(
  test: TestDefinition,
  cell: TestedCell,
  work: (start: Start) => Promise<void>,
): Promise<void> {
  const { plan, files, launch, byName } = cell;
  const handOver = new HandOver(launch.env);
  const copied = COPIED.map((name) => [
    name,
    namesIn(test, name)
      .map((value) => value.replaceAll(';', '\\;'))
      .join(';'),
  ]);
  const twin = {
    name: `${test.name} (in a debugger)`,
    properties: { ...Object.fromEntries(copied.filter(([, value]) => value)), TIMEOUT: '10000000' },
  };
  const names = [twin.name, ...dependenciesOf(test, byName).filter((name) => name !== test.name)];
  const command = [...plan.ctest, '--output-on-failure', '-j1', ...argsForOneRun(plan.options, names)];
  files.apply({ variables: plan.onlyForTests });

  const debugWith = async ({ command: [, ...passedOn], ...place }: Start) => {
    const [program, ...args] = await commandOf(test, cell);
    if (!program)
      throw new Error(`The program of the test ${test.name} does not exist; add its target to build-targets.`);
    await downToProgram({ ...place, command: [program, ...args, ...passedOn] }, test, cell, work);
  };
  await files.keepingRecords(() =>
    files.withoutCommands(['PRE_TEST'], () =>
      files.withTest(twin, handOver.commandFor(test.name), async () => {
        const ctest = readProcess(command, { ...launch, endDaemons: () => false });
        const start = await handOver.wait(ctest);
        try {
          if (start) await debugWith(start);
        } finally {
          handOver.release();
          await ctest;
        }
        if (!start && !launch.signal.aborted)
          throw new Error(`ctest did not get to ${test.name}:\n${endOf((await ctest).output)}`);
      }),
    ),
  );
}

/** ctest lists no command for a program that a fixture has yet to build. */
async function commandOf(test: TestDefinition, { plan, files, launch }: TestedCell): Promise<string[]> {
  if (test.command.length > 0) return test.command;
  const tests = await files.withoutCommands(['POST_TEST'], () => listTests(plan.ctest, launch));
  return (typeof tests === 'string' ? undefined : tests.find(({ name }) => name === test.name)?.command) ?? [];
}

/** A test's script, or a launcher such as `cmake -E env`, is run until it starts one of the project's programs. */
async function downToProgram(
  start: Start,
  test: TestDefinition,
  cell: TestedCell,
  work: (start: Start) => Promise<void>,
) {
  const { project, launch } = cell;
  const [program = ''] = start.command;
  if (isOwnProgram(program, project) && !isScript(program)) return work(start);
  const invocation = [...start.command, ...namesIn(test, 'ENVIRONMENT')].join(' ');
  const programs = programsOf({ test: { ...test, command: start.command }, invocation, symptom: 'crash' }, project);
  const handOver = new HandOver(launch.env);
  const standIns = programs.filter(statOf).map((path) => ({ path, text: handOver.scriptFor(path), mode: 0o755 }));
  const stop = new AbortController();
  const signal = AbortSignal.any([launch.signal, stop.signal]);
  let driver: ReturnType<typeof readProcess> | undefined;
  try {
    // The programs are back in their places before the debugger reads one.
    const inner = await whileReplaced(standIns, () => {
      driver = readProcess(start.command, { ...launch, cwd: start.cwd, env: start.env, signal });
      return handOver.wait(driver);
    });
    if (inner) return await work(inner);
    const output = endOf((await driver)?.output ?? '');
    if (!signal.aborted)
      throw new UsageError(`debug: the test ${test.name} starts none of the project's programs.\n${output}`.trimEnd());
  } finally {
    // What it would do next counts on the program's output.
    stop.abort();
    await driver;
    handOver.release();
  }
}

const endOf = (output: string) => lastLines(output.split('\n'), 20).join('\n');
