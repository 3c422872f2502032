import { join } from 'node:path';
import { openCaches } from '../cache/caches.ts';
import { outcomesByCase } from '../cache/history/cases.ts';
import { History } from '../cache/history/history.ts';
import { type CellRecord, isOwed, keyOf } from '../cache/history/record.ts';
import type { Cell } from '../matrix/cell.ts';
import { conclude } from '../results/conclude.ts';
import type { CellResult, Results } from '../results/model.ts';
import type { Progress } from '../results/progress.ts';
import { debugStep, type Subject } from '../run/debug/step.ts';
import { Debugger } from '../run/investigate/debugger.ts';
import { prospectsOf, recipesOf, withCompilers, workspaceOf } from '../run/recipes.ts';
import { runCells } from '../run/run-cells.ts';
import { configure } from '../run/steps/configure/configure.ts';
import { setup } from '../run/steps/scripts/setup.ts';
import type { Steps } from '../run/steps/sequence.ts';
import { buildAndTest } from '../run/steps/workflow.ts';
import type { Settings } from '../settings/settings.ts';
import { quote, UsageError } from '../system/errors.ts';
import { claimFolder, withBuildFolder } from '../system/folders.ts';
import type { Launch } from '../system/process.ts';
import { keepSecrets } from '../system/secrets.ts';
import { wantedCells } from './plan.ts';

/**
 * Builds one cell, and opens a debugger on a test. The last run's report and record stay as they are. Gives the results
 * of a cell that did not get that far, with the folder of its logs.
 */
export async function debug(
  operands: readonly string[],
  settings: Settings,
  progress: Progress & { close(): void },
  signal: AbortSignal,
): Promise<{ results: Results; folder: string } | undefined> {
  const secrets = keepSecrets(process.env, settings.secrets);
  const launch = { cwd: settings.cwd, signal, ...secrets };
  const tool = debuggerFor(settings, launch);
  const cells = wantedCells(settings);
  const history = await History.open(cells, undefined, settings, launch);
  const { cell, subjects } = await choose(cells, operands, history, { settings, launch, progress });
  const { recipes: planned } = await recipesOf([cell], settings, launch, progress);

  let failure: { error: unknown } | undefined;
  let isOpened = false;
  const step = debugStep({
    subjects,
    debugger: tool,
    onOpen(announcement) {
      isOpened = true;
      progress.close();
      progress.info(announcement);
    },
    onError(error) {
      failure = { error };
    },
  });
  const steps: Steps = [setup, configure, (recipe) => buildAndTest(recipe, step)];

  return withBuildFolder(settings.buildDir, async () => {
    const reportFolder = claimFolder(join(settings.buildDir, 'debug-report'));
    const recipes = await withCompilers(planned, settings, launch, progress);
    const caches = await openCaches(recipes, history, settings, launch, progress);
    const results: CellResult[] = [];
    try {
      progress.begin([cell]);
      const workspace = workspaceOf(settings, recipes);
      const context = {
        ...caches,
        history,
        secrets,
        signal,
        reportFolder,
        workspace,
        progress: { ...progress, finish() {} },
      };
      await runCells(recipes, settings, context, (_cell, { result }) => results.splice(0, 1, result), steps);
    } finally {
      caches.close();
    }
    if (failure && !signal.aborted) throw failure.error;
    if (isOpened && !signal.aborted) return undefined;
    if (results[0]?.status === 'passed')
      throw new UsageError(`debug: the cell ${cell.name} runs no tests; pick another with --only`);
    return { results: conclude(results, { cancelled: signal.aborted }), folder: reportFolder };
  });
}

function debuggerFor({ debugger: name, cwd }: Settings, { env }: Launch): Debugger {
  if (process.platform === 'win32') throw new UsageError('debug: this command does not work on Windows');
  const found = name ? Debugger.named(name, env, cwd) : Debugger.find(env);
  if (found) return found;
  throw new UsageError(name ? `debugger: there is no program ${quote(name)}` : 'debug: install gdb or lldb');
}

/** A cell in which the test failed, or else one that has it. Of those, one that is not optimised. */
async function choose(
  cells: readonly Cell[],
  operands: readonly string[],
  history: History,
  { settings, launch, progress }: { settings: Settings; launch: Launch; progress: Progress },
): Promise<{ cell: Cell; subjects: Subject[] }> {
  const candidates = cells.map((cell) => {
    const record = history.own(cell);
    const subjects = subjectsOf(operands, record);
    const known = subjects.find(({ test }) => record?.tests.has(keyOf(test)));
    const past = known && record?.tests.get(keyOf(known.test));
    const caseFailed = known?.case !== undefined && isOwed({ outcomes: outcomesByCase(past?.cases)(known.case) });
    const merits = [
      caseFailed,
      isOwed(past),
      past,
      settings.forCell(cell).runTests,
      /debug/i.test(cell.axes['build-type'] ?? cell.axes.preset ?? ''),
    ];
    return {
      cell,
      subjects,
      hasFailed: isOwed(past),
      merit: merits.reduce((sum: number, one) => 2 * sum + Number(!!one), 0),
    };
  });
  candidates.sort((a, b) => b.merit - a.merit);
  const prospects = cells.length > 1 ? await prospectsOf(cells, settings, launch, progress) : undefined;
  // Where none can run, the run itself says why.
  const chosen = candidates.find(({ cell }) => prospects?.get(cell)?.canRun) ?? candidates[0];
  if (!chosen) throw new UsageError('debug: the matrix has no cells');
  const why = chosen.hasFailed ? 'where it failed last time' : 'as no cell here is known to fail it';
  if (prospects) progress.info(`Debugging in ${chosen.cell.name}, ${why}. Pick another with --only.`);
  return chosen;
}

/** A case may be named after its test, as the report does, or alone if it has failed. */
function subjectsOf([name = '', caseName]: readonly string[], record: CellRecord | undefined): Subject[] {
  if (caseName !== undefined) return [{ test: name, case: caseName }];
  const titled = [...name.matchAll(/: /g)].map(({ index }) => ({
    test: name.slice(0, index),
    case: name.slice(index + 2),
  }));
  const owners = [...(record?.tests ?? [])].filter(([, { cases }]) =>
    cases?.named.some(([each]) => each === keyOf(name)),
  );
  return [{ test: name }, ...titled, ...owners.map(([test]) => ({ test, case: name }))];
}
