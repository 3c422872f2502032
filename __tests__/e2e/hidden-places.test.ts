import { action, placeOf } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakePrograms, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const DEBUG = { 'build-types': 'Debug' };
const START = 'cmake_minimum_required(VERSION 3.21)\nproject(p C)\nenable_testing()\n';

// One checkout for both debuggers, so that it is compiled once.
const hiddenPlaces = Sandbox.of('__tests__/fixtures/hidden-places');

test.each(['gdb', 'lldb'])('%s and the logs of a sanitizer give the places that the output lacks', async (name) => {
  const box = hiddenPlaces;
  box.sh(`rm -rf ../bin && mkdir ../bin && ln -s /usr/bin/* ../bin && rm ../bin/${name === 'gdb' ? 'lldb*' : 'gdb'}`);
  const { results } = await action(box, DEBUG, { env: { PATH: `${cmakePrograms('usual')}:${box.home}/bin` } });
  const { tests } = results.cells[0];
  expect(Object.fromEntries(tests.map((test) => [test.name, placeOf(test)]))).toEqual({
    helper: 'unit_test.cpp:5',
    // Its exit only sums up.
    tally: 'CMakeLists.txt:9',
    thrown: 'thrown_test.cpp:5',
    own_log: 'stale.c:5',
    shared_log_1: 'stale.c:5',
    shared_log_2: 'stale.c:5',
  });
  for (const { message } of tests.slice(3)) expect(message).toContain('AddressSanitizer: heap-use-after-free');
});

test.each([
  ['Unix Makefiles', 'POST_BUILD', 'return *(volatile int *)0;', 'crashed'],
  ['Ninja', 'PRE_TEST', 'for (;;) pause();', 'timed out'],
])('with %s, a program that fails in %s discovery is shown at its line', async (generators, mode, fault, how) => {
  const box = new Sandbox({
    'CMakeLists.txt': `${START}include(GoogleTest)\nadd_executable(cases cases.c)\ngtest_discover_tests(cases DISCOVERY_MODE ${mode} DISCOVERY_TIMEOUT 2)\n`,
    'cases.c': `#include <unistd.h>\nint main(void) {\n  ${fault}\n}\n`,
  });
  const { errors } = (await action(box, { ...DEBUG, generators })).results.cells[0];
  expect(errors.map(placeOf)).toEqual(['cases.c:3']);
  expect(errors[0].message).toMatch(new RegExp(`^cases ${how} .*when it was asked to list its tests`));
});

test('the errors of an ExternalProject are read from its logs, which the report keeps', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': `${START.replace(' C)', ' NONE)')}include(ExternalProject)\nExternalProject_Add(inner SOURCE_DIR \${CMAKE_SOURCE_DIR}/inner LOG_CONFIGURE ON)\n`,
    'inner/CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.21)\nproject(inner NONE)\nmessage(FATAL_ERROR "no luck")\n',
  });
  const { errors, logs } = (await action(box, DEBUG)).results.cells[0];
  expect(errors.map((error) => [placeOf(error), error.message])).toEqual([['inner/CMakeLists.txt:3', 'no luck']]);
  expect(box.read(`build/matrix/report/${logs}/build.log`)).toContain('no luck');
});
