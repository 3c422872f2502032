import { Edits } from '../../src/run/watch/edits.ts';

/** Files whose content is new at each look, unless they are named same. */
function edits(ignored = []) {
  const known = {
    isTracked: (path) => path.includes('tracked'),
    isWritten: (name) => name.includes('written'),
    contentOf: (path) => (path.includes('same') ? '' : String(Math.random())),
  };
  return new Edits(known, (path) => ignored.push(path));
}

test.each([
  ['new.cpp', 'now'],
  ['CMakeLists.txt', 'now'],
  ['tracked.json', 'now'],
  ['tracked-written.cpp', 'now'],
  ['output.txt', 'none'],
  ['written.h', 'none'],
  ['tracked.log', 'none'],
])('a change to %s during a run calls for another: %s', (path, reaction) => {
  expect([edits().duringRun(path), edits().whileIdle(path)]).toEqual([reaction, 'now']);
});

test('a file that is written again as it was does not', () => {
  const watch = edits();
  expect([watch.duringRun('same.c'), watch.duringRun('same.c')]).toEqual(['now', 'none']);
});

test('a file that changes in every run lets one finish, and is then passed over until a person edits it', () => {
  const ignored = [];
  const watch = edits(ignored);
  const inRun = () => {
    const reaction = watch.duringRun('stamp.h');
    watch.runEnded(reaction !== 'now');
    return reaction;
  };
  expect(Array.from({ length: 6 }, inRun)).toEqual(['now', 'now', 'now', 'later', 'none', 'none']);
  expect([ignored, watch.whileIdle('stamp.h'), inRun()]).toEqual([['stamp.h'], 'now', 'now']);
});

test('a whole run without a change to it makes it a source again', () => {
  const watch = edits();
  for (let round = 0; round < 9; round++) {
    expect(watch.duringRun('main.c')).toBe('now');
    watch.runEnded(false);
    watch.runEnded(true);
  }
});
