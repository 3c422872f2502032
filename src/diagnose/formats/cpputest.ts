import { Certainty, type Format, placesIn } from './format.ts';

export const cppUTest: Format = {
  trigger: /: error: Failure in /,
  read(at) {
    const [, group, name] = /Failure in \w+\((\w+), (\w+)\)/.exec(at.line) ?? [];
    if (name === undefined) return undefined;
    const body = at.until(/^$/);
    // A failure outside the test's body gets a second place, which is the assertion's.
    const inner = body[0]?.endsWith(': error:') ? body.splice(0, 1) : [];
    return {
      certainty: Certainty.sure,
      message: body.map((line) => line.replace(/^\t/, '')),
      places: placesIn([...inner, at.line]),
      testCase: `${group}.${name}`,
    };
  },
};
