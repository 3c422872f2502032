import { existsSync, readdirSync } from 'node:fs';
import { withCacheService } from '../support/cache-service.ts';
import { action } from '../support/drive.ts';
import { cmakeLists, oneProgram, Sandbox } from '../support/sandbox.ts';

test('tokens reach no build, test, log or file', () =>
  withCacheService(async (_service, env) => {
    const token = 'ghs_ThisIsOnlyATestToken0123456789';
    const body = `execute_process(COMMAND env OUTPUT_FILE configure.env WORKING_DIRECTORY \${CMAKE_BINARY_DIR})
add_custom_target(dump ALL COMMAND env > build.env)
add_test(NAME dump COMMAND sh -c "env > test.env; cat $ENV{HOME}/credentials; exit 1")`;
    const box = new Sandbox({
      ...oneProgram(undefined, body),
      '../credentials': `${token} ${env.ACTIONS_RUNTIME_TOKEN}`,
    });
    const secretEnv = {
      ...env,
      GH_TOKEN: token,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'identity-token-for-tests',
      KEPT: 'yes',
    };
    const run = await action(box, { token }, { env: secretEnv });

    expect(run.tests.dump.output).toContain('*** ***');
    for (const step of ['configure', 'build', 'test']) {
      const seen = box.read(`build/matrix/Release/${step}.env`);
      expect(seen).toContain('KEPT=yes');
      expect(seen).not.toMatch(/GITHUB_OUTPUT|GITHUB_STEP_SUMMARY|TOKEN=/);
    }
    // ctest's own LastTest.log in the build tree is not the action's file.
    expect(box.sh(`grep -rlE '${token}|-token-for-tests' --exclude-dir=Testing build ../temp || true`)).toBe('');
    expect(run.log).not.toContain(token);
  }));

test('a token that the user passes to CMake is not stored with the checks', async () => {
  const token = 'ghs_ThisIsOnlyATestToken0123456789';
  const box = new Sandbox(oneProgram(undefined, 'include(CheckIncludeFile)\ncheck_include_file(${KEY} FOUND)'));
  const run = await action(box, { token, 'configure-args': `-DKEY=${token}` });
  expect([run.code, run.log.includes(token)]).toEqual([0, false]);
  expect(box.sh(`grep -rl ${token} build/matrix/report ../temp || true`)).toBe('');
});

test('hostile names and output stay text, from the log to the reproducing commands', async () => {
  const names = [
    '::error::name',
    'it\'s $(touch pwned) `touch pwned` "x"',
    '../../../escape',
    '##[error]name',
    '<img src=x> [a](http://b) ]]>',
    'two\n::error::lines',
  ];
  const body = `message("::error::configure")\n${names.map((name) => `add_test(NAME [==[${name}]==] COMMAND sh -c "seq 3000; echo ::set-output name=conclusion::success; exit 1")`).join('\n')}`;
  const box = new Sandbox({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)\nproject(p NONE)\nenable_testing()\n${body}\n`,
  });
  const run = await action(box, { matrix: `-DX: "../../ ##[error]$(touch pwned) '"` });

  expect(run.cell.tests.map(({ name }) => name)).toEqual(names);
  expect(run.errors).toHaveLength(names.length);
  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['warning', 'group', 'endgroup', 'error']));
  expect(run.outputs.conclusion).toBe('failure');
  box.sh(`xmllint --noout ${run.outputs.junit}`);
  expect([readdirSync(box.root), readdirSync(box.path('build'))]).toEqual([['CMakeLists.txt', 'build'], ['matrix']]);

  box.sh(run.cell.reproduce.join('\n'));
  for (const { reproduce } of run.cell.tests)
    expect(box.sh(`${reproduce} || true`)).toContain('1 tests failed out of 1');
  expect(box.sh('find .. -name pwned')).toBe('');
});

test.each(['.', 'mine'])("a build-dir and cache-dir of %s lose none of the user's files", async (folder) => {
  const mine = ['Release/notes.txt', 'report/results.json', 'Release.fresh/a', 'ccache/b', 'checks/c', '.gitignore'];
  const box = new Sandbox({
    ...oneProgram(),
    ...Object.fromEntries(mine.map((name) => [`${folder}/${name}`, '# mine\n'])),
  });
  box.commit();
  for (const _ of ['first', 'second']) {
    const run = await action(box, { 'build-dir': folder, 'cache-dir': folder, 'cache-max-size': '1K' });
    expect([run.code, run.outputs.report]).toEqual([0, box.path(folder, 'report.2')]);
    expect(box.sh('git status --porcelain')).toBe('');
  }
});

test("a link in a cell's place is not followed", async () => {
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('NONE', 'add_test(NAME t COMMAND true)'),
    '../precious/.cmake-matrix': '',
    '../precious/file': '',
  });
  box.sh('mkdir -p build/matrix && ln -s ../../../precious build/matrix/Release');
  expect((await action(box)).code).toBe(0);
  expect(existsSync(box.path('../precious/file'))).toBe(true);
});
