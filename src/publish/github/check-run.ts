import type { Finding } from '../../results/finding.ts';
import { checkAnnotation } from './annotations.ts';
import type { Answer, Api } from './api.ts';

const PER_REQUEST = 50;
const CHECK_RUNS = '/repos/{owner}/{repo}/check-runs';
const CHECK_RUN = `${CHECK_RUNS}/{check_run_id}`;

export interface CheckRun {
  name: string;
  head_sha: string;
  conclusion: 'success' | 'failure' | 'neutral';
  details_url?: string;
  output: { title: string; summary: string };
}

export interface Delivery {
  /** The findings that surely did not arrive. Those that may have are not among them. */
  left: readonly Finding[];
  /** What went wrong, if anything did. */
  problem?: { reason: string; denied?: boolean };
}

export async function publishCheckRun(api: Api, run: CheckRun, findings: readonly Finding[]): Promise<Delivery> {
  // It starts without annotations, so that creating it again repeats none, and complete, so that it never hangs open.
  const created = await sendRepeatable(api, `POST ${CHECK_RUNS}`, { ...run, status: 'completed' });
  if (created.outcome !== 'done') return { left: findings, problem: created };
  const { id } = created.data;
  if (id === undefined) return { left: findings, problem: { reason: 'its answer held no check run' } };

  let left: Finding[] = [];
  let problem: Delivery['problem'];
  let arrived = 0;
  for (let start = 0; start < findings.length; start += PER_REQUEST) {
    const batch = findings.slice(start, start + PER_REQUEST);
    const output = { ...run.output, annotations: batch.map(checkAnnotation) };
    const answer = await append(api, id, output, arrived);
    if (answer.outcome === 'done') {
      arrived += batch.length;
      continue;
    }
    problem = answer;
    if (answer.outcome === 'failed') left.push(...batch);
    // 422 is about this batch alone.
    if (answer.status === 422) continue;
    left = left.concat(findings.slice(start + PER_REQUEST));
    break;
  }
  return { left, problem };
}

/** An update appends. After an unclear answer, the check run's count of annotations tells whether to repeat it. */
async function append(api: Api, id: number, output: object, before: number): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const answer = await api.send(`PATCH ${CHECK_RUN}`, { check_run_id: id, output });
    if (answer.outcome !== 'unknown') return answer;
    const mayRetry = await api.backOff(attempt);
    const state = await sendRepeatable(api, `GET ${CHECK_RUN}`, { check_run_id: id });
    const now = state.outcome === 'done' ? state.data.output?.annotations_count : undefined;
    if (now === undefined) return answer;
    if (now > before) return state;
    if (!mayRetry) return { ...answer, outcome: 'failed' };
  }
}

async function sendRepeatable(api: Api, route: string, parameters: Record<string, unknown>): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const answer = await api.send(route, parameters);
    if (answer.outcome !== 'unknown' || answer.timedOut || !(await api.backOff(attempt))) return answer;
  }
}
