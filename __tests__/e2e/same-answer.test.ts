import { existsSync } from 'node:fs';
import { action, placeOf, withCMake } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';
import { SideBySide } from '../support/side-by-side.ts';

storeNoChecks();

const project = (body, files = {}, languages = 'NONE') =>
  new Sandbox({ 'CMakeLists.txt': cmakeLists(languages, body), ...files });
const statusesOf = ({ cell }) => Object.fromEntries(cell.tests.map(({ name, status }) => [name, status]));
const lines = (box, name) => box.read(`build/matrix/Release/${name}`).trim().split('\n');

/** The output of the commands that a failure is shown with, which must fail. */
function reproduce(box, { cell }, test) {
  box.sh(cell.reproduce.join('\n'));
  return box.sh(`if ${test.reproduce} 2>&1; then exit 1; fi`);
}

describe.each(['oldest', 'newest'])('on the %s CMake', (which) => {
  const run = (box, inputs, env) => action(box, inputs, { env: { ...withCMake(box, which).env, ...env } });

  test('a single-config tree gets no CMAKE_CONFIG_TYPE, and its tests with CONFIGURATIONS run', async () => {
    const box = project('add_test(NAME flat COMMAND sh -c "test -z $CMAKE_CONFIG_TYPE")\nadd_subdirectory("a b")', {
      'a b/CMakeLists.txt': `add_test(NAME "for ours" COMMAND false CONFIGURATIONS Debug release)
add_test(NAME other COMMAND false CONFIGURATIONS Debug)`,
    });
    const single = await run(box);
    expect(statusesOf(single)).toEqual({ flat: 'passed', 'for ours': 'failed' });
    expect(reproduce(box, single, single.tests['for ours'])).toContain('1 tests failed out of 1');
    expect((await run(box, { generators: 'Ninja Multi-Config' })).tests.flat.status).toBe('failed');
    expect(Object.keys((await run(box, { 'test-args': '-C Debug' })).tests)).toContain('other');
  });

  test("the project's default timeout holds unless test-timeout is set", async () => {
    const tests = `add_test(NAME nap COMMAND sh -c "sleep $NAP")
add_test(NAME unlimited COMMAND true)
set_tests_properties(unlimited PROPERTIES TIMEOUT 0)`;
    const all = new SideBySide();
    const add = (name, head, keys) =>
      all.add(name, { 'CMakeLists.txt': cmakeLists('NONE', head + tests) }, (box) => ({
        'env.NAP': 0,
        'test-args': `-j1 -O ${box.path('../ctest.log')}`,
        ...keys,
      }));
    add('short', 'include(CTest)\n', { '-DDART_TESTING_TIMEOUT': 1, 'env.NAP': 60 });
    add('long', 'include(CTest)\n', { '-DDART_TESTING_TIMEOUT': 7200 });
    add('overridden', 'include(CTest)\n', { '-DDART_TESTING_TIMEOUT': 7200, 'test-timeout': 1500 });
    add('none', '', {});
    const { of } = await all.run({}, withCMake(all, which));
    const limits = (name) =>
      all
        .project(name)
        .read('../ctest.log')
        .match(/(?<=timeout computed to be: )\d+/g)
        .map(Number);
    expect(of.short.tests[0].message).toContain('timed out');
    expect([limits('long')[0], limits('overridden')[0], limits('none')]).toEqual([7200, 1500, [1500, 10_000_000]]);
  });

  test("CTestCustom's commands run once each, and may print, add tests and fail", async () => {
    const box = project(
      `add_test(NAME ignored COMMAND nonesuch)
add_test(NAME own COMMAND sh -c "test -f pre && test ! -f post")
configure_file(custom.in CTestCustom.cmake @ONLY)`,
      {
        'custom.in': `set(CTEST_CUSTOM_TESTS_IGNORE ignored)
set(CTEST_CUSTOM_PRE_TEST @CMAKE_SOURCE_DIR@/before)
set(CTEST_CUSTOM_POST_TEST @CMAKE_SOURCE_DIR@/after)
return()`,
        before:
          '#!/bin/sh\necho x >> pre\necho "add_test(late true)" >> CTestTestfile.cmake\nprintf "1: ready"\nexit $PRE\n',
        after: '#!/bin/sh\necho x >> post\necho "    Start 9: ghost"\nprintf "}\\n{ done"\nexit $POST\n',
      },
    );
    for (const args of ['', '-T test']) {
      const good = await run(box, { 'test-args': args });
      expect([good.code, statusesOf(good)]).toEqual([0, { own: 'passed', late: 'passed' }]);
      expect([lines(box, 'pre'), lines(box, 'post')]).toEqual([['x'], ['x']]);
      expect(box.read('build/matrix/report/logs/Release/test.log')).toContain('1: ready');
      expect(box.read('build/matrix/Release/CTestCustom.cmake')).toContain('return()');
    }
    const late = await run(box, {}, { POST: '1' });
    expect([late.code, late.outputs.passed]).toEqual([1, '2']);
    expect(late.cell.errors[0].message).toContain('post-test');
    expect((await run(box, {}, { PRE: '1' })).cell.errors[0].message).toMatch(/Problem running command: .*before/);
  });

  test('-T memcheck fails the tests in which valgrind finds defects, at their first project frame', async () => {
    const box = project(
      `include(CTest)
add_executable(heap heap.c)
foreach(name tidy leaks overruns exits)
  add_test(NAME \${name} COMMAND heap \${name})
endforeach()`,
      {
        'heap.c': `#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv) {
  char *volatile block = malloc(24);
  if (*argv[1] == 'o') block[24] = 1;
  if (*argv[1] != 'l') free(block);
  block = 0;
  if (*argv[1] == 'e') puts("gave up");
  return *argv[1] == 'e';
}`,
      },
      'C',
    );
    const checked = await run(box, { 'build-types': 'Debug', 'test-args': '-T memcheck' });
    expect(checked.cell.errors).toEqual([]);
    expect(checked.cell.tests.map((test) => [test.status, placeOf(test), test.message])).toEqual([
      ['passed', undefined, undefined],
      ['failed', 'heap.c:4', expect.stringContaining('24 bytes in 1 blocks are definitely lost')],
      ['failed', 'heap.c:5', expect.stringContaining('Invalid write of size 1')],
      ['failed', 'CMakeLists.txt:7', expect.stringContaining('gave up')],
    ]);
    expect(reproduce(box, checked, checked.tests.leaks)).toContain('1 tests failed out of 1');
  });

  test("tests see the variables that ctest's output depends on, and none of the action's", async () => {
    const box = project('add_test(NAME t COMMAND sh -c "env > env")');
    const variables = { CLICOLOR_FORCE: '1', CTEST_OUTPUT_ON_FAILURE: 'a "b" $c' };
    expect((await run(box, {}, variables)).code).toBe(0);
    expect(lines(box, 'env')).toEqual(expect.arrayContaining(['CLICOLOR_FORCE=1', 'CTEST_OUTPUT_ON_FAILURE=a "b" $c']));
    expect(lines(box, 'env').filter((line) => /^(INPUT_|LANGUAGE=)/.test(line))).toEqual([]);
  });
});

test('CTEST_PARALLEL_LEVEL and CMAKE_BUILD_PARALLEL_LEVEL bound their steps, within jobs', async () => {
  const box = project(
    `foreach(name a b)
  add_test(NAME \${name} COMMAND \${CMAKE_SOURCE_DIR}/alone)
  add_custom_target(\${name} ALL COMMAND \${CMAKE_SOURCE_DIR}/alone)
endforeach()`,
    { alone: '#!/bin/sh\nmkdir busy || exit 1\nsleep 0.5\nrmdir busy\n' },
  );
  const levels = (level) => ({ env: { CTEST_PARALLEL_LEVEL: level, CMAKE_BUILD_PARALLEL_LEVEL: level } });
  expect((await action(box, { jobs: 2 }, levels('1'))).outputs.passed).toBe('2');
  expect((await action(box, { jobs: 1 }, levels('8'))).outputs.passed).toBe('2');
  const matrix = 'env: { CTEST_PARALLEL_LEVEL: 1, CMAKE_BUILD_PARALLEL_LEVEL: 1 }';
  expect((await action(box, { jobs: 2, matrix })).outputs.passed).toBe('2');
});

describe('a target that builds the tests and runs ctest', () => {
  const withCheck = (command) =>
    project(
      'add_subdirectory(tests)',
      {
        'tests/CMakeLists.txt': `add_executable(sums EXCLUDE_FROM_ALL sums.c)
add_custom_command(OUTPUT data COMMAND touch data)
add_test(NAME good COMMAND sh -c "echo x >> ../runs && test -f data && $<TARGET_FILE:sums>")
add_test(NAME bad COMMAND sums x)
add_custom_target(check COMMAND ${command} DEPENDS sums data)`,
        'tests/sums.c':
          '#undef NDEBUG\n#include <assert.h>\nint main(int argc, char **argv) {\n  assert(argc == 1);\n}\n',
      },
      'C',
    );

  test.each([
    ['Ninja', '${CMAKE_CTEST_COMMAND} --no-tests=error -C $<CONFIG>'],
    ['Unix Makefiles', 'ctest --no-tests=error -C Debug'],
    ['Unix Makefiles', '${CMAKE_COMMAND} --build .. --target test'],
  ])('gets its tests reported, run once: %s, %s', async (generator, command) => {
    const box = withCheck(command);
    const run = await action(box, { 'build-targets': 'check' }, { env: { CMAKE_GENERATOR: generator } });
    expect([run.cell.errors, statusesOf(run)]).toEqual([[], { good: 'passed', bad: 'failed' }]);
    expect(placeOf(run.tests.bad)).toBe('tests/sums.c:4');
    expect(lines(box, 'runs')).toEqual(['x']);
    expect(existsSync(box.path('build/matrix/Release/tests/CTestTestfile.cmake.original'))).toBe(false);
    // The target itself would stop a script before the test's own command.
    expect(
      reproduce(box, { cell: { reproduce: [`set +e\n${run.cell.reproduce.join('\n')}\ntrue`] } }, run.tests.bad),
    ).toContain('argc == 1');
  });

  test('still runs the tests of another configuration, which the test step leaves out', async () => {
    const box = project(`add_test(NAME usual COMMAND true)
add_test(NAME extra COMMAND false CONFIGURATIONS Extra)
add_custom_target(check COMMAND ctest -C Extra)`);
    expect((await action(box, { 'build-targets': 'check' })).cell.errors[0].output).toContain('extra (Failed)');
  });

  test('still fails for its other commands', async () => {
    const run = await action(withCheck('ctest COMMAND false'), { 'build-targets': 'check' });
    expect(run.cell.errors).toEqual([expect.objectContaining({ phase: 'build' })]);
  });

  test('is named by the tests that lack their program', async () => {
    const { tests } = await action(withCheck('${CMAKE_CTEST_COMMAND}'));
    expect(tests.bad.message).toContain('Add the target check, which depends on it, to build-targets');
  });
});

test("the commands that are shown carry the preset's timeout, the flags and what the test depends on", async () => {
  const presets = {
    version: 3,
    configurePresets: [{ name: 'ci', generator: 'Ninja', binaryDir: 'out' }],
    testPresets: [{ name: 'ci', configurePreset: 'ci', execution: { timeout: 1 } }],
  };
  const box = project(
    `add_test(NAME slow COMMAND sleep 5)
add_test(NAME spoils COMMAND touch spoilt)
add_test(NAME victim COMMAND test ! -f spoilt)
add_test(NAME second_time COMMAND mkdir once)
set_tests_properties(victim PROPERTIES DEPENDS spoils)`,
    { 'CMakePresets.json': JSON.stringify(presets) },
  );
  const run = await action(box, { presets: 'ci', 'test-args': '--repeat until-fail:2 -R . -j 2' });
  expect(reproduce(box, run, run.tests.slow)).toMatch(/Timeout[\s\S]*1 tests failed out of 1/);
  expect(reproduce(box, run, run.tests.victim)).toContain('1 tests failed out of 2');
  expect(reproduce(box, run, run.tests.second_time)).toContain('1 tests failed out of 1');
});

test('-T memcheck fails a test for the defects that ctest counts, whatever the checker', async () => {
  const box = project(
    `set(MEMORYCHECK_COMMAND \${CMAKE_SOURCE_DIR}/valgrind CACHE FILEPATH "")
include(CTest)
add_test(NAME t COMMAND true)`,
    { valgrind: '#!/bin/sh\necho "==1== Invalid read of size 4" > "${1#--log-file=}"\n' },
  );
  const { tests } = await action(box, { 'test-args': '-T memcheck' });
  expect([tests.t.status, placeOf(tests.t)]).toEqual(['failed', 'CMakeLists.txt:6']);
  expect(tests.t.message).toContain('found 1 defect');
});

test('a process that a test leaves behind is waited for where it can decide a result', async () => {
  const box = project(`add_test(NAME late COMMAND sh -c "(sleep 5; echo done) &")
set_tests_properties(late PROPERTIES PASS_REGULAR_EXPRESSION done)`);
  expect((await action(box)).tests.late.status).toBe('passed');
});

test('--no-tests=error holds where no tests are required', async () => {
  const run = await action(project(''), { 'require-tests': false, 'test-args': '--no-tests=error' });
  expect([run.code, run.cell.errors[0].message]).toEqual([1, expect.stringContaining('No tests were found')]);
});
