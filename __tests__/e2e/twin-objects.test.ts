import { action } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox, tool } from '../support/sandbox.ts';

storeNoChecks();

const SOURCES = {
  plain: '#include "api.h"\nint plain(void) { return API; }',
  file: 'const char *file = __FILE__;',
  // Neither object holds the path, but each depends on it.
  size: 'int size = sizeof __FILE__;',
  length: 'int length(void) { return __builtin_strlen(__builtin_FILE()); }',
  patched: '#include "generator.h"\nconst char *patched = GENERATOR;',
  warns: 'int warns(void) { return 1 / 0; }',
  warns_in_one: '#ifdef MAKEFILES\n#warning only here\n#endif\nint in_one;',
  flag: 'int flag(int n) { return n * 7; }',
  debug: 'int debug;',
  shim: 'int shim;',
  changed: 'int changed;',
};

const files = {
  'CMakeLists.txt': cmakeLists(
    'C',
    `include(FetchContent)
FetchContent_Declare(dep URL $ENV{HOME}/dep)
FetchContent_MakeAvailable(dep)
add_executable(app app.c)
target_link_libraries(app dep)
add_test(NAME app COMMAND app)
include(ExternalProject)
ExternalProject_Add(inner URL $ENV{HOME}/inner INSTALL_COMMAND "")`,
  ),
  'app.c': '#include "api.h"\nint main(void) { return API; }\n',
  '../dep/CMakeLists.txt': `file(WRITE \${CMAKE_CURRENT_SOURCE_DIR}/generator.h "#define GENERATOR \\"\${CMAKE_GENERATOR}\\"\\n")
add_library(dep ${Object.keys(SOURCES).join('.c ')}.c)
target_include_directories(dep PUBLIC .)
set_source_files_properties(debug.c PROPERTIES COMPILE_OPTIONS -g)
if(CMAKE_GENERATOR MATCHES Makefiles)
  target_compile_definitions(dep PRIVATE MAKEFILES)
  set_source_files_properties(flag.c PROPERTIES COMPILE_OPTIONS -O0)
else()
  target_compile_options(dep PRIVATE -fdiagnostics-color=always)
endif()
add_custom_command(TARGET dep POST_BUILD COMMAND sh -c "echo >>CMakeFiles/dep.dir/changed.c.o" VERBATIM)\n`,
  '../dep/api.h': '#define API 0\n',
  ...Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`../dep/${name}.c`, `${text}\n`])),
  '../inner/CMakeLists.txt': cmakeLists('C', 'add_library(inner inner.c)'),
  '../inner/inner.c': 'int inner;\n',
};

test.each([
  ['gcc', 'the usual', 'work', []],
  ['clang', 'the newest', 'my wörk', [tool('ccache-newest/bin')]],
])('a cell takes from its twin what it would have compiled, with %s and %s ccache', async (cc, _which, name, path) => {
  const shim = `#!/bin/sh\ncase "$*" in *shim.c) set -- -g "$@" ;; esac\nexec ${cc} "$@"\n`;
  const box = new Sandbox({ ...files, '../cc': shim }, name);
  const env = { PATH: [...path, box.env.PATH].join(':'), CC: box.path('../cc'), RUNNER_DEBUG: '1' };
  // With one job, the first cell is the one that compiles.
  const inputs = { generators: 'Ninja, Unix Makefiles', jobs: 1 };
  const { results, log, code } = await action(box, inputs, { env });
  expect(code).toBe(0);
  const copies = [...log.matchAll(/(\w+)\.c\.o is a copy of/g)].map(([, source]) => source);
  expect(copies.sort()).toEqual(['app', 'inner', 'plain']);
  expect(results.cells.map(({ cache }) => cache.objects.hits)).toEqual([0, 3]);

  const { name: second, logs } = results.cells[1];
  const tree = logs.replace('logs', 'build/matrix');
  const outputs = `find ${tree} -name '*.c.o' -o -name '*.c.o.d' | sort | xargs sha1sum`;
  const ours = box.sh(outputs);
  const said = box.read(`build/matrix/report/${logs}/build.log`);
  const alone = await action(box, { ...inputs, only: second }, { env });
  expect(alone.cell.cache.objects).toMatchObject({ hits: 13, misses: 0 });

  const warningsIn = (text) => text.match(/\w+\.c:\d+:\d+: warning.*/g).sort();
  const plain = box.sh(`rm -r ${tree}; export CC='${env.CC}'
cmake -B ${tree} -G 'Unix Makefiles' -DCMAKE_BUILD_TYPE=Release && cmake --build ${tree} 2>&1`);
  expect(ours).toBe(box.sh(outputs));
  expect(warningsIn(said)).toEqual(warningsIn(plain));
});
