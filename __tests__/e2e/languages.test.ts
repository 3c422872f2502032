import { action, placeOf } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, oneProgram, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const WALK = `program walk
  integer, allocatable :: cells(:)
  allocate(cells(3))
  cells(3 + command_argument_count()) = 1
  deallocate(cells)
end program
`;

/** Fortran is optional, and enabled in a subdirectory. */
const lateFortran = (more = '') =>
  new Sandbox({
    ...oneProgram(undefined, 'add_subdirectory(sub)'),
    'sub/CMakeLists.txt': `include(CheckLanguage)
check_language(Fortran)
enable_language(Fortran)
${more}
add_executable(walk walk.f90)
add_test(NAME outside COMMAND walk x)
file(WRITE \${CMAKE_BINARY_DIR}/version \${CMAKE_Fortran_COMPILER_VERSION})`,
    'sub/walk.f90': WALK,
  });
const messages = ({ warnings }) => warnings.map(({ message }) => message);

test.each(['', 'set(CMAKE_Fortran_FLAGS -Wall)'])(
  "Fortran gets the cell's compiler and sanitizer, also from the commands that reproduce it: %s",
  async (more) => {
    const box = lateFortran(more);
    const inputs = { compilers: 'gcc-11', 'build-types': 'Debug', matrix: 'sanitizer: address', 'reuse-checks': !more };
    const { cell, tests } = await action(box, inputs);
    expect([placeOf(tests.outside), cell.warnings]).toEqual(['sub/walk.f90:4', []]);
    const output = box.sh(`${cell.reproduce.join('\n')}\n${tests.outside.reproduce} 2>&1 || true`);
    expect(output).toContain('heap-buffer-overflow');
    expect(box.sh('cat build/*/version build/matrix/*/version')).toMatch(/^(11\.\d+\.\d+){2}$/);
  },
);

test("the user's own FC stays, and the run says so", async () => {
  const inputs = { compilers: 'gcc-11', warnings: true };
  const { cell, summary, warnings } = await action(lateFortran(), inputs, { env: { FC: 'gfortran-12' } });
  const said = 'Fortran did not get the compiler gcc-11. It is compiled by /usr/bin/gfortran-12.';
  expect([cell.status, messages(cell)]).toEqual(['passed', [said]]);
  expect(warnings.filter(({ message }) => message.includes(said))).toHaveLength(1);
  expect(summary).toContain('Fortran did not get');
});

test('a project without Fortran notices nothing', async () => {
  const box = new Sandbox(oneProgram(undefined, 'add_test(NAME env COMMAND sh -c "test -z \\"$FC$FFLAGS\\"")'));
  const inputs = { compilers: 'gcc-11', matrix: 'sanitizer: address', 'configure-args': '-Werror=dev' };
  const { cell, log } = await action(box, inputs);
  expect([cell.status, cell.warnings]).toEqual(['passed', []]);
  expect(log + cell.reproduce).not.toMatch(/CMake Warning|FFLAGS|fortran/);
});

test.each(['clang', 'gcc-11'])(
  '%s with gfortran 12 stays green whichever links, and C is checked',
  async (compilers) => {
    const box = new Sandbox({
      'CMakeLists.txt': cmakeLists(
        'C Fortran',
        `add_library(peek peek.c)
add_library(twice SHARED twice.f90)
add_executable(from_c main.c)
add_executable(from_fortran main.f90)
target_link_libraries(from_c twice peek)
target_link_libraries(from_fortran twice peek)
add_test(NAME c COMMAND from_c)
add_test(NAME fortran COMMAND from_fortran)
add_test(NAME outside COMMAND from_fortran x)`,
      ),
      'peek.c': 'int cells[2];\nvoid peek_(int *at) {\n  cells[*at] = 1;\n}\n',
      'twice.f90': 'subroutine twice(n)\n  n = 2 * n\nend\n',
      'main.c': 'void twice_(int *);\nint main(void) { int n = 0; twice_(&n); return n; }\n',
      'main.f90': 'n = command_argument_count()\ncall twice(n)\ncall peek(n)\nend\n',
    });
    const inputs = { compilers, 'build-types': 'Debug', matrix: 'sanitizer: address+undefined', coverage: true };
    const { cell, tests, outputs } = await action(box, inputs, {
      env: { FC: 'gfortran-12' },
      wrapper: ['setarch', '-R'],
    });
    expect(cell.errors).toEqual([]);
    expect([tests.c.status, tests.fortran.status, placeOf(tests.outside)]).toEqual(['passed', 'passed', 'peek.c:3']);
    expect(messages(cell)).toEqual([
      expect.stringMatching(/^Fortran did not get the compiler \S+ or the sanitizer address\+undefined or coverage/),
    ]);
    expect(box.read(outputs.coverage)).toMatch(/SF:peek.c\n[^S]*DA:3,1\n/);
  },
);

test('a Fortran program starts with C that Clang built for the thread sanitizer', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('C Fortran', 'add_executable(app app.f90 set.c)\nadd_test(NAME app COMMAND app)'),
    'app.f90': 'call set(n)\nend\n',
    'set.c': 'void set_(int *n) { *n = 1; }\n',
  });
  const inputs = { compilers: 'clang-14', matrix: 'sanitizer: thread' };
  expect((await action(box, inputs, { wrapper: ['setarch', '-R'] })).cell.status).toBe('passed');
});

test('Fortran keeps the sanitizer when Clang has nothing to compile', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('C Fortran', 'add_executable(walk walk.f90)\nadd_test(NAME outside COMMAND walk x)'),
    'walk.f90': WALK,
  });
  const inputs = { compilers: 'clang', 'build-types': 'Debug', matrix: 'sanitizer: address' };
  expect(placeOf((await action(box, inputs)).tests.outside)).toBe('walk.f90:4');
});

test('Objective-C is instrumented, and assembly is named as not', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('C OBJC ASM', 'add_executable(app app.m none.s)\nadd_test(NAME app COMMAND app)'),
    'app.m': 'int main(int argc, char **argv) {\n  return 2147483647 + argc == 0;\n}\n',
    'none.s': '.section .note.GNU-stack\n',
  });
  const inputs = { compilers: 'clang', 'build-types': 'Debug', matrix: 'sanitizer: undefined' };
  const { cell, tests } = await action(box, inputs);
  expect(placeOf(tests.app)).toBe('app.m:2');
  expect(messages(cell)).toEqual([expect.stringMatching(/^ASM did not get the sanitizer undefined\./)]);
});

test('a sanitizer that no language can take fails the cell', async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('Fortran', 'add_executable(walk walk.f90)'),
    'walk.f90': WALK,
  });
  const { errors } = await action(box, { compilers: 'clang', matrix: 'sanitizer: memory' });
  expect(errors).toMatchObject([{ message: expect.stringContaining('asks for the sanitizer memory') }]);
});

test.each([
  ['Ninja', '-k 0'],
  ['Unix Makefiles', '-k'],
])("gfortran's errors and warnings are located with %s", async (generators, keepGoing) => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists(
      'Fortran',
      'add_compile_options(-Wall)\nadd_library(all_of a.f90 "old code/b.f" c.F90)',
    ),
    'a.f90': 'subroutine a\n  implicit none\n  include "part.inc"\n  x = 1\nend\n',
    'part.inc': '\n  y = 2\n',
    'old code/b.f': `      SUBROUTINE B\n      CALL F(1)\n${'C\n'.repeat(9)}      CALL F(1.0)\n      END\n`,
    'c.F90': '#define NAME spare\nsubroutine c\n  integer :: NAME\nend\n',
  });
  const { cell } = await action(box, { generators, warnings: true, 'build-args': `-- ${keepGoing}` });
  expect(cell.errors.map(placeOf).sort()).toEqual(['a.f90:4', 'old code/b.f:12', 'part.inc:2']);
  expect(cell.errors.map(({ message }) => message)).toContain("Symbol 'x' at (1) has no IMPLICIT type");
  expect(cell.warnings.map(placeOf)).toEqual(['c.F90:3']);
});
