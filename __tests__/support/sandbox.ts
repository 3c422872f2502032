import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const tool = (path) => join(ROOT, '.tools', path);

/**
 * The programs of the oldest, the usual or the newest CMake. Their Python launchers take longer than most of their work,
 * and so does loading the libraries of a distribution's CMake.
 */
export function cmakePrograms(which) {
  const lib = tool(`cmake-${which}/lib`);
  return join(lib, readdirSync(lib)[0], 'site-packages/cmake/data/bin');
}

const made = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A workspace with a home of its own. Nothing of the runner or the ccache that started the tests gets in. */
export class Sandbox {
  constructor(files = {}, name = 'work', parent = tmpdir()) {
    this.home = realpathSync(mkdtempSync(join(parent, 'cmake-matrix-test-')));
    made.push(this.home);
    this.root = join(this.home, name);
    mkdirSync(this.root);
    this.env = { PATH: `${tool('bin')}:${process.env.PATH}`, HOME: this.home, LANG: 'C.UTF-8' };
    this.write(files);
  }

  static of(folder, name) {
    return new Sandbox({}, name).copy(folder);
  }

  /** Adds the files of one of this repository's folders. */
  copy(folder) {
    cpSync(join(ROOT, folder), this.root, { recursive: true });
    return this;
  }

  path(...parts) {
    return resolve(this.root, ...parts);
  }

  /** Scripts become executable. */
  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
      if (text.startsWith?.('#!')) chmodSync(this.path(name), 0o755);
    }
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  sh(script) {
    return execFileSync('bash', ['-ec', script], { cwd: this.root, env: this.env, encoding: 'utf8', stdio: 'pipe' });
  }

  commit() {
    this.sh(
      'git init -q -b main && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    );
  }
}

/** A CMakeLists.txt whose `body` starts on line 4. */
export function cmakeLists(languages, body) {
  return `cmake_minimum_required(VERSION 3.21)\nproject(sample LANGUAGES ${languages})\nenable_testing()\n${body.trim()}\n`;
}

/** The files of a C project with one program, `app`, which is also its one test. */
export function oneProgram(source = 'int main(void) { return 0; }\n', more = '') {
  const body = `add_executable(app app.c)\nadd_test(NAME app COMMAND app)\n${more}`;
  return { 'CMakeLists.txt': cmakeLists('C', body), 'app.c': source };
}

export async function until(condition) {
  for (const deadline = Date.now() + 120_000; !condition(); await new Promise((wake) => setTimeout(wake, 25))) {
    if (Date.now() > deadline) throw new Error(`never became true: ${condition}`);
  }
}

export function isAlive(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
