import { Certainty, type Format, placesIn } from './format.ts';

const TAGS = /\[ {2}(?:ERROR| LINE) {3}\] --- /g;

export const cmocka: Format = {
  trigger: /\[ {2}ERROR {3}\] --- /,
  read(at) {
    const lines = [at.line, ...at.until(/^\[ (?: FAILED |RUN {5}| ERROR {2})/)].map((line) => line.replace(TAGS, ''));
    // fail_msg() prints its text on the line before.
    const said = at.around(-1, -1).filter((line) => line.startsWith('ERROR: '));
    const message = [...said, ...lines.filter((line) => !line.endsWith(': error: Failure!'))];
    return {
      certainty: Certainty.sure,
      message: message.length > 0 ? message : ['The test called fail().'],
      places: placesIn(lines),
    };
  },
};
