import { join } from 'node:path';
import type { Recipe } from '../cmake/recipe.ts';
import type { CellResult } from '../results/model.ts';
import type { Progress } from '../results/progress.ts';
import type { Settings } from '../settings/settings.ts';
import { debug } from '../system/debug.ts';
import { readText, statOf, writeAtomically } from '../system/files.ts';
import type { Environment, Launch } from '../system/process.ts';
import { ActionsCache } from './actions-cache.ts';
import { CheckCache } from './checks/check-cache.ts';
import { Downloads } from './downloads/downloads.ts';
import { VcpkgCache } from './downloads/vcpkg.ts';
import type { History } from './history/history.ts';
import { cachePath, HISTORY_FOLDER, makeCacheFolder, obstacleIn, projectKeyOf } from './layout.ts';
import { Ccache } from './objects/ccache.ts';

interface Caches {
  ccache: Ccache;
  checks: CheckCache;
  downloads: Downloads;
  vcpkg: VcpkgCache;
  timings: Map<string, number>;
  /** Stores what the cells added. Returns what the Actions cache did, in sentences. */
  keep(cells: readonly CellResult[]): Promise<string[]>;
  close(): void;
}

/** Everything that one run reuses from earlier ones. */
export async function openCaches(
  recipes: readonly Recipe[],
  history: History,
  settings: Settings,
  launch: Launch,
  progress: Progress,
): Promise<Caches> {
  const inUse = settings.cache || settings.reuseChecks;
  // A folder that outlives the job may serve other projects, whose objects are not this run's to drop.
  const isThrowaway = !statOf(cachePath(settings));
  const noFolder = inUse ? makeCacheFolder(settings) : undefined;
  const forService = noFolder ? { ...settings, cache: false } : settings;
  const service = new ActionsCache(recipes, forService, { ...launch, env: process.env as Environment }, progress);
  await Promise.all([service.restore(), history.restore(service)]);
  const start = Date.now();
  const ccache = new Ccache(recipes, settings, launch, noFolder);
  for (const { toolchain } of recipes) await ccache.adopt(toolchain);
  const noChecks = settings.reuseChecks ? (noFolder ?? obstacleIn(cachePath(settings, 'checks'))) : undefined;
  const checks = new CheckCache(settings, noChecks);
  const downloads = new Downloads(settings);
  const vcpkg = new VcpkgCache(forService, service.usable);
  const losses = noFolder
    ? { 'the cache': noFolder }
    : {
        ccache: ccache.obstacle,
        'reusing checks': noChecks,
        'keeping downloads': inUse && downloads.obstacle,
        'recording its tests': inUse && obstacleIn(join(settings.cacheDir, HISTORY_FOLDER)),
      };
  for (const [what, why] of Object.entries(losses)) {
    if (why) progress.warn(`The run goes on without ${what}: ${why}. Make it writable, or set cache-dir.`);
  }

  return {
    ccache,
    checks,
    downloads,
    vcpkg,
    timings: readTimings(settings),
    async keep(cells) {
      if (inUse) writeTimings(settings, cells);
      const compiled = !ccache.usersFolder && cells.some((cell) => cell.cache.objects?.misses);
      // After a failed build the objects that were not reached are still wanted.
      const allBuilt = cells.every(
        (cell) => ['skipped', 'passed'].includes(cell.status) || cell.steps.some(({ phase }) => phase === 'test'),
      );
      if (settings.cacheMaxSize) await ccache.trim();
      downloads.trim();
      vcpkg.trim();
      await service.save(compiled || checks.changed || downloads.changed || vcpkg.changed, async () => {
        const usedSince = isThrowaway && allBuilt ? start : undefined;
        if (usedSince) downloads.trim(usedSince);
        await ccache.trim(usedSince);
      });
      await history.keep(cells, service);
      for (const note of service.notes) debug(`Actions cache: ${note}`);
      const ownFolder = `Objects are in your own ccache folder, ${ccache.usersFolder}, which is not saved.`;
      return [...service.notes, ...(ccache.usersFolder && service.notes.length > 0 ? [ownFolder] : [])];
    },
    close() {
      ccache.close();
      downloads.close();
    },
  };
}

const fileOf = (settings: Settings) => join(cachePath(settings, 'timings'), `${projectKeyOf(settings)}.json`);

/** Seconds by cell name. They only order the cells, so a file that cannot be read or written costs nothing else. */
function readTimings(settings: Settings): Map<string, number> {
  try {
    const entries = Object.entries<unknown>(JSON.parse(readText(fileOf(settings)) ?? '{}'));
    return new Map(entries.filter((entry): entry is [string, number] => typeof entry[1] === 'number'));
  } catch {
    return new Map();
  }
}

function writeTimings(settings: Settings, cells: readonly CellResult[]): void {
  const timings = readTimings(settings);
  for (const cell of cells)
    if ((cell.tests.length > 0 || (cell.buildOnly && cell.status === 'passed')) && cell.status !== 'cancelled')
      timings.set(cell.name, cell.seconds);
  try {
    writeAtomically(fileOf(settings), JSON.stringify(Object.fromEntries(timings)));
  } catch {
    // See readTimings.
  }
}
