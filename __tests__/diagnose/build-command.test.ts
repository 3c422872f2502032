import { buildCommandOf, buildTreeOf } from '../../src/diagnose/build-command.ts';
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
  [['timeout', '60', 'env', '-C', '/x', 'make'], '/x'],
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

const BUILD = 'cmake --build . -t x';
const buildIn = (command) => buildCommandOf({ name: 't', command, properties: {}, backtrace: [] }, project);

test.each(
  [
    ...[
      'timeout 60',
      'timeout -s KILL -k 5 --foreground 1m',
      'flock lock',
      'flock -w 10 lock',
      'nice -n 5 ionice -c 3',
      'stdbuf -o L -eL',
      '/usr/bin/time -f %e',
      'taskset -c 0 nohup',
    ].map((wrapper) => `${wrapper} ${BUILD}`.split(' ')),
    ...[
      `set -e; ${BUILD}`,
      `rm -f x.o && ${BUILD}`,
      `export A=1; cmake -E touch x.c\n${BUILD}\n`,
      `(cd . && ${BUILD}) && echo built`,
      `set -eu; ${BUILD}; echo built`,
      `set -o pipefail; ${BUILD} 2>&1 | tee log`,
      `${BUILD} || exit 1`,
    ].map((script) => ['bash', '-c', script]),
    ['flock', 'lock', '-c', BUILD],
    ['sh', '-c', 'exec "$@"', 'sh', ...BUILD.split(' ')],
  ].map((command) => [command]),
)('%j exits as its build does', (command) => {
  expect(buildIn(command)).toMatchObject({ folder: TREE, targets: ['x'], alone: true });
});

test.each([
  `${BUILD}; echo done`,
  `${BUILD} || true`,
  `${BUILD} | tee log`,
  `set -e; ${BUILD} && echo built; echo done`,
  `${BUILD} && timeout 5 ./x`,
  `./x && ${BUILD}`,
  `! ${BUILD}`,
])('%s does not exit as its build does', (script) => {
  expect(buildIn(['sh', '-c', script]).alone).toBe(false);
});
