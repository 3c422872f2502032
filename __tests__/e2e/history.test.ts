import { existsSync } from 'node:fs';
import { withCacheService } from '../support/cache-service.ts';
import { action, cli, start, withCMake } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, oneProgram, ROOT, Sandbox, tool, until } from '../support/sandbox.ts';

storeNoChecks();

/** Each test logs its start, and fails if the workspace has a file fail-NAME. With once-NAME it fails one time. */
function project(names, more = '') {
  const tests = names.map((name) => `add_test(NAME "${name}" COMMAND sh \${CMAKE_SOURCE_DIR}/test.sh "${name}")`);
  return {
    'CMakeLists.txt': cmakeLists('NONE', [...tests, more].join('\n')),
    'test.sh': `cd "\${0%/*}"; echo "$1" >>../started; sleep $(cat "sleep-$1" || echo 0)
! rm "once-$1" && ! test -e "fail-$1" -o -e "fail-$1-$TYPE"`,
  };
}
const failing = (box, ...names) =>
  box.sh(`rm -f fail-* ../started; touch ${names.map((name) => `'fail-${name}'`).join(' ')} x`);
const started = (box) => box.read('../started').trimEnd().split('\n');
const onBase = ({ cell }) => Object.fromEntries(cell.tests.filter((t) => t.onBase).map((t) => [t.name, t.onBase]));

const MAIN = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' };
const PULL = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/1/merge', GITHUB_BASE_REF: 'main' };

describe('a pull request', () => {
  test('is compared with its base through the Actions cache, without uploading the objects again', () =>
    withCacheService(async (service, base) => {
      const box = new Sandbox();
      const run = (names, env) => {
        box.sh('rm -rf ../temp build');
        box.write({ ...oneProgram(), ...project(names, 'enable_language(C)\nadd_executable(app app.c)') });
        return action(box, {}, { env: { ...base, ...env } });
      };
      failing(box, 'known');
      const names = ['known', 'broken', 'fine', 'gone'];
      expect(onBase(await run(names, MAIN))).toEqual({});
      await run(names, MAIN);
      expect([service.holding('objects').length, service.holding('history').length]).toEqual([1, 2]);

      service.branch = PULL.GITHUB_REF;
      failing(box, 'known', 'broken', 'added');
      for (const _ of ['first push', 'second push']) {
        const pull = await run(['known', 'broken', 'fine', 'added'], PULL);
        expect([pull.code, onBase(pull)]).toEqual([1, { known: 'failed', broken: 'passed', added: 'absent' }]);
        expect(pull.errors.map(({ title, message }) => `${title}: ${message.split('\n').at(-1)}`)).toEqual([
          'broken: new: passes on main',
          'added: new: does not run on main',
          'known: also fails on main',
        ]);
        expect(pull.summary).toMatch(/`broken`.*`added`.*`known`.*also fails on main.*Missing tests.*^- `gone`$/ms);
      }
    }, 2));

  test.each([
    ['from a branch called main', { ...PULL, GITHUB_HEAD_REF: 'main' }],
    ['on pull_request_target', { ...PULL, GITHUB_EVENT_NAME: 'pull_request_target', GITHUB_REF: MAIN.GITHUB_REF }],
    ['built by workflow_run', { ...MAIN, GITHUB_EVENT_NAME: 'workflow_run' }],
  ])("%s never writes the base's record", async (_, env) => {
    const box = new Sandbox(project(['a']));
    await action(box, {}, { env: MAIN });
    failing(box, 'a');
    await action(box, {}, { env });
    expect(onBase(await action(box, {}, { env: PULL }))).toEqual({ a: 'passed' });
  });

  test('gets no marks without a record of the cell, or with a damaged one', async () => {
    const box = new Sandbox(project(['a']));
    failing(box, 'a');
    await action(box, {}, { env: MAIN });
    const other = await action(box, { 'build-types': 'Debug' }, { env: PULL });
    box.sh('find ../temp/cmake-matrix/cmake-matrix-history-v1 -name "*.gz" | xargs -n1 truncate -s 30');
    const damaged = await action(box, {}, { env: PULL });
    for (const run of [other, damaged]) {
      expect([run.outputs.failed, run.warnings.length, onBase(run)]).toEqual(['1', 1, {}]);
      expect(run.summary).not.toMatch(/on main|Missing|Slowest/);
    }
    await action(box, {}, { env: MAIN });
    expect(onBase(await action(box, {}, { env: PULL }))).toEqual({ a: 'failed' });
  });

  test("is compared with the base's last tests, when its last run did not configure", async () => {
    const box = new Sandbox(project(['a']));
    await action(box, {}, { env: MAIN });
    await action(box, { 'configure-args': '-C absent' }, { env: MAIN });
    failing(box, 'a');
    expect(onBase(await action(box, {}, { env: PULL }))).toEqual({ a: 'passed' });
  });

  test('hears that a failing test has been flaky on the base', async () => {
    const box = new Sandbox(project(['net']));
    for (const flake of ['touch once-net', ':', 'touch once-net']) {
      box.sh(flake);
      expect((await action(box, { retries: 1 }, { env: MAIN })).code).toBe(0);
    }
    failing(box, 'net');
    expect((await action(box, {}, { env: PULL })).summary).toContain('needed a retry in 2 of the last 3 runs on main');
  });
});

describe('the order', () => {
  // The lock makes the order of the starts certain.
  const oneAtATime =
    'get_property(all DIRECTORY PROPERTY TESTS)\nset_tests_properties(${all} PROPERTIES RESOURCE_LOCK one)';

  test.each(['oldest', 'newest'])('is the failed, then the longest, on the %s CMake', async (which) => {
    const { env } = withCMake(new Sandbox(), which);
    const names = ['quick', 'before', 'the slow one', 'costly', 'red'];
    const own = 'set_tests_properties(costly PROPERTIES COST 50)';
    const box = new Sandbox({
      ...project(names, `${oneAtATime}\n${own}`),
      'sleep-the slow one': '0.6',
      'fail-red': '',
    });
    const flags = ['--jobs', '2', '--no-investigate'];
    await cli(box, flags, { env });
    expect(started(box)).toEqual(['costly', 'quick', 'before', 'the slow one', 'red']);
    failing(box);
    await cli(box, flags, { env });
    expect(started(box).slice(0, 3)).toEqual(['red', 'costly', 'the slow one']);
    expect(box.read('build/matrix/report/summary.md')).toMatch(/Slowest tests\n\n.*\n.*\n\| `the slow one` \| \d/);
  });

  test('keeps DEPENDS and fixtures, and on one core stays as declared', async () => {
    const properties = `${oneAtATime}
set_tests_properties(setup PROPERTIES FIXTURES_SETUP db)
set_tests_properties(red PROPERTIES FIXTURES_REQUIRED db DEPENDS first)`;
    const names = ['first', 'other', 'setup', 'red'];
    const box = new Sandbox({ ...project(names, properties), 'sleep-other': '0.2', 'fail-red': '' });
    const order = async (jobs) => {
      failing(box, 'red');
      await cli(box, ['--jobs', jobs, '--no-investigate']);
      return started(box);
    };
    await order('2');
    expect((await order('2')).filter((name) => name !== 'other').at(-1)).toBe('red');
    expect(await order('1')).toEqual(names);
  });
});

describe('--rerun-failed', () => {
  const MATRIX = ['--matrix', 'env.TYPE: [one, two, three]', '--no-investigate'];
  const ranIn = ({ results }) =>
    results.cells.map(({ axes, tests }) => [axes['env.TYPE'], ...tests.map((t) => t.name)]);

  test('runs the failed tests of the failed cells, with what they need, until none is left', async () => {
    const properties = `set_tests_properties(setup PROPERTIES FIXTURES_SETUP db)
set_tests_properties("b (x)" PROPERTIES FIXTURES_REQUIRED db DEPENDS first)`;
    const box = new Sandbox(project(['a', 'first', 'setup', 'b (x)', 'c'], properties));
    const rerun = () => cli(box, [...MATRIX, '--rerun-failed']);
    expect(await rerun()).toMatchObject({ code: 2, stderr: expect.stringContaining('no earlier run') });
    failing(box, 'a-one', 'b (x)-two');
    await cli(box, MATRIX);
    expect(await cli(box, ['--rerun-failed', '--build-types', 'Debug'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('same flags'),
    });

    failing(box, 'a-one');
    const second = await cli(box, ['--rerun-failed']);
    expect(second.stdout).toContain(
      "Using the last run's flags: --matrix 'env.TYPE: [one, two, three]' --no-investigate\n",
    );
    expect(ranIn(second)).toEqual([
      ['one', 'a'],
      ['two', 'first', 'setup', 'b (x)'],
    ]);
    expect([second.code, second.results.partial]).toEqual([1, true]);
    failing(box);
    const third = await rerun();
    expect([third.code, ranIn(third)]).toEqual([0, [['one', 'a']]]);
    expect(third.stdout).toMatch(/^Passed: .*partial run/m);
    expect(await rerun()).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Nothing failed'),
      results: third.results,
    });
  });

  const namesAfter = async (box, ...flags) => {
    const { code, stdout, tests } = await cli(box, ['--rerun-failed', '--no-investigate', ...flags]);
    return { code, stdout, ran: stdout.includes('Nothing failed') ? [] : Object.keys(tests) };
  };

  test.each(['SIGINT', 'SIGKILL'])('runs a cell again whose run got %s, although it passed before', async (signal) => {
    const wait =
      'add_test(NAME wait COMMAND sh -c "cd ${CMAKE_SOURCE_DIR}; touch waiting; while test -e hold; do sleep 0.1; done")';
    const box = new Sandbox(project(['a'], wait));
    await cli(box);
    box.sh('rm waiting; touch hold');
    const { child, ended } = start([tool('node20/bin/node'), `${ROOT}/dist/cli.js`], box.root, box.env);
    await until(() => existsSync(box.path('waiting')));
    child.kill(signal);
    await ended;
    box.sh('rm hold');
    expect(await namesAfter(box)).toMatchObject({ code: 0, ran: ['a', 'wait'] });
  });

  test('runs the cells that fail-fast left out', async () => {
    const box = new Sandbox(project(['a', 'b']));
    failing(box, 'a');
    await cli(box, [...MATRIX, '--fail-fast', '--jobs', '1']);
    failing(box, 'b-three');
    const rerun = await cli(box, [...MATRIX, '--rerun-failed']);
    expect([rerun.code, ...ranIn(rerun)]).toEqual([1, ['one', 'a'], ['two', 'a', 'b'], ['three', 'a', 'b']]);
  });

  test('owes a test through filtered runs, and says when it is gone or the record is damaged', async () => {
    const box = new Sandbox(project(['a', 'b', 'c']));
    failing(box, 'a');
    await cli(box, ['--no-investigate']);
    expect((await cli(box, ['--test-args=-R b'])).code).toBe(0);
    expect(await namesAfter(box, '--test-args=-R b')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('leaves out tests that failed earlier: a.'),
    });
    expect(await namesAfter(box)).toMatchObject({ code: 1, ran: ['a'] });

    box.write(project(['renamed', 'b']));
    expect(await namesAfter(box)).toEqual({
      code: 0,
      ran: ['renamed', 'b'],
      stdout: expect.stringContaining('no longer exists: a'),
    });
    expect(await namesAfter(box)).toMatchObject({ code: 0, ran: [] });

    box.sh('find ~ -path "*history-v1*" -name "*.gz" | xargs -n1 truncate -s 30');
    expect(await namesAfter(box)).toEqual({
      code: 0,
      ran: ['renamed', 'b'],
      stdout: expect.stringContaining('cannot be read'),
    });
  });

  test('does not take a test outside --test-dir for gone', async () => {
    const box = new Sandbox({
      ...project(['a'], 'add_subdirectory(sub)'),
      'sub/CMakeLists.txt': 'add_test(NAME b COMMAND true)',
    });
    failing(box, 'a');
    await cli(box, ['--no-investigate']);
    expect(await cli(box, ['--test-args=--test-dir sub'])).toMatchObject({
      code: 0,
      stdout: expect.not.stringContaining('no longer'),
    });
    expect(await namesAfter(box)).toMatchObject({ code: 1, ran: ['a'] });
  });

  test('goes by the record that release 74ed75f wrote', async () => {
    const box = new Sandbox(
      project(['a', 'b'], 'if(EXISTS ${CMAKE_SOURCE_DIR}/fail-$ENV{TYPE})\nmessage(FATAL_ERROR no)\nendif()'),
    );
    box.sh(`git -c safe.directory='*' -C '${ROOT}' archive 74ed75f dist | tar -x -C ..`);
    failing(box, 'a-one', 'two');
    await start([tool('node20/bin/node'), box.path('../dist/cli.js'), ...MATRIX], box.root, box.env).ended;
    failing(box);
    expect(ranIn(await cli(box, [...MATRIX, '--rerun-failed']))).toEqual([
      ['one', 'a'],
      ['two', 'a', 'b'],
    ]);
  });

  test('runs all tests of a cell that did not build', async () => {
    const box = new Sandbox(project(['a', 'b'], 'message(FATAL_ERROR no)'));
    await cli(box);
    box.write(project(['a', 'b']));
    expect(Object.keys((await cli(box, ['--rerun-failed'])).tests)).toEqual(['a', 'b']);
  });
});
