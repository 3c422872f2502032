import { action } from '../support/drive.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

/** Notes how many copies run at once. */
const BUSY =
  '#!/bin/sh\nmkdir -p "$HOME/busy"; touch "$HOME/busy/$$"\nsleep 0.2\nls "$HOME/busy" | wc -l >> "$HOME/counts"\nrm "$HOME/busy/$$"\n';

test.each([1, 3])('configure, build and test together stay within jobs: %i', async (jobs) => {
  const body = `execute_process(COMMAND \${CMAKE_SOURCE_DIR}/busy)
foreach(n RANGE 3)
  add_custom_target(step\${n} ALL COMMAND \${CMAKE_SOURCE_DIR}/busy)
  add_test(NAME test\${n} COMMAND \${CMAKE_SOURCE_DIR}/busy)
endforeach()`;
  const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', body), busy: BUSY });
  expect(
    (
      await action(box, {
        jobs,
        'build-types': 'Debug, Release',
        generators: 'Ninja, Unix Makefiles',
        'reuse-checks': false,
      })
    ).code,
  ).toBe(0);
  expect(Math.max(...box.read('../counts').trim().split('\n').map(Number))).toBe(jobs);
});

test('the cell that took longest starts first next time', async () => {
  const box = new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', 'add_test(NAME t COMMAND sleep ${SECONDS})') });
  const firstStarted = async () => {
    const { results } = await action(box, { jobs: 1, matrix: '-DSECONDS: [0, 2]' });
    return results.cells.toSorted((a, b) => a.steps[0].start - b.steps[0].start)[0].axes['-DSECONDS'];
  };
  expect([await firstStarted(), await firstStarted()]).toEqual(['0', '2']);
});
