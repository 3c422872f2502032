import type { CaseLog, CaseReader, PrintedStatus } from './case-log.ts';
import { amountOf } from './framework.ts';

// A case's own output may lack its last newline, so a mark can be anywhere in a line.
const MARK = /\[(={10}| RUN {6}| {7}OK | {2}(?:FAILED|PASSED) {2}| {2}SKIPPED | DISABLED | {2}ERROR {3})\] (.*)/;
const ENDINGS: Record<string, PrintedStatus> = { OK: 'passed', FAILED: 'failed', SKIPPED: 'skipped', ERROR: 'failed' };

/** cmocka took these marks from GoogleTest. */
function readMarks(log: CaseLog): (line: string) => void {
  /** Whether the open case has printed the start of another run, and how often that has begun a case of its name. */
  let inner: { namesakes: number } | undefined;
  let inSummary = false;
  return (line) => {
    const match = MARK.exec(line);
    // A death test quotes what its child printed.
    if (!match || line.startsWith('[  DEATH   ]')) return;
    const [mark, text] = [match[1]?.trim() ?? '', match[2] ?? ''];
    const open = log.current?.name;
    const ending = ENDINGS[mark];
    const isOwn = open !== undefined && text.startsWith(open) && /^(?:$|, where | \(\d)/.test(text.slice(open.length));
    if (ending && isOwn && !inner?.namesakes) return close(ending, text);
    if (open !== undefined) {
      const isStart = mark.startsWith('=') && text.includes('Running ');
      if (isStart && log.isOneProgram) inner ??= { namesakes: 0 };
      if (inner) {
        if (isOwn) inner.namesakes += ending ? -1 : 1;
        return;
      }
      const isEnd = mark.startsWith('=') && !isStart;
      // With --gtest_brief, an inner run has no start.
      if (log.isOneProgram && (isEnd ? amountOf('test', text) !== log.runs.at(-1)?.total : mark !== 'RUN')) return;
      // A project's own listener may leave out the marks of success.
      if (isEnd || (mark === 'RUN' && !isOwn)) log.mark(log.current?.failures ? 'failed' : 'passed');
    }
    if (mark.startsWith('=')) {
      inSummary = !text.includes('Running ');
      if (inSummary) log.finish({}, log.isRunning ? undefined : amountOf('test', text));
      else log.start({ announced: true, total: amountOf('test', text.slice(text.indexOf('Running '))) });
    } else if (mark === 'RUN') {
      if (inSummary) log.start({ announced: false });
      inSummary = false;
      log.begin(text, 1);
    } else if (mark === 'DISABLED') {
      log.disabled(text);
    } else if (inSummary) {
      const amount = /^(\d{1,9}) test/.exec(text)?.[1];
      if (amount && mark !== 'ERROR') log.finish({ [ending ?? 'passed']: Number(amount) });
    } else if (mark === 'FAILED' && /^\S+\.\S.*\(\d+ ms\)$/.test(text)) {
      // --gtest_brief names a case only once it has failed. Processes that share the output end cases out of turn.
      log.mark('passed');
      log.begin(text.split(/,? /, 1)[0] ?? '', open === undefined ? Number.POSITIVE_INFINITY : 1);
      close('failed', text);
    }
  };

  function close(status: PrintedStatus, text: string): void {
    const ms = /\((\d{1,10}) ms\)$/.exec(text.slice(-20))?.[1];
    const parameter = /, where (.*?)(?: \(\d+ ms\))?$/.exec(text)?.[1];
    if (parameter) log.detail(`With ${parameter}`);
    inner = undefined;
    log.end(status, ms === undefined ? undefined : Number(ms) / 1000);
  }
}

export const cmockaCases: CaseReader = {
  name: 'cmocka',
  opening: /\[={10}\] .*Running \d+ test\(s\)/,
  failure: /\[ {2}ERROR {3}\] --- /,
  reader: readMarks,
};

export const googleTestCases: CaseReader = {
  name: 'GoogleTest',
  opening: /\[={10}\] (?:Running )?\d+ tests? from |\[ RUN {6}\] |\[ {2}FAILED {2}\] .*\(\d+ ms\)$/,
  failure: /: Failure$|(?:\(\d+\)|^unknown file): error: /,
  reader: readMarks,
  select: (name, args) => [...args.filter((arg) => !arg.startsWith('--gtest_filter=')), `--gtest_filter=${name}`],
  signs: ['GTEST_SHARD_INDEX', 'libgtest', 'libgmock', 'gtest.dll'],
  toStop: { env: { GTEST_BREAK_ON_FAILURE: '1' } },
  variable: { name: 'GTEST_FILTER', overriddenBy: /--gtest_filter/ },
};
