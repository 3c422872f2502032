import { randomUUID } from 'node:crypto';
import { appendFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { info, notice } from '@actions/core';
import { type Checkout, readCheckout, writeCheckout } from '../../results/checkout.ts';
import { totalsOf } from '../../results/conclude.ts';
import { type Finding, isFailure } from '../../results/finding.ts';
import { findingsOf } from '../../results/findings.ts';
import type { Results } from '../../results/model.ts';
import type { Settings } from '../../settings/settings.ts';
import { messageOf } from '../../system/errors.ts';
import { realPath } from '../../system/files.ts';
import { keepSecrets } from '../../system/secrets.ts';
import { count } from '../../text/words.ts';
import { inert, oneLine } from '../plain-text.ts';
import type { WrittenReport } from '../report.ts';
import { SUMMARY_BYTES, summaryOf } from '../summary/page.ts';
import { failureEntries } from '../terminal/results.ts';
import { verdict } from '../wording.ts';
import { annotateThroughLog } from './annotations.ts';
import { type CheckOptions, type Delivery, deliver } from './check-run.ts';
import { asFarAsTrusted, repositoryUrl, runUrl, sourceLinks } from './context.ts';
import { findCheckout } from './find-checkout.ts';
import { annotateInLog, warnInLog } from './log.ts';

type GitHubOptions = CheckOptions & Pick<Settings, 'mode' | 'shard' | 'onRunner' | 'secrets'>;

/** Sets the outputs, writes the job summary and annotates. The files come first, because the API can hang. */
export async function publishToGitHub(
  results: Results,
  paths: WrittenReport['paths'],
  options: GitHubOptions,
): Promise<void> {
  const { env } = options;
  await writeOutputs(results, paths, env);
  const folder = dirname(paths.results);
  const findings = findingsOf(results);
  const checkout = await checkoutFor(findings, folder, options);
  let checkLine: string | undefined;
  if (options.shard) {
    await writeSummary(() => `${verdict(results)} The report job has the details.\n`, env);
    writeCheckout(checkout, folder);
    checkLine = `The report job publishes the check${runUrl(env) ? `: ${runUrl(env)}` : '.'}`;
  } else {
    const linkTo = sourceLinks(checkout, env);
    await writeSummary((used) => summaryOf(results, findings, { budget: SUMMARY_BYTES - used, linkTo }), env);
    checkLine = await annotate(results, findings, checkout, options);
  }
  const excused = results.conclusion === 'failure' && !options.failOnFailure;
  const closing = [
    ...(checkLine ? [inert(checkLine)] : []),
    verdict(results) + (excused ? ' The step passes because fail-on-failure is false.' : ''),
  ];
  // The command has listed them already.
  info([...(options.onRunner ? failureEntries(findings, folder) : []), closing.join('\n')].join('\n\n'));
}

async function checkoutFor(findings: Finding[], reportFolder: string, options: GitHubOptions): Promise<Checkout> {
  const { mode, cwd, sourceDir, secrets, env } = options;
  const ofShards = mode === 'report' && readCheckout([realPath(reportFolder) ?? reportFolder]);
  if (ofShards) return asFarAsTrusted(ofShards, env);
  const files = findings.flatMap(({ location }) => location?.file ?? []);
  // There is then no line to link to, and no check to name.
  if (files.length === 0 && !options.token && !options.shard) return { version: 1, others: [], workflows: [] };
  return findCheckout({ workspace: cwd, sourceDir, files, env: keepSecrets(env, secrets).env });
}

/** Returns the line that leads to the check run, if there is one. */
async function annotate(
  results: Results,
  findings: Finding[],
  checkout: Checkout,
  options: GitHubOptions,
): Promise<string | undefined> {
  const cancelled = options.signal.aborted || results.conclusion === 'cancelled';
  const { left, problem, check }: Delivery = cancelled
    ? { left: findings }
    : await deliver(results, findings, checkout, options).catch((error) => ({
        left: findings,
        problem: { reason: messageOf(error) },
      }));
  if (problem && !problem.denied) info(inert(`The Checks API failed: ${oneLine(problem.reason, 300)}`));

  const unseen = annotateThroughLog(left, checkout);
  const rest = `${count(unseen, 'more annotation')} did not fit in the log; see the job summary.`;
  if (unseen > 0 && problem?.denied)
    notice(`${rest} To annotate them all, give the job's token the permission "checks: write".`);
  else if (unseen > 0) info(rest);

  const url = check && (check.url ?? `${repositoryUrl(options.env)}/runs/${check.id}`);
  const checkLine = check && `Check "${oneLine(check.name, 300)}": ${url}`;
  // GitHub may file the check under another workflow, and the job's own page would then show no error.
  if (results.conclusion === 'failure' && options.failOnFailure && !left.some(isFailure)) {
    annotateInLog('error', [verdict(results), checkLine].filter(Boolean).join('\n'), { title: 'cmake-matrix' });
  }
  return checkLine;
}

async function writeOutputs(results: Results, paths: WrittenReport['paths'], env: NodeJS.ProcessEnv): Promise<void> {
  const report = dirname(paths.results);
  const outputs = {
    conclusion: results.conclusion,
    ...totalsOf(results),
    junit: paths.junit,
    'junit-cases': paths['junit-cases'],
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
async function writeSummary(render: (used: number) => string, env: NodeJS.ProcessEnv): Promise<void> {
  const path = env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  const used = (await stat(path).catch(() => undefined))?.size ?? 0;
  await append('job summary', path, (used > 0 ? '\n\n' : '') + render(used));
}

async function append(what: string, path: string | undefined, text: string): Promise<void> {
  if (!path) return;
  await appendFile(path, text).catch((error) => warnInLog(`Could not write the ${what}: ${messageOf(error)}`));
}
