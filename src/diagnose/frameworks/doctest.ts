import { type Place, placesIn } from '../formats/format.ts';
import type { CaseReader } from './case-log.ts';
import { amountOf } from './framework.ts';

const FAILURE = /[\d)]: (?:FATAL )?ERROR: /;
const FAILED = /^(?:Should have failed but didn't!|Didn't fail exactly \d+ times|Test case exceeded time limit of )/;
const FORGIVEN = /^(?:Failed as expected|Allowed to fail|Failed exactly \d+ times as expected) so marking it as not/;
const LONGEST_HEADER = 60;
/** doctest counts the cases outside --first and --last as passed, so split-cases adds this line after a part. */
export const PART_SIZE = 'cmake-matrix: cases in that part: ';

/** doctest's console reporter, which names only the cases about which it has something to say. */
export const doctestCases: CaseReader = {
  name: 'doctest',
  opening: /^\[doctest\] (?:run with "--help"|test cases: )|^TEST CASE: {2}/,
  failure: FAILURE,
  reader(log) {
    /** The lines since a rule, while they may be a case's header. With --minimal, the first one is the opening. */
    let header: string[] | undefined = [];
    let subcases = '';
    const firstPlaces = new Map<string, string>();

    function begin(lines: string[]): void {
      const at = lines.findIndex((line) => /^(?:TEST CASE: {2}| {2}Scenario: )/.test(line));
      if (at < 0) return;
      const [definedAt] = placesIn(lines.slice(1, 2));
      subcases = lines
        .slice(at + 1, -1)
        .map((line) => line.trim())
        .join(' / ');
      const name = unique(lines[at]?.replace(/^TEST CASE:/, '').trim() ?? '', definedAt);
      log.begin(name, lines.length, { status: 'passed', definedAt });
      log.pause();
    }

    /** doctest lets cases share a name. */
    function unique(name: string, place: Place | undefined): string {
      if (!place) return name;
      const where = `${place.file.split(/[/\\]/).at(-1)}:${place.line}`;
      if (!firstPlaces.has(name)) firstPlaces.set(name, where);
      return firstPlaces.get(name) === where ? name : `${name} (${where})`;
    }

    return (line) => {
      if (/={79}$/.test(line)) header = [];
      if (header && (header.push(line) > LONGEST_HEADER || line === '')) {
        begin(header);
        header = undefined;
      } else if (line.startsWith('[doctest] ')) {
        header = undefined;
        if (line.includes(' run with "--help"')) log.start({ announced: true });
        // Its "skipped" also counts the cases that a filter left out.
        else if (line.includes(' test cases: '))
          log.finish({ passed: amountOf('passed', line), failed: amountOf('failed', line) });
        // Older versions print their introduction before a listing too.
        else if (/ listing | unskipped /.test(line)) log.runs.pop();
      } else if (line.startsWith(PART_SIZE)) {
        log.finish({ passed: Number(line.slice(PART_SIZE.length)) - (log.runs.at(-1)?.counted.failed ?? 0) });
      } else if (line === '') {
        log.pause();
      } else if (FAILED.test(line) || (FAILURE.test(line) && log.current)) {
        log.resume();
        log.mark('failed');
        if (subcases) log.detail(`In the subcase ${subcases}`);
        if (line.includes(': test case CRASHED: ')) log.caught('fatal');
      } else if (FORGIVEN.test(line)) {
        log.mark('passed');
      }
    };
  },
  signs: ['[doctest] '],
  select: (name, args) => [
    ...args.filter((arg) => !/^--?(?:dt-)?(?:test-case|tc)=/.test(arg)),
    `--test-case=${name
      .replace(/ \([^()]+:\d+\)$/, '')
      .replace(/^Scenario: /, '  $&')
      .replace(/[\\,]/g, '\\$&')}`,
  ],
};
