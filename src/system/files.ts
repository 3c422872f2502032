import { createHash, type Hash, randomUUID } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  type Dirent,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { messageOf } from './errors.ts';
import { memoize } from './memoize.ts';

export const slashes = (path: string): string => path.replaceAll(sep, '/');

/** Whether `path` is `folder` or lies below it. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** `path` as a user would type it in `folder`. */
export function shown(path: string, folder: string): string {
  return slashes(isInside(path, folder) ? relative(folder, path) || '.' : path);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Some file systems keep time in steps of two seconds, so a younger folder can change again and keep its time. */
export const CLOCK_STEP_MS = 2000;

/** Changes whenever the file does, and is the same for all its names. */
export function stampOf(path: string): string {
  const stat = statOf(path);
  return `${stat?.dev} ${stat?.ino || path} ${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs}`;
}

/** Remembers what `compute` makes of a folder's entries until one comes or goes. */
export function memoizeByFolder<Value>(compute: (folder: string) => Value): (folder: string) => Value {
  return memoize(compute, (folder) => {
    const time = statOf(folder)?.ctimeMs ?? 0;
    return Date.now() - time < CLOCK_STEP_MS ? {} : `${time} ${folder}`;
  });
}

export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Files and symbolic links below `folder`. Links are not followed. */
export function* walk(folder: string, skipFolder: (path: string, entries: Dirent[]) => boolean): Generator<string> {
  const waiting: [string, Dirent[]][] = [[folder, entriesOf(folder)]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    for (const entry of next[1]) {
      const path = join(next[0], entry.name);
      if (!entry.isDirectory()) {
        yield path;
        continue;
      }
      const entries = entriesOf(path);
      if (!skipFolder(path, entries)) waiting.push([path, entries]);
    }
  }
}

/** Undefined unless `path` is a readable, regular file of at most `limit` bytes. */
export function readBytes(path: string, limit = 1 << 30): Buffer | undefined {
  const stat = statOf(path);
  if (!stat?.isFile() || stat.size > limit) return undefined;
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export function readText(path: string, limit = 8 << 20): string | undefined {
  return readBytes(path, limit)?.toString('utf8');
}

const CHUNK = 256 * 1024;

/** A reader finds the old file or the whole new one. Content that comes in pieces is never in memory all at once. */
export function writeAtomically(path: string, content: string | Buffer | Iterable<string>, mode?: number): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const isWhole = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(draft, isWhole ? content : '', { flag: 'wx', mode });
    let chunk = '';
    for (const piece of isWhole ? [] : content) {
      chunk += piece;
      if (chunk.length < CHUNK) continue;
      appendFileSync(draft, chunk);
      chunk = '';
    }
    if (chunk) appendFileSync(draft, chunk);
    renameSync(draft, path);
  } catch (error) {
    if (statOf(draft)) rmSync(draft, { force: true });
    const advice = 'check that its folder is writable and that the disk has room';
    throw new Error(`cannot write ${path}: ${messageOf(error)}; ${advice}`, { cause: error });
  }
}

/**
 * Moves each file to PATH.original for the time of `work`, and puts `text` in its place. The original comes back
 * unless `work` has written over that text, as a build may.
 */
export async function whileReplaced<T>(
  files: readonly { path: string; text?: string; mode?: number }[],
  work: () => Promise<T>,
): Promise<T> {
  const moved: (typeof files)[number][] = [];
  try {
    for (const file of files.filter(({ path }) => statOf(path))) {
      renameSync(file.path, `${file.path}.original`);
      moved.push(file);
      if (file.text !== undefined) writeAtomically(file.path, file.text, file.mode);
    }
    return await work();
  } finally {
    for (const { path, text } of moved) {
      const isNew = text !== undefined && statOf(path) && readText(path, 1 << 28) !== text;
      if (isNew) rmSync(`${path}.original`, { force: true });
      else if (statOf(`${path}.original`)) renameSync(`${path}.original`, path);
    }
  }
}

const shortened = (hash: Hash) => hash.digest('hex').slice(0, 24);

export function digest(content: string | Buffer): string {
  return shortened(createHash('sha256').update(content));
}

const piece = Buffer.allocUnsafe(1 << 17);

/** The digest of what `readBytes` would give. Fresh memory for a whole library costs more than hashing it. */
export function digestOfFile(path: string, limit = 1 << 30): string | undefined {
  const stat = statOf(path);
  if (!stat?.isFile() || stat.size > limit) return undefined;
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const hash = createHash('sha256');
    for (let size = readSync(file, piece); size > 0; size = readSync(file, piece)) hash.update(piece.subarray(0, size));
    return shortened(hash);
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
