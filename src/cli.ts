#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { merge } from './commands/merge.ts';
import { plan } from './commands/plan.ts';
import { run } from './commands/run.ts';
import { exitCodeOf } from './commands/written.ts';
import { messageOf, UsageError } from './errors.ts';
import { inert } from './publish/plain-text.ts';
import { printResults, terminalProgress } from './publish/terminal.ts';
import { readFlags } from './settings/flags.ts';
import { helpText } from './settings/help.ts';
import { readSettings } from './settings/settings.ts';
import { exitWith, interruptSignal } from './system/interrupt.ts';

/** The bundler leaves it beside the command. */
function version(): string {
  return JSON.parse(readFileSync(new URL('./package.json', import.meta.url), 'utf8')).version;
}

async function main(): Promise<number> {
  const { env, stdout } = process;
  const flags = readFlags(process.argv.slice(2));
  if (typeof flags === 'string') {
    stdout.write(flags === 'help' ? helpText() : `${version()}\n`);
    return 0;
  }
  const settings = readSettings(flags, { cwd: process.cwd(), env, onRunner: false });
  if (settings.mode === 'plan') {
    stdout.write(`${JSON.stringify(plan(settings))}\n`);
    return 0;
  }

  const signal = interruptSignal();
  const progress = terminalProgress(stdout, env);
  const working = settings.mode === 'report' ? merge(settings) : run(settings, progress, signal);
  const { results, folder, paths } = await working.finally(() => progress.close());
  printResults(results, folder, stdout, env);
  if (settings.token && env.GITHUB_ACTIONS) {
    const { publishToGitHub } = await import('./publish/github.ts');
    await publishToGitHub(results, paths, { ...settings, annotate: !settings.shard, env, signal });
  }
  return exitCodeOf(results, settings.failOnFailure);
}

try {
  exitWith(await main());
} catch (error) {
  process.stderr.write(`cmake-matrix: ${inert(messageOf(error))}\n`);
  exitWith(error instanceof UsageError ? 2 : 1);
}
