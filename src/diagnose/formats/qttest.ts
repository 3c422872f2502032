import { Certainty, type Format, placesIn } from './format.ts';

export const qtTest: Format = {
  trigger: /^(?:FAIL!|XPASS) {2}: /,
  read(at) {
    const body = at.until(/^(?:[A-Z!]{4,7} {0,3}: |Totals: )/);
    // "   Loc: [file(line)]", or on Windows "file(line) : failure location".
    const isPlace = (line: string) => line.startsWith('   Loc: [') || line.endsWith(' : failure location');
    const places = placesIn(body.filter(isPlace).map((line) => line.replace(/^ {3}Loc: \[(.*)\]$/, '$1:')));
    return {
      certainty: Certainty.sure,
      message: [at.line.slice(9), ...body.filter((line) => !isPlace(line))],
      places: places.filter((place) => place.line > 0),
      testCase: /::(\w+)\(/.exec(at.line)?.[1],
    };
  },
};
