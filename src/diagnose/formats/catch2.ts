import type { Cursor } from '../cursor.ts';
import { Certainty, type Format, type Place, placesIn, splitPlace } from './format.ts';

const RULE = /^-{20,}$/;

/** The header above a failure: the case's name between two rules, then its place, then a row of dots. */
function header(at: Cursor): { testCase?: string; near: Place[] } {
  const before = at.around(-100, -1);
  const close = before.findLastIndex((line) => RULE.test(line));
  const open = before.findLastIndex((line, index) => index < close && RULE.test(line));
  const dots = before.findIndex((line, index) => index > close && line.startsWith('....'));
  if (open < 0 || dots < 0) return { near: [] };
  // Catch2 wraps a long path over several lines.
  return { testCase: before[open + 1]?.trim(), near: placesIn([`${before.slice(close + 1, dots).join('')}:`]) };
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
    const { testCase, near } = header(at);
    return { certainty: Certainty.sure, message: ['Failed', ...message], places: [], testCase, near: [...near, place] };
  },
};
