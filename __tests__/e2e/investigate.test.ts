import { existsSync } from 'node:fs';
import { action, placeOf, startAction } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, cmakePrograms, isAlive, oneProgram, Sandbox, until } from '../support/sandbox.ts';

storeNoChecks();

const DEBUG = { 'build-types': 'Debug' };
const CRASHES = 'int main(void) {\n  return *(volatile int *)0;\n}\n';
/** Appends to ../runs at each start. */
const COUNTED =
  '#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n#define COUNT system("echo x >> $HOME/runs")\n';
const runsIn = (box) => box.read('../runs').trim().split('\n').length;

/** Options for a machine that has only this debugger, or with `attach: false` one that may not attach. */
function machineWith(box, debuggerName, { attach = true } = {}) {
  box.sh('rm -rf ../bin && mkdir ../bin && ln -s /usr/bin/* ../bin && rm -f ../bin/gdb ../bin/lldb*');
  const refusal = attach ? '' : '[ "$1" = -p ] && exit 1\n';
  if (debuggerName)
    box.write({ [`../bin/${debuggerName}`]: `#!/bin/sh\n${refusal}exec /usr/bin/${debuggerName} "$@"\n` });
  return { env: { PATH: `${cmakePrograms('usual')}:${box.home}/bin` } };
}

function expectAnswers(box, { results }) {
  const expected = JSON.parse(box.read('expected.json'));
  for (const cell of results.cells) {
    expect(cell.tests.map(({ name }) => name).sort()).toEqual(Object.keys(expected).sort());
    for (const test of cell.tests) {
      const { status, at, says = '' } = expected[test.name];
      const place = at.includes(placeOf(test)) ? at : placeOf(test);
      expect([test.name, test.status, place, test.message]).toEqual([
        test.name,
        status,
        at,
        expect.stringContaining(says),
      ]);
    }
  }
}

// One checkout each for both debuggers, so that the test frameworks are compiled once.
const crashes = Sandbox.of('__tests__/fixtures/crashes');
const caughtCrashes = Sandbox.of('__tests__/fixtures/caught-crashes', 'a b');

describe.each(['gdb', 'lldb-14'])('with %s', (debuggerName) => {
  test.each([
    ['gcc', true],
    ['clang', false],
  ])('crashes and hangs are at their lines: %s, may attach: %s', async (compilers, attach) => {
    const box = crashes;
    const inputs = { ...DEBUG, compilers, 'investigate-timeout': 200 };
    const run = await action(box, inputs, machineWith(box, debuggerName, { attach }));
    expectAnswers(box, run);
    expect(run.tests.spin.message).toMatch(
      /^The test timed out after 2 s\.\nStack:\n +spin.* at src\/q\.cpp:16\n +main/,
    );
    expect(run.errors.map(({ at }) => at)).toContain('src/q.cpp:6');
  });

  test('a crash is found in a library, a thread, a fixture, a driver and behind a framework', async () => {
    const box = caughtCrashes;
    const run = await action(box, { ...DEBUG, 'investigate-timeout': 200 }, machineWith(box, debuggerName));
    const failed = run.cell.tests.filter(({ status }) => status === 'failed');
    expect(Object.fromEntries(failed.map((test) => [test.name, placeOf(test)]))).toEqual({
      ...Object.fromEntries(
        ['thread', 'prepared', 'piped', 'handled', 'catch2', 'doctest', 'boost'].map((name) => [name, 'fault.c:4']),
      ),
      joined: 'fault.c:8',
    });
    expect(run.outputs).toMatchObject({ passed: '2', failed: '8' });
    expect(run.tests.piped.message).toMatch(/^\w+ got SIGSEGV\.\nStack:/m);
    expect(box.read(`build/matrix/report/${run.tests.thread.log}`)).toMatch(/Thread 1:[\s\S]*Thread 2:/);
    expect(box.sh('find build/matrix/report -type f -exec cat {} +') + run.log).not.toContain('hunter2');
    expect(box.sh('find build -name "*.original"; head -c 4 build/matrix/Debug/plain')).toBe('\x7fELF');
  });

  test('without debug information a function leads to its definition', async () => {
    const box = crashes;
    const inputs = { 'build-types': 'Release', 'test-args': '-R null|throws|Second' };
    const { cell } = await action(box, inputs, machineWith(box, debuggerName));
    expect(cell.tests.map(placeOf).sort()).toEqual(['src/q.cpp:11', 'src/q.cpp:5', 'src/q.cpp:5']);
  });
});

test('of the cells that fail alike, one with debug information is investigated, and coverage stays', async () => {
  const box = new Sandbox(oneProgram(`${COUNTED}int main(void) {\n  COUNT;\n  return *(volatile int *)0;\n}\n`));
  const { results } = await action(box, { 'build-types': 'Release, Debug, MinSizeRel' });
  expect(results.cells.map(({ tests }) => placeOf(tests[0]))).toEqual(Array(3).fill('app.c:7'));
  expect(results.cells[0].tests[0].message).toContain('Stack in Debug:');
  expect(runsIn(box)).toBe(4);
});

test('a crash that does not recur says so, stays failed and adds no coverage', async () => {
  const box = new Sandbox(
    oneProgram('#include <sys/stat.h>\nint main(void) {\n  return mkdir("seen", 0777) ? 0 : *(volatile int *)0;\n}\n'),
  );
  const run = await action(box, { ...DEBUG, coverage: true });
  expect([run.tests.app.status, placeOf(run.tests.app)]).toEqual(['failed', 'CMakeLists.txt:5']);
  expect(run.tests.app.message).toContain('The crash did not recur');
  expect([run.results.coverage.covered, box.sh('find build -name "*.gcda"')]).toEqual([0, '']);
  expect(box.read('build/matrix/Debug/Testing/Temporary/LastTest.log')).toContain('Test Failed');
});

test('a hang is looked at in its one run, and a test that ends just in time still passes', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists(
      'C',
      `add_executable(app app.c)
add_test(NAME hangs COMMAND app 600000)
add_test(NAME just_in_time COMMAND app 2500)
set_tests_properties(hangs just_in_time PROPERTIES TIMEOUT 3 RUN_SERIAL ON)`,
    ),
    'app.c': `${COUNTED}int main(int argc, char **argv) {\n  COUNT;\n  usleep(1000 * atoi(argv[1]));\n}\n`,
  });
  const { tests } = await action(box, DEBUG);
  expect([placeOf(tests.hangs), tests.hangs.seconds, tests.just_in_time.status, runsIn(box)]).toEqual([
    'app.c:7',
    3,
    'passed',
    2,
  ]);
});

test('a hang that cannot be looked at is not run again beyond the budget', async () => {
  const box = new Sandbox(oneProgram(`${COUNTED}int main(void) { COUNT; pause(); }\n`));
  const inputs = { ...DEBUG, 'test-timeout': 3, 'investigate-timeout': 5 };
  const { tests } = await action(box, inputs, machineWith(box, 'gdb', { attach: false }));
  expect([tests.app.message, runsIn(box)]).toEqual([expect.stringContaining('limit of 10 tests and 5 s'), 1]);
});

test('investigate-tests bounds the runs, and investigate: false leaves them out', async () => {
  const more = 'add_test(NAME b COMMAND app)\nadd_test(NAME c COMMAND app)';
  const box = new Sandbox(oneProgram(`${COUNTED}int main(void) { COUNT; abort(); }\n`, more));
  const { cell } = await action(box, { ...DEBUG, 'investigate-tests': 2 });
  expect([cell.tests.filter((test) => placeOf(test) === 'app.c:5').length, runsIn(box)]).toEqual([2, 5]);
  expect((await action(box, { ...DEBUG, investigate: false })).tests.app.message).toBe('The test crashed: it aborted.');
  expect(runsIn(box)).toBe(8);
});

test('without a debugger it says once what to install, and a green run does not', async () => {
  const box = new Sandbox(oneProgram(CRASHES, 'add_test(NAME twin COMMAND app)'));
  const machine = machineWith(box, undefined);
  const advice = async () =>
    (await action(box, { 'build-types': 'Debug, Release' }, machine)).log.match(/Install gdb or lldb/g);
  expect(await advice()).toHaveLength(1);
  box.write({ 'app.c': 'int main(void) { return 0; }\n' });
  expect(await advice()).toBeNull();
});

test('cancelling ends an investigation and its processes, and puts the program back', async () => {
  const box = new Sandbox(
    oneProgram(`${COUNTED}#include <sys/stat.h>
int main(void) {
  if (!mkdir("seen", 0777)) abort();
  system("echo $PPID > $HOME/pid");
  pause();
}\n`),
  );
  const { child, done } = startAction(box, DEBUG);
  await until(() => existsSync(box.path('../pid')) && box.read('../pid'));
  child.kill('SIGINT');
  const run = await done;
  expect([run.outputs.conclusion, run.tests.app.status, isAlive(box.read('../pid'))]).toEqual([
    'cancelled',
    'failed',
    false,
  ]);
  expect(box.sh('head -c 4 build/matrix/Debug/app')).toBe('\x7fELF');
});

test('a test that passes alone stays failed, and names the tests beside it and the remedies', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists(
      'NONE',
      `add_test(NAME holder COMMAND sh -c "touch busy; until [ -e tried ]; do sleep 0.05; done; sleep 0.2; rm busy")
add_test(NAME victim COMMAND sh -c "[ -e tried ] || until [ -e busy ]; do sleep 0.05; done; touch tried; [ ! -e busy ]")
add_test(NAME broken COMMAND false)`,
    ),
  });
  const { tests, outputs } = await action(box, { jobs: 3 });
  expect([tests.victim.status, outputs.failed]).toEqual(['failed', '2']);
  expect(tests.victim.message).toMatch(/passed when it was run again alone.*beside .*holder.*RESOURCE_LOCK.*-j1/s);
  expect(tests.broken.message).not.toContain('alone');
});

test('gdb follows a harness into the process that it forks for a case', async () => {
  const box = new Sandbox(
    oneProgram(`${COUNTED}#include <sys/wait.h>
int main(void) {
  int status;
  if (!fork()) return 0;
  wait(&status);
  if (!fork()) return *(volatile int *)0;
  wait(&status);
  return printf("second case: killed by signal %d\\n", WTERMSIG(status));
}\n`),
  );
  expect(placeOf((await action(box, DEBUG)).tests.app)).toBe('app.c:10');
});

test("a script that hides a crash may take the program's name from its own", async () => {
  const driver = '#!/bin/sh\nname=$(basename "$0")\n"./${name%.*}" >/dev/null 2>&1 || exit 1\n';
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists(
      'C',
      `add_executable(first fault.c)
      add_executable(second fault.c)
      add_test(NAME direct COMMAND \${CMAKE_SOURCE_DIR}/first.test)
      add_test(NAME interpreted COMMAND sh \${CMAKE_SOURCE_DIR}/second.sh)`,
    ),
    'fault.c': CRASHES,
    'first.test': driver,
    'second.sh': driver,
  });
  box.sh('chmod +x first.test');
  const { cell } = await action(box, DEBUG);
  expect(cell.tests.map(placeOf)).toEqual(['fault.c:2', 'fault.c:2']);
});
