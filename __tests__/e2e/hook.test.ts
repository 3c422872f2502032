import { action, withCMake } from '../support/drive.ts';
import { cmakeLists, oneProgram, Sandbox } from '../support/sandbox.ts';
import { SideBySide } from '../support/side-by-side.ts';

const BOTH = ['CMAKE_PROJECT_INCLUDE', 'CMAKE_PROJECT_INCLUDE_BEFORE'];
const sets = (how = '') =>
  BOTH.map((name) => `set(${name} \${CMAKE_CURRENT_LIST_DIR}/${name}.cmake ${how})\n`).join('');

const INCLUDES = [
  ['the command line', '', BOTH.map((name) => `-D${name}=ROOT/${name}.cmake`).join(' ')],
  ['a toolchain file', '', '--toolchain ROOT/toolchain.cmake'],
  ['set()', sets(), ''],
  ['set(CACHE)', sets('CACHE FILEPATH ""'), ''],
];
const argsFor = (box, flags) => `-Werror=dev ${flags.replaceAll('ROOT', box.root)}`;

/** It writes down what it can see of the hook. `head` comes before project(). */
function filesWith(head) {
  const files = oneProgram(
    undefined,
    `get_cmake_property(names VARIABLES)
list(FILTER names INCLUDE REGEX "MATRIX|CUSTOM_CODE|PROJECT_INCLUDE")
file(WRITE \${CMAKE_BINARY_DIR}/seen "\${ran} \${names} \${CMAKE_EXPORT_COMPILE_COMMANDS}")`,
  );
  return {
    ...files,
    'CMakeLists.txt': files['CMakeLists.txt'].replace('project(', () => `${head}project(`),
    'toolchain.cmake': sets(),
    ...Object.fromEntries(BOTH.map((name) => [`${name}.cmake`, `list(APPEND ran ${name})\n`])),
  };
}

describe.each(['oldest', 'newest'])('with the %s CMake', (which) => {
  const all = new SideBySide();
  const { env } = withCMake(all, which);
  let cells = {};
  beforeAll(async () => {
    for (const [name, head, flags] of INCLUDES) {
      all.add(name, filesWith(head), (box) => ({ 'configure-args': argsFor(box, flags) }));
    }
    cells = (await all.run({ 'reuse-checks': false }, { env })).of;
  });

  test.each(INCLUDES)(
    'a project with its own includes from %s sees what plain CMake shows it, and gets ccache',
    (name, _head, flags) => {
      const [box, cell] = [all.project(name), cells[name]];
      expect([cell.status, cell.cache.objects.misses]).toEqual(['passed', 1]);
      box.sh(`PATH="${env.PATH}" cmake -G Ninja -B ../plain ${argsFor(box, flags)}`);
      expect(all.read(`build/matrix/${cell.name}/seen`)).toBe(box.read('../plain/seen'));
      expect(all.read(`build/matrix/${cell.name}/compile_commands.json`)).toContain('app.c');
    },
  );

  test('the commands that reproduce a cell keep the sanitizer that the project overwrites', async () => {
    const source = 'int main(int argc, char **argv) { return 2147483647 + argc == 0; }\n';
    const box = new Sandbox(oneProgram(source, 'set(CMAKE_C_FLAGS -w)\nset(CMAKE_EXE_LINKER_FLAGS "")'));
    const inputs = {
      compilers: 'clang',
      'build-types': 'Debug',
      matrix: 'sanitizer: undefined',
      'reuse-checks': false,
    };
    const options = withCMake(box, which);
    const { cell, tests } = await action(box, inputs, options);
    const commands = [`PATH="${options.env.PATH}"`, ...cell.reproduce, `${tests.app.reproduce} 2>&1 || true`];
    expect(box.sh(commands.join('\n'))).toContain('signed integer overflow');
  });
});

test("the cell's standard is required, and a target's own is not", async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists(
      'CXX',
      'add_executable(app app.cpp)\nadd_test(NAME app COMMAND app)\nadd_library(eager app.cpp)\nset_property(TARGET eager PROPERTY CXX_STANDARD 26)',
    ),
    'app.cpp': 'int main() {}\n',
  });
  const inputs = { compilers: 'gcc-11', matrix: 'cxx-standard: [17, 26]', 'reuse-checks': false };
  const { results } = await action(box, inputs, withCMake(box, 'newest'));
  expect(results.cells.map(({ errors }) => errors[0]?.message)).toEqual([undefined, expect.stringContaining('CXX26')]);
});
