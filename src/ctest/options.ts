import { afterDashes, splitAtDashes, takeFlag } from '../build/arguments.ts';
import type { Preset } from '../presets/preset.ts';
import type { Settings } from '../settings/settings.ts';

/** These change the form of ctest's output. What they ask for is in the report anyway. */
const OUTPUT_FLAGS = new Set([
  '-Q',
  '--quiet',
  '-V',
  '--verbose',
  '-VV',
  '--extra-verbose',
  '--debug',
  '--progress',
  '--output-on-failure',
]);
export const OUTPUT_VARIABLES = ['CTEST_OUTPUT_ON_FAILURE', 'CTEST_PROGRESS_OUTPUT', 'CLICOLOR_FORCE'];

export interface CtestOptions {
  /** Where the tests are, below the build folder. */
  subfolder: string;
  /** In a single-config tree the user may name another than the built one, to select tests by CONFIGURATIONS. */
  configuration: string;
  passthrough: string[];
  /** For a run on so many cores. */
  args(cores: number): string[];
}

export function ctestOptions(settings: Settings, preset: Preset | undefined, built: string): CtestOptions {
  const [typed, passed] = splitAtDashes(settings.testArgs);
  const { value: subfolder = '.', rest: others } = takeFlag(typed, '--test-dir');
  const { value: configuration = built, rest } = takeFlag(others, '-C', '--build-config');
  const chosen = [...(preset?.test.args ?? []), ...rest.filter((arg) => !OUTPUT_FLAGS.has(arg))];
  const timeout = settings.testTimeoutChosen ? settings.testTimeout : (preset?.test.timeout ?? settings.testTimeout);
  // ctest refuses a second --repeat.
  const retries = settings.retries > 0 && !rest.some((arg) => arg.startsWith('--repeat'));
  const passthrough = [...(preset?.test.passthrough ?? []), ...passed];
  return {
    subfolder,
    configuration,
    passthrough,
    args: (cores) => [
      ...['--verbose', '--parallel', String(cores), '--timeout', String(timeout)],
      ...(retries ? [...takeFlag(chosen, '--repeat').rest, '--repeat', `until-pass:${settings.retries + 1}`] : chosen),
      // Whether that is an error is for require-tests to say.
      '--no-tests=ignore',
      ...afterDashes(passthrough),
    ],
  };
}
