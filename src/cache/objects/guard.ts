import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { debug } from '../../system/debug.ts';
import { readBytes, readText } from '../../system/files.ts';
import type { Environment } from '../../system/process.ts';
import type { Caching, Compilation } from './hidden-inputs.ts';
import { type Question, Questions, SHELL_FUNCTIONS } from './questions.ts';

// Both clients run the preprocessor, and put its command as a question. They fail if the answer is no, and ccache then
// drops their output. So the shell passes that on while the guard reads it, and afterwards only what the guard has
// added. Node is far slower to start, so only Windows uses it.
const SHELL_CLIENT = `${SHELL_FUNCTIONS}"$@" >"$id.out" || exit
exec 3<"$id.out"
[ -z "$CCACHE_NODIRECT$CMAKE_MATRIX_INNER" ] || env >"$id.env" || exit
ask "$@" && cat <&3 && is_granted || exit
while IFS= read -r line; do printf '%s\\n' "$line"; done <&3
`;
const NODE_CLIENT = `const fs = require('fs'), command = process.argv.slice(2);
const name = require('crypto').randomUUID(), id = __dirname + '/' + name, asking = __dirname + '/asking/' + name;
const out = fs.openSync(id + '.out', 'w+'), stdio = ['inherit', out, 'inherit'];
if (require('child_process').spawnSync(command[0], command.slice(1), { stdio }).status !== 0) process.exit(1);
fs.writeFileSync(id + '.args', [process.cwd(), process.ppid, ...command, ''].join('\\0'));
const variables = Object.entries(process.env).map((pair) => pair.join('='));
if (process.env.CCACHE_NODIRECT) fs.writeFileSync(id + '.env', variables.join('\\n'));
fs.writeFileSync(asking, '');
const pause = new Int32Array(new SharedArrayBuffer(4));
while (fs.existsSync(asking) && process.kill(${process.pid}, 0)) Atomics.wait(pause, 0, 0, 3);
fs.statSync(id + '.ok');
fs.createReadStream('', { fd: out, start: 0 }).pipe(process.stdout);
`;

/**
 * Writes the client, and returns its command. On Windows ccache starts a command of over 8,192 characters as
 * `node @FILE`. That fails, so the file is compiled uncached.
 */
function writeClient(folder: string): string {
  const windows = process.platform === 'win32';
  const script = join(folder, windows ? 'client.cjs' : 'client.sh');
  writeFileSync(script, windows ? NODE_CLIENT : SHELL_CLIENT);
  // ccache splits the command at spaces, and looks for a bare name on PATH.
  const node = process.execPath.includes(' ') ? basename(process.execPath) : process.execPath;
  return `${windows ? node : '/bin/sh'} ${script}`;
}

/**
 * Stands between ccache and the preprocessor, as `prefix_command_cpp`. ccache stores nothing without preprocessing
 * first, hashes what comes back, and compiles uncached if that step fails. So the guard has a say on every object that
 * is stored, whoever launched ccache and whenever the source was generated, and costs a direct hit nothing.
 */
export class Guard {
  readonly command: string;
  /** How many compilations were left uncached, by reason. */
  readonly refused: Record<string, number> = {};
  private readonly questions: Questions;

  constructor(
    scratch: string,
    private readonly judge: (compilation: Compilation) => Promise<Caching>,
  ) {
    this.questions = new Questions(
      scratch,
      (question) => this.answer(question),
      () => this.refuse('its inputs could not be read'),
    );
    this.command = writeClient(this.questions.folder);
  }

  close(): void {
    this.questions.close();
  }

  private async answer({ id, cwd, caller, words: args }: Question): Promise<boolean> {
    // Some versions of ccache read the preprocessor's standard output, and others name a file just before the source.
    const named = args.at(-3) === '-o' ? args.at(-2) : /^-Fi(.+)/.exec(args.at(-2) ?? '')?.[1];
    const output = named ? resolve(cwd, named) : `${id}.out`;
    const text = readBytes(output)?.toString('latin1');
    if (text === undefined) throw new Error(`cannot read ${output}`);
    const flags = args.slice(1, args.at(-3) === '-o' ? -3 : named ? -2 : -1);
    const [program = '', source = ''] = [args[0], args.at(-1)];
    const verdict = await this.judge({ cwd, caller, program, flags, source, text, env: takeEnvironment(`${id}.env`) });
    if ('refusal' in verdict) {
      debug(`ccache: ${source} is left uncached: ${verdict.refusal}`);
      this.refuse(verdict.refusal);
    } else {
      appendFileSync(output, verdict.addition);
    }
    rmSync(`${id}.out`, { force: true });
    return 'addition' in verdict;
  }

  private refuse(reason: string): void {
    this.refused[reason] = (this.refused[reason] ?? 0) + 1;
  }
}

/** Reads and removes what `env` printed. A value can span lines. */
function takeEnvironment(file: string): Environment | undefined {
  const text = readText(file);
  if (text === undefined) return undefined;
  rmSync(file);
  return Object.fromEntries(
    text
      .trimEnd()
      .split(/\n(?=[^\s=]+=)/)
      .map((line) => line.split(/=(.*)/s, 2)),
  );
}
