import type { Stats } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { CLOCK_STEP_MS, entriesOf, isInside, readBytes, statOf } from '../../../system/files.ts';
import { MARKER } from '../../../system/folders.ts';
import { deepStampOf, filesAt, linkStatOf } from './paths.ts';

/** Each look covers this many folders and as many files, those nearest the top. The sweep covers the rest. */
const NEAR = 1000;
const [LARGEST_ORIGINAL, ALL_ORIGINALS] = [1 << 20, 16 << 20];
/** Enough files to tell whether the disk keeps the times of reading. */
const SAMPLE = 1 << 15;
/** What editors and interpreters keep for themselves, and the run's own files. */
export const PASSED_OVER =
  /^(\.(cache|idea|vs|vscode|DS_Store|cmake-matrix.*|.+\.sw.|#.*)|node_modules|__pycache__|#.*#|.*~)$/;
/** Files that mark a folder as a run's own, or as a cache that is meant to be shared. */
export const SIGNS = [MARKER, `${MARKER}.lock`, 'CACHEDIR.TAG', '.vcpkg-root'];

const UNKNOWN = -1;
const timeOf = (folder: string) => statOf(folder)?.ctimeMs ?? 0;

/**
 * Tells what has changed outside the build folders. The trees are listed once and swept once, and a look costs the
 * same however large they are.
 */
export class SourceWatch {
  /** The files as they were at the start, as far as they are small and near. */
  readonly originals = new Map<string, { bytes: Buffer; stat: Stats }>();
  /** The names in each folder at the start. */
  private readonly listings = new Map<string, Set<string>>();
  /** Files that were there at the start, in folders that are not listed. */
  private readonly unlisted = new Set<string>();
  /** What each look covers, as the last one found it. */
  private readonly folderTimes = new Map<string, number>();
  private readonly stamps = new Map<string, string>();
  private readonly foreign = new Set<string>();
  private readonly keepsReadTimes: boolean;
  private readonly start: number;
  private roomForOriginals: number;
  private looksEverywhere = false;

  /** `shared` are folders that all cells are meant to write to. A cell that is alone never needs a file back. */
  constructor(
    roots: readonly string[],
    private readonly shared: readonly string[],
    isAlone: boolean,
  ) {
    this.roomForOriginals = isAlone ? SAMPLE : ALL_ORIGINALS;
    for (const root of roots.filter(statOf)) this.list(root, roots);
    this.keepsReadTimes =
      process.platform !== 'win32' &&
      [...this.originals].some(([path, { stat }]) => (statOf(path)?.atimeMs ?? 0) > stat.ctimeMs);
    this.start = Date.now() + 1;
  }

  private list(root: string, roots: readonly string[]): void {
    const folders = new Set([root]);
    for (const folder of folders) {
      if (this.listings.has(folder)) continue;
      const entries = entriesOf(folder);
      const isAnothers = entries.some(({ name }) => name === 'CMakeCache.txt' || SIGNS.includes(name));
      if (isAnothers && !roots.some((other) => isInside(other, folder))) {
        this.foreign.add(folder);
        continue;
      }
      this.listings.set(folder, new Set(entries.map(({ name }) => name)));
      if (folder === root || this.folderTimes.size < NEAR) this.folderTimes.set(folder, timeOf(folder));
      for (const entry of entries) {
        if (!entry.isDirectory() && this.stamps.size >= NEAR) continue;
        const path = join(folder, entry.name);
        if (this.isPassedOver(path)) continue;
        if (entry.isDirectory()) folders.add(path);
        else this.remember(path);
      }
    }
  }

  private remember(path: string): void {
    const stat = linkStatOf(path);
    this.stamps.set(path, deepStampOf(path, stat));
    const bytes = stat?.isFile() && readBytes(path, Math.min(this.roomForOriginals, LARGEST_ORIGINAL));
    if (!stat || !bytes) return;
    this.originals.set(path, { bytes, stat });
    this.roomForOriginals -= bytes.length;
  }

  private isPassedOver(path: string): boolean {
    return (
      PASSED_OVER.test(basename(path)) ||
      // A new one comes and goes with its submodule's files, or git would not check them out again.
      (basename(path) === '.git' && this.existed(path)) ||
      this.foreign.has(path) ||
      this.shared.some((folder) => `${path}${sep}`.startsWith(`${folder}${sep}`))
    );
  }

  /** The files that were there at the start and whose name matches. */
  filesNamed(pattern: RegExp): string[] {
    return [...this.listings].flatMap(([folder, names]) =>
      [...names].filter((name) => pattern.test(name)).map((name) => join(folder, name)),
    );
  }

  existed(path: string): boolean {
    return this.unlisted.has(path) || !!this.listings.get(dirname(path))?.has(basename(path));
  }

  isListed(folder: string): boolean {
    return this.listings.has(folder);
  }

  isYoung(path: string): boolean {
    return (linkStatOf(path)?.ctimeMs ?? 0) >= this.start;
  }

  /** Whether a file has been read since the run wrote it. Undefined where the file system does not keep that time. */
  wasRead(file: string): boolean | undefined {
    const stat = this.keepsReadTimes ? linkStatOf(file) : undefined;
    return stat && stat.atimeMs > Math.max(stat.birthtimeMs, this.start);
  }

  /** Has each look cover a folder that was listed. */
  coverFolder(folder: string): void {
    if (this.listings.has(folder) && !this.folderTimes.has(folder)) this.folderTimes.set(folder, UNKNOWN);
  }

  /** Has each look cover a file, wherever it is or will be. */
  coverFile(path: string): void {
    let top = path;
    while (!this.stamps.has(top) && !this.listings.has(dirname(top)) && dirname(top) !== top) top = dirname(top);
    if (this.stamps.has(top) || this.isPassedOver(path)) return;
    if (this.listings.has(dirname(top)) && !this.existed(top) && !this.foreign.has(top)) {
      this.coverFolder(dirname(top));
      return;
    }
    const stat = linkStatOf(path);
    if (stat?.isDirectory()) return;
    if (stat && stat.birthtimeMs < this.start) this.unlisted.add(path);
    if (this.isYoung(path)) this.stamps.set(path, 'unseen');
    else this.remember(path);
  }

  /** The paths that changed since the last look, and the folders in which something came and went meanwhile. */
  look(): { changed: string[]; touched: string[] } {
    const folders: string[] = [];
    for (const [folder, before] of this.folderTimes) {
      const time = timeOf(folder);
      const isRecent = time >= this.start && Date.now() - time < CLOCK_STEP_MS;
      if (time !== before || isRecent || this.looksEverywhere) this.findChangesIn(folder);
      if (time !== before && before !== UNKNOWN) folders.push(folder);
      this.folderTimes.set(folder, time);
    }
    const changed: string[] = [];
    for (const [path, before] of this.stamps) {
      if (!this.existed(path) && filesAt(path).some((file) => SIGNS.includes(basename(file)))) {
        this.foreign.add(path);
        this.stamps.delete(path);
        continue;
      }
      const stamp = deepStampOf(path);
      if (stamp !== before) changed.push(path);
      this.stamps.set(path, stamp);
    }
    const isExplained = (folder: string) =>
      changed.some((path) => dirname(path) === folder) ||
      entriesOf(folder).some(({ name }) => this.isPassedOver(join(folder, name)) && this.isYoung(join(folder, name)));
    return { changed, touched: folders.filter((folder) => !isExplained(folder)) };
  }

  private findChangesIn(folder: string): void {
    const before = this.listings.get(folder) ?? new Set<string>();
    for (const name of new Set([...before, ...entriesOf(folder).map((entry) => entry.name)])) {
      const path = join(folder, name);
      if (this.stamps.has(path)) continue;
      const stat = linkStatOf(path);
      if (before.has(name) && stat && (stat.isDirectory() || stat.ctimeMs < this.start)) continue;
      if (this.isPassedOver(path)) continue;
      if (this.listings.has(path)) this.coverFolder(path);
      else if (stat?.isDirectory() && statOf(join(path, MARKER))) this.foreign.add(path);
      else this.stamps.set(path, 'unseen');
    }
  }

  /** The changes that the looks were too short to see. Each later look goes as far. */
  sweep(): string[] {
    if (this.looksEverywhere) return [];
    this.looksEverywhere = true;
    for (const folder of this.listings.keys()) this.coverFolder(folder);
    return this.look().changed;
  }

  /** Takes note of what the run itself has moved. */
  accept(paths: Iterable<string>): void {
    for (const path of paths) {
      this.stamps.set(path, deepStampOf(path));
      if (this.folderTimes.has(dirname(path))) this.folderTimes.set(dirname(path), UNKNOWN);
    }
  }
}
