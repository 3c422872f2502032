import { existsSync } from 'node:fs';
import { cli, placeOf, start } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, oneProgram, Sandbox, until } from '../support/sandbox.ts';
import { withCommand } from '../support/terminal.ts';

storeNoChecks();

const run = (box, flags = [], options = {}) => cli(box, ['--incremental', '--no-investigate', ...flags], options);
const treeOf = ({ tree, treeReason }) => treeReason ?? tree;
const phasesOf = ({ steps }) => steps.map(({ phase }) => phase);
const noCode = (body) => ({ 'CMakeLists.txt': cmakeLists('NONE', body) });

test('a kept tree follows edits to sources, headers, CMake files and globs, with both generators', async () => {
  const globbed = 'file(GLOB more CONFIGURE_DEPENDS more/*.c)\ntarget_sources(app PRIVATE ${more})';
  const box = new Sandbox({
    ...oneProgram('#include "code.h"\nint main(void) { return CODE; }\n', globbed),
    'code.h': '#define CODE 0\n',
  });
  const cells = async (flags = []) =>
    (await run(box, ['--generators', 'Ninja, Unix Makefiles', ...flags])).results.cells;
  const both = (facts) => [facts, facts];
  const testFile = () => box.read('build/matrix/Release-Ninja/CTestTestfile.cmake');
  expect((await cells(['--reuse-checks'])).map(treeOf)).toEqual(both('no run has left one to keep'));
  const asGenerated = testFile();

  const unchanged = await cells();
  expect(unchanged).toMatchObject(both({ status: 'passed', tree: 'kept', cache: { objects: { hits: 0, misses: 0 } } }));
  expect(unchanged.map(phasesOf)).toEqual(both(['build', 'test']));
  expect(box.read('build/matrix/report/summary.md')).toContain('Every cell: kept tree');

  box.write({ 'code.h': '#define CODE 1\n' });
  expect(await cells()).toMatchObject(both({ tree: 'kept', tests: [{ status: 'failed' }] }));
  expect(await cells(['--rerun-failed'])).toMatchObject(both({ tree: 'kept', tests: [{ status: 'failed' }] }));
  expect(testFile()).toBe(asGenerated);

  box.write({ 'more/new.c': 'int broken(void) { return absent; }\n' });
  expect((await cells()).map((cell) => [cell.tree, placeOf(cell.errors[0])])).toEqual(both(['kept', 'more/new.c:1']));

  const lists = box.read('CMakeLists.txt');
  box.write({ 'more/new.c': 'int mended;\n', 'code.h': '#define CODE 0\n', 'CMakeLists.txt': `${lists}misspelt()\n` });
  expect((await cells()).map(({ errors }) => [errors[0].phase, placeOf(errors[0])])).toEqual(
    both(['configure', 'CMakeLists.txt:8']),
  );
  box.write({ 'CMakeLists.txt': `${lists}add_test(NAME added COMMAND app)\n` });
  expect(await cells()).toMatchObject(
    both({ status: 'passed', tree: 'kept', tests: [{ name: 'app' }, { name: 'added' }] }),
  );
});

test('a tree is made afresh for what a second configure would not notice', async () => {
  const box = new Sandbox({
    ...oneProgram('#ifndef CODE\n#define CODE 0\n#endif\nint main(void) { return CODE; }\n'),
    '../bin/cc': '#!/bin/sh\nexec gcc $(cat "$HOME/flags") "$@"\n',
    '../flags': '',
    'tools.cmake': '',
  });
  const after = async (flags, env = {}) => {
    const { cell } = await run(box, ['--configure-args', '--toolchain tools.cmake', ...flags], {
      env: { PATH: `${box.home}/bin:${box.env.PATH}`, ...env },
    });
    return [cell.status, treeOf(cell)];
  };
  await after([]);
  box.write({ '../flags': '-DCODE=1' });
  expect(await after([])).toEqual(['failed', 'the compiler behind its name changed']);
  box.sh('rm ../bin/cc');
  expect(await after([])).toEqual(['passed', expect.stringMatching(/^the program \S*cc changed/)]);
  box.write({ 'tools.cmake': 'set(CMAKE_C_FLAGS_INIT -DCODE=1)\n' });
  expect(await after([])).toEqual(['failed', 'tools.cmake changed']);
});

test('so it is for other arguments or variables, after a killed run, and without the flag', async () => {
  const wait =
    'add_test(NAME t COMMAND sh -c "touch $ENV{HOME}/waiting; while test -e $ENV{HOME}/hold; do sleep 0.1; done")';
  const box = new Sandbox(noCode(wait));
  await run(box, ['--configure-args', '-DOLD=1']);
  expect(treeOf((await run(box)).cell)).toBe('the arguments for configure changed');
  expect(box.read('build/matrix/Release/CMakeCache.txt')).not.toContain('OLD:');
  expect(treeOf((await run(box, [], { env: { CFLAGS: '-O1' } })).cell)).toBe(
    'the environment variable CFLAGS appeared',
  );

  box.sh('rm ../waiting; touch ../hold');
  const { child, ended } = start(['cmake-matrix', '--incremental'], box.root, { ...withCommand(box), CFLAGS: '-O1' });
  await until(() => existsSync(box.path('../waiting')));
  child.kill('SIGKILL');
  await ended;
  box.sh('rm ../hold');
  expect(treeOf((await run(box, [], { env: { CFLAGS: '-O1' } })).cell)).toBe('no run has left one to keep');
  expect(treeOf((await cli(box)).cell)).toBe('fresh');
});

test('make does not take a file for finished that a cancelled build left half written', async () => {
  const box = new Sandbox({
    ...noCode(`add_custom_command(OUTPUT made COMMAND \${CMAKE_SOURCE_DIR}/make.sh DEPENDS make.sh)
add_custom_target(making ALL DEPENDS made)
add_test(NAME t COMMAND grep whole made)`),
    'make.sh': '#!/bin/sh\ntrap "" TERM\necho half >made\nwhile test -e ~/hold; do sleep 0.1; done\necho whole >made\n',
    '../hold': '',
  });
  const flags = ['--generators', 'Unix Makefiles'];
  const { child, ended } = start(['cmake-matrix', '--incremental', ...flags], box.root, withCommand(box));
  await until(() => existsSync(box.path('build/matrix/Release-Unix-Makefiles/made')));
  child.kill('SIGINT');
  await ended;
  box.sh('rm ../hold');
  expect((await run(box, flags)).cell).toMatchObject({ tree: 'kept', status: 'passed' });
});

test("a cell never keeps a tree that counts on a file which another cell's configure has replaced", async () => {
  const box = new Sandbox({
    ...noCode(
      'configure_file(level.in ${CMAKE_SOURCE_DIR}/level.h)\nadd_test(NAME t COMMAND grep ${LEVEL} ${CMAKE_SOURCE_DIR}/level.h)',
    ),
    'level.in': '@LEVEL@\n',
  });
  const after = async (only) => {
    const { results } = await run(box, ['--matrix', '-DLEVEL: [one, two]', '--only', only]);
    return results.cells.map((cell) => `${cell.status}, ${treeOf(cell)}`);
  };
  const afresh = 'passed, level.h was written outside the build folders during a run';
  await after('one, two');
  expect(await after('one, two')).toEqual([afresh, afresh]);
  expect([await after('one'), await after('one'), await after('two')]).toEqual([[afresh], ['passed, kept'], [afresh]]);
});

test('setup runs each time in an empty folder, and what is installed or counted starts anew', async () => {
  const box = new Sandbox({ ...oneProgram(undefined, 'install(FILES app.c DESTINATION share)'), '../given': '1' });
  const setup = 'cd "$CMAKE_MATRIX_BUILD_DIR"; test ! -e CMakeCache.txt; cp ~/given .';
  const flags = ['--setup', setup, '--build-targets', 'install', '--coverage', '--build-types', 'Debug'];
  await run(box, flags);
  box.write({ 'build/matrix/Debug/_install/stale': '' });
  expect((await run(box, flags)).cell).toMatchObject({ status: 'passed', tree: 'kept' });
  expect(box.sh('ls build/matrix/Debug/_install; grep ^DA build/matrix/report/coverage.lcov')).toBe('share\nDA:1,1\n');
  box.write({ '../given': '2' });
  expect(treeOf((await run(box, [...flags, '--no-run-tests'])).cell)).toBe('the output of the setup script changed');
});
