import { Certainty, type Format } from './format.ts';

export const unity: Format = {
  trigger: /:FAIL\b/,
  read({ line }) {
    // The fixture extension writes "TEST(Group, Name)" both before the path and as the name.
    const match = /:(\d{1,9}):([^:]{0,300}):FAIL\b:? ?/.exec(line);
    if (!match) return undefined;
    const text = line.slice(match.index + match[0].length);
    return {
      certainty: Certainty.sure,
      message: [`${match[2]}: ${text || 'failed'}`],
      places: [{ file: line.slice(0, match.index).replace(/^(?:TEST\([^)]*\)|\.{3,})/, ''), line: Number(match[1]) }],
      testCase: match[2],
    };
  },
};
