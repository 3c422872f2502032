import { Certainty, type Format, placesIn, splitPlace } from './format.ts';

const END = /^\[ (?: FAILED |RUN {5}| {6}OK| SKIPPED) \]|^\[[-=]{10}\]|: Failure$|\(\d+\): error: /;
// With MSVC, "file(line): error: " takes the place of "file:line: Failure" and its newline.
const HEAD = /: Failure$|(?:\(\d+\)|^unknown file): error: /;
const LEAK = ': ERROR: this mock object';

/** GoogleTest and GoogleMock. */
export const googleTest: Format = {
  trigger: /: Failure$|\): error: |unknown file: error: |: ERROR: this mock object/,
  read(at) {
    const places = placesIn([at.line]);
    if (at.line.includes(LEAK)) {
      return { certainty: Certainty.sure, message: [splitPlace(at.line)?.rest ?? at.line], places };
    }
    const head = HEAD.exec(at.line);
    if (!head || (places.length === 0 && !at.line.includes('unknown file'))) return undefined;
    const body = at.until(END);
    // An unexpected call has no place of its own, but lists the expectations that it missed.
    const expectations = body.filter((line) => line.includes(' EXPECT_CALL('));
    const trace = body.indexOf('Google Test trace:');
    return {
      certainty: Certainty.sure,
      message: [at.line.slice(head.index + head[0].length), ...body],
      places: [...places, ...placesIn(expectations), ...placesIn(trace < 0 ? [] : body.slice(trace))],
      span: body.length,
    };
  },
};
