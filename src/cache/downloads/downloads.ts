import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import watchDownloads from '../../cmake/internals/watch-downloads.cmake';
import type { Cell } from '../../matrix/cell.ts';
import type { DownloadUse } from '../../results/model.ts';
import type { Settings } from '../../settings/settings.ts';
import { debug } from '../../system/debug.ts';
import type { Environment } from '../../system/environment.ts';
import { messageOf } from '../../system/errors.ts';
import { digest, readText, slashes, statOf } from '../../system/files.ts';
import { makeScratchFolder, removeTree } from '../../system/folders.ts';
import { cachePath, makeCacheFolder, obstacleIn } from '../layout.ts';
import downloadStep from './download-step.cmake';
import store from './store.cmake';
import storeFile from './store-file.cmake';
import storeGit from './store-git.cmake';
import { trimDownloads } from './trim.ts';

const STORE_SCRIPTS = { 'store.cmake': store, 'store-file.cmake': storeFile, 'store-git.cmake': storeGit };
const HOOK_SCRIPTS = { 'watch-downloads.cmake': watchDownloads, 'download-step.cmake': downloadStep };

/** Keeps what FetchContent, CPM and ExternalProject download. See docs/design/downloads.md. */
export class Downloads {
  /** Why cache-dir cannot keep them. They are then shared only within the run. */
  readonly obstacle: string | undefined;
  private readonly folder: string;
  /** What holds for this run alone. Empty if downloads are not reused. */
  private readonly scratch: string = '';
  private readonly firstUsers = new Map<string, Cell>();

  constructor(private readonly settings: Settings) {
    this.folder = cachePath(settings, 'downloads-v1');
    if (!settings.reuseDownloads) return;
    try {
      const scratch = makeScratchFolder();
      writeScripts(scratch, STORE_SCRIPTS);
      this.scratch = scratch;
    } catch (error) {
      debug(`downloads: not reused: ${messageOf(error)}`);
      return;
    }
    this.obstacle = obstacleIn(this.folder);
    if (this.obstacle) this.folder = join(this.scratch, 'store');
  }

  /** Whether this run has written an entry to cache-dir. */
  get changed(): boolean {
    return !!this.scratch && !!statOf(join(this.scratch, 'changed'));
  }

  /** Puts the scripts beside the hook, which loads them if they are there. */
  addToHook(ownFiles: string): void {
    if (this.scratch) writeScripts(ownFiles, HOOK_SCRIPTS);
  }

  /** For the commands that configure and build. Without it, the scripts download as CMake's own do. */
  envFor(cell: Cell): Environment {
    if (!this.scratch) return {};
    return {
      CMAKE_MATRIX_DOWNLOADS: slashes(this.scratch),
      CMAKE_MATRIX_DOWNLOAD_STORE: slashes(this.folder),
      CMAKE_MATRIX_DOWNLOAD_LOG: slashes(this.logOf(cell)),
    };
  }

  /** A cell may configure several times. Each dependency counts once. */
  useBy(cell: Cell): DownloadUse | undefined {
    const log = this.scratch && readText(this.logOf(cell));
    if (!log) return undefined;
    const count = (event: string) => new Set(log.match(new RegExp(`(?<=^${event} )\\w+`, 'gm'))).size;
    return { reused: count('\\w+') - count('downloaded'), downloaded: count('downloaded') };
  }

  /** Notes a cell's FETCHCONTENT_BASE_DIR, and tells whether another cell had it first. */
  isShared(baseDir: string, cell: Cell): boolean {
    if (!this.firstUsers.has(baseDir)) this.firstUsers.set(baseDir, cell);
    return this.firstUsers.get(baseDir)?.name !== cell.name;
  }

  /** Enforces the size bound, after dropping what was not used since `usedSince`, if that is given. */
  trim(usedSince?: number): void {
    if (!this.scratch || !statOf(this.folder)) return;
    try {
      // With the other caches off, it was a script that made the folder.
      if (!this.obstacle) makeCacheFolder(this.settings);
      trimDownloads(this.folder, this.settings.cacheMaxSize, usedSince);
    } catch (error) {
      debug(`downloads: not trimmed: ${messageOf(error)}`);
    }
  }

  close(): void {
    if (this.scratch) removeTree(this.scratch);
  }

  private logOf({ name }: Cell): string {
    return join(this.scratch, `${digest(name)}.log`);
  }
}

function writeScripts(folder: string, scripts: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(scripts)) writeFileSync(join(folder, name), text);
}
