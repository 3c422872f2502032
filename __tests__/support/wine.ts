// Runs dist/ as a Windows program. The tools are on drive T:, sandboxes on D: and the repository on Z:.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, win32 } from 'node:path';
import { reportAt } from './drive.ts';
import { COMPILE_CACHE } from './head-start.ts';
import { ROOT, tool } from './sandbox.ts';

const TEMP = realpathSync(tmpdir());
const COMMON_TOOLS = 'T:\\cmake\\bin;T:\\bin';

/** A machine with MinGW's GCC. Wine puts WINEPATH on the Windows PATH. */
export const MINGW = { WINEPATH: `${COMMON_TOOLS};T:\\mingw\\bin` };

/** A developer prompt with clang-cl and no GCC. Its C runtime is a stub, and it has no tool for manifests. */
export const CLANG_CL = {
  WINEPATH: `${COMMON_TOOLS};T:\\llvm`,
  VSCMD_VER: '17.0',
  INCLUDE: 'T:\\sdk\\include',
  LIB: 'T:\\sdk\\lib',
  LDFLAGS: '/MANIFEST:NO',
};

/** Storing checks takes a second configure, and each object that is stored starts Node. */
export const NO_CACHES = ['--no-cache', '--no-reuse-checks'];

export const windowsPath = (path) =>
  win32.normalize(path.startsWith(`${TEMP}/`) ? `D:${path.slice(TEMP.length)}` : `Z:${path}`);

const COMPILED = { NODE_COMPILE_CACHE: windowsPath(`${COMPILE_CACHE.NODE_COMPILE_CACHE}-wine`) };

// Debian's Wine has no preloader, so about one process in 6,000 finds its heap where Windows' shared data belongs, and
// dies at its start. Without random addresses none does. A container may refuse that setting.
const WINE = spawnSync('setarch', ['-R', 'true']).status === 0 ? ['setarch', '-R', 'wine'] : ['wine'];

/** Each process asks Wine's server for one time zone after another until it finds its own: half of all its requests. */
const OTHER_TIME_ZONE = /^\[.*\\Time Zones\\\\(?!UTC\])/;

let prefix = '';
const runs = [];

const wineEnv = () => ({
  PATH: process.env.PATH,
  HOME: prefix,
  TMPDIR: prefix,
  LANG: 'C.UTF-8',
  TZ: 'UTC',
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winedbg.exe=;winemenubuilder.exe=',
});

function control(program, ...args) {
  const { error, status } = spawnSync(program, args, { env: wineEnv(), stdio: 'ignore' });
  if (error) throw error;
  return status;
}

// A prefix has a server and processes of its own, so test files cannot disturb each other. Only Windows' own files,
// which are large and stay as they are, come from the installed one.
beforeAll(() => {
  const installed = realpathSync(tool('wine/prefix'));
  prefix = mkdtempSync(join(TEMP, 'cmake-matrix-wine-'));
  for (const name of ['system.reg', 'user.reg', 'userdef.reg']) {
    const keys = readFileSync(join(installed, name), 'utf8').split('\n\n');
    writeFileSync(join(prefix, name), keys.filter((key) => !OTHER_TIME_ZONE.test(key)).join('\n\n'));
  }
  writeFileSync(join(prefix, '.update-timestamp'), 'disable\n');
  for (const folder of ['dosdevices', `drive_c/users/${userInfo().username}/Temp`]) {
    mkdirSync(join(prefix, folder), { recursive: true });
  }
  symlinkSync(join(installed, 'drive_c/windows'), join(prefix, 'drive_c/windows'));
  const drives = { 'c:': '../drive_c', 'd:': TEMP, 't:': join(installed, '../tools'), 'z:': '/' };
  for (const [drive, folder] of Object.entries(drives)) symlinkSync(folder, join(prefix, 'dosdevices', drive));
  // The server stays between runs, but not for ever if jest is killed.
  expect(control('wineserver', '-p60')).toBe(0);
  expect(control(...WINE, 'cmd', '/c', 'exit')).toBe(0);
});

afterAll(async () => {
  if (!prefix) return;
  control('wineserver', '-k');
  control('wineserver', '-w');
  await Promise.allSettled(runs);
  rmSync(prefix, { recursive: true, force: true });
});

/** Starts a Windows program in the sandbox. `log` has both its streams. */
export function startInWine(box, command, env = {}) {
  // Under Wine, Node cannot write to a pipe of the host's.
  const file = join(prefix, `run-${runs.length}.log`);
  const output = openSync(file, 'a');
  const [program, ...args] = [...WINE, ...command];
  const child = spawn(program, args, {
    cwd: box.root,
    env: { ...wineEnv(), ...MINGW, ...env },
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  const ended = once(child, 'exit').then(([code]) => ({ code, log: readFileSync(file, 'utf8') }));
  runs.push(ended);
  return { child, ended };
}

/** Starts the command, with a cache that belongs to the sandbox. SIGINT reaches it as Ctrl+C. */
export function startWindowsCli(
  box,
  args = [],
  { env = {}, report = 'build/matrix/report', dist = join(ROOT, 'dist') } = {},
) {
  rmSync(box.path(report, 'results.json'), { force: true });
  const command = ['T:\\bin\\node.exe', windowsPath(join(dist, 'cli.js'))];
  const cache = ['--cache-dir', windowsPath(join(box.home, 'cache'))];
  const { child, ended } = startInWine(box, [...command, ...cache, ...args], { ...COMPILED, ...env });
  return { child, done: ended.then((exit) => ({ ...exit, ...reportAt(box.path(report, 'results.json')) })) };
}

export const windowsCli = (...args) => startWindowsCli(...args).done;

/** The command lines of the processes that were started in the sandbox's folders, and still run. */
export function processesIn(box) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const isInBox = readlinkSync(`/proc/${pid}/cwd`).startsWith(box.root);
      return isInBox ? [readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ').trim()] : [];
    } catch {
      return [];
    }
  });
}
