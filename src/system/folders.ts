import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  utimes,
  writeFileSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { codeOf, messageOf, some, UsageError } from './errors.ts';
import { digest, entriesOf, readText, realPath, statOf } from './files.ts';
import { asOnDisk } from './on-disk.ts';
import { endOrphans, withWatchdog } from './orphans.ts';

/** A folder that holds this file was made by cmake-matrix, which may empty it. */
export const MARKER = '.cmake-matrix';
const LOCK = '.cmake-matrix.lock';
/** What a run's processes are known by. Apart from the lock, which users delete and earlier releases read. */
const RUN_TOKEN = '.cmake-matrix.run';
const LOCK_WRITE_MS = 5000;
/** Another host's processes cannot be seen, so a run keeps touching its lock. */
const [LOCK_TOUCH_MS, LOCK_STALE_MS] = [10_000, 120_000];

export function ignoreInGit(folder: string): void {
  const file = join(folder, '.gitignore');
  if (readText(file) !== '*\n') writeFileSync(file, '*\n');
}

/** A name that is safe as one folder on every system, and differs whenever `name` does. */
export function folderNameOf(name: string): string {
  const safe = name
    .replace(/[^\w.-]+/g, '_')
    .replace(/^[.-]|\.$/g, '_')
    .slice(0, 60);
  const reserved = /report(-\d+)?$|\.(fresh|\d)$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe);
  return safe === name && safe && !reserved ? safe : `${safe}-${digest(name).slice(0, 8)}`;
}

/** Removes a file or a folder, also one with read-only folders in it, as tests and Go's module cache leave them. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    unlockTree(path);
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

function unlockTree(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  unlock(path);
  for (const entry of entriesOf(path)) if (entry.isDirectory()) unlockTree(join(path, entry.name));
}

function unlock(folder: string): void {
  try {
    const { mode } = lstatSync(folder);
    if ((mode & 0o700) !== 0o700) chmodSync(folder, mode | 0o700);
  } catch {
    // It is another user's, which the caller's next step reports.
  }
}

/** The first folder that cannot be written, down to `depth` levels below. An absent one is judged by its parent. */
export function unwritableIn(folder: string, depth = 0): string | undefined {
  const stat = statOf(folder);
  if (!stat) return dirname(folder) === folder ? folder : unwritableIn(dirname(folder));
  try {
    accessSync(folder, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch {
    return folder;
  }
  if (!stat.isDirectory()) return folder;
  const inner = depth > 0 ? entriesOf(folder).filter((entry) => entry.isDirectory()) : [];
  return inner.map(({ name }) => unwritableIn(join(folder, name), depth - 1)).find(Boolean);
}

/** Empties a folder of ours. The marker stays throughout, so an interrupted call leaves it ours. */
export function emptyFolder(folder: string): void {
  mkdirSync(folder, { recursive: true });
  unlock(folder);
  const marker = join(folder, MARKER);
  if (!statOf(marker)) writeFileSync(marker, 'cmake-matrix made this folder, and empties it on each run.\n');
  try {
    for (const name of readdirSync(folder)) if (name !== MARKER) removeTree(join(folder, name));
  } catch (error) {
    const advice = 'remove it as the user who owns its files, or choose another build-dir';
    throw new Error(`cannot empty ${folder}: ${messageOf(error)}; ${advice}`, { cause: error });
  }
  ignoreInGit(folder);
}

/** A new folder among the system's temporary files. The caller removes it. */
export const makeScratchFolder = (): string => mkdtempSync(join(tmpdir(), 'cmake-matrix-'));

/** An empty folder at `wanted`, or, if the user has something there, at `wanted.2`, `wanted.3`… */
export function claimFolder(wanted: string, { keepsContent = false } = {}): string {
  for (let attempt = 1; ; attempt++) {
    const folder = attempt === 1 ? wanted : `${wanted}.${attempt}`;
    const stat = lstatSync(folder, { throwIfNoEntry: false });
    const isVacant = () => !unwritableIn(folder) && entriesOf(folder).length === 0;
    if (!stat || (stat.isDirectory() && (statOf(join(folder, MARKER)) || isVacant()))) {
      if (!keepsContent || !statOf(join(folder, MARKER))) emptyFolder(folder);
      return asOnDisk(folder);
    }
  }
}

/** Makes the build folder, and keeps other runs, live or killed, out of it while `work` runs. */
export async function withBuildFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const lock = join(folder, LOCK);
  try {
    mkdirSync(folder, { recursive: true });
    if (readdirSync(folder).length === 0) ignoreInGit(folder);
    takeLock(lock);
  } catch (error) {
    throw new UsageError(`build-dir: cannot use ${folder}: ${messageOf(error)}`);
  }
  const timer = setInterval(() => utimes(lock, new Date(), new Date(), () => {}), LOCK_TOUCH_MS).unref();
  try {
    return await withoutOrphans(folder, work);
  } finally {
    clearInterval(timer);
    rmSync(lock, { force: true });
  }
}

/** A token that is still there was left by a run that was killed. */
async function withoutOrphans<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const file = join(folder, RUN_TOKEN);
  // With the path in it, a copy of the folder has no claim on the processes of the original.
  const runIdOf = (token: string) => digest(`${realPath(folder)} ${token}`);
  const left = readText(file);
  const survivors = left ? await endOrphans(runIdOf(left)) : [];
  if (survivors.length > 0) {
    const problem = `a killed run left processes that cannot be ended (${some(survivors.map(String))})`;
    throw new UsageError(`build-dir: cannot use ${folder}: ${problem}; end them, or choose another build-dir`);
  }
  const token = randomUUID();
  try {
    rmSync(file, { force: true });
    writeFileSync(file, token);
  } catch (error) {
    throw new UsageError(`build-dir: cannot use ${folder}: ${messageOf(error)}`);
  }
  try {
    return await withWatchdog(runIdOf(token), work);
  } finally {
    rmSync(file, { force: true });
  }
}

function takeLock(lock: string): void {
  const create = () => writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
  try {
    create();
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    const [, pid, host] = /^(\d+) (.*)$/.exec(readText(lock) ?? '') ?? [];
    const age = Date.now() - (statOf(lock)?.mtimeMs ?? 0);
    if (host === hostname() ? isAnotherProcess(Number(pid)) : age < (pid ? LOCK_STALE_MS : LOCK_WRITE_MS)) {
      const who = pid ? ` (process ${pid}${host === hostname() ? '' : ` on ${host}`})` : '';
      throw new Error(`another run${who} is using it; wait for it, choose another build-dir, or delete ${LOCK}`);
    }
    rmSync(lock, { force: true });
    create();
  }
}

function isAnotherProcess(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return pid !== process.pid && !/\) Z /.test(readText(`/proc/${pid}/stat`) ?? '');
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
