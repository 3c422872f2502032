import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Results } from '../../src/results/model.ts';

const ACTION = resolve(import.meta.dirname, '../../dist/action.js');
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.log('usage',JSON.stringify(process.resourceUsage())))";

export interface Row {
  case: string;
  figure: string;
  detail: string;
}

export const seconds = (value: number) => `${value.toFixed(2)} s`;

export function timed(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function exec([program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  return spawnSync(program, args, { env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 1 << 30 });
}

/** Runs dist/ as a runner does. Whatever it writes goes into `scratch`. */
export function runAction(
  workspace: string,
  scratch: string,
  inputs: Record<string, string>,
  more: NodeJS.ProcessEnv = {},
) {
  mkdirSync(scratch, { recursive: true });
  const [output, summary] = ['output', 'summary'].map((name) => join(scratch, name));
  for (const file of [output, summary]) writeFileSync(file, '');
  const variables = Object.entries({
    'build-dir': join(scratch, 'build'),
    'cache-dir': join(scratch, 'cache'),
    ...inputs,
  });
  const env = {
    ...Object.fromEntries(variables.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...more,
    // A runner has no compiled code from an earlier run.
    NODE_DISABLE_COMPILE_CACHE: '1',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
  };
  let log = '';
  const time = timed(() => {
    log = exec([process.execPath, '--import', REPORT_USAGE, ACTION], env).stdout;
  });
  const resultsFile = /^results<<.*\n(.*)/m.exec(readFileSync(output, 'utf8'))?.[1];
  if (!resultsFile) throw new Error(`the action gave no results:\n${log}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(/^usage (.*)$/m.exec(log)?.[1] ?? '');
  return {
    seconds: time,
    /** The action's own, without its children. */
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1000,
    logBytes: Buffer.byteLength(log),
    summaryBytes: readFileSync(summary).length,
    results: (): Results => JSON.parse(readFileSync(resultsFile, 'utf8')),
  };
}
