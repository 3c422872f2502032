// ctest starts this in place of a test's program, with a request and the program's own command.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { type Request, runInParts } from './run/steps/test/split/parts.ts';
import type { Environment } from './system/environment.ts';
import { removeTree } from './system/folders.ts';

async function main([json = '', ...command]: string[]): Promise<void> {
  const request: Request = JSON.parse(json);
  const scratch = mkdtempSync(join(request.scratch, 'parts-'));
  const { code, signal } = await runInParts({ ...request, scratch }, command, process.env as Environment);
  await new Promise((flushed) => process.stdout.write('', flushed));
  removeTree(scratch);
  // ctest is to see the crash. Node ignores some signals, and those end in the failing code.
  if (signal) process.kill(process.pid, signal);
  process.exitCode = code ?? 1;
}

void main(process.argv.slice(2));
