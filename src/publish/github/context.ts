import type { Checkout } from '../../results/checkout.ts';
import { eventOf } from '../../settings/event.ts';
import { printable } from '../plain-text.ts';
import type { LinkTo } from '../summary/entries.ts';

const PUBLIC_API = 'https://api.github.com';
const PUBLIC_SERVER = 'https://github.com';

export interface CheckTarget {
  baseUrl: string;
  owner: string;
  repo: string;
  sha: string;
  /** For when GitHub does not know `sha`, because a step made that commit. */
  eventSha?: string;
}

/** Where a check run would go, unless this run has no place for one. */
export function checkTarget({ commit, mergedHead }: Checkout, env: NodeJS.ProcessEnv): CheckTarget | undefined {
  const baseUrl = (env.GITHUB_API_URL || PUBLIC_API).replace(/\/$/, '');
  // act passes on the user's own token, and a local trial must not write to the real repository.
  if (env.ACT && baseUrl.toLowerCase() === PUBLIC_API) return undefined;
  const [owner, repo] = (env.GITHUB_REPOSITORY ?? '').split('/');
  const event = eventOf(env);
  const built = commit === event.sha ? (event.isMerge ? event.head : commit) : (mergedHead ?? commit);
  const sha = built ?? event.head;
  return owner && repo && sha ? { baseUrl, owner, repo, sha, eventSha: event.head } : undefined;
}

/** A shard that ran a fork's code must not choose the commit on which a token that can write puts its check. */
export function asFarAsTrusted(ofShards: Checkout, env: NodeJS.ProcessEnv): Checkout {
  const { sha, head, isPrivileged } = eventOf(env);
  const claimed = ofShards.mergedHead ?? ofShards.commit;
  const isExpected = claimed === sha || claimed === head || ofShards.commit === sha;
  return isExpected || !isPrivileged ? ofShards : { ...ofShards, commit: undefined, mergedHead: undefined };
}

/** A workspace's file as the workflow's repository calls it. Undefined if it lies outside. */
export function pathInRepository({ folder }: Checkout, file: string): string | undefined {
  return folder !== undefined && file.startsWith(folder) ? file.slice(folder.length) : undefined;
}

/** Links into the commit that was built, because that is where the line numbers hold. */
export function sourceLinks(checkout: Checkout, env: NodeJS.ProcessEnv): LinkTo {
  const event = eventOf(env);
  const commit = checkout.commit ?? (event.isMerge ? event.sha : event.head);
  const places = [
    ...(checkout.folder === undefined ? [] : [{ folder: checkout.folder, url: repositoryUrl(env), commit }]),
    ...checkout.others.map((other) => ({ ...other, url: urlOnGitHub(other.repository ?? '', env) })),
  ].sort((a, b) => b.folder.length - a.folder.length);
  return ({ file, line }) => {
    const place = places.find(({ folder }) => file.startsWith(folder));
    if (!place?.url || !place.commit) return undefined;
    return `${place.url}/blob/${encoded(place.commit)}/${encoded(file.slice(place.folder.length))}#L${line}`;
  };
}

export function runUrl(env: NodeJS.ProcessEnv): string | undefined {
  const repository = repositoryUrl(env);
  return repository && env.GITHUB_RUN_ID ? `${repository}/actions/runs/${encoded(env.GITHUB_RUN_ID)}` : undefined;
}

export const serverUrl = (env: NodeJS.ProcessEnv): string => env.GITHUB_SERVER_URL || PUBLIC_SERVER;

export function repositoryUrl(env: NodeJS.ProcessEnv): string | undefined {
  return env.GITHUB_REPOSITORY ? `${serverUrl(env)}/${encoded(env.GITHUB_REPOSITORY)}` : undefined;
}

/** Other hosts have other addresses for a line. */
function urlOnGitHub(repository: string, env: NodeJS.ProcessEnv): string | undefined {
  const [host = '', ...name] = repository.split('/');
  const isAtHost = (url?: string) => url?.replace(/^\w+:\/\/|:\d+$/g, '') === host.toLowerCase();
  const server = [env.GITHUB_SERVER_URL, PUBLIC_SERVER].find(isAtHost);
  return server && `${server}/${encoded(name.join('/'))}`;
}

/** A parenthesis would end a Markdown link. */
function encoded(path: string): string {
  return encodeURIComponent(printable(path)).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
}
