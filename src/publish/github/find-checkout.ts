import { join, relative } from 'node:path';
import type { Checkout, OtherCheckout } from '../../results/checkout.ts';
import { eventOf } from '../../settings/event.ts';
import { isInside, realPath, slashes, statOf } from '../../system/files.ts';
import type { Environment } from '../../system/process.ts';
import { probe } from '../../system/programs.ts';
import { publishingWorkflows } from './workflows.ts';

interface Search {
  workspace: string;
  sourceDir: string;
  /** The files that will be linked to, relative to the workspace. */
  files: readonly string[];
  env: Environment;
}

interface WorkTree extends OtherCheckout {
  secondParent?: string;
  /** Whether the commit's message is the one that GitHub gives a pull request's merge. */
  isTestMerge: boolean;
}

/** Finds the workflow's own repository in the workspace, and any others that hold the sources or `files`. */
export async function findCheckout({ workspace, sourceDir, files, env }: Search): Promise<Checkout> {
  const root = realPath(workspace) ?? workspace;
  const source = realPath(sourceDir) ?? sourceDir;
  const aroundSource = foldersAround(isInside(source, root) ? slashes(relative(root, join(source, 'file'))) : '');
  const folders = new Set([...aroundSource, ...[...new Set(files)].flatMap(foldersAround)]);
  const has = (name: string) => (folder: string) => statOf(join(root, folder, name)) !== undefined;
  const trees = await Promise.all([...folders].filter(has('.git')).map((folder) => askGit(root, folder, env)));

  const { sha, head } = eventOf(env);
  const isOwn = ({ repository, commit, secondParent }: WorkTree) =>
    repository?.toLowerCase().endsWith(`/${env.GITHUB_REPOSITORY?.toLowerCase()}`) ||
    // A fork's checkout has another origin.
    [commit, secondParent].some((known) => known && (known === sha || known === head));
  const holders = trees.filter(({ folder }) => aroundSource.includes(folder));
  const own = holders.findLast(isOwn) ?? trees.find(isOwn) ?? (holders[0]?.repository ? undefined : holders[0]);
  // Where git is not installed, actions/checkout unpacks an archive.
  const unpacked = holders.length > 0 ? undefined : (aroundSource.find(has('.github/workflows')) ?? '');
  const folder = own?.folder ?? unpacked;
  return {
    version: 1,
    folder,
    commit: own?.commit,
    mergedHead: own && (own.isTestMerge || own.secondParent === head) ? own.secondParent : undefined,
    others: trees.filter((tree) => tree !== own).map(({ secondParent, isTestMerge, ...other }) => other),
    workflows: folder === undefined ? [] : publishingWorkflows(join(root, folder), env.GITHUB_ACTION_REPOSITORY),
  };
}

/** '', 'a/' and 'a/b/' for a/b/c. */
const foldersAround = (file: string) => ['', ...[...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1))];

async function askGit(root: string, folder: string, env: Environment): Promise<WorkTree> {
  // git refuses to discover a repository of another user, as a container job's is, but opens one that is named.
  const git = async (...args: string[]) => {
    const answer = await probe(['git', `--git-dir=${join(root, folder, '.git')}`, ...args], {
      cwd: root,
      env,
      seconds: 2,
    });
    return answer.ok ? answer.stdout.trim() : '';
  };
  // Only the raw commit shows its parents in a shallow clone.
  const [commit, raw, origin] = await Promise.all([
    git('rev-parse', '--verify', 'HEAD'),
    git('cat-file', 'commit', 'HEAD'),
    git('config', '--local', 'remote.origin.url'),
  ]);
  const [, subject = ''] = raw.split('\n\n');
  const [firstParent, secondParent] = parentsIn(raw);
  const [, host, name] =
    /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+\/|[:/])([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  return {
    folder,
    repository: name && `${host}/${name}`,
    commit: commit || undefined,
    secondParent,
    isTestMerge: subject === `Merge ${secondParent} into ${firstParent}`,
  };
}

/** Of what `git cat-file commit` prints, which alone shows the parents in a shallow clone. */
export function parentsIn(rawCommit: string): (string | undefined)[] {
  const [header = ''] = rawCommit.split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
}
