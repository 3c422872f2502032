import { conclude, totalsOf } from '../../src/results/conclude.ts';
import { cellResult, failing, testResult } from './samples.ts';

const passed = cellResult('passed', { tests: [testResult('a')] });
const failed = cellResult('failed', { tests: [failing('a')] });
const skipped = cellResult('skipped', { status: 'skipped', reason: 'the preset is for Windows' });
const stopped = cellResult('stopped', { status: 'cancelled' });
const shard = { plan: 'p', index: 0, count: 2, attempt: 1, finished: 0 };

test.each([
  ['passed and skipped cells', [passed, skipped], {}, 'success', 0],
  ['a failed cell', [passed, failed], {}, 'failure', 0],
  ['a failed test in a cell marked as passed', [{ ...failed, status: 'passed' }], {}, 'failure', 0],
  ['an error of the run', [passed], { errors: ['a shard is missing'] }, 'failure', 1],
  ['cells stopped by fail-fast', [failed, stopped], {}, 'failure', 0],
  ['a cell that did not finish for no reason', [passed, stopped], {}, 'failure', 1],
  ['a cancelled run with failures', [failed, stopped], { cancelled: true }, 'cancelled', 0],
  ['no cells', [], {}, 'failure', 1],
  ['a shard of skipped cells', [skipped], { shard }, 'success', 0],
])('concludes %s', (_, cells, extra, conclusion, errors) => {
  const results = conclude(cells, extra);
  expect([results.conclusion, results.errors.length]).toEqual([conclusion, errors]);
});

test('a run of skipped cells fails and says why', () => {
  expect(conclude([skipped])).toMatchObject({
    conclusion: 'failure',
    errors: [expect.stringContaining('nothing was tested: every cell was skipped (the preset is for Windows)')],
  });
});

test('totals count flaky tests as passed and leave out cell errors', () => {
  const mixed = cellResult('mixed', {
    tests: [testResult('a', { status: 'flaky' }), testResult('b', { status: 'skipped' })],
    errors: [{ phase: 'test', message: 'ctest was killed' }],
  });
  expect(totalsOf(conclude([passed, failed, mixed]))).toEqual({ total: 4, passed: 2, failed: 1, skipped: 1 });
});
