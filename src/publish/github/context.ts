import { readFile } from 'node:fs/promises';
import { printable } from '../plain-text.ts';
import type { LinkTo } from '../summary/entries.ts';

const PUBLIC_API = 'https://api.github.com';

export interface CheckTarget {
  baseUrl: string;
  owner: string;
  repo: string;
  sha: string;
}

/** Where a check run would go, unless this run has no place for one. */
export async function checkTarget(env: NodeJS.ProcessEnv): Promise<CheckTarget | undefined> {
  const baseUrl = (env.GITHUB_API_URL || PUBLIC_API).replace(/\/$/, '');
  // act passes on the user's own token, and a local trial must not write to the real repository.
  if (env.ACT && baseUrl.toLowerCase() === PUBLIC_API) return undefined;
  const [owner, repo] = (env.GITHUB_REPOSITORY ?? '').split('/');
  const sha = (await pullRequestHead(env)) ?? env.GITHUB_SHA;
  return owner && repo && sha ? { baseUrl, owner, repo, sha } : undefined;
}

/** On a pull request GITHUB_SHA is a merge commit, whose checks are shown nowhere. */
async function pullRequestHead({ GITHUB_EVENT_PATH: path }: NodeJS.ProcessEnv): Promise<string | undefined> {
  if (!path) return undefined;
  try {
    const sha: unknown = JSON.parse(await readFile(path, 'utf8')).pull_request?.head?.sha;
    return typeof sha === 'string' ? sha : undefined;
  } catch {
    return undefined;
  }
}

/** Links into the commit that was built, because that is where the line numbers hold. */
export function sourceLinks(env: NodeJS.ProcessEnv): LinkTo {
  const repository = repositoryUrl(env);
  if (!repository || !env.GITHUB_SHA) return () => undefined;
  const base = `${repository}/blob/${encoded(env.GITHUB_SHA)}`;
  return ({ file, line }) => `${base}/${encoded(file)}#L${line}`;
}

export function runUrl(env: NodeJS.ProcessEnv): string | undefined {
  const repository = repositoryUrl(env);
  return repository && env.GITHUB_RUN_ID ? `${repository}/actions/runs/${encoded(env.GITHUB_RUN_ID)}` : undefined;
}

function repositoryUrl({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name }: NodeJS.ProcessEnv): string | undefined {
  return name ? `${server || 'https://github.com'}/${encoded(name)}` : undefined;
}

/** A parenthesis would end a Markdown link. */
function encoded(path: string): string {
  return encodeURIComponent(printable(path)).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}
