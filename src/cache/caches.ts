import type { Recipe } from '../build/recipe.ts';
import type { Progress } from '../publish/progress.ts';
import type { CellResult } from '../results/model.ts';
import type { Settings } from '../settings/settings.ts';
import { statOf } from '../system/files.ts';
import type { Environment, Launch } from '../system/process.ts';
import { ActionsCache } from './actions-cache.ts';
import { Ccache } from './ccache.ts';
import { CheckCache } from './checks/check-cache.ts';
import { cachePath, makeCacheFolder } from './layout.ts';
import { readTimings, writeTimings } from './timings.ts';

export interface Caches {
  ccache: Ccache;
  checks: CheckCache;
  timings: Map<string, number>;
  /** Stores what the cells added. Returns what the Actions cache did, in sentences. */
  keep(cells: readonly CellResult[]): Promise<string[]>;
}

/** Everything that one run reuses from earlier ones. */
export async function openCaches(
  recipes: readonly Recipe[],
  settings: Settings,
  launch: Launch,
  progress: Progress,
): Promise<Caches> {
  const inUse = settings.cache || settings.reuseChecks;
  // A folder that outlives the job may serve other projects, whose objects are not this run's to drop.
  const isThrowaway = !statOf(cachePath(settings));
  if (inUse) makeCacheFolder(settings);
  const service = new ActionsCache(recipes, settings, { ...launch, env: process.env as Environment }, progress);
  await service.restore();
  const start = Date.now();
  const toolchains = recipes.map(({ toolchain }) => toolchain);
  const ccache = await Ccache.open(toolchains, settings, launch);
  const checks = new CheckCache(settings);

  return {
    ccache,
    checks,
    timings: readTimings(settings),
    async keep(cells) {
      if (inUse) writeTimings(settings, cells);
      const compiled = !ccache.usersFolder && cells.some((cell) => cell.cache.objects?.misses);
      // After a failed build the objects that were not reached are still wanted.
      const allBuilt = cells.every(
        (cell) => cell.status === 'skipped' || cell.steps.some(({ phase }) => phase === 'test'),
      );
      if (settings.cacheMaxSize) await ccache.trim();
      await service.save(compiled || checks.changed, () => ccache.trim(isThrowaway && allBuilt ? start : undefined));
      const ownFolder = `Objects are in your own ccache folder, ${ccache.usersFolder}, which is not saved.`;
      return [...service.notes, ...(ccache.usersFolder && service.notes.length > 0 ? [ownFolder] : [])];
    },
  };
}
