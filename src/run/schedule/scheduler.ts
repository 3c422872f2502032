import { setMaxListeners } from 'node:events';
import { checkGroupOf, objectGroupOf, type Recipe } from '../../cmake/recipe.ts';
import { mayFail } from '../../results/conclude.ts';
import type { CellResult } from '../../results/model.ts';
import type { Progress } from '../../results/progress.ts';
import { allOf } from '../../system/errors.ts';
import { Budget } from './budget.ts';
import { type SourceTree, Visit } from './source-tree/turns.ts';

interface Options {
  jobs: number;
  failFast: boolean;
  /** Cancels the run. */
  signal: AbortSignal;
  sources: Pick<SourceTree, 'sweep'>;
  progress: Pick<Progress, 'info'>;
}

/** Starts the cells in the given order, as many at a time as there are cores, and again if they were disturbed. */
export class Scheduler {
  readonly budget: Budget;
  private readonly stop = new AbortController();
  private readonly queue: Recipe[];
  private readonly active = new Set<Recipe>();
  private readonly workers: number;

  constructor(
    ordered: readonly Recipe[],
    private readonly options: Options,
  ) {
    this.queue = [...ordered];
    this.workers = Math.min(options.jobs, ordered.length);
    this.budget = new Budget(options.jobs, {
      areQueued: () => this.workers > 1 && this.queue.length > 0,
      objectsToCome: () => [...this.active, ...this.queue].map(objectGroupOf),
    });
    setMaxListeners(0, this.stop.signal);
    const cancel = () => this.stop.abort('the run was cancelled');
    if (options.signal.aborted) cancel();
    else options.signal.addEventListener('abort', cancel, { once: true });
  }

  /** Tells the cells to stop, and why. */
  get signal(): AbortSignal {
    return this.stop.signal;
  }

  async run<End extends { result: CellResult }>(
    runCell: (recipe: Recipe, visit: Visit) => Promise<End>,
    onFinished: (recipe: Recipe, end: End) => void,
  ): Promise<void> {
    const { queue, signal } = this;
    const { failFast, sources, progress } = this.options;
    const visits = new Map<Recipe, Visit>();
    const work = async () => {
      for (let recipe = queue.shift(); recipe; recipe = queue.shift()) {
        const visit = new Visit(recipe.cell.name);
        this.active.add(recipe);
        const end = await runCell(recipe, visit);
        this.active.delete(recipe);
        if (visit.disturbed) {
          queue.unshift(recipe);
          continue;
        }
        visits.set(recipe, visit);
        if (end.result.status === 'failed' && failFast && !mayFail(recipe.cell))
          this.stop.abort(`${visit.cell} failed, and fail-fast is on`);
        onFinished(recipe, end);
      }
    };

    while (queue.length > 0) {
      await allOf(Array.from({ length: this.workers }, work));
      if (signal.aborted) return;
      sources.sweep();
      for (const [recipe, { cell, disturbed }] of visits) {
        if (!disturbed) continue;
        progress.info(`${cell} may have met another cell's files in the source tree, so it runs again.`);
        queue.push(recipe);
      }
    }
  }
}

/**
 * The order in which to start cells. Those that fill a cache for others come before those that would wait for them,
 * and otherwise the longest comes first. A cell without an earlier time counts as long.
 */
export function startOrder(recipes: readonly Recipe[], secondsOf: (recipe: Recipe) => number | undefined): Recipe[] {
  const estimate = (recipe: Recipe) => secondsOf(recipe) ?? Number.MAX_VALUE;
  const seen = new Set<string>();
  const isFirst = (key: string) => !seen.has(key) && !!seen.add(key);
  return recipes
    .toSorted((a, b) => estimate(b) - estimate(a))
    .map((recipe) => ({
      recipe,
      leads: Number(isFirst(objectGroupOf(recipe))) + Number(isFirst(checkGroupOf(recipe))),
    }))
    .sort((a, b) => b.leads - a.leads)
    .map(({ recipe }) => recipe);
}
