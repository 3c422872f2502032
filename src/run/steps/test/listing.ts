import { testCommand } from '../../../cmake/command-lines.ts';
import { listTests } from '../../../cmake/ctest/list.ts';
import { testFolderOf } from '../../../cmake/ctest/options.ts';
import { planCtest } from '../../../cmake/ctest/plan.ts';
import { dependenciesOf } from '../../../cmake/ctest/tests.ts';
import { TestFiles } from '../../../cmake/internals/test-files.ts';
import type { Capture } from '../../../system/capture.ts';
import { shown, statOf } from '../../../system/files.ts';
import { lastLines } from '../../../text/lists.ts';
import { isMultiConfig } from '../../../toolchain/generators.ts';
import type { TestedCell } from '../../investigate/suspect.ts';
import type { StepInput } from '../step.ts';
import type { Reproduce } from './recorder.ts';

/** Readies the tree for ctest, and asks it for the tests. Or says why that failed. */
export async function listCell({ recipe, runner, configured }: StepInput, log: Capture) {
  const { tree, configuration, groups, project } = configured();
  const { budget, sources } = runner.services;
  const files = new TestFiles(testFolderOf(recipe, runner.folder));
  if (!statOf(files.folder))
    throw new Error(`test-args: the build folder has no "${shown(files.folder, runner.folder)}" for --test-dir.`);
  const given = runner.launch(recipe, 'test');
  const facts = { configuration, isMultiConfig: isMultiConfig(tree.generator), hasTimeout: files.hasTimeout() };
  const plan = planCtest(recipe, facts, given.env);
  const launch = { ...given, env: plan.env, cwd: files.folder };
  runner.kept?.atClose(files.snapshot());
  const { needConfiguration } = files.apply(plan.edits);

  // Pre-test commands may make or build tests, so they come before the listing, in a run that selects no test. A
  // dashboard step chooses among the commands itself.
  if (files.isCustomised() && !plan.options.dashboard) {
    const noTest = () => runner.exec([...plan.ctest, '-R', '^$', '--no-tests=ignore'], launch, log);
    const { ok } = await budget.use(1, () => files.withoutCommands(['POST_TEST'], noTest));
    if (!ok) return ['ctest failed before the first test:', ...lastLines([...log], 12)].join('\n');
  }
  const tests = await budget.use(1, () =>
    files.withoutCommands(['PRE_TEST', 'POST_TEST'], () => listTests(plan.ctest, launch)),
  );
  if (typeof tests === 'string') return tests;
  const words = tests.flatMap(({ command }) => command);
  sources.expectPrograms(words, runner.cellFolder);

  const byName = new Map(tests.map((listed) => [listed.name, listed]));
  const cell: TestedCell = {
    ...{ name: recipe.cell.name, tag: recipe.consumer?.tag ?? '', logs: runner.logs, plan, files, launch, byName },
    project: { ...project, tests, listFiles: tree.inputs },
    hasDebugInfo: groups.some(({ flags }) => /(^| )-g(?!0)/.test(flags)),
    isOptimised: groups.some(({ flags }) => /(^| )-O(?![0g])/.test(flags)),
    revisit: () => sources.show(runner.visit),
  };
  const reproduce: Reproduce = (failed, { timedOut, underValgrind }) => {
    const names = dependenciesOf(failed, byName);
    const options = timedOut && !failed.properties.TIMEOUT ? plan.options : plan.asked;
    const asked = names.some((name) => needConfiguration.has(name)) ? { ...options, configuration } : options;
    return testCommand(recipe, names, asked, underValgrind);
  };
  return { tests, cell, reproduce };
}
