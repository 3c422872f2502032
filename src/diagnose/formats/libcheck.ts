import { Certainty, type Format } from './format.ts';

/** Check: "file:line:F:case:test:iteration: text". After a crash or a timeout it is E, at the last check that passed. */
export const libcheck: Format = {
  trigger: /\d:[FE]:/,
  read({ line }) {
    const match = /:(\d{1,9}):[FE]:.{0,300}?:([^:]{1,300}):-?\d{1,9}: /.exec(line);
    if (!match) return undefined;
    return {
      certainty: Certainty.sure,
      message: [`${match[2]}: ${line.slice(match.index + match[0].length)}`],
      places: [{ file: line.slice(0, match.index), line: Number(match[1]) }],
      testCase: match[2],
    };
  },
};
