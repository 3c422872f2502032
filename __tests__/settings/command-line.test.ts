import { statSync } from 'node:fs';
import { matrixCells } from '../../src/commands/plan.ts';
import { ownCommandOf } from '../../src/run/own-command.ts';
import { readCommandLine } from '../../src/settings/flags.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { rememberRun, withLastRun, withMatrixFile } from '../../src/settings/unspoken.ts';
import { Sandbox } from '../support/sandbox.ts';

const hostOf = (box) => ({ cwd: box.root, env: { XDG_CACHE_HOME: box.path('../cache') }, onRunner: false });
const quiet = () => {};

test.each([
  [['--verbose', 'list'], { command: 'list', operands: [], flags: { verbose: 'true' } }],
  [
    ['debug', '--incremental', 'plan', 'A.b'],
    { command: 'debug', operands: ['plan', 'A.b'], flags: { incremental: 'true' } },
  ],
  [['debug', '--cache', 'false', 'list'], { command: 'debug', operands: ['list'], flags: { cache: 'false' } }],
  [['--', '-R', 'a "b"', '--help'], { flags: { 'test-args': `-R "a "'"'"b"'"'"" --help` } }],
  [['--test-args', '-j1 -- x', '--', '-L', 'y', '--', 'z'], { flags: { 'test-args': '-j1 -L y -- x z' } }],
])('%j is read', (args, line) => {
  expect(readCommandLine(args)).toMatchObject(line);
});

test.each([
  [['debug'], 'debug needs a TEST'],
  [['debug', 'a', 'b', 'c'], 'unexpected argument "c"'],
  [['-R', 'a'], 'arguments for ctest come after --'],
  [['lst'], 'did you mean "list"'],
  [['plan', 'list'], 'list cannot be combined with plan'],
  [['plan', '--watch'], '--watch belongs to mode run'],
  [['--coverage-threshold', '101'], 'expected a percentage from 0 to 100'],
  [['--coverage-threshold', 'high'], 'expected a percentage from 0 to 100'],
])('%j is refused', (args, message) => {
  expect(() => readSettings(readCommandLine(args).flags, hostOf(new Sandbox()))).toThrow(message);
});

test.each([
  [{ only: 'a', jobs: '1' }, 'cmake-matrix.yml'],
  [{ 'source-dir': 'app' }, 'app/cmake-matrix.yaml'],
  [{ 'source-dir': 'other' }, 'cmake-matrix.yml'],
  [{ 'build-types': 'Debug' }, undefined],
  [{ matrix: '' }, undefined],
  [{ shard: 'x' }, undefined],
])('with %j the matrix file is %s', (flags, file) => {
  const box = new Sandbox({ 'cmake-matrix.yml': '', 'app/cmake-matrix.yaml': '' });
  expect(withMatrixFile(flags, box.root, quiet)['matrix-file']).toBe(file);
});

describe("the last run's flags", () => {
  function after(...runs) {
    const host = hostOf(new Sandbox());
    for (const flags of runs) rememberRun(flags, readSettings(flags, host), host);
    return { host, recalled: (flags = {}) => withLastRun(flags, host, quiet) };
  }

  test('are found also if they name the folders, and give way to those that are typed', () => {
    const flags = { compilers: 'gcc', 'build-dir': '../b', 'cache-dir': '../c', jobs: '1' };
    const { recalled } = after(flags, { 'rerun-failed': 'true', only: 'x' });
    expect(recalled({ jobs: '2' })).toEqual({ ...flags, jobs: '2' });
    expect(recalled({ presets: 'ci' })).toEqual({ presets: 'ci' });
  });

  test('hold no credential, and only their owner can read them', () => {
    const { recalled, host } = after({ compilers: 'gcc', token: 'very-secret', 'script-secret': 'x', watch: 'true' });
    expect(recalled()).toEqual({ compilers: 'gcc' });
    expect(statSync(`${host.cwd}/build/matrix/.cmake-matrix-last-run.json`).mode & 0o077).toBe(0);
    expect(after({ jobs: '1' }, { token: 'very-secret', 'configure-args': '-DX=very-secret' }).recalled()).toEqual({});
  });
});

test.each([
  [{ compilers: 'gcc, clang', jobs: '3', retries: '0' }, '--build-types Release --compilers gcc'],
  [
    { 'matrix-file': 'm.yml', 'source-dir': 'app', coverage: 'true' },
    '--matrix-file m.yml --only Debug --source-dir app --coverage',
  ],
  [
    { 'matrix-file': 'm.yml', presets: 'ci', 'test-args': '-j1 -L slow -U' },
    '--build-types Debug --presets ci --test-args -j1',
  ],
  [
    { 'cmake-version': '3.28', 'require-tests': 'false' },
    '--build-types Release --no-require-tests --cmake-version 3.28',
  ],
  [
    { matrix: '{os: ubuntu-latest, container: debian, allow-failure: true, sanitizer: address}' },
    `--matrix '{"include":[{"build-type":"Release","sanitizer":"address"}]}'`,
  ],
])('the first cell of %j is reproduced by %s', (inputs, flags) => {
  const settings = readSettings(inputs, hostOf(new Sandbox({ 'm.yml': 'build-type: [Debug, Release]' })));
  expect(ownCommandOf(matrixCells(settings)[0], settings)).toBe(`cmake-matrix ${flags}`);
});
