import { existsSync } from 'node:fs';
import { action, cli, start } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, isAlive, Sandbox, until } from '../support/sandbox.ts';
import { Terminal, withCommand } from '../support/terminal.ts';

storeNoChecks();

const noCode = (body, files = {}) => new Sandbox({ 'CMakeLists.txt': cmakeLists('NONE', body), ...files });

test("the project's matrix file is used, listed and said, and the action leaves it alone", async () => {
  const matrix =
    'include: [{name: here}, {name: later, cmake-version: 3.28.1}, {name: new, compiler: clang-99}, {name: far, os: windows-latest}]';
  const box = noCode('add_test(NAME a COMMAND true)\nadd_test(NAME "b c" COMMAND false)', {
    'cmake-matrix.yml': matrix,
  });
  const listed = await cli(box, ['list']);
  expect(listed.stdout).toMatch(
    /^Using the matrix in cmake-matrix\.yml\.\nCell +Runs here +Values\nhere +yes +build-type=Release\n/,
  );
  expect(listed.stdout).toMatch(/^later +yes .*\n {2}cmake 3\.28\.1 would be downloaded first$/m);
  expect(listed.stdout).toMatch(/^new +no +compiler=clang-99 .*\n {2}compiler "clang-99" is not on PATH/m);
  expect(listed.stdout).toMatch(/^far +no .*\n {2}it is for windows-latest.*\n\n2 of 4 cells can run on this machine/m);
  expect([listed.code, existsSync(box.path('build'))]).toEqual([0, false]);

  const { code, cell } = await cli(box, ['--only', 'here', '--', '-E', 'b c']);
  expect([code, cell.name, cell.tests.map(({ name }) => name)]).toEqual([0, 'here', ['a']]);
  expect((await action(box)).cell.name).toBe('Release');
});

test("the summary's command reproduces a shard's failure in another checkout", async () => {
  const body = `add_test(NAME first COMMAND touch ready)
add_test(NAME "it's (bad)" COMMAND sh -c "test ! -e ready || test \${A}\${B}$C != 'x y1z'")
add_test(NAME other COMMAND false)
set_tests_properties("it's (bad)" PROPERTIES DEPENDS first)`;
  const box = noCode(body);
  const { outputs } = await action(box, { mode: 'plan', matrix: 'os: ubuntu-latest\n-DB: [1]' });
  const [{ shard }] = JSON.parse(outputs.matrix).include;
  const inputs = { 'configure-args': '"-DA=x y"', setup: 'echo C=z \\\n  >>"$GITHUB_ENV"', 'test-args': '-E other' };
  box.sh(`cp -r ${(await action(box, { shard, ...inputs })).outputs.report} in`);
  const { summary } = await action(box, { mode: 'report', plan: outputs.plan, 'results-dir': 'in' });
  const [, line] = /```sh\n(cmake-matrix .*)\n```\n\nTo open it in a debugger[\s\S]*\ncmake -S /.exec(summary);

  const other = noCode(body, { 'cmake-matrix.yml': 'build-type: Debug' });
  const { code, stdout } = await start(['bash', '-c', line], other.root, withCommand(other)).ended;
  expect([code, stdout]).toEqual([1, expect.stringMatching(/ERROR it's \(bad\)[\s\S]*Tests: 1 passed, 1 failed\.\n$/)]);
});

test('--watch runs again on a change, failures first, ends an outdated run, and ignores what runs write', async () => {
  const box = noCode(
    `configure_file(CMakeLists.txt \${CMAKE_SOURCE_DIR}/made.h COPYONLY)
foreach(name a b)
  add_test(NAME \${name} COMMAND sh run.sh \${name} WORKING_DIRECTORY \${CMAKE_SOURCE_DIR})
endforeach()`,
    {
      'run.sh':
        'echo $1 >>~/order; date +%N >output.txt\ngrep -q hang mode && echo $$ >~/pid && exec sleep 600\n! grep -q $1 mode\n',
      mode: 'b',
    },
  );
  box.commit();
  const terminal = new Terminal(box, 'cmake-matrix --watch --jobs 1 --no-investigate');
  expect(await terminal.upTo('Watching for changes')).toContain('Tests: 1 passed, 1 failed');

  box.write({ mode: 'hang' });
  await until(() => existsSync(box.path('../pid')) && box.read('../pid'));
  box.write({ mode: 'none' });
  const printed = await terminal.upTo('Watching for changes');
  expect(printed.match(/.* changed, so.*|^Passed.*|^Cancelled.*/gm)).toEqual([
    'mode changed, so the cells run again.',
    'mode changed, so the cells run again.',
    'Passed: 1 of 1 cell passed. Tests: 2 passed.',
  ]);
  expect([printed, isAlive(box.read('../pid'))]).toEqual([expect.stringContaining('kept tree)'), false]);

  terminal.type('\x03');
  expect([await terminal.ended, box.read('../order')]).toEqual([0, 'a\nb\nb\nb\na\n']);
});

test.each([
  ['bash --norc -i', 'source <(cmake-matrix completion bash)'],
  ['zsh -f -i', 'autoload compinit; compinit -u -D; source <(cmake-matrix completion zsh)'],
  [
    'zsh -f -i',
    'cmake-matrix completion zsh >../command/_cmake-matrix; fpath+=(~/command); autoload compinit; compinit -u -D',
  ],
])('%s completes commands, flags and values after: %s', async (shell, install) => {
  const terminal = new Terminal(new Sandbox({ 'my project/cells.yml': '' }), shell);
  await terminal.type(`${install}; cmake-matrix() { printf '<%s>' "$@"; echo; }; echo rea''dy\n`).upTo('ready');
  const completed = async (keys) =>
    /(<.*>)<end>/.exec(await terminal.type(`cmake-matrix ${keys} end\n`).upTo('<end>'))[1];
  expect(await completed('li\t--increm\t--no-reuse-c\t')).toBe('<list><--incremental><--no-reuse-checks>');
  expect(await completed('--case-check=st\t --build-types RelW\t')).toBe(
    '<--case-check=strict><--build-types><RelWithDebInfo>',
  );
  expect(await completed('--matrix-file my\tce\t')).toBe('<--matrix-file><my project/cells.yml>');
  expect(await completed('completion z\t')).toBe('<completion><zsh>');
  terminal.type('exit\n');
  await terminal.ended;
});
