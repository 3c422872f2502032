import { setOutput } from '@actions/core';
import { plan } from './commands/plan.ts';
import { report } from './commands/report.ts';
import { run } from './commands/run.ts';
import { packPlan } from './matrix/plan.ts';
import { MAX_LENGTH } from './matrix/shard.ts';
import { annotateInLog, runnerProgress } from './publish/github/log.ts';
import { publishToGitHub } from './publish/github/publish.ts';
import { exitCodeOf } from './results/conclude.ts';
import { INPUT_NAMES } from './settings/inputs.ts';
import { readSettings } from './settings/settings.ts';
import { debugStack, logDebug } from './system/debug.ts';
import { messageOf } from './system/errors.ts';
import { exitWith, interruptSignal } from './system/interrupt.ts';
import { count } from './text/words.ts';

async function main(): Promise<number> {
  const { env } = process;
  const inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, env[`INPUT_${name.toUpperCase()}`]]));
  const settings = readSettings(inputs, { cwd: env.GITHUB_WORKSPACE || process.cwd(), env, onRunner: true });
  // The project would not see these in a `run:` step.
  for (const name of INPUT_NAMES) delete env[`INPUT_${name.toUpperCase()}`];
  const progress = runnerProgress();
  logDebug(settings, progress.info);

  if (settings.mode === 'plan') {
    const { include } = plan(settings, progress.warn);
    const matrix = JSON.stringify({ include });
    setOutput('matrix', matrix);
    setOutput('plan', packPlan({ include }));
    if (Buffer.byteLength(matrix) > MAX_LENGTH) {
      progress.info('The matrix output is too long to be an input. Give mode report the plan output.');
    }
    progress.info(`Planned ${count(include.length, 'job')}: ${include.map(({ name }) => name).join(', ')}`);
    return 0;
  }
  const signal = interruptSignal();
  const { results, paths } =
    settings.mode === 'report' ? await report(settings, progress, signal) : await run(settings, progress, signal);
  await publishToGitHub(results, paths, { ...settings, env, signal });
  return exitCodeOf(results, settings.failOnFailure);
}

main().then(exitWith, (error) => {
  debugStack(error);
  annotateInLog('error', messageOf(error), { title: 'cmake-matrix' });
  setOutput('conclusion', 'failure');
  exitWith(1);
});
