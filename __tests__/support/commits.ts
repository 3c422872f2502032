import { Sandbox } from './sandbox.ts';

const GIT = 'git -c user.name=test -c user.email=test@example.com';
export const OWN = 'https://github.com/someone/project';

/** Makes a repository of a folder, and returns its commit. */
export function commit(box, folder, origin) {
  const remote = origin ? `git remote add origin ${origin}` : ':';
  return box
    .sh(`cd ${folder}; git init -qb main; ${remote}; git add -A; ${GIT} commit -qm a; git rev-parse HEAD`)
    .trim();
}

export function eventIn(box, name, sha, payload = {}) {
  box.write({ [`../${name}.json`]: JSON.stringify(payload) });
  return { GITHUB_EVENT_NAME: name, GITHUB_SHA: sha, GITHUB_EVENT_PATH: box.path(`../${name}.json`) };
}

/** A repository with the branches main, head and other, and with merge as GitHub makes it of head. */
export function pullRequestHistory(files) {
  const upstream = new Sandbox(files);
  const sha = { main: commit(upstream, '.') };
  const add = (branch, make) => {
    sha[branch] = upstream.sh(`git checkout -qb ${branch} main; ${GIT} ${make} -q; git rev-parse HEAD`).trim();
  };
  add('head', 'commit --allow-empty -m head');
  add('other', 'commit --allow-empty -m other');
  add('merge', `merge --no-ff head -m "Merge ${sha.head} into ${sha.main}"`);
  return { upstream, sha };
}

/** As actions/checkout leaves it. */
export function cloneOf(upstream, branch) {
  const box = new Sandbox();
  box.sh(`git clone -q --depth 1 -b ${branch} file://${upstream.root} .; git remote set-url origin ${OWN}`);
  return box;
}
