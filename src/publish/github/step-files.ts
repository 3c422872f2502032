import { randomUUID } from 'node:crypto';
import { appendFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../../errors.ts';
import { totalsOf } from '../../results/conclude.ts';
import type { Results } from '../../results/model.ts';
import { warnInLog } from '../log-slots.ts';
import type { ReportPaths } from '../report.ts';

export async function writeOutputs(results: Results, paths: ReportPaths, env: NodeJS.ProcessEnv): Promise<void> {
  const report = dirname(paths.results);
  const outputs = {
    conclusion: results.conclusion,
    ...totalsOf(results),
    junit: paths.junit,
    results: paths.results,
    report,
    ...(results.coverage && { coverage: resolve(report, results.coverage.file) }),
  };
  // A path can hold a newline; it cannot hold a delimiter that nobody knows.
  const end = `ghadelimiter_${randomUUID()}`;
  const text = Object.entries(outputs).map(([name, value]) => `${name}<<${end}\n${value}\n${end}\n`);
  await append('outputs', env.GITHUB_OUTPUT, text.join(''));
}

/** `render` is told how many bytes the step's summary holds already. */
export async function writeSummary(render: (used: number) => string, env: NodeJS.ProcessEnv): Promise<void> {
  const path = env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  const used = (await stat(path).catch(() => undefined))?.size ?? 0;
  await append('job summary', path, (used > 0 ? '\n\n' : '') + render(used));
}

async function append(what: string, path: string | undefined, text: string): Promise<void> {
  if (!path) return;
  await appendFile(path, text).catch((error) => warnInLog(`Could not write the ${what}: ${messageOf(error)}`));
}
