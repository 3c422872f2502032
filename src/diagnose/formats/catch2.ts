import type { Cursor } from '../cursor.ts';
import { Certainty, type Format, type Place, placesIn, splitPlace } from './format.ts';

/** The place of the running case or section, which a failure's header has between a rule and a row of dots. */
function header(at: Cursor): Place[] {
  const before = at.around(-100, -1);
  const rule = before.findLastIndex((line) => line.startsWith('--------'));
  const dots = before.findIndex((line, index) => index > rule && line.startsWith('........'));
  // Catch2 wraps a long path over several lines.
  return rule < 0 || dots < 0 ? [] : placesIn([`${before.slice(rule + 1, dots).join('')}:`]);
}

/** Catch2 2 and 3, with the console or the compact reporter. */
export const catch2: Format = {
  trigger: /: FAILED:$|: failed: /,
  read(at) {
    const { place, rest } = splitPlace(at.line) ?? {};
    if (!place || rest === undefined) return undefined;
    if (rest.startsWith('failed: ')) return { certainty: Certainty.likely, message: [rest], places: [place] };
    if (rest !== 'FAILED:') return undefined;
    const body = at.until(/^(?:={20}|-{20}|$)/);
    const message = body.filter((line) => !line.includes('{Unknown expression after the reported line}'));
    if (message.length === body.length) return { certainty: Certainty.sure, message, places: [place] };
    // After a crash or a stray exception, the place is only that of the last assertion to have run.
    return { certainty: Certainty.sure, message: ['Failed', ...message], places: [...header(at), place] };
  },
};
