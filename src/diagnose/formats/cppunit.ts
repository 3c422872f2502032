import { Certainty, type Format, type Place, type Report } from './format.ts';

const TEXT = /^\d{1,9}\) test: (.{1,500}?) \([FE]\)(?: line: (\d{1,9}) (.+))?/;
const COMPILER = /(?::(\d{1,9}):|\((\d{1,9})\) ?: ?)(?:Assertion|Error)$/;

function failure(name: string, body: string[], places: Place[]): Report {
  return { certainty: Certainty.sure, message: [name, ...body], places, testCase: `${name.split('::').at(-1)}()` };
}

/** CppUnit's TextOutputter and CompilerOutputter. An uncaught exception has no place. */
export const cppUnit: Format = {
  trigger: /^\d+\) test: |^Test name: /,
  read(at) {
    const [, name, line, file] = TEXT.exec(at.line) ?? [];
    if (name !== undefined) return failure(name, at.until(/^$/), file ? [{ file, line: Number(line) }] : []);
    const head = at.peek(-1) ?? '';
    const match = COMPILER.exec(head);
    if (!at.line.startsWith('Test name: ') || !(match || head.startsWith('##Failure Location unknown##')))
      return undefined;
    const places = match ? [{ file: head.slice(0, match.index), line: Number(match[1] ?? match[2]) }] : [];
    return failure(at.line.slice(11), at.until(/^$/), places);
  },
};
