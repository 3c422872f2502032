import { action, placeOf, withCMake } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { ROOT, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const BOTH = { generators: 'Ninja, Unix Makefiles', compilers: 'gcc, clang', 'build-types': 'Debug' };

function expectRightAnswers(box, { results }, cellCount) {
  const expected = JSON.parse(box.read('expected.json'));
  expect(results.cells).toHaveLength(cellCount);
  for (const cell of results.cells) {
    const answers = cell.tests.map((test) => {
      const { at: allowed, says: wanted } = expected[test.name] ?? {};
      const place = test.status === 'failed' && (allowed || !wanted) ? placeOf(test) : null;
      const at = place === null ? undefined : allowed?.includes(place) ? allowed : [place];
      const says = wanted && (test.message?.includes(wanted) ? wanted : test.message);
      return [test.name, { status: test.status, buildFailure: test.buildFailure, at, says }];
    });
    expect({ cell: cell.name, errors: cell.errors, ...Object.fromEntries(answers) }).toEqual({
      cell: cell.name,
      errors: [],
      ...expected,
    });
  }
}

test('failures: each is at its line, with both generators and compilers', async () => {
  const box = Sandbox.of('__tests__/fixtures/failures');
  const run = await action(box, BOTH);
  expectRightAnswers(box, run, 4);
  // The runner would drop more, and no annotation may come from a test's own output.
  expect(run.errors).toHaveLength(10);
  expect(run.errors.map(({ at }) => at)).not.toContain('README.md:1');
  expect(run.commands.filter(({ name }) => name === 'notice')).toEqual([
    expect.objectContaining({ message: expect.stringContaining('checks: write') }),
  ]);
  for (const { at = [] } of Object.values(JSON.parse(box.read('expected.json')))) {
    for (const place of at) expect(run.summary).toContain(place);
  }
});

test('own-harness: each message shows the failure, with both compilers', async () => {
  const box = Sandbox.of('__tests__/fixtures/own-harness');
  const run = await action(box, { ...BOTH, generators: 'Ninja' });
  expectRightAnswers(box, run, 2);
  for (const { message } of run.results.cells.flatMap(({ tests }) => tests)) {
    expect(message).not.toMatch(/\[pass\]|\.\.\. ok|\b0 failure/);
  }
});

test('borrowed-tests: tests from dependencies, scripts and shared drivers land in the project', async () => {
  const box = Sandbox.of('__tests__/fixtures/borrowed-tests');
  expectRightAnswers(box, await action(box, { compilers: 'gcc', 'build-types': 'Debug' }), 1);
});

test('build-failures: each gets its verdict, with both generators and compilers', async () => {
  const box = Sandbox.of('__tests__/fixtures/build-failures');
  const run = await action(box, { ...BOTH, 'reuse-checks': true });
  expectRightAnswers(box, run, 4);
  expect(run.warnings.map(({ title }) => title).join()).toMatch(/missing_header.*broken_dependency/);
});

test.each(['oldest', 'newest'])('inventory: comes out right on the %s CMake', async (which) => {
  const box = Sandbox.of('__tests__/fixtures/inventory');
  const tools = which === 'oldest' ? { generators: 'Unix Makefiles', compilers: 'clang' } : { compilers: 'gcc' };
  const inputs = { ...tools, 'build-types': 'Debug', 'configure-args': `"-DCMAKE_MODULE_PATH=${ROOT}/cmake"` };
  expectRightAnswers(
    box,
    await action(box, { ...inputs, 'reuse-checks': which === 'newest' }, withCMake(box, which)),
    1,
  );
});

test('build-failures: the verdicts hold when the compiler speaks German', async () => {
  const box = Sandbox.of('__tests__/fixtures/build-failures');
  box.sh('mkdir ../locales && localedef -i de_DE -f UTF-8 ../locales/de_DE.UTF-8');
  Object.assign(box.env, { LOCPATH: `${box.home}/locales`, LC_ALL: 'de_DE.UTF-8', LANGUAGE: 'de' });
  expect(box.sh('g++ -fsyntax-only helper.cpp 2>&1 || true')).toContain('Fehler');
  expectRightAnswers(box, await action(box, { generators: 'Ninja Multi-Config' }), 1);
});

test.each([
  ['strict', { missing_header: ['failed', 'suspect'], misspelt_target: ['failed', 'bogus'] }],
  ['off', { missing_header: ['passed', undefined], misspelt_target: ['passed', undefined] }],
])('build-failure-check: %s', async (level, expected) => {
  const box = Sandbox.of('__tests__/fixtures/build-failures');
  const { cell } = await action(box, { 'build-failure-check': level, 'test-args': '-R "missing_header|misspelt"' });
  expect(Object.fromEntries(cell.tests.map((test) => [test.name, [test.status, test.buildFailure]]))).toEqual(expected);
});
