import { resolve } from 'node:path';
import type { TestPreset } from './schema.ts';

/** The ctest flags that a test preset stands for. Its `output` is left out: the run reads ctest's output itself. */
export function testArgsOf(preset: TestPreset, expand: (text: string) => string, sourceDir: string): string[] {
  const { include, exclude } = preset.filter ?? {};
  const { execution } = preset;
  const valued = (flag: string, value: string | number | undefined) =>
    value === undefined || value === '' ? [] : [flag, expand(String(value))];
  const file = (flag: string, path: string | undefined) => (path ? [flag, resolve(sourceDir, expand(path))] : []);
  const index = include?.index;
  return [
    ...(preset.overwriteConfigurationFile ?? []).flatMap((option) => valued('--overwrite', option)),
    ...valued('-R', include?.name),
    ...valued('-L', include?.label),
    // -U takes a value that it ignores.
    ...(include?.useUnion ? ['-U', 'ON'] : []),
    ...(typeof index === 'object'
      ? ['-I', [index.start, index.end, index.stride, ...(index.specificTests ?? [])].join(',')]
      : file('-I', index)),
    ...valued('-E', exclude?.name),
    ...valued('-LE', exclude?.label),
    ...valued('-FA', exclude?.fixtures?.any),
    ...valued('-FS', exclude?.fixtures?.setup),
    ...valued('-FC', exclude?.fixtures?.cleanup),
    ...(execution?.stopOnFailure ? ['--stop-on-failure'] : []),
    ...(execution?.scheduleRandom ? ['--schedule-random'] : []),
    ...file('--resource-spec-file', execution?.resourceSpecFile),
    ...valued('--test-load', execution?.testLoad),
    ...valued('--repeat', execution?.repeat && `${execution.repeat.mode}:${execution.repeat.count}`),
  ];
}
