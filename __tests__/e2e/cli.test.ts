import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INPUT_NAMES } from '../../src/settings/inputs.ts';
import { cli } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { oneProgram, ROOT, Sandbox, tool } from '../support/sandbox.ts';

storeNoChecks();

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test('--help lists every input, and --version gives the package version', async () => {
  const box = new Sandbox();
  const help = await cli(box, ['--help']);
  for (const name of INPUT_NAMES) expect(help.stdout).toMatch(new RegExp(`^  --(\\[no-\\])?${name} `, 'm'));
  expect(await cli(box, ['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test.each([
  [['--build-type', 'Debug'], 'did you mean "--build-types"'],
  [['--jobs', 'many'], 'jobs: expected a whole number'],
  [['--source-dir', 'nowhere'], '"nowhere" does not exist'],
  [['--matrix-file', 'nowhere.yml'], 'there is no file nowhere.yml'],
  [['--matrix', 'generater: Ninja'], 'matrix:1: unknown axis "generater"; did you mean "generator"?'],
  [['--matrix', 'toolchain-file: arm.cmake'], 'there is no arm.cmake'],
  [['--compilers', 'clang-99'], 'clang-99'],
  [['--build-dir', 'app.c'], 'build-dir: cannot use'],
  [['--cache-dir', 'app.c'], 'cache-dir: cannot use'],
  [['--generators', 'Ninja Multi-Config', '--test-args', '-C Debug'], 'cannot be run as Debug'],
  [['--test-args', '--preset ci'], '--preset cannot be set here; use presets'],
  [['report'], 'plan: mode report needs'],
])('%j is wrong use', async (args, message) => {
  const { code, stderr } = await cli(new Sandbox(oneProgram()), args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('piped, it prints plain lines that end with the cells and the failures', async () => {
  const { code, stdout } = await cli(new Sandbox(oneProgram('int main(void) { return 1; }\n')), [
    '--build-types=Debug',
  ]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/Debug: building\n[\s\S]*Debug +failed[\s\S]*app at CMakeLists\.txt:5/);
  expect(stdout).not.toContain('\x1b');
});

test('in a terminal it redraws progress in colour, and NO_COLOR removes the colour', () => {
  const box = new Sandbox(oneProgram());
  const inTerminal = (env) =>
    box.sh(
      `TERM=xterm ${env} script -qec "stty cols 100 rows 30; ${tool('node20/bin/node')} '${ROOT}/dist/cli.js'" /dev/null`,
    );
  const coloured = inTerminal('');
  expect(coloured).toContain('0 of 1 cell done');
  expect(coloured).toContain('\x1b[32m');
  expect(inTerminal('NO_COLOR=1')).not.toContain('\x1b[32m');
});

test('without ccache it warns once and builds anyway', async () => {
  const box = new Sandbox(oneProgram());
  box.sh(
    'mkdir ../bin && for name in cmake ctest ninja cc as ld sh uname; do ln -s "$(PATH=/usr/bin command -v $name)" ../bin; done',
  );
  const run = await cli(box, ['--build-types', 'Debug,Release'], { env: { PATH: join(box.home, 'bin') } });
  expect(run.code).toBe(0);
  expect(run.stdout.match(/^warning:.*/gm)).toEqual([expect.stringContaining('ccache')]);
});

test('a project outside the current folder gets locations relative to itself', async () => {
  const project = new Sandbox(oneProgram('int main(void) { return 1; }\n'));
  const { tests } = await cli(new Sandbox(), ['--source-dir', project.root]);
  expect(tests.app.location).toEqual({ file: 'CMakeLists.txt', line: 5 });
});

test.each(['npm pack', 'a git URL'])('installed from %s, the command runs the main job', (source) => {
  const box = Sandbox.of('examples/ringbuffer');
  const copy = new Sandbox();
  for (const name of ['package.json', 'package-lock.json', 'action.yml', 'dist', 'cmake']) {
    cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  }
  copy.commit();
  const from = source === 'npm pack' ? copy.path(copy.sh('npm pack --silent').trim()) : `git+file://${copy.root}`;
  box.sh(`npm install --global --offline --allow-git=all --prefix ../installed '${from}'`);
  expect(box.sh('../installed/bin/cmake-matrix')).toContain('Tests: 3 passed');
  expect(box.sh('ls ../installed/lib/node_modules/cmake-matrix/cmake')).toContain('BuildFailureTest.cmake');
});

test('a tool whose --version reads its standard input does not hang the run', async () => {
  const box = new Sandbox({
    ...oneProgram(),
    '../bin/ccache': '#!/bin/sh\n[ "$1" = --version ] && cat\nexec /usr/bin/ccache "$@"\n',
  });
  const { cell } = await cli(box, [], { env: { PATH: `${box.home}/bin:${box.env.PATH}` } });
  expect(cell).toMatchObject({ status: 'passed', cache: { objects: { misses: 1 } } });
});

test.each([
  [['--verbose'], {}],
  [[], { RUNNER_DEBUG: '1' }],
])('with %j and %j it logs commands, cache decisions and stacks, but no token', async (flags, env) => {
  const box = new Sandbox(oneProgram());
  const args = [
    '--cache-dir',
    '../cache',
    '--token',
    'very-secret',
    '--configure-args',
    '-DX=very-secret',
    '--test-args',
    '--test-dir nowhere',
  ];
  expect((await cli(box, args)).stdout).not.toContain('debug:');
  box.sh('rm -r ../cache');
  const { stdout } = await cli(box, [...flags, ...args, '--reuse-checks'], { env });
  expect(stdout).toMatch(/^debug: \$ \S+cmake -E capabilities$[\s\S]*^debug: \$ \S+cmake --build /m);
  expect(stdout).toMatch(/^debug: Release: checks \w+ .*: \w[\s\S]*^debug: Release: ccache: .*the cache was empty/m);
  expect(stdout).toMatch(/^debug: Error: test-args: .*\n +at /m);
  expect(stdout).not.toContain('very-secret');
});
