import { cli } from '../support/drive.ts';
import { shareChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';
import { Terminal } from '../support/terminal.ts';

shareChecks();

const box = new Sandbox(
  {
    'CMakeLists.txt': cmakeLists(
      'C CXX',
      `find_package(GTest REQUIRED)
add_executable(app app.c)
add_test(NAME up COMMAND sh -c "echo ready >$ENV{HOME}/state")
add_test(NAME down COMMAND sh -c "echo gone >$ENV{HOME}/state")
add_test(NAME crash COMMAND app "a b" WORKING_DIRECTORY \${CMAKE_SOURCE_DIR}/data)
add_test(NAME wrapped COMMAND sh -c "cd / && WHO=script exec \\"$<TARGET_FILE:app>\\" wait")
add_test(NAME unready COMMAND app)
add_test(NAME broken COMMAND sh -c "echo no database; false")
set_tests_properties(up PROPERTIES FIXTURES_SETUP state)
set_tests_properties(down PROPERTIES FIXTURES_CLEANUP state)
set_tests_properties(crash PROPERTIES FIXTURES_REQUIRED state TIMEOUT 1 ENVIRONMENT "WHO=me\\\\;you;PYTHONHOME=/no where")
set_tests_properties(broken PROPERTIES FIXTURES_SETUP database)
set_tests_properties(unready PROPERTIES FIXTURES_REQUIRED database)
if(CMAKE_BUILD_TYPE STREQUAL Debug)
  add_executable(cases cases.cpp)
  target_link_libraries(cases GTest::gtest_main)
  add_test(NAME cases COMMAND cases)
endif()`,
    ),
    'app.c': `#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int main(int argc, char **argv) {
  printf("<%s> <%s> <%s> <%s>\\n", argv[1], getenv("WHO"), getenv("PYTHONHOME"), getcwd(0, 0));
  if (argv[1][0] == 'w') pause();
#ifdef NDEBUG
  return *(volatile int *)0;
#endif
}
`,
    'cases.cpp': '#include <gtest/gtest.h>\nTEST(A, good) {}\nTEST(A, bad) {\n  EXPECT_EQ(1, 2);\n}\n',
    'data/keep': '',
  },
  'a project',
);
let report = '';

beforeAll(async () => {
  await cli(box, ['--build-types', 'Debug, Release', '--incremental', '--no-investigate', '--', '-R', 'crash|cases']);
  report = box.read('build/matrix/report/results.json');
});

test.each([
  ['gdb', '(gdb)', 'quit\n'],
  ['lldb', '(lldb) settings set', 'kill\nquit\n'],
])(
  '%s opens where the test failed, with its arguments, variables, folder and fixtures',
  async (name, prompt, leave) => {
    const terminal = new Terminal(box, `cmake-matrix debug crash --debugger ${name}`);
    expect(await terminal.upTo(prompt)).toContain('Debugging in Release, where it failed last time');
    expect(await terminal.type('run\n').upTo('app.c:8')).toContain(`<a b> <me;you> </no where> <${box.path('data')}>`);
    expect(box.read('../state')).toBe('ready\n');
    terminal.type(leave);
    expect([await terminal.ended, box.read('../state')]).toEqual([0, 'gone\n']);
    expect(box.read('build/matrix/report/results.json')).toBe(report);
  },
);

test('a failed case is found by its name, runs alone, and stops at its assertion', async () => {
  const terminal = new Terminal(box, 'cmake-matrix debug A.bad');
  await terminal.upTo('(gdb)');
  expect(await terminal.type('run\n').upTo('SIGTRAP')).toContain('Running 1 test from');
  expect(await terminal.type('bt\n').upTo('cases.cpp:4')).toContain('A_bad_Test::TestBody');
  terminal.type('quit\n');
  expect(await terminal.ended).toBe(0);
});

test("a script's program is opened as the script starts it, and Ctrl+C is the debugger's", async () => {
  const terminal = new Terminal(box, 'cmake-matrix debug wrapped');
  await terminal.upTo('(gdb)');
  await terminal.type('\x03').upTo('Quit');
  await terminal.type('run\n').upTo('<wait> <script> <(null)> </>');
  await terminal.type('\x03').upTo('SIGINT');
  terminal.type('quit\n');
  expect([await terminal.ended, box.sh('head -c 4 build/matrix/Debug/app')]).toEqual([0, '\x7fELF']);
});

test.each([
  [['crsh'], 2, 'has no test "crsh"; did you mean "crash"?'],
  [['up'], 2, "the test up starts none of the project's programs"],
  [['crash', 'Some.case'], 2, 'one case can be picked only in a program of GoogleTest'],
  [['unready'], 1, 'no database'],
])('debug %j says why it cannot', async (operands, code, words) => {
  expect(await cli(box, ['debug', ...operands])).toMatchObject({ code, stderr: expect.stringContaining(words) });
});

test('a cell that does not build is shown as in a run', async () => {
  box.write({ 'app.c': '#error not yet\n' });
  expect(await cli(box, ['debug', 'crash'])).toMatchObject({ code: 1, stdout: expect.stringContaining('at app.c:1') });
});
