import { placesIn } from '../formats/format.ts';
import type { CaseReader } from './case-log.ts';
import { amountOf } from './framework.ts';

const RULE = /-{40}$/;
const RESULT = /[\d)]: (FAILED|FAILED - but was ok|PASSED|SKIPPED|warning|info):$/;
const TOTALS = /^(?:test cases: +\d+ \||All tests passed \(\d+ assertions? in \d+ test case|No tests ran$)/;
const COMPACT_FAILURE = /[\d)]: failed: /;
const COMPACT_TOTALS = /^(?:Passed|Failed) (?:all |both )?\d+ test cases?(?:, failed | with | \(no )/;
const LONGEST_HEADER = 60;

/** A header has the case's name, and below it the sections, indented. What is wrapped lines up after the first ": ". */
function namesIn([first = '', ...others]: string[]): { name: string; sections: string } {
  const indent = ' '.repeat(first.includes(': ') ? first.indexOf(': ') + 2 : 0);
  const end = others.findIndex((line) => !line.startsWith(indent) || line[indent.length] === ' ');
  const wrapped = others.splice(0, end < 0 ? others.length : end);
  return {
    name: [first, ...wrapped].map((line) => line.trim()).join(' '),
    sections: others.map((line) => line.trim()).join(' / '),
  };
}

/** Catch2 2 and 3. The console reporter names only the cases about which it has something to say, and the compact one none. */
export const catch2Cases: CaseReader = {
  name: 'Catch2',
  opening: new RegExp(
    `^Randomness seeded to: | is a Catch2? v\\d|^RNG seed: \\d|\\d: failed: |${TOTALS.source}|${COMPACT_TOTALS.source}`,
  ),
  failure: /[\d)]: FAILED:$/,
  reader(log) {
    let recent: string[] = [];
    let sections = '';
    let isConsole = false;
    return (line) => {
      if (recent.push(line) > 2 * LONGEST_HEADER) recent = recent.slice(-LONGEST_HEADER);
      const result = RESULT.exec(line)?.[1];
      if (result) {
        log.resume();
        if (result === 'SKIPPED' && log.current?.status !== 'failed') log.mark('skipped');
        if (result !== 'FAILED') return;
        log.mark('failed');
        if (sections) log.detail(`In the section ${sections}`);
      } else if (line === '') {
        log.pause();
      } else if (/^\.{40,}$/.test(line)) {
        const second = recent.findLastIndex((each) => RULE.test(each));
        const first = recent.findLastIndex((each, index) => index < second && RULE.test(each));
        // A long path is wrapped too.
        const [definedAt] = placesIn([`${recent.slice(second + 1, -1).join('')}:`]);
        if (first >= 0 && definedAt) {
          const names = namesIn(recent.slice(first + 1, second));
          sections = names.sections;
          log.begin(names.name, recent.length - first, { status: 'passed', definedAt });
        }
        recent = [];
      } else if (line === 'due to a fatal error condition:') {
        log.caught('fatal');
      } else if (/^Randomness seeded to: | is a Catch2? v\d/.test(line)) {
        isConsole = true;
        if (!log.isRunning || (!log.isOneProgram && log.current)) log.start({ announced: true });
      } else if (!isConsole && COMPACT_FAILURE.test(line)) {
        log.begin(line, 1, { status: 'failed', definedAt: placesIn([line])[0], isUnnamed: true });
        if (line.includes(': failed: fatal error condition')) log.caught('fatal');
        log.end();
      } else if (COMPACT_TOTALS.test(line)) {
        const amount = amountOf('test case', line);
        log.finish(line.startsWith('Passed') ? { passed: amount, failed: 0 } : { failed: amount });
      } else if (TOTALS.test(line)) {
        if (!log.isRunning) log.start({ announced: false });
        const passed = amountOf('passed', line) + amountOf('failed as expected', line) + amountOf('test case', line);
        log.finish({ passed, failed: amountOf('failed(?! as)', line), skipped: amountOf('skipped', line) });
      }
    };
  },
  allowedFailures: (declaration) => (/\[!(?:should|may)fail\]/.test(declaration) ? Number.POSITIVE_INFINITY : 0),
  signs: [' is a Catch v', ' is a Catch2 v', 'libCatch2'],
  toStop: { args: ['--break'] },
  // A case must match all the patterns that a command has. Those of a name are free of options and their values.
  select: (name, args) => [
    ...(args.some((arg) => arg.startsWith('-')) ? args : []),
    name.replace(/[\\,[\]*"]|^[~-]/g, '\\$&'),
  ],
};
