import { readdirSync } from 'node:fs';
import { action } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox, tool } from '../support/sandbox.ts';

storeNoChecks();

const source = (added) => `int sign(int n) {
  if (n < 0)
    return -1; // <negative>
${added}  return n > 0; // LCOV_EXCL_BR_LINE
}
`;
const ADDED = `  if (n > 99) {
    n = 0;
    // Nothing here.
    return 99;
  }
`;
const origin = new Sandbox({
  'CMakeLists.txt': cmakeLists('C', 'add_executable(app main.c "my lib.c")\nadd_test(NAME app COMMAND app ${ARG})'),
  'main.c':
    '#include <stdlib.h>\nint sign(int);\nint main(int argc, char **argv) { return 0 * sign(atoi(argv[1])); }\n',
  'my lib.c': source(''),
});
const INPUTS = { coverage: true, 'build-types': 'Debug' };
const branchesIn = (lcov) => lcov.match(/^BRDA:.*/gm);

/** As actions/checkout leaves a pull request: its merge commit alone. The base has moved the lines meanwhile. */
function checkout() {
  const box = new Sandbox();
  box.sh(
    `git init -q; git remote add origin file://${origin.root}; git fetch -q --depth=1 origin refs/pull/1/merge; git checkout -q FETCH_HEAD`,
  );
  const [sha, base, head] = origin.sh('git rev-parse refs/pull/1/merge main topic').split('\n');
  box.write({
    '../event.json': JSON.stringify({
      pull_request: { number: 1, head: { sha: head }, base: { ref: 'main', sha: base } },
    }),
  });
  const event = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH: box.path('../event.json'), GITHUB_SHA: sha };
  return { box, options: { env: event } };
}

beforeAll(() => {
  origin.sh('git config --global user.name test; git config --global user.email test@example.com');
  origin.commit();
  origin.sh('git checkout -qb topic');
  origin.write({ 'my lib.c': source(ADDED) });
  origin.sh(`git commit -qam change; git checkout -q main; sed -i '1i // A first line.' 'my lib.c'; git commit -qam moves
git checkout -q --detach; git merge -q --no-ff -m merge topic; git update-ref refs/pull/1/merge HEAD`);
});

test('a pull request gets branches, pages, a notice on each uncovered stretch, and is held to the threshold', async () => {
  const { box, options } = checkout();
  const run = await action(box, { ...INPUTS, 'configure-args': '-DARG=1', 'coverage-threshold': 62.6 }, options);
  expect(run.results.coverage).toMatchObject({ lines: 8, covered: 5, changed: { lines: 3, covered: 1 } });
  expect(branchesIn(box.read(run.outputs.coverage))).toEqual([
    'BRDA:3,0,0,0',
    'BRDA:3,0,1,1',
    'BRDA:5,0,0,0',
    'BRDA:5,0,1,1',
  ]);
  const annotations = run.commands.filter(({ name }) => /error|notice/.test(name));
  expect(annotations).toMatchObject([
    { name: 'error', message: expect.stringContaining('(5 of 8), below the coverage-threshold of 62.6') },
    { name: 'notice', properties: 'title=Not covered,file=my lib.c,line=6,endLine=8' },
  ]);
  expect([run.code, run.cell.status]).toEqual([1, 'passed']);
  expect(run.summary).toContain('| `my lib.c` | 57.1% (4/7) | 50% (2/4) |');
  expect(box.sh(`cat ${run.outputs.report}/coverage/*.html`)).toMatch(/gcovr[\s\S]*&lt;negative&gt;/i);
});

test('shards are merged and judged in a job without a checkout, with the newest gcovr or without any', async () => {
  const reporter = new Sandbox();
  const { outputs } = await action(reporter, { mode: 'plan', matrix: 'build-type: Debug\n-DARG: [-1, 100]' });
  const env = { PATH: `${tool('gcovr-newest/bin')}:${reporter.env.PATH}` };
  for (const { shard, index } of JSON.parse(outputs.matrix).include) {
    const { box, options } = checkout();
    const run = await action(
      box,
      { shard, coverage: true, 'coverage-threshold': 87.5 },
      { env: { ...options.env, ...env } },
    );
    expect([run.code, run.results.coverage.covered]).toEqual([0, [4, 6][index]]);
    reporter.sh(`mkdir -p in; cp -r ${run.outputs.report} in/${index}`);
  }
  const merge = (inputs, more) =>
    action(reporter, { mode: 'report', plan: outputs.plan, 'results-dir': 'in', ...inputs }, { env: more });
  const pages = ({ outputs: { report } }) =>
    readdirSync(`${report}/coverage`)
      .map((name) => reporter.read(`${report}/coverage/${name}`))
      .join();

  const merged = await merge({}, env);
  expect([merged.code, merged.results.coverage]).toMatchObject([
    0,
    { covered: 7, coveredBranches: 3, changed: { lines: 3, covered: 3 } },
  ]);
  expect(pages(merged)).toMatch(/gcovr[\s\S]*&lt;negative&gt;/i);
  const without = await merge({ 'coverage-threshold': 88 }, { PATH: '/nowhere' });
  expect(without.results.errors).toEqual([expect.stringContaining('87.5% (7 of 8)')]);
  expect(pages(without)).toMatch(/class="uncovered">.*return n &#62; 0;/);
});
