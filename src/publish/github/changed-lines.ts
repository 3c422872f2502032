import { join } from 'node:path';
import type { Changes } from '../../results/coverage/sum.ts';
import { eventOf } from '../../settings/event.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Environment, Launch } from '../../system/process.ts';
import { probe } from '../../system/programs.ts';
import { clip } from '../../text/words.ts';
import { serverUrl } from './context.ts';
import { findCheckout, parentsIn } from './find-checkout.ts';

const FULL_HISTORY = 'give actions/checkout fetch-depth: 0';
const DIFF = ['diff-tree', '-r', '-p', '-U0', '-M', '--no-prefix', '--no-ext-diff', '--no-textconv', '--no-color'];

/**
 * The lines that a pull request adds or changes, numbered as in the commit that is built. Undefined for any other run.
 * To be called before the project's code runs, which could otherwise set git up to hand it the token.
 */
export async function changedLines({ cwd, sourceDir, token }: Settings, launch: Launch): Promise<Changes | undefined> {
  const { base, baseSha, sha, isMerge, isPrivileged } = eventOf(launch.env);
  if (!base) return undefined;
  const { folder, commit, mergedHead } = await findCheckout({ workspace: cwd, sourceDir, files: [], env: launch.env });
  if (!commit) return 'the workspace is no clone of the repository; install git before actions/checkout';
  // pull_request_target checks out the base, unless it is told otherwise.
  if (commit === baseSha || (isPrivileged && commit === sha)) return undefined;

  const git = (args: string[], more: Environment = {}) =>
    probe(['git', `--git-dir=${join(cwd, folder ?? '', '.git')}`, '-c', 'core.quotePath=false', ...args], {
      ...launch,
      env: { ...launch.env, GIT_TERMINAL_PROMPT: '0', ...more },
    });
  const answer = async (...args: string[]) => (await git(args)).stdout.trim();
  const [first, second] = parentsIn(await answer('cat-file', 'commit', commit));
  const sitsOnBase = mergedHead || first === baseSha || (isMerge && commit === sha && second);
  const forkPoint = async (tip?: string) => tip && answer('merge-base', '--end-of-options', tip, commit);
  const start = (sitsOnBase && first) || (await forkPoint(`refs/remotes/origin/${base}`)) || (await forkPoint(baseSha));
  if (!start) return `the checkout does not show where the pull request left ${base}; ${FULL_HISTORY}`;

  if (!(await git(['cat-file', '-e', `${start}^{tree}`])).ok) {
    const depth = (await answer('rev-parse', '--is-shallow-repository')) === 'true' ? ['--depth=1'] : [];
    const fetch = [
      '-c',
      'gc.auto=0',
      '-c',
      'maintenance.auto=false',
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...depth,
      'origin',
      start,
    ];
    // GitHub refuses a second header, so the token is for a checkout that has kept none.
    let fetched = await git(fetch);
    if (!fetched.ok && token) fetched = await git(fetch, credentialsOf(token, launch.env));
    const problem = clip(launch.redact?.(fetched.stderr).trim().split('\n').at(-1) ?? '', 200);
    if (!fetched.ok) return `the base commit could not be fetched (${problem}); give actions/checkout fetch-depth: 2`;
  }
  const diff = await git([...DIFF, start, commit]);
  if (!diff.ok) return `git could not compare the commits; ${FULL_HISTORY}`;
  return changesIn(diff.stdout).map(([file, ranges]) => [(folder ?? '') + file, ranges]);
}

/** For GitHub's own address alone, and not on a command line, which others can read. */
function credentialsOf(token: string, env: Environment): Environment {
  const index = Number(env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: `http.${serverUrl(env)}/.extraheader`,
    [`GIT_CONFIG_VALUE_${index}`]: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  };
}

/** Of a diff without context or prefixes. */
export function changesIn(diff: string): Exclude<Changes, string> {
  return diff.split(/(?:^|\n)diff --git /).flatMap((part): Exclude<Changes, string> => {
    const [head = '', ...hunks] = part.split('\n@@ ');
    const [, name] = /\n\+\+\+ ([^\t\n]+)/.exec(head) ?? [];
    const ranges = hunks.flatMap((hunk): [number, number][] => {
      const [, from, length = '1'] = /^\S+ \+(\d+)(?:,(\d+))?/.exec(hunk) ?? [];
      return Number(length) > 0 ? [[Number(from), Number(from) + Number(length) - 1]] : [];
    });
    // git quotes a name that holds a quote or a backslash.
    const file = name?.startsWith('"') ? name.slice(1, -1).replace(/\\(["\\])/g, '$1') : name;
    return file && ranges.length > 0 ? [[file, ranges]] : [];
  });
}
