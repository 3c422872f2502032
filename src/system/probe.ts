import { execFile } from 'node:child_process';
import type { Launch } from './process.ts';

const TIMEOUT_MS = 30_000;

/** Asks a tool a short question. Resolves to both of its streams, whatever its exit code. */
export function probe(command: readonly string[], launch: Launch): Promise<{ ok: boolean; output: string }> {
  const [program = '', ...args] = command;
  const { cwd, env, signal } = launch;
  return new Promise((resolve) => {
    const options = { cwd, env, signal, timeout: TIMEOUT_MS, maxBuffer: 16 << 20, windowsHide: true };
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    );
    child.stdin?.on('error', () => {}).end();
  });
}
