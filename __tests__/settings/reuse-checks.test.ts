import { readCommandLine } from '../../src/settings/flags.ts';
import { readSettings } from '../../src/settings/settings.ts';

const read = (line) => readSettings(readCommandLine(line.split(' ')).flags, { cwd: '/work', env: {}, onRunner: false });

test.each([
  ['run', true, false],
  ['--reuse-checks', true, false],
  ['--reuse-checks run', true, false],
  ['--reuse-checks --verbose', true, false],
  ['--no-reuse-checks', false, false],
  ['--reuse-checks=false', false, false],
  ['--reuse-checks false', false, false],
  ['--reuse-checks=verify', true, true],
  ['--reuse-checks Verify', true, true],
  ['--reuse-checks verify --no-reuse-checks', false, false],
])('%s reuses checks: %s, and verifies them: %s', (line, reuseChecks, verifyChecks) => {
  expect(read(line)).toMatchObject({ reuseChecks, verifyChecks });
});

test('only reuse-checks takes verify, and its error says so', () => {
  expect(() => read('--reuse-checks audit')).toThrow('reuse-checks: expected true, false or verify, but got "audit"');
  expect(() => read('--cache verify')).toThrow('cache: expected true or false, but got "verify"');
});
