import { Certainty, type Format, placesIn, splitPlace } from './format.ts';

export const boostTest: Format = {
  trigger: /error: in "/,
  read(at) {
    const { place, rest = '' } = splitPlace(at.line) ?? {};
    const [, testCase, text] = /^(?:fatal )?error: in "([^"]*)": (.*)/.exec(rest) ?? [];
    if (!place || text === undefined) return undefined;
    const body = at.until(/^$|^\*\*\* |[\d)]: /);
    // Exceptions and signals are at "unknown location(0)", and followed by the last checkpoint.
    const checkpoint = at.around(1, body.length + 1).filter((line) => line.includes(': last checkpoint'));
    return {
      certainty: Certainty.sure,
      message: [`${testCase}: ${text}`, ...body],
      places: place.line > 0 ? [place] : [],
      testCase,
      near: placesIn(checkpoint),
    };
  },
};
