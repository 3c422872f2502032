import { buildTreeOf } from '../../src/diagnose/build-command.ts';
import { memoryProject } from './projects.ts';

const ROOT = '/home/me/project';
const TREE = `${ROOT}/build`;
const project = memoryProject(
  {
    'builds.cmake': 'execute_process(COMMAND cmake --build .)',
    'builds.py': 'run(["cmake", "--build", tree])',
    builds: 'cmake --build .',
    'other.py': 'parser.add_argument("--build-type")',
  },
  [{ name: 'app', buildDir: `${TREE}/sub` }],
);

test.each([
  [['cmake', '--build', '.', '--target', 'x'], TREE],
  [['cmake', '--build', '..'], TREE],
  [['cmake', '--build', '--preset', 'x'], TREE],
  [['C:\\bin\\cmake.exe', '--build', 'consumer'], `${TREE}/sub/consumer`],
  [['/usr/bin/gmake', '-j', '2', 'x'], TREE],
  [['ninja', '-C', '/elsewhere', 'x'], '/elsewhere'],
  [['MSBuild.exe', 'app.vcxproj'], TREE],
  [['ctest', '--build-and-test', `${ROOT}/mini`, 'mini'], `${TREE}/sub/mini`],
  [['cmake', '-E', 'env', 'A=1', '--unset=B', 'cmake', '-E', 'chdir', '/x', 'make'], '/x'],
  [['sh', '-ec', 'cd "/a b" && ! LANG=C cmake --build . 2>&1 | grep x'], '/a b'],
  [['cmake', '-DA=1', '-P', `${ROOT}/builds.cmake`], TREE],
  [['python3', '../../builds.py'], TREE],
  [[`${ROOT}/builds`], TREE],
  [['python3', `${ROOT}/other.py`], undefined],
  [['cmake', '--install', '.'], undefined],
  [[`${TREE}/app`, 'make'], undefined],
  [[], undefined],
])('%j builds in %s', (command, tree) => {
  const definition = { name: 't', command, properties: { WORKING_DIRECTORY: `${TREE}/sub` }, backtrace: [] };
  expect(buildTreeOf(definition, project)).toBe(tree);
});
