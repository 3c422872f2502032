import * as v from 'valibot';
import { readJson } from '../system/json.ts';

const withHead = v.optional(
  v.object({ head_sha: v.optional(v.string()), base_sha: v.optional(v.string()), base_ref: v.optional(v.string()) }),
);
const Payload = v.object({
  pull_request: v.optional(
    v.object({
      number: v.optional(v.number()),
      head: v.optional(v.object({ sha: v.optional(v.string()) })),
      base: v.optional(v.object({ ref: v.optional(v.string()), sha: v.optional(v.string()) })),
    }),
  ),
  repository: v.optional(v.object({ default_branch: v.optional(v.string()) })),
  workflow_run: withHead,
  merge_group: withHead,
});

/** What started the workflow. */
export interface Event {
  /** What a checkout without `ref:` gets. */
  sha?: string;
  /** The commit that the event is about. */
  head?: string;
  /** Whether `sha` is a pull request's merge commit, whose checks are shown nowhere. */
  isMerge: boolean;
  /** Whether a token that can write may meet results that a fork's code made. */
  isPrivileged: boolean;
  /** The branch that a pull request or a merge queue's entry goes to. */
  base?: string;
  /** Its tip at the time. */
  baseSha?: string;
  pullNumber?: number;
  defaultBranch?: string;
}

export function eventOf(env: NodeJS.ProcessEnv): Event {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path, GITHUB_SHA: sha } = env;
  const { pull_request: pull, workflow_run: run, merge_group: group, repository } = payloadIn(path);
  const isPrivileged = name === 'pull_request_target' || name === 'workflow_run';
  const head = pull?.head?.sha ?? run?.head_sha ?? group?.head_sha ?? sha;
  const base = env.GITHUB_BASE_REF || pull?.base?.ref || group?.base_ref?.replace(/^refs\/heads\//, '');
  const branches = {
    base,
    baseSha: pull?.base?.sha ?? group?.base_sha,
    pullNumber: pull?.number,
    defaultBranch: repository?.default_branch,
  };
  return { sha, head, isMerge: !!pull && !isPrivileged, isPrivileged, ...branches };
}

function payloadIn(path = ''): v.InferOutput<typeof Payload> {
  return readJson(Payload, path, 1 << 26) ?? {};
}
