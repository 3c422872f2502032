import { readFileSync } from 'node:fs';
import { plan } from './commands/plan.ts';
import { report } from './commands/report.ts';
import { run } from './commands/run.ts';
import { inert } from './publish/plain-text.ts';
import { terminalProgress } from './publish/terminal/progress.ts';
import { printResults } from './publish/terminal/results.ts';
import { isInteractive } from './publish/terminal/style.ts';
import { exitCodeOf } from './results/conclude.ts';
import { NothingFailed } from './run/failed-cells.ts';
import { helpText, readFlags } from './settings/flags.ts';
import { readSettings } from './settings/settings.ts';
import { debugStack, logDebug } from './system/debug.ts';
import { messageOf, UsageError } from './system/errors.ts';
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
    const warn = (message: string) => process.stderr.write(`cmake-matrix: warning: ${inert(message)}\n`);
    stdout.write(`${JSON.stringify(plan(settings, warn))}\n`);
    return 0;
  }

  const signal = interruptSignal();
  const live = isInteractive(stdout, env) ? await import('log-update') : undefined;
  const progress = terminalProgress(stdout, env, live?.createLogUpdate(stdout, { showCursor: true }));
  logDebug(settings, progress.info);
  const working = settings.mode === 'report' ? report(settings, progress, signal) : run(settings, progress, signal);
  const { results, folder, paths } = await working.finally(() => progress.close());
  printResults(results, folder, stdout, env);
  if (settings.token && env.GITHUB_ACTIONS) {
    const { publishToGitHub } = await import('./publish/github/publish.ts');
    await publishToGitHub(results, paths, { ...settings, env, signal });
  }
  return exitCodeOf(results, settings.failOnFailure);
}

main().then(exitWith, (error) => {
  if (error instanceof NothingFailed) {
    process.stdout.write(`${error.message}\n`);
    exitWith(0);
  } else {
    debugStack(error);
    process.stderr.write(`cmake-matrix: ${inert(messageOf(error))}\n`);
    exitWith(error instanceof UsageError ? 2 : 1);
  }
});
