import { readCommandLine } from '../../src/settings/flags.ts';
import { readSettings } from '../../src/settings/settings.ts';

function readFlags(args) {
  const line = readCommandLine(args);
  return line.flags ?? line;
}

const read = (raw, host = {}) => readSettings(raw, { cwd: '/w', env: {}, onRunner: false, ...host });

test.each(['gcc, clang', 'gcc,clang,', ' gcc\r\nclang\n', '[gcc, "clang"]', '- gcc\n- clang', 'gcc,clang,gcc'])(
  '%j is a list of two',
  (compilers) => {
    expect(read({ compilers }).lists.compilers).toEqual(['gcc', 'clang']);
  },
);

test.each([
  ['-DA="b c" \'-DD=e"f\'', ['-DA=b c', '-DD=e"f']],
  ['-DP=C:\\dir\\ $(x) "" ;', ['-DP=C:\\dir\\', '$(x)', '', ';']],
  ['-DA=1 \\\n  -DB=2', ['-DA=1', '-DB=2']],
])('the arguments %j', (text, words) => {
  expect(read({ 'configure-args': text }).configureArgs).toEqual(words);
});

test.each([
  [{ 'test-args': '-R "a' }, 'test-args: a quote is never closed'],
  [{ 'configure-args': '-B out' }, 'configure-args: -B cannot be set here'],
  [{ jobs: '0' }, 'jobs: expected a whole number of at least 1, but got "0"'],
  [{ retries: '-1' }, 'retries: expected'],
  [{ 'test-timeout': '5m' }, 'test-timeout: expected seconds'],
  [{ cache: 'maybe' }, 'cache: expected true or false'],
  [{ 'cache-max-size': '500' }, 'cache-max-size: expected a size with a unit'],
  [{ 'build-failure-check': 'strikt' }, 'did you mean "strict"?'],
  [{ 'max-shards': '4' }, 'max-shards belongs to mode plan'],
])('%j is refused', (raw, message) => {
  expect(() => read(raw)).toThrow(message);
});

test('switches, choices and sizes are read in any letter case', () => {
  expect(read({ 'fail-fast': 'TRUE', cache: 'Off', mode: 'Plan', 'cache-max-size': '1.5 gb' })).toMatchObject({
    failFast: true,
    cache: false,
    mode: 'plan',
    cacheMaxSize: '1.5G',
  });
});

test("the cache is in the runner's temp for the action, and under XDG_CACHE_HOME for the command", () => {
  const env = { RUNNER_TEMP: '/temp', XDG_CACHE_HOME: '/xdg' };
  expect([read({}, { env, onRunner: true }).cacheDir, read({}, { env }).cacheDir]).toEqual([
    '/temp/cmake-matrix',
    '/xdg/cmake-matrix',
  ]);
});

test.each([
  ['--fail-fast --no-cache plan', { 'fail-fast': 'true', cache: 'false', mode: 'plan' }],
  ['--fail-fast false --cache=no', { 'fail-fast': 'false', cache: 'no' }],
  ['--configure-args -DA=1 --configure-args --fresh', { 'configure-args': '-DA=1\n--fresh' }],
  ['--fail-fast plan --only=--jobs', { 'fail-fast': 'true', mode: 'plan', only: '--jobs' }],
  ['--jobs 1 --jobs 2 --only plan', { jobs: '2', only: 'plan' }],
])('the flags %s', (line, raw) => {
  expect(readFlags(line.split(' '))).toEqual(raw);
});

test.each([
  ['--jobs', '--jobs needs a value'],
  ['--compilers --fail-fast', '--compilers needs a value'],
  ['--no-cache true', 'unexpected argument "true"'],
  ['--no-jobs', 'unknown flag --no-jobs'],
  ['-DA=1', 'unexpected argument "-DA=1"'],
  ['plam', 'did you mean "plan"?'],
])('the flags %s are refused', (line, message) => {
  expect(() => readFlags(line.split(' '))).toThrow(message);
});
