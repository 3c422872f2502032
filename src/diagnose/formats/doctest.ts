import { Certainty, type Format, splitPlace } from './format.ts';

export const doctest: Format = {
  trigger: /: (?:FATAL )?ERROR: /,
  read(at) {
    const { place, rest = '' } = splitPlace(at.line) ?? {};
    const label = /^(?:FATAL )?ERROR: /.exec(rest)?.[0];
    if (!place || label === undefined) return undefined;
    // FAIL("text") has nothing but the case's header to tell it from a log line.
    const typical = / is NOT correct!| THREW | CRASHED| did NOT throw| threw a DIFFERENT/.test(rest);
    if (!typical && !at.around(-12, -1).some((line) => line.startsWith('TEST CASE:'))) return undefined;
    const remainder = at.until(/^={20}/, 100);
    const forgiven = remainder.some((line) => /arking it as not failed/.test(line));
    return {
      certainty: forgiven ? Certainty.logged : Certainty.sure,
      message: [rest.slice(label.length), ...at.until(/^$/)],
      places: [place],
    };
  },
};
