import type { Recipe } from '../cmake/recipe.ts';
import type { Cell } from '../matrix/cell.ts';
import type { Settings } from '../settings/settings.ts';
import { unlessInterrupted } from '../system/interrupt.ts';
import { Mutex } from '../system/mutex.ts';
import { type FinishedCell, runCell, STEPS, withNotes } from './cell.ts';
import { Investigation } from './investigate/investigation.ts';
import { findOrigins, moved } from './investigate/origins.ts';
import { recipeAfterSetup } from './recipes.ts';
import { Scheduler } from './schedule/scheduler.ts';
import { SourceTree } from './schedule/source-tree/turns.ts';
import type { Services } from './steps/runner.ts';
import type { Steps } from './steps/sequence.ts';

/** In UTF-16 units, of up to three bytes each. This keeps a job's log under 5 MB. */
const LOG_LIMIT = 1_400_000;
/** Each takes about 70 bytes of results.json, and twice that in memory. */
const LISTED_CASES = 200_000;

type Given = Omit<
  Services,
  | 'budget'
  | 'mutex'
  | 'keptTrees'
  | 'sources'
  | 'investigation'
  | 'logShare'
  | 'caseShare'
  | 'scriptSecret'
  | 'recipeAfterSetup'
>;

/**
 * Runs the cells, started in the given order, and then investigates their failures. `onFinished` is called again for
 * a cell that has had to run again, and for one that the investigation adds to.
 */
export async function runCells(
  ordered: readonly Recipe[],
  settings: Settings,
  given: Given,
  onFinished: (cell: Cell, finished: FinishedCell) => void,
  steps: Steps = STEPS,
): Promise<void> {
  const { secrets, progress, signal } = given;
  const cells = ordered.length;
  const testsShareNothing = settings.overlapTests && Math.min(settings.jobs, cells) > 1;
  const sourceDirs = [...new Set(ordered.map((recipe) => recipe.settings.sourceDir))];
  const soleCell = cells === 1 ? ordered[0]?.cell.name : undefined;
  const sources = await SourceTree.open(
    { ...settings, sourceDirs, cells, soleCell, testsShareNothing },
    secrets.env,
    progress,
  );
  const scheduler = new Scheduler(ordered, { ...settings, signal, sources, progress });
  const investigation = settings.investigate ? new Investigation(settings, given) : undefined;
  const services: Services = {
    ...given,
    signal: scheduler.signal,
    budget: scheduler.budget,
    mutex: new Mutex(),
    sources,
    investigation,
    keptTrees: new Map(),
    logShare: LOG_LIMIT / cells,
    caseShare: LISTED_CASES / cells,
    scriptSecret: settings.scriptSecret,
    recipeAfterSetup(cell, added) {
      const launch = { ...secrets, cwd: settings.cwd, signal: scheduler.signal };
      // A download cannot be interrupted, only left behind.
      return unlessInterrupted(recipeAfterSetup(cell, added, settings, launch, progress), launch.signal);
    },
  };

  const finished = new Map<Cell, FinishedCell>();
  try {
    await scheduler.run(
      (recipe, visit) => runCell(recipe, steps, settings.buildDir, visit, services),
      ({ cell }, end) => {
        finished.set(cell, end);
        onFinished(cell, end);
        progress.finish(end.result, end.transcript);
      },
    );
    if (!investigation) return;
    await investigate(finished, investigation, services.signal, (cell, { result, ...end }) => {
      // A stack may have named a case.
      const { tests } = given.history.compareAgain(cell, result.tests);
      onFinished(cell, { ...end, result: { ...result, tests } });
    });
  } finally {
    for (const tree of services.keptTrees.values()) tree.close();
    sources.close();
  }
}

async function investigate(
  finished: ReadonlyMap<Cell, FinishedCell>,
  investigation: Investigation,
  cancel: AbortSignal,
  onFinished: (cell: Cell, end: FinishedCell) => void,
): Promise<void> {
  const suspects = [...finished.values()].flatMap((end) => end.suspects);
  const notes = await investigation.examineAll(suspects.filter(({ symptom }) => symptom));
  const unplaced = suspects.filter(({ result }) => !notes.get(result)?.location || result.cases);
  const moves = await findOrigins(unplaced, investigation, cancel);
  for (const [cell, end] of finished) {
    if (end.suspects.length === 0) continue;
    const noted = withNotes(end.result, notes);
    const tests = noted.tests.map((test, index) => {
      const before = end.result.tests[index];
      const found = before && moves.get(before);
      return found ? moved(test, found) : test;
    });
    onFinished(cell, { ...end, result: { ...noted, tests } });
  }
}
