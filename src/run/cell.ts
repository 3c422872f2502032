import { join } from 'node:path';
import { cellCommands } from '../cmake/command-lines.ts';
import type { Recipe } from '../cmake/recipe.ts';
import { blankResult, type CellError, type CellResult, type TestResult } from '../results/model.ts';
import { messageOf, some } from '../system/errors.ts';
import { claimFolder, folderNameOf, removeTree } from '../system/folders.ts';
import { withNote } from './investigate/notes.ts';
import type { Note, Suspect } from './investigate/suspect.ts';
import { KeptTree } from './kept-tree.ts';
import type { Visit } from './schedule/source-tree/turns.ts';
import { artifacts } from './steps/artifacts.ts';
import { configure } from './steps/configure/configure.ts';
import { consumers } from './steps/consumers/consumers.ts';
import { coverage } from './steps/coverage.ts';
import { Runner, type Services } from './steps/runner.ts';
import { after } from './steps/scripts/after.ts';
import { setup } from './steps/scripts/setup.ts';
import { runSteps, type Steps, type Total } from './steps/sequence.ts';
import { hasFailures } from './steps/step.ts';
import { buildAndTest } from './steps/workflow.ts';

export const STEPS: Steps = [setup, configure, buildAndTest, consumers, coverage, after, artifacts];

export interface FinishedCell {
  result: CellResult;
  transcript: string;
  lcov?: string;
  /** The one that it was tested with. */
  ctest?: string;
  /** The failed tests that a second look may explain. */
  suspects: Suspect[];
}

/** Runs one cell's steps in a folder of its own in `buildDir`. */
export async function runCell(
  recipe: Recipe,
  steps: Steps,
  buildDir: string,
  visit: Visit,
  services: Services,
): Promise<FinishedCell> {
  const { cell } = recipe;
  const { signal, sources } = services;
  const unstarted = (result: Partial<CellResult>) => ({
    result: { ...blankResult(cell), ...result },
    transcript: '',
    suspects: [],
  });
  if (signal.aborted) return unstarted({ status: 'cancelled', reason: String(signal.reason) });
  let runner: Runner;
  try {
    const { incremental } = recipe.settings;
    const folder = claimFolder(join(buildDir, folderNameOf(cell.name)), { keepsContent: incremental });
    if (incremental) services.keptTrees.set(folder, new KeptTree(folder, services.keptTrees.get(folder)));
    runner = new Runner(cell, folder, visit, services);
  } catch (error) {
    return unstarted({ status: 'failed', errors: [{ phase: 'setup', message: messageOf(error) }] });
  }

  const total = await runSteps(steps, recipe, runner);
  const lost = sources.leave(visit);
  const errors = [...(lost.length > 0 && !signal.aborted ? [lossOf(lost)] : []), ...total.errors];
  const result = resultOf({ ...total, errors }, recipe, runner);
  const { lcov, suspects, configured, recipe: used } = total;
  if (used.preparedFiles) removeTree(used.preparedFiles);
  return {
    result,
    transcript: runner.transcript.toString(),
    lcov,
    suspects,
    ctest: configured && used.toolchain.ctest,
  };
}

function lossOf(files: string[]): CellError {
  const message = `Another cell overwrote or removed ${some(files, 5)}, and neither a copy nor git could bring it back for this one. Commit it, or have the project write into its build folder.`;
  return { phase: 'setup', message };
}

function resultOf(total: Total, recipe: Recipe, { logs, times, kept, services }: Runner): CellResult {
  const { signal, downloads } = services;
  const { ok, errors, warnings, tests, cache, toolchain, part, base, skipped } = total;
  const cutShort = signal.aborted && !ok && errors.length === 0;
  return {
    ...blankResult(recipe.cell),
    status: skipped ? 'skipped' : cutShort ? 'cancelled' : hasFailures(total) || !ok ? 'failed' : 'passed',
    reason: cutShort ? String(signal.reason) : skipped,
    buildOnly: total.recipe.settings.runTests ? undefined : true,
    ...{ errors, warnings, tests, toolchain, part, base, logs },
    cache: { ...cache, downloads: downloads.useBy(recipe.cell) },
    artifacts: total.artifacts,
    reproduce: total.reproduce ?? cellCommands(recipe, recipe.buildType ?? 'Release'),
    tree: kept?.outcome === 'kept' ? 'kept' : times.some(({ phase }) => phase === 'configure') ? 'fresh' : undefined,
    treeReason: typeof kept?.outcome === 'object' ? kept.outcome.reason : undefined,
    steps: times,
    seconds: Number(times.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3)),
  };
}

/** The result with what the investigation found of its tests. */
export function withNotes(result: CellResult, notes: ReadonlyMap<TestResult, Note>): CellResult {
  const tests = result.tests.map((tested) => {
    const note = notes.get(tested);
    return note ? withNote(tested, note) : tested;
  });
  return { ...result, tests };
}
