import { spawn } from 'node:child_process';
import { delimiter, isAbsolute, normalize, resolve } from 'node:path';
import which from 'which';
import { shellLine } from '../text/quoting.ts';
import { explainStatus } from '../text/windows-status.ts';
import { batchArguments, isBatchFile } from './batch-files.ts';
import { debug } from './debug.ts';
import type { Environment } from './environment.ts';
import { mergeEnv } from './environment.ts';
import { messageOf } from './errors.ts';
import { statOf } from './files.ts';
import { withUnixLineEnds } from './lines.ts';

/** The folders on PATH, in which Windows allows quotes. */
export function searchPath(env: Environment, cwd = '.'): string[] {
  const folders = (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  return [...new Set(folders.map((folder) => resolve(cwd, folder.replace(/^"(.*)"$/, '$1'))))];
}

/** Every program that a name or an absolute path can mean, in the order of PATH. */
export function* findPrograms(names: readonly string[], env: Environment, cwd?: string): Generator<string> {
  const paths = names.every(isAbsolute)
    ? names
    : searchPath(env, cwd).flatMap((folder) => names.map((name) => resolve(folder, name)));
  for (const path of paths) {
    // `which` learns of each absent file through an exception, which is slow.
    if (process.platform !== 'win32' && !statOf(path)) continue;
    // Given a bare name, `which` would look in the current folder first on Windows.
    const program = which.sync(path, { nothrow: true, pathExt: '.exe;.com;.cmd;.bat' });
    if (program) yield program;
  }
}

export function findProgram(name: string, env: Environment = {}): string | undefined {
  return findPrograms([name], env).next().value;
}

/** What Node must be given to start a command. On Windows a name needs an extension, and a batch file needs cmd.exe. */
export function invocationOf(
  [name = '', ...args]: readonly string[],
  env: Environment,
): { program: string; args: string[]; verbatim: boolean } {
  if (process.platform !== 'win32') return { program: name, args, verbatim: false };
  const program = findProgram(name, env) ?? name;
  if (!isBatchFile(program)) return { program, args, verbatim: false };
  return { program: process.env.ComSpec ?? 'cmd.exe', args: batchArguments(normalize(program), args), verbatim: true };
}

interface Answer {
  ok: boolean;
  stdout: string;
  stderr: string;
  output: string;
}

interface ProbeOptions {
  cwd: string;
  env: Environment;
  signal?: AbortSignal;
  seconds?: number;
  encoding?: BufferEncoding;
  windowsVerbatimArguments?: boolean;
}

/**
 * Asks a tool a question, with nothing on its standard input. Failing to start or to answer in time is not `ok`.
 * The answer's lines end in LF on every system.
 */
export async function probe(command: readonly string[], options: ProbeOptions): Promise<Answer> {
  debug(`$ ${shellLine(command)}`);
  try {
    return await ask(command, options);
  } catch (error) {
    // Node reports only the commonest reasons for not starting as an event.
    return { ok: false, stdout: '', stderr: messageOf(error), output: messageOf(error) };
  }
}

function ask(
  command: readonly string[],
  { cwd, env, signal, seconds = 60, encoding, windowsVerbatimArguments }: ProbeOptions,
): Promise<Answer> {
  const { program, args, verbatim } = invocationOf(command, env);
  const child = spawn(program, args, {
    cwd,
    env: mergeEnv(env),
    signal,
    windowsVerbatimArguments: windowsVerbatimArguments || verbatim,
    windowsHide: true,
  });
  const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const textOf = (bytes: Buffer[]) => withUnixLineEnds(Buffer.concat(bytes).toString(encoding));
  child.stdin?.on('error', () => {}).end();
  for (const name of ['stdout', 'stderr'] as const) child[name]?.on('data', (chunk) => chunks[name].push(chunk));
  return new Promise((done) => {
    const finish = (ok: boolean, problem = '') => {
      clearTimeout(timer);
      child.kill('SIGKILL');
      const [stdout, stderr] = [textOf(chunks.stdout), textOf(chunks.stderr) + problem];
      done({ ok, stdout, stderr, output: stdout + stderr });
    };
    const timer = setTimeout(finish, seconds * 1000, false, `it did not answer within ${seconds} s`);
    child.on('error', ({ message }) => finish(false, message));
    // A tool that lacks a DLL prints nothing.
    child.on('close', (code) => finish(code === 0, explainStatus([`code ${code}`]).join()));
  });
}
