import { action, withCMake } from '../support/drive.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

/** The inner project's sources are copied during the build, as a download would be. Its program is the one test. */
function superbuild(files, { inner = '', options = '' } = {}) {
  const outer = `include(ExternalProject)
ExternalProject_Add(inner PREFIX ep BINARY_DIR inner INSTALL_COMMAND "" ${options}
  DOWNLOAD_COMMAND \${CMAKE_COMMAND} -E copy_directory $ENV{HOME}/upstream <SOURCE_DIR>)
add_test(NAME app COMMAND inner/app)`;
  return new Sandbox({
    'CMakeLists.txt': cmakeLists('NONE', outer),
    '../upstream/CMakeLists.txt': cmakeLists('C', `add_executable(app app.c)\n${inner}`),
    '../upstream/app.c': 'int main(void) { return 0; }\n',
    ...files,
  });
}

async function outcome(box, inputs = {}, env = {}) {
  // Without these, ccache's direct mode might be off, or pass over files as new as the sandbox's.
  const sloppy = { CCACHE_DIRECT: '1', CCACHE_SLOPPINESS: 'include_file_mtime,include_file_ctime' };
  const { cell } = await action(box, { 'reuse-checks': false, ...inputs }, { env: { ...sloppy, ...env } });
  expect(cell.errors).toEqual([]);
  return `${cell.status}, ${cell.cache.objects.hits} of ${cell.cache.objects.hits + cell.cache.objects.misses}`;
}

test.each([
  ['oldest', 'Unix Makefiles'],
  ['newest', 'Ninja'],
])('an inner build hits, unnoticed and with working checks, on the %s CMake with %s', async (which, generators) => {
  const inner = `include(CheckIncludeFile)
check_include_file(stdio.h PRESENT)
check_include_file(absent.h ABSENT)
get_target_property(launcher app C_COMPILER_LAUNCHER)
if(ABSENT OR NOT PRESENT OR launcher OR CMAKE_C_COMPILER_LAUNCHER OR CMAKE_TOOLCHAIN_FILE OR CMAKE_SYSTEM_CUSTOM_CODE)
  message(FATAL_ERROR noticed)
endif()`;
  const box = superbuild({}, { inner });
  const run = () => outcome(box, { generators, 'reuse-checks': true }, withCMake(box, which).env);
  expect([await run(), await run()]).toEqual(['passed, 0 of 1', 'passed, 1 of 1']);
  expect(box.sh('cat build/matrix/*/CMakeFiles/cmake-matrix/ccache-stats.log')).toContain('direct_cache_hit');
});

test.each([
  ['no launcher', ''],
  ['ccache as its rule', 'set_property(GLOBAL PROPERTY RULE_LAUNCH_COMPILE ccache)'],
  ['ccache as its launcher', 'set_target_properties(app PROPERTIES C_COMPILER_LAUNCHER ccache)'],
])('an inner project with %s runs ccache once, and sees a downloaded header appear', async (_name, inner) => {
  const source = 'int main(void) {\n#if __has_include("new.h")\nreturn 1;\n#endif\n}\n';
  const box = superbuild({ '../upstream/app.c': source }, { inner });
  expect([await outcome(box), await outcome(box)]).toEqual(['passed, 0 of 1', 'passed, 1 of 1']);
  expect(box.sh('ninja -C build/matrix/Release/inner -t commands').match(/ccache /g)).toHaveLength(1);
  box.write({ '../upstream/new.h': '' });
  expect(await outcome(box)).toBe('failed, 0 of 1');
});

test("an inner project's own compiler is followed through its shim, in the inner build's environment", async () => {
  const files = {
    '../cc': '#!/bin/sh\nexec gcc $SIGN "$@"\n',
    '../upstream/app.c': 'int main(void) { return (char)-1 > 0; }\n',
  };
  const options = `CMAKE_ARGS -DCMAKE_C_COMPILER=$ENV{HOME}/cc
  BUILD_COMMAND \${CMAKE_COMMAND} -E env SIGN=$ENV{WANTED} \${CMAKE_COMMAND} --build .`;
  const box = superbuild(files, { options });
  const run = (WANTED) => outcome(box, {}, { WANTED });
  expect([await run('-fsigned-char'), await run('-fsigned-char')]).toEqual(['passed, 0 of 1', 'passed, 1 of 1']);
  expect(await run('-funsigned-char')).toBe('failed, 0 of 1');
});

test.each(['gcc', 'clang'])(
  'an inner build with %s hits after an edit to the outer one, and on other cores',
  async (CC) => {
    const box = superbuild({});
    const run = (jobs) => outcome(box, { generators: 'Unix Makefiles', jobs }, { CC });
    expect(await run(2)).toBe('passed, 0 of 1');
    box.write({ 'CMakeLists.txt': `${box.read('CMakeLists.txt')}add_test(NAME more COMMAND true)\n` });
    expect(await run(3)).toBe('passed, 1 of 1');
  },
);

test('an inner project that generates a header during its build is preprocessed', async () => {
  const inner = `add_library(first first.c)
add_custom_command(TARGET first POST_BUILD COMMAND \${CMAKE_COMMAND} -P \${CMAKE_SOURCE_DIR}/write.cmake)
add_dependencies(app first)
target_include_directories(app PRIVATE \${CMAKE_BINARY_DIR})`;
  const source = 'int main(void) {\n#if __has_include("new.h")\nreturn 1;\n#endif\n}\n';
  const files = { '../upstream/app.c': source, '../upstream/first.c': 'int first;\n', '../upstream/write.cmake': '' };
  const box = superbuild(files, { inner });
  const run = () => outcome(box, { generators: 'Unix Makefiles' });
  expect(await run()).toBe('passed, 0 of 2');
  box.write({ '../upstream/write.cmake': 'file(WRITE new.h "")' });
  expect(await run()).toBe('failed, 1 of 2');
});

test("an inner project's precompiled header hits until it changes", async () => {
  const files = { '../upstream/code.h': '#define CODE 0\n', '../upstream/app.c': 'int main(void) { return CODE; }\n' };
  const box = superbuild(files, { inner: 'target_precompile_headers(app PRIVATE code.h)' });
  expect([await outcome(box), await outcome(box)]).toEqual(['passed, 0 of 2', 'passed, 2 of 2']);
  box.write({ '../upstream/code.h': '#define CODE 1\n' });
  expect(await outcome(box)).toBe('failed, 0 of 2');
});

test('a superbuild inside a superbuild hits, and the guard holds there', async () => {
  const box = superbuild(
    {
      '../upstream/deep/CMakeLists.txt': cmakeLists('C', 'add_library(deep plain.c embeds.c)'),
      '../upstream/deep/plain.c': 'int plain;\n',
      '../upstream/deep/embeds.c': '#if 0\n#embed "data"\n#endif\nint embeds;\n',
    },
    {
      inner: `include(ExternalProject)\nExternalProject_Add(deep SOURCE_DIR \${CMAKE_SOURCE_DIR}/deep INSTALL_COMMAND "")`,
    },
  );
  await action(box);
  expect((await action(box)).cell.cache.objects).toEqual({ hits: 2, misses: 0, uncacheable: { '#embed': 1 } });
});
