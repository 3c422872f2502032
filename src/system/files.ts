import { createHash, randomUUID } from 'node:crypto';
import {
  type Dirent,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, isAbsolute, join, relative, sep } from 'node:path';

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

/** Another run that reads `path` meanwhile sees the old content or the new. */
export function replaceFile(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

export function findProgram(name: string, env: Record<string, string>): string | undefined {
  const windows = process.platform === 'win32';
  const folders = isAbsolute(name) ? [''] : (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  return folders
    .flatMap((folder) => (windows ? ['.exe', '.cmd', ''] : ['']).map((ending) => join(folder, name + ending)))
    .find((path) => {
      const stat = statOf(path);
      return stat?.isFile() && (windows || (stat.mode & 0o111) !== 0);
    });
}
