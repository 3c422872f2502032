import { once } from 'node:events';
import { basename, dirname, join, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { consumersOf } from '../../cmake/consumers/recipe.ts';
import type { Cell } from '../../matrix/cell.ts';
import type { Settings } from '../../settings/settings.ts';
import { digestOfFile, isInside, statOf } from '../../system/files.ts';
import { memoize } from '../../system/memoize.ts';
import type { Environment } from '../../system/process.ts';
import { probe } from '../../system/programs.ts';
import { repositoryAround } from '../schedule/source-tree/changes.ts';
import { namedFiles } from '../schedule/source-tree/named-files.ts';
import { PASSED_OVER, SIGNS } from '../schedule/source-tree/watch.ts';
import type { Known } from './edits.ts';

/** Editors save through these. */
const SCRATCH = /^(4913|\.goutputstream-.*|.*\.(tmp|kate-swp|crswap)|.*___jb_\w+___|sed\w{6})$/;

/** The project's files, as far as a run may read them. */
export class WatchedFiles implements Known {
  private tracked = new Set<string>();
  private names = memoize(() => namedFiles(() => []));

  private constructor(
    private readonly roots: readonly string[],
    private readonly watcher: FSWatcher,
    private readonly atStart: ReadonlySet<string>,
  ) {}

  static async open(
    cells: readonly Cell[],
    settings: Settings,
    onChange: (path: string) => void,
    onError: (error: unknown) => void,
  ) {
    const { watch } = await import('chokidar');
    const own = [settings, ...cells.map(settings.forCell)];
    // A project in a subfolder often builds sources beside it.
    const folders = own.flatMap((each) => [repositoryAround(each.sourceDir), ...consumersOf(each).values()]);
    const roots = [...new Set(folders)].filter(
      (folder, _, all) => !all.some((other) => other !== folder && isInside(folder, other)),
    );
    const files = [settings.matrixFile ?? [], cells.flatMap(({ axes }) => axes['toolchain-file'] ?? [])].flat();
    const holdsSources = (folder: string) => own.some(({ sourceDir }) => isInside(sourceDir, folder));
    const isBuildTree = (folder: string) =>
      !holdsSources(folder) &&
      ([settings.buildDir, settings.cacheDir].includes(folder) ||
        ['CMakeCache.txt', ...SIGNS].some((name) => statOf(join(folder, name))));
    // A folder can become a build tree after it has been found.
    const isInBuildTree = (path: string): boolean =>
      !roots.includes(path) && dirname(path) !== path && (isBuildTree(path) || isInBuildTree(dirname(path)));
    const ignored = (path: string) =>
      !holdsSources(resolve(path)) &&
      (basename(path) === '.git' ||
        PASSED_OVER.test(basename(path)) ||
        SCRATCH.test(basename(path)) ||
        isBuildTree(resolve(path)));

    const watcher = watch([...roots, ...files.map((file) => resolve(settings.cwd, file))], {
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true,
    });
    await once(watcher, 'ready');
    watcher.on('error', onError).on('all', (event, path) => {
      if (!event.endsWith('Dir') && !isInBuildTree(dirname(path))) onChange(path);
    });
    return new WatchedFiles(roots, watcher, new Set(pathsIn(watcher)));
  }

  /** Before each run. */
  async refresh(env: Environment): Promise<void> {
    const listings = this.roots.map(async (cwd) => {
      const { ok, stdout } = await probe(['git', 'ls-files', '-z', '--recurse-submodules'], { cwd, env });
      if (ok) return stdout.split('\0').map((name) => join(cwd, name));
      return [...this.atStart].filter((path) => isInside(path, cwd) && !this.isWritten(basename(path)));
    });
    this.names = memoize(() =>
      namedFiles((pattern) => pathsIn(this.watcher).filter((path) => pattern.test(basename(path)))),
    );
    this.tracked = new Set((await Promise.all(listings)).flat());
  }

  isTracked(path: string): boolean {
    return this.tracked.has(path);
  }

  isWritten(name: string): boolean {
    return [...this.names().written.values()].some((names) => names.has(name));
  }

  contentOf(path: string): string | undefined {
    return digestOfFile(path);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }
}

function pathsIn(watcher: FSWatcher): string[] {
  return Object.entries(watcher.getWatched()).flatMap(([folder, names]) => names.map((name) => join(folder, name)));
}
