// Loads the bundle, and keeps the code that V8 compiles of it for the next start. That is much of a short run.
// Node's own cache needs Node 22, and lacks the functions that are compiled when they are first called.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

/** A shorter run, such as --help, has compiled too little to be worth keeping. In a longer one, V8 drops idle code. */
const [SHORTEST_RUN_MS, LONGEST_RUN_MS] = [200, 2500];
const LIFETIME_MS = 30 * 24 * 3600 * 1000;

const loaded = new Map<string, { exports: object }>();
const toKeep: (() => void)[] = [];
process.on('exit', () => {
  const time = performance.now();
  if (time > SHORTEST_RUN_MS && time < LONGEST_RUN_MS) toKeep.forEach(unlessItFails);
});

function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Never in a cache-dir that was named or that travels, as this code runs with the job's token. */
function cacheFolder({ env } = process): string | undefined {
  if (env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  if (env.NODE_COMPILE_CACHE) return join(env.NODE_COMPILE_CACHE, 'cmake-matrix');
  if (env.CI || env.GITHUB_ACTIONS) return undefined;
  const own = unlessItFails(() => join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'cmake-matrix'));
  const stat = unlessItFails(() => statSync(own ?? ''));
  const isPrivate = stat && (!process.getuid || (stat.uid === process.getuid() && (stat.mode & 0o002) === 0));
  return own && isPrivate ? join(own, 'compiled') : undefined;
}

/** Runs a file of the bundle, and gives its exports. */
export function load(folder: string, name: string): object {
  const file = join(folder, name);
  const known = loaded.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(file, module);

  const cache = cacheFolder();
  const entry = cache && join(cache, `${name}-${process.version}`);
  // V8 itself compares only the length of the source.
  const { ino, size, mtimeMs, ctimeMs } = statSync(file);
  const stamp = Buffer.from(`${process.arch} ${ino} ${size} ${mtimeMs} ${ctimeMs}`.padEnd(128));
  const stored = entry ? unlessItFails(() => readFileSync(entry)) : undefined;
  const cachedData = stored?.subarray(0, stamp.length).equals(stamp) ? stored.subarray(stamp.length) : undefined;
  const source = `(function (module, exports, require, __filename) {${readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (entry && (!cachedData || script.cachedDataRejected)) toKeep.push(() => keep(entry, stamp, script));

  const requireOther = createRequire(file);
  const require = (id: string) => (id.startsWith('./') ? load(folder, id.slice(2)) : requireOther(id));
  script.runInThisContext()(module, module.exports, require, file);
  return module.exports;
}

function keep(entry: string, stamp: Buffer, script: Script): void {
  const draft = `${entry}.${process.pid}`;
  mkdirSync(dirname(entry), { recursive: true, mode: 0o700 });
  writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]));
  renameSync(draft, entry);
  // Each release names its files anew.
  for (const other of readdirSync(dirname(entry)).map((name) => join(dirname(entry), name))) {
    if (Date.now() - statSync(other).mtimeMs > LIFETIME_MS) rmSync(other);
  }
}
