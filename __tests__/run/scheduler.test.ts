import { setImmediate as tick } from 'node:timers/promises';
import { Scheduler, startOrder } from '../../src/run/schedule/scheduler.ts';
import { recipeWith } from '../support/recipes.ts';

/** `work` stands for a cell, and returns its status. */
async function schedule(names, options, work) {
  const [started, finished, said] = [[], [], []];
  const scheduler = new Scheduler(
    names.map((name) => recipeWith({}, name === 'risky' ? { 'allow-failure': 'true' } : {}, name)),
    {
      ...{ jobs: 1, failFast: false, signal: new AbortController().signal },
      ...{ sources: { sweep() {} }, progress: { info: (text) => said.push(text) } },
      ...options,
    },
  );
  await scheduler.run(
    async ({ cell }, visit) => {
      started.push(cell.name);
      return { result: { status: (await work(cell.name, visit, scheduler.signal)) ?? 'passed' } };
    },
    ({ cell }, { result }) => finished.push(`${cell.name} ${result.status}`),
  );
  return { started, finished, said, reason: scheduler.signal.reason };
}

test('no more cells run at once than there are cores', async () => {
  let [now, most] = [0, 0];
  const { started } = await schedule(['a', 'b', 'c', 'd', 'e'], { jobs: 2 }, async () => {
    most = Math.max(most, ++now);
    await tick();
    now--;
  });
  expect([started.join(''), most]).toEqual(['abcde', 2]);
});

test.each([
  [true, ['a failed', 'b cancelled'], 'a failed, and fail-fast is on'],
  [false, ['a failed', 'b passed'], undefined],
])('with fail-fast %s, a failure leaves %j', async (failFast, finished, reason) => {
  const work = (name, _visit, signal) => (signal.aborted ? 'cancelled' : name === 'a' ? 'failed' : 'passed');
  expect(await schedule(['a', 'b'], { failFast }, work)).toMatchObject({ finished, reason });
});

test('an allowed failure does not trip fail-fast', async () => {
  const { reason } = await schedule(['risky', 'b'], { failFast: true }, () => 'failed');
  expect(reason).toBe('b failed, and fail-fast is on');
});

test('a disturbed attempt is run again, and is neither reported nor trips fail-fast', async () => {
  let attempts = 0;
  const run = await schedule(['a', 'b'], { failFast: true }, (_name, visit) => {
    visit.disturbed = ++attempts === 1;
    return visit.disturbed ? 'failed' : 'passed';
  });
  expect(run).toMatchObject({ started: ['a', 'a', 'b'], finished: ['a passed', 'b passed'], reason: undefined });
});

test('a finished cell that the sweep finds disturbed runs again', async () => {
  const visits = [];
  const sources = { sweep: () => Object.assign(visits[0], { disturbed: true }) };
  const run = await schedule(['a', 'b'], { sources }, (_name, visit) => void visits.push(visit));
  expect(run).toMatchObject({ started: ['a', 'b', 'a'], said: [expect.stringMatching(/^a .* runs again/)] });
});

test('the longest cells start first, after those that fill a cache for another', () => {
  const cells = { short: ['Ninja', 'Release', 1], long: ['Ninja', 'Debug', 9], twin: ['Unix Makefiles', 'Debug', 5] };
  const recipes = Object.entries(cells).map(([name, [generator, type]]) =>
    recipeWith({}, { generator, 'build-type': type }, name),
  );
  const order = startOrder(recipes, ({ cell }) => cells[cell.name][2]);
  expect(order.map(({ cell }) => cell.name)).toEqual(['long', 'short', 'twin']);
});
