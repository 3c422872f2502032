import type { CaseReader } from './case-log.ts';
import { amountOf } from './framework.ts';

const FAILURE = /error: in "([^"]*)": /;
const UNIT =
  /(?:^|: )(Entering|Leaving|Test) (?:test )?(case|suite) "([^"]*)"(?: is skipped|; testing time: (\d+)([um])s|$)/;
const SELECTS = /^(?:--run_test|-t)$/;

/** Boost.Test names a case in each failure, and the others from --log_level=test_suite on. */
export const boostTestCases: CaseReader = {
  name: 'Boost.Test',
  opening: /^Running \d+ test cases?\.\.\.$|error: in "/,
  failure: FAILURE,
  reader(log) {
    const suites: string[] = [];
    let isEntered = false;
    return (line) => {
      const failed = FAILURE.exec(line)?.[1];
      const [, verb, kind, unit = '', time, scale] = (failed === undefined && UNIT.exec(line)) || [];
      const path = [...suites, unit].join('/');
      if (failed !== undefined) {
        log.begin(isEntered ? (log.current?.name ?? failed) : failed, 1);
        if (!isEntered) log.mark('failed');
        // It goes on after SIGABRT and SIGFPE.
        if (/": (?:memory access violation|signal: (?:illegal|privileged))/.test(line)) log.caught('fatal');
        else if (line.includes('": signal: ')) log.caught('survived');
      } else if (kind === 'suite') {
        if (verb === 'Entering') suites.push(unit);
        else if (verb === 'Leaving') suites.pop();
      } else if (verb === 'Test') {
        log.disabled(path);
      } else if (verb) {
        isEntered = verb === 'Entering';
        const seconds = time === undefined ? undefined : Number(time) / (scale === 'u' ? 1e6 : 1e3);
        if (isEntered) log.begin(path, 1);
        else log.end(log.current?.failures ? 'failed' : 'passed', seconds);
      } else if (/^Running \d+ test cases?\.\.\.$/.test(line)) {
        // Not announced, as a program may turn the totals off or send them to a file.
        log.start({ announced: false, total: amountOf('test case', line) });
      } else if (
        /^\*\*\* (?:No errors detected|\d+ failures? (?:is|are) detected)|^Test module ".*" (?:has|was) /.test(line)
      ) {
        if (log.current?.failures) log.mark('failed');
        log.finish(/No errors|has passed/.test(line) ? { failed: 0 } : {});
      } else if (line.includes(': last checkpoint')) {
        log.resume();
      } else if (!isEntered && !/^(?:\s+\S|Failure occurred in|Mismatch |Collections size)/.test(line)) {
        log.pause();
      }
    };
  },
  allowedFailures: (declaration) =>
    Number(/expected_failures\s*\((?:\s*\w+\s*,)?\s*(\d+)/i.exec(declaration)?.[1] ?? 0),
  signs: ['BOOST_TEST_RUN_FILTERS', 'libboost_unit_test_framework'],
  // Several filters would add up.
  select: (name, args) => [
    `--run_test=${name}`,
    ...args.filter(
      (arg, index) => !arg.startsWith('--run_test=') && !SELECTS.test(arg) && !SELECTS.test(args[index - 1] ?? ''),
    ),
  ],
  totalsSilencedBy:
    /report_[lsf]|output_format|BOOST_TEST_(?:REPORT|OUTPUT)|^--(?:rep|out)|^-[emor]|2>|results_reporter|runtime_config|cerr\s*\.\s*(?:rdbuf|setstate)|(?:freopen|dup2|close)\s*\(/,
  variable: { name: 'BOOST_TEST_RUN_FILTERS', overriddenBy: /--run_test|^-t$/ },
};
