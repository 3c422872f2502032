import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { COMPILE_CACHE, giveHeadStart } from './head-start.ts';
import { ROOT, tool, until } from './sandbox.ts';

const running = new Set();
afterEach(() => {
  for (const child of running) child.kill('SIGKILL');
});

/** The sandbox's variables, with `cmake-matrix` on PATH. */
export function withCommand(box) {
  box.write({ '../command/cmake-matrix': `#!/bin/sh\nexec '${tool('node20/bin/node')}' '${ROOT}/dist/cli.js' "$@"\n` });
  giveHeadStart(box.path('../.cache/cmake-matrix'), {});
  return { ...box.env, ...COMPILE_CACHE, PATH: `${box.home}/command:${box.env.PATH}` };
}

/** A shell command in a real pseudo-terminal, with someone at its keyboard. */
export class Terminal {
  private printed = '';
  private seen = 0;

  constructor(box, command) {
    const env = { ...withCommand(box), TERM: 'xterm', SHELL: '/bin/sh' };
    this.child = spawn('script', ['-qefc', `stty cols 200 rows 50; exec ${command}`, '/dev/null'], {
      cwd: box.root,
      env,
    });
    this.child.stdout.setEncoding('utf8').on('data', (text) => {
      this.printed += text;
    });
    running.add(this.child);
    this.ended = once(this.child, 'close').then(([code]) => running.delete(this.child) && code);
  }

  get text() {
    return stripVTControlCharacters(this.printed).replaceAll('\r', '');
  }

  type(keys) {
    this.child.stdin.write(keys);
    return this;
  }

  /** Waits for the words, and gives what was printed up to them since the last call. */
  async upTo(words) {
    await until(() => this.text.includes(words, this.seen) || !running.has(this.child)).catch(() => {});
    const rest = this.text.slice(this.seen);
    expect(rest).toContain(words);
    const part = rest.slice(0, rest.indexOf(words) + words.length);
    this.seen += part.length;
    return part;
  }
}
