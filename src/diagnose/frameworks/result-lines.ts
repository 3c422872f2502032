import type { CaseLog, CaseReader, PrintedStatus } from './case-log.ts';
import { amountOf } from './framework.ts';

// The frameworks that start what they say of a case with one line that names it.

interface Syntax {
  /** Its groups are `name`, and `status` unless only failures are named. */
  result: RegExp;
  statuses?: Record<string, PrintedStatus>;
  /** How many lines before that one belong to the report. */
  lead?(line: string): number;
  /** Matches the first line that no longer belongs to it. */
  end: RegExp;
  totals: RegExp;
  count(line: string): Parameters<CaseLog['finish']>;
}

function framework(facts: Omit<CaseReader, 'opening' | 'reader'>, syntax: Syntax): CaseReader {
  const { result, statuses, lead, end, totals, count } = syntax;
  return {
    ...facts,
    opening: new RegExp(`${result.source.replace(/\(\?<\w+>/g, '(?:')}|${totals.source}`),
    reader: (log) => (line) => {
      const { name, status = '' } = result.exec(line)?.groups ?? {};
      if (name !== undefined) {
        const now = statuses?.[status] ?? 'failed';
        log.begin(name, 1 + (lead?.(line) ?? 0), { status: now });
        if (now === 'failed') log.mark(now);
      } else if (totals.test(line)) {
        log.release();
        log.finish(...count(line));
      } else if (end.test(line)) {
        log.release();
      }
    },
  };
}

const numberAfter = (label: string, line: string) => Number(new RegExp(`${label}: +(\\d{1,9})`).exec(line)?.[1] ?? 0);

export const unityCases = framework(
  { name: 'Unity', failure: /:FAIL\b/ },
  {
    result: /:\d{1,9}:(?<name>[^:]{1,300}):(?<status>PASS|FAIL|IGNORE)\b/,
    statuses: { PASS: 'passed', IGNORE: 'skipped' },
    end: /^/,
    totals: /^\d+ Tests \d+ Failures \d+ Ignored/,
    count: (line) => [
      { failed: amountOf('Failures', line), skipped: amountOf('Ignored', line) },
      amountOf('Tests', line),
    ],
  },
);

export const cppUTestCases = framework(
  {
    name: 'CppUTest',
    failure: /: error: Failure in /,
    signs: ['CommandLineTestRunner'],
    select(name, args) {
      const [, group = '', test = ''] = /\((\w+), (\w+)\)/.exec(name) ?? [];
      const selects = (arg = '') => /^-s?[gn]$/.test(arg);
      return [...args.filter((arg, index) => !selects(arg) && !selects(args[index - 1])), '-sg', group, '-sn', test];
    },
  },
  {
    result: /: error: Failure in (?<name>\w+\(\w+, \w+\))/,
    end: /^$/,
    totals: /^(?:OK \(|Errors \((?:\d+ failures|ran nothing), )\d+ tests, \d+ ran, /,
    count: (line) => [{ skipped: amountOf('ignored', line) }, amountOf('ran', line) + amountOf('ignored', line)],
  },
);

export const qtTestCases = framework(
  {
    name: 'Qt Test',
    failure: /^(?:FAIL!|XPASS) {2}: /,
    signs: ['libQt5Test', 'libQt6Test', '/QtTest'],
    select: (name, args) => [
      ...args,
      name.replace(/^.*?::(\w+)\((.*)\)$/, (_, test, row) => (row ? `${test}:${row}` : test)),
    ],
  },
  {
    result: /^(?<status>PASS|FAIL!|XPASS|SKIP) {2,3}: (?<name>[\w:]+::\w+\(.{0,300}?\))(?= |$)/,
    statuses: { PASS: 'passed', SKIP: 'skipped' },
    end: /^[A-Z!]{4,7} {0,3}: /,
    totals: /^Totals: \d+ passed, \d+ failed, /,
    count: () => [],
  },
);

export const libcheckCases = framework(
  { name: 'Check', failure: /\d:[FE]:/ },
  {
    result: /:\d{1,9}:(?<status>[PFE]):[^:]{0,300}:(?<name>[^:]{1,300}):-?\d{1,9}: /,
    statuses: { P: 'passed' },
    end: /^/,
    totals: /^\d+%: Checks: \d+, Failures: /,
    count: (line) => [{}, numberAfter('Checks', line)],
  },
);

export const cppUnitCases = framework(
  { name: 'CppUnit', failure: /^\d+\) test: |^Test name: / },
  {
    result: /^(?:\d{1,9}\) test|Test name): (?<name>\S{1,500}::\S{1,500})(?: \([FE]\)|$)/,
    lead: (line) => Number(line.startsWith('Test name')),
    end: /^$/,
    totals: /^OK \(\d+ tests\)$|^Run: +\d+ +Failure/,
    count: (line) => [{}, numberAfter('Run', line) + amountOf('tests', line)],
  },
);

export const acutestCases = framework(
  { name: 'Acutest', failure: /\.\.\. failed$/, signs: ['acutest_'], select: (name) => [name] },
  {
    result: /^Test (?<name>.{1,200}?)\.\.\. +\[ +(?<status>OK|FAILED|SKIPPED) +\]/,
    statuses: { OK: 'passed', SKIPPED: 'skipped' },
    end: /^(?! {2})/,
    totals: /^(?:SUCCESS: (?:All|No)|FAILED: \d+ of \d+) unit tests /,
    count: () => [],
  },
);

export const unittestCases = framework(
  { name: 'unittest', failure: /^(?:FAIL|ERROR): /, drives: true },
  {
    result: /^(?:FAIL|ERROR): (?<name>\w+ \([\w.]+\))/,
    end: /^={70}$/,
    totals: /^Ran \d+ tests? in [\d.]+s$/,
    count: (line) => [{}, amountOf('test', line)],
  },
);

export const pytestCases = framework(
  { name: 'pytest', failure: /^_+ [^_ ]/, drives: true },
  {
    result: /^_{2,} (?<name>(?:ERROR \w+ (?:\w+ of )?|\w+\.)?test.{0,500}?) _{2,}$/,
    end: /^={3,} /,
    totals: /^=* ?\d+ (?:passed|failed|skipped|error).* in [\d.]+s\b/,
    count: (line) => [
      { passed: amountOf('passed', line) + amountOf('xfailed', line), skipped: amountOf('skipped', line) },
    ],
  },
);
