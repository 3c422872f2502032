import { jest } from '@jest/globals';
import { Budget } from '../../src/run/schedule/budget.ts';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const build = (objects, work, want = 2) => ({ phase: 'build', objects, work, want });
const single = (phase, work) => ({ phase, work, want: 1 });

/**
 * Runs lanes of steps on two cores. A step's `work` is in seconds of one core. Returns when the first lane's last step
 * starts, and its cores.
 */
async function lastStep({ queued = [], started = [] }, ...lanes) {
  const budget = new Budget(2, { areQueued: () => queued.length > 0, objectsToCome: () => [...started, ...queued] });
  const start = Date.now();
  const ends = lanes.map(async (steps) => {
    let last = '';
    for (const { want, work, ...purpose } of steps) {
      const run = (cores) => {
        last = `${cores} at ${(Date.now() - start) / 1000} s`;
        return new Promise((end) => setTimeout(end, (work * 1000) / cores));
      };
      await budget.use(want, run, purpose);
    }
    return last;
  });
  await jest.runAllTimersAsync();
  return ends[0];
}

test.each([
  ['takes what is free if other objects are to be compiled', { queued: ['b'] }, single('configure', 20), '1 at 1 s'],
  ['waits only a little if their cell has started', { started: ['b'] }, single('configure', 20), '1 at 4 s'],
  [
    'waits for a configure if only its own objects are to come',
    { queued: ['a'] },
    single('configure', 20),
    '2 at 20 s',
  ],
  ['waits for short tests', {}, single('test', 2), '2 at 2 s'],
  ['does not wait for long tests', {}, single('test', 20), '1 at 4 s'],
])('a first build %s', async (_name, cells, other, expected) => {
  expect(await lastStep(cells, [single('configure', 1), build('a', 100)], [other])).toBe(expected);
});

test.each([
  ['waits for a build that should end soon', [build('b', 110, 1)], '2 at 110 s'],
  ['gives up on one that is far overdue', [build('b', 900, 1)], '1 at 151 s'],
  ['gives up on one that has just begun', [single('test', 90), build('b', 100, 1)], '1 at 103 s'],
])('the last of three first builds %s', async (_name, other, expected) => {
  expect(await lastStep({}, [build('a', 100, 1), build('c', 100)], other)).toBe(expected);
});

test.each([
  [{ queued: ['a'] }, '1 at 1 s'],
  [{}, '1 at 4 s'],
])('with the cells %j, a build whose objects are cached gets %s', async (cells, expected) => {
  expect(await lastStep(cells, [build('a', 1, 1), build('a', 1)], [single('configure', 20)])).toBe(expected);
});
