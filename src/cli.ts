import { readFileSync } from 'node:fs';
import { debug } from './commands/debug.ts';
import { list } from './commands/list.ts';
import { plan } from './commands/plan.ts';
import { report } from './commands/report.ts';
import { run, testArgsForRerun } from './commands/run.ts';
import { outdatedSignal, watch } from './commands/watch.ts';
import { inert } from './publish/plain-text.ts';
import { terminalProgress } from './publish/terminal/progress.ts';
import { printResults } from './publish/terminal/results.ts';
import { coloursFor, isInteractive } from './publish/terminal/style.ts';
import { exitCodeOf } from './results/conclude.ts';
import { NothingFailed } from './run/failed-cells.ts';
import { completionFor } from './settings/completion.ts';
import { type CommandLine, helpText, readCommandLine } from './settings/flags.ts';
import { readSettings } from './settings/settings.ts';
import { rememberRun, withLastRun, withMatrixFile } from './settings/unspoken.ts';
import { Values } from './settings/values.ts';
import { debugStack, logDebug } from './system/debug.ts';
import { messageOf, UsageError } from './system/errors.ts';
import { exitWith, interruptSignal } from './system/interrupt.ts';

const { env, stdout, stderr } = process;
const say = (line: string) => stdout.write(`${inert(line)}\n`);

/** The bundler leaves it beside the command. */
function version(): string {
  return JSON.parse(readFileSync(new URL('./package.json', import.meta.url), 'utf8')).version;
}

/** With the flags that go without saying, of which `tell` is told. */
async function settingsOf({ command, flags }: CommandLine, tell: (line: string) => void) {
  const forDebugger = command === 'debug';
  const host = { cwd: process.cwd(), env, onRunner: false, forDebugger };
  const given = forDebugger || new Values(flags).switch('rerun-failed') ? withLastRun(flags, host, tell) : flags;
  const all = withMatrixFile(
    forDebugger ? { ...given, incremental: flags.incremental ?? 'true' } : given,
    host.cwd,
    tell,
  );
  const read = readSettings(all, host);
  const widens = read.rerunFailed && given['test-args'] !== flags['test-args'];
  const settings = widens ? readSettings({ ...all, 'test-args': await testArgsForRerun(read) }, host) : read;
  if (command && (settings.watch || settings.rerunFailed))
    throw new UsageError(`${command} cannot be combined with --${settings.watch ? 'watch' : 'rerun-failed'}`);
  return { settings, remember: () => rememberRun(flags, settings, host) };
}

async function main(): Promise<number> {
  const line = readCommandLine(process.argv.slice(2));
  if (typeof line === 'string' || line.command === 'completion') {
    stdout.write(
      line === 'help' ? helpText() : line === 'version' ? `${version()}\n` : completionFor(line.operands.join()),
    );
    return 0;
  }
  const outdated = outdatedSignal();
  // A plan's output is JSON.
  const tell = (text: string) => outdated || (line.flags.mode === 'plan' ? stderr : stdout).write(`${inert(text)}\n`);
  const { settings, remember } = await settingsOf(line, tell);
  if (settings.mode === 'plan') {
    const warn = (message: string) => stderr.write(`cmake-matrix: warning: ${inert(message)}\n`);
    stdout.write(`${JSON.stringify(plan(settings, warn))}\n`);
    return 0;
  }

  const signal = interruptSignal(outdated);
  if (settings.watch && !outdated) return watch(settings, say, signal).then(() => 0);
  const live = isInteractive(stdout, env) && line.command !== 'list' ? await import('log-update') : undefined;
  const progress = terminalProgress(stdout, env, live?.createLogUpdate(stdout, { showCursor: true }));
  logDebug(settings, progress.info);
  if (line.command === 'list') {
    stdout.write(`${await list(settings, progress, signal, coloursFor(stdout, env))}\n`);
    return 0;
  }
  if (line.command === 'debug') {
    const failure = await debug(line.operands, settings, progress, signal).finally(progress.close);
    if (failure) printResults(failure.results, failure.folder, stdout, env);
    return failure ? 1 : 0;
  }

  const working =
    settings.mode === 'report'
      ? report(settings, progress, signal)
      : run(settings, { ...progress, reportOpened: remember }, signal);
  const { results, folder, paths } = await working.finally(progress.close);
  if (!outdated?.aborted) printResults(results, folder, stdout, env);
  if (settings.token && env.GITHUB_ACTIONS) {
    const { publishToGitHub } = await import('./publish/github/publish.ts');
    await publishToGitHub(results, paths, { ...settings, env, signal });
  }
  return exitCodeOf(results, settings.failOnFailure);
}

main().then(exitWith, (error) => {
  if (error instanceof NothingFailed) {
    say(error.message);
    exitWith(0);
  } else {
    debugStack(error);
    stderr.write(`cmake-matrix: ${inert(messageOf(error))}\n`);
    exitWith(error instanceof UsageError ? 2 : 1);
  }
});
