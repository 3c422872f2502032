import type { Attempt, TestDefinition } from '../ctest/model.ts';
import { Cursor } from './cursor.ts';
import { messageFrom } from './excerpt.ts';

/** The reason that a skipped test gave, or else the rule by which ctest skipped it. */
export function skipReason({ properties }: TestDefinition, { outcome, lines }: Attempt): string {
  if (outcome.kind === 'disabled') return 'The test is disabled.';
  const at = new Cursor(lines);
  let last = '';
  try {
    while (at.next()) {
      // GoogleTest and Catch2 put the reason on the lines after the place.
      if (/[\d)]: (?:Skipped|SKIPPED:)$/.test(at.line)) {
        const reason = at.until(/^$|^\[ {2}SKIPPED/, 10).filter((line) => !line.startsWith('explicitly with'));
        return messageFrom(reason) || 'The test skipped itself.';
      }
      if (at.line.trim() !== '') last = at.line;
    }
  } finally {
    at.close();
  }
  const code = properties.SKIP_REGULAR_EXPRESSION ? undefined : properties.SKIP_RETURN_CODE;
  return messageFrom([`The test skipped itself${code === undefined ? '' : ` with exit code ${code}`}.`, last]);
}
