import { action } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const GNU = '-fsanitize=undefined -fno-omit-frame-pointer -g';
const CLANG_CL = '-fsanitize=undefined -Z7';

/** Only compiles, so it needs neither a linker nor the libraries of the system that it is for. */
function project(system) {
  return new Sandbox({
    'CMakeLists.txt': cmakeLists('C', 'add_library(a OBJECT a.c)\ntarget_compile_options(a PRIVATE -Werror)'),
    'a.c': 'int twice(int n) { return 2 * n; }\n',
    'system.cmake': `set(CMAKE_SYSTEM_NAME ${system})\nset(CMAKE_C_COMPILER_WORKS ON)\nset(CMAKE_C_ABI_COMPILED ON)\nset(CMAKE_RC_COMPILER true)\n`,
    'tools/mycc': '#!/bin/sh\nexec clang-cl-14 "$@"\n',
    'tools/clang-cl': '#!/bin/sh\nexec clang-14 "$@"\n',
    // Without this macro CMake takes it for MSVC.
    'tools/imitation': '#!/bin/sh\nexec clang-cl-14 -U__clang__ "$@"\n',
  });
}

async function cellOf(system, compiler, sanitizer) {
  const box = project(system);
  const inputs = {
    matrix: JSON.stringify({ 'toolchain-file': 'system.cmake', sanitizer }),
    'require-tests': false,
    cache: false,
  };
  const CC = compiler.includes('/') ? box.path(compiler) : compiler;
  return (await action(box, inputs, { env: { CC } })).cell;
}

test.each([
  ['clang-cl-14', 'Windows', 'undefined', CLANG_CL, 1],
  ['tools/mycc', 'Windows', 'undefined', CLANG_CL, 2],
  ['tools/clang-cl', 'Linux', 'undefined', GNU, 2],
  ['tools/imitation', 'Windows', 'address', '-fsanitize=address -Z7', 2],
])('CC=%s gets the flags of the compiler that it is', async (compiler, system, sanitizer, flags, configures) => {
  const { errors, reproduce, steps } = await cellOf(system, compiler, sanitizer);
  expect(errors).toEqual([]);
  expect(reproduce[0]).toContain(`CFLAGS='${flags}' `);
  expect(steps.filter(({ phase }) => phase === 'configure')).toHaveLength(configures);
});

test.each([
  ['tools/imitation', 'Windows', 'undefined', 'MSVC has only the address sanitizer'],
  ['gcc', 'Linux', 'memory', 'GCC has no memory sanitizer'],
])('CC=%s fails a cell whose sanitizer it lacks', async (compiler, system, sanitizer, reason) => {
  const { status, errors } = await cellOf(system, compiler, sanitizer);
  expect(status).toBe('failed');
  expect(errors).toMatchObject([{ message: expect.stringContaining(`the sanitizer ${sanitizer}, but ${reason}.`) }]);
});
