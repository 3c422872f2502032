import { Certainty, type Format } from './format.ts';

const PLACE = /\.(?:c|cc|cpp|cxx|h|hh|hpp|hxx|cu|m|mm|f90|sh)(?::|\(|,? line |: line )(\d{1,9})/i;
const ASSERTION = /\b(?:assert|check|expect|require|verify|test)\w{0,30}/i;
const FAILURE = /\bfail(?:ed|ure|s)?\b|\bnot ok\b/i;
const MISMATCH = /\bexpected\b.{1,200}\b(?:got|was|found|actual)\b/i;
const HARMLESS =
  /\b(?:info|debug|trace|note|warn|warning|passed|pass|skipped|ignored|todo|xfail|was ok|as expected|expected fail\w*|0 (?:fail|error)\w*|no (?:fail|error)\w*)\b/i;

/** A project's own CHECK macro: a source file and line, on a line that speaks of failing. */
export const homeMade: Format = {
  trigger: /[Ff]ail|FAIL|[Ee]xpected|ERROR|[Ee]rror|FATAL|[Ff]atal|not ok/,
  read({ line }) {
    const match = PLACE.exec(line);
    if (!match) return undefined;
    const file = line.slice(0, match.index + match[0].search(/[:(, ]/));
    // The path is left out: a folder named "debug" or a file named "fail.c" says nothing.
    const words = `${file.slice(0, file.lastIndexOf(' ') + 1)}${line.slice(match.index + match[0].length)}`;
    if (HARMLESS.test(words)) return undefined;
    const asserts = /\bFAIL/.test(words) || MISMATCH.test(words) || (FAILURE.test(words) && ASSERTION.test(words));
    if (!asserts && !/\b(?:error|fatal)\b|^:\d*:? failed\b/i.test(words)) return undefined;
    return {
      certainty: asserts ? Certainty.guess : Certainty.logged,
      lastWins: !asserts,
      message: [line],
      places: [{ file, line: Number(match[1]) }],
    };
  },
};
