import { changedLines, changesIn } from '../../src/publish/github/changed-lines.ts';
import { Host } from '../support/hosts.ts';
import { Sandbox } from '../support/sandbox.ts';

const host = await Host.start();
const commits = {};

beforeAll(() => {
  host.login = 'x-access-token:the-token';
  commits.base = host.push('o/r.git', { 'a.c': '1\n2\n3\n', 'old.c': 'a\nb\nc\nd\ne\nf\n' });
  commits.first = host.push('o/r.git', { 'a.c': '1\nnew\n2\n3\n' }, 'git checkout -qb topic');
  commits.head = host.push('o/r.git', { 'new.c': 'a\nb\nc\nd\ne\nf\ng\n' }, 'git rm -q old.c');
  commits.merge = host
    .sh('cd o/r.git; git checkout -qb merged main; git merge -q --no-ff -m merge topic; git rev-parse HEAD')
    .trim();
  host.sh('ln -s o/r.git r.git');
});

const CHANGES = [
  ['a.c', [[2, 2]]],
  ['new.c', [[7, 7]]],
];

function changesAfter(clone, { token = '', event = 'pull_request', server = host.url, folder = '.' } = {}) {
  const box = new Sandbox();
  box.sh(
    `git clone -q ${clone} file://${host.path('o/r.git')} ${folder}; git -C ${folder} remote set-url origin ${host.url}/r.git`,
  );
  const pull = { head: { sha: commits.head }, base: { ref: 'main', sha: commits.base } };
  box.write({ '../event.json': JSON.stringify(event === 'push' ? {} : { pull_request: pull }) });
  const sha = event === 'pull_request' ? commits.merge : commits.base;
  const env = {
    ...box.env,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: box.path('../event.json'),
    GITHUB_SHA: sha,
    GITHUB_SERVER_URL: server,
  };
  return changedLines({ cwd: box.root, sourceDir: box.path(folder), token }, { cwd: box.root, env, redact: String });
}

test("a private repository's base is fetched with the token, which goes to GitHub's address alone", async () => {
  expect(await changesAfter('--depth 1 -b merged', { token: 'the-token' })).toEqual(CHANGES);
  const elsewhere = await changesAfter('--depth 1 -b merged', { token: 'the-token', server: 'http://127.0.0.1:1' });
  expect(elsewhere).toMatch(/^the base commit could not be fetched \(.+\); give actions\/checkout fetch-depth: 2$/);
});

test('with two commits nothing is fetched, and files are named from the workspace', async () => {
  expect(await changesAfter('--depth 2 -b merged', { folder: 'sub' })).toEqual(
    CHANGES.map(([file, lines]) => [`sub/${file}`, lines]),
  );
});

test("a checkout of the pull request's head needs its history", async () => {
  expect(await changesAfter('-b topic')).toEqual(CHANGES);
  expect(await changesAfter('--depth 1 -b topic')).toContain('fetch-depth: 0');
});

test.each(['push', 'pull_request_target'])('a run for %s that builds the base has none', async (event) => {
  expect(await changesAfter('-b main', { event })).toBeUndefined();
});

test('a diff is read by its headers alone, whatever its lines hold', () => {
  const diff = [
    ...['diff --git "a \\"b\\".c" "a \\"b\\".c"', '--- "a \\"b\\".c"', '+++ "a \\"b\\".c"\t'],
    ...['@@ -1,2 +0,0 @@', '-x', '-y', '@@ -9,0 +8,2 @@ int f(int a, +3)', '+++ other.c', '+@@ -1 +1 @@'],
    ...['diff --git gone.c gone.c', '--- gone.c', '+++ /dev/null', '@@ -1 +0,0 @@', '-z'],
  ];
  expect(changesIn(diff.join('\n'))).toEqual([['a "b".c', [[8, 9]]]]);
});
