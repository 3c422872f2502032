import { info, notice } from '@actions/core';
import { messageOf } from '../errors.ts';
import type { Finding } from '../results/finding.ts';
import { findingsOf } from '../results/findings.ts';
import type { Results } from '../results/model.ts';
import { count } from '../text/words.ts';
import { annotateThroughLog } from './github/annotations.ts';
import { connect } from './github/api.ts';
import { type CheckRun, type Delivery, publishCheckRun } from './github/check-run.ts';
import { checkTarget, runUrl, sourceLinks } from './github/context.ts';
import { writeOutputs, writeSummary } from './github/step-files.ts';
import { inert, oneLine } from './plain-text.ts';
import type { ReportPaths } from './report.ts';
import { overview, SUMMARY_BYTES, summaryOf } from './summary/page.ts';
import { headline, verdict } from './wording.ts';

export interface GitHubOptions {
  token: string;
  checkName: string;
  failOnFailure: boolean;
  /** False for a shard, which leaves annotations and details to the report job. */
  annotate: boolean;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
}

/** A check run's summary may have 65,535 characters, but it is sent again with every 50 annotations. */
const CHECK_SUMMARY_BYTES = 20_000;

/** Sets the outputs, writes the job summary and annotates. The files come first, because the API can hang. */
export async function publishToGitHub(results: Results, paths: ReportPaths, options: GitHubOptions): Promise<void> {
  const { env } = options;
  await writeOutputs(results, paths, env);
  if (options.annotate) {
    const findings = findingsOf(results);
    const linkTo = sourceLinks(env);
    await writeSummary((used) => summaryOf(results, findings, { budget: SUMMARY_BYTES - used, linkTo }), env);
    await annotate(results, findings, options);
  } else {
    await writeSummary(() => `${verdict(results)} The report job has the details.\n`, env);
    // No cell's group holds these.
    for (const error of results.errors) info(inert(`Run failed: ${error}`));
  }
  const excused = results.conclusion === 'failure' && !options.failOnFailure;
  info(verdict(results) + (excused ? ' The step passes because fail-on-failure is false.' : ''));
}

async function annotate(results: Results, findings: Finding[], options: GitHubOptions): Promise<void> {
  const cancelled = options.signal.aborted || results.conclusion === 'cancelled';
  const { left, problem }: Delivery = cancelled ? { left: findings } : await deliver(results, findings, options);
  if (problem && !problem.denied) info(inert(`The Checks API failed: ${oneLine(problem.reason, 300)}`));

  const unseen = annotateThroughLog(left);
  if (unseen === 0) return;
  const rest = `${count(unseen, 'more annotation')} did not fit in the log; see the job summary.`;
  if (problem?.denied) notice(`${rest} To annotate them all, give the job's token the permission "checks: write".`);
  else info(rest);
}

async function deliver(results: Results, findings: Finding[], options: GitHubOptions): Promise<Delivery> {
  const { token, env } = options;
  const target = token ? await checkTarget(env) : undefined;
  if (!target) return { left: findings, problem: { reason: 'no token or no repository', denied: true } };
  const failure = options.failOnFailure ? 'failure' : 'neutral';
  const run: CheckRun = {
    name: options.checkName || 'cmake-matrix',
    head_sha: target.sha,
    conclusion: results.conclusion === 'success' ? 'success' : failure,
    details_url: runUrl(env),
    output: { title: headline(results), summary: overview(results, CHECK_SUMMARY_BYTES) },
  };
  return connect(target, token, options.signal).then(
    (api) => publishCheckRun(api, run, findings),
    (error) => ({ left: findings, problem: { reason: messageOf(error) } }),
  );
}
