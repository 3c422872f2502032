import { readFileSync } from 'node:fs';
import { action, placeOf } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { Sandbox } from '../support/sandbox.ts';

storeNoChecks();

test('each failed case is shown at its line, and a green test has tested something', async () => {
  const box = Sandbox.of('__tests__/fixtures/cases/programs');
  const run = await action(box, { 'build-types': 'Debug', retries: '1' });
  const [{ tests, warnings }] = run.results.cells;
  const cases = tests.flatMap((test) => test.cases ?? []);
  const named = (name) => cases.find((one) => one.name === name);

  expect(tests.map(({ status }) => status)).toEqual(['failed', 'failed', 'failed', 'flaky', 'passed', 'failed']);
  expect(run.errors.flatMap(({ title, at }) => (at ? [`${title} ${at}`] : [])).sort()).toEqual([
    'EarlyTests cases.cpp:8',
    'MixedTests: Mixed.Wrong cases.cpp:10',
    'StockTests: Stock.Empty cases.cpp:4',
    'StockTests: Stock.Wrong cases.cpp:5',
    'hangs: spins with_doctest.cpp:7',
    'hangs: wrong, at once with_doctest.cpp:3',
  ]);
  expect(named('Stock.Empty').message).toMatch(/1 later case did not run.\nStack:\n.*first_of.*\n.*cases.cpp:6$/);
  expect(named('spins').message).toMatch(/^The test timed out.*\nspins was running.\n.*later cases did not run/);
  expect([named('Shaky.Warms').flaky, named('Shaky.Steady').flaky]).toEqual([true, undefined]);
  expect(warnings.map((warning) => [warning.message, placeOf(warning)])).toEqual([
    [expect.stringContaining('RenamedTests ran no case'), 'CMakeLists.txt:9'],
  ]);

  expect(run.outputs).toMatchObject({ total: '6', failed: '4' });
  expect(readFileSync(run.outputs.junit, 'utf8').match(/<failure /g)).toHaveLength(4);
  expect(readFileSync(run.outputs['junit-cases'], 'utf8').match(/<failure /g)).toHaveLength(6);

  const alone = (name) => {
    const command = named(name).reproduce.replaceAll('build/Debug', 'build/matrix/Debug');
    return box.sh(`${command} || true`);
  };
  expect(alone('Stock.Wrong')).toMatch(/Running 1 test [\s\S]*FAILED {2}\] Stock.Wrong/);
  expect(alone('wrong, at once')).toMatch(/test cases: 1 \| 0 passed \| 1 failed/);
});
