import { TOKEN, withChecksApi } from '../support/checks-api.ts';
import { cloneOf, commit, eventIn, OWN, pullRequestHistory } from '../support/commits.ts';
import { action } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const failing = (name) => `add_test(NAME ${name} COMMAND false)\n`;
const linksIn = (summary) => summary.match(/https:[^)\s]+#L\d+/g) ?? [];
const pathsIn = ({ annotations }) => annotations.map(({ path }) => path).sort();

/** The repository is in src/. Its project has a submodule on GitHub, and one elsewhere. */
function withSubmodules() {
  const box = new Sandbox({
    'src/app/CMakeLists.txt': cmakeLists('NONE', `${failing('own')}add_subdirectory(near)\nadd_subdirectory(far)`),
    'src/app/near/CMakeLists.txt': failing('near'),
    'src/app/far/CMakeLists.txt': failing('far'),
  });
  const near = commit(box, 'src/app/near', 'git@github.com:other/near.git');
  commit(box, 'src/app/far', 'https://user:hunter2@git.example.test/other/far.git');
  const own = commit(box, 'src', OWN);
  const links = [
    `${OWN}/blob/${own}/app/CMakeLists.txt#L4`,
    `https://github.com/other/near/blob/${near}/CMakeLists.txt#L1`,
  ];
  return { box, own, links, paths: ['app/CMakeLists.txt', 'app/far/CMakeLists.txt', 'app/near/CMakeLists.txt'] };
}

describe("with the checkout's path:", () => {
  test("annotations and links start at each repository's root, and results.json at the workspace", () =>
    withChecksApi(async (api, base) => {
      const { box, own, links, paths } = withSubmodules();
      const env = { ...base, GITHUB_SHA: own };
      const { summary, tests } = await action(box, { 'source-dir': 'src/app', token: TOKEN }, { env });
      expect([pathsIn(api.runs[0]), linksIn(summary)]).toEqual([paths, links]);
      expect(tests.own.location.file).toBe('src/app/CMakeLists.txt');
      const { errors } = await action(box, { 'source-dir': 'src/app' }, { env });
      expect(errors.map(({ at }) => at)).toContain('app/CMakeLists.txt:4');
    }));

  test('a report job without a checkout knows it from the shards', () =>
    withChecksApi(async (api, base) => {
      const { box, own, links, paths } = withSubmodules();
      const { matrix } = (await action(box, { mode: 'plan' })).outputs;
      const env = { ...base, ...eventIn(box, 'workflow_dispatch', 'f'.repeat(40)) };
      const shard = await action(box, { 'source-dir': 'src/app', shard: JSON.parse(matrix).include[0].shard }, { env });
      const job = new Sandbox();
      job.sh(`cp -r ${shard.outputs.report} shards`);
      expect(job.read('shards/checkout.json')).not.toContain('hunter2');
      const report = (env) =>
        action(job, { mode: 'report', plan: matrix, 'results-dir': 'shards', token: TOKEN }, { env });
      const { summary } = await report(env);
      expect([api.runs[0].head_sha, pathsIn(api.runs[0]), linksIn(summary)]).toEqual([own, paths, links]);

      // Here the shard may have run a fork's code.
      await report({
        ...base,
        ...eventIn(box, 'workflow_run', 'f'.repeat(40), { workflow_run: { head_sha: 'head' } }),
      });
      job.write({ 'shards/checkout.json': '{"version": 1, "commit": 5}' });
      const damaged = await report(env);
      expect(api.runs.slice(1).map(({ head_sha }) => head_sha)).toEqual(['head', 'f'.repeat(40)]);
      expect(damaged.outputs.failed).toBe('3');
    }));

  test('the root is found without git, by its workflows', async () => {
    const box = new Sandbox({
      'src/CMakeLists.txt': cmakeLists('NONE', failing('own')),
      'src/.github/workflows/a': '',
    });
    const { errors } = await action(box, { 'source-dir': 'src' });
    expect(errors.map(({ at }) => at)).toEqual(['CMakeLists.txt:4']);
  });

  test("another repository's files are linked there, and not annotated as this one's", () =>
    withChecksApi(async (api, base) => {
      const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', failing('theirs')) });
      const theirs = commit(box, '.', 'https://github.com/other/library');
      const { summary } = await action(box, { token: TOKEN }, { env: { ...base, GITHUB_SHA: 'ours' } });
      expect(linksIn(summary)).toEqual([`https://github.com/other/library/blob/${theirs}/CMakeLists.txt#L4`]);
      const annotation = { path: '.github', message: expect.stringMatching(/^CMakeLists.txt:4: /) };
      expect(api.runs).toMatchObject([{ head_sha: 'ours', annotations: [annotation] }]);
    }));
});

describe('the check goes on the commit that was built', () => {
  const { upstream, sha } = pullRequestHistory({ 'CMakeLists.txt': cmakeLists('NONE', failing('own')) });

  test("which for a pull request's merge is its head, while links lead into the merge", () =>
    withChecksApi(async (api, base) => {
      const box = cloneOf(upstream, 'merge');
      const event = eventIn(box, 'pull_request_target', sha.main, { pull_request: { head: { sha: sha.head } } });
      const { summary } = await action(box, { token: TOKEN }, { env: { ...base, ...event } });
      expect(api.runs).toMatchObject([{ head_sha: sha.head }]);
      expect(linksIn(summary)).toEqual([`${OWN}/blob/${sha.merge}/CMakeLists.txt#L4`]);
    }));

  test("or on the event's, if a step made that commit", () =>
    withChecksApi(async (api, base) => {
      api.refuse = ({ head_sha }) => head_sha !== 'pushed' && 422;
      await action(upstream, { token: TOKEN }, { env: { ...base, GITHUB_SHA: 'pushed' } });
      expect(api.runs).toMatchObject([{ head_sha: 'pushed', annotations: [{ title: 'own' }] }]);
    }));
});
