import { rmSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { takeFlag } from '../../../cmake/arguments.ts';
import { selectionOf } from '../../../cmake/ctest/options.ts';
import { dependenciesOf, type Outcome, type TestDefinition } from '../../../cmake/ctest/tests.ts';
import { sanitizersOf } from '../../../cmake/instrumentation.ts';
import type { StreamListener } from '../../../cmake/internals/ctest-stream.ts';
import { judgeCases } from '../../../diagnose/case-verdict.ts';
import { symptomOf } from '../../../diagnose/crash.ts';
import { locateTest } from '../../../diagnose/definition.ts';
import { casesThatThrew } from '../../../diagnose/origin.ts';
import { diagnoseTest } from '../../../diagnose/test.ts';
import { casesAfterRetry } from '../../../results/cases.ts';
import type { TestResult, Warning } from '../../../results/model.ts';
import { Capture } from '../../../system/capture.ts';
import { folderNameOf } from '../../../system/folders.ts';
import { withUnixLineEnds } from '../../../system/lines.ts';
import { shellLine } from '../../../text/quoting.ts';
import { count } from '../../../text/words.ts';
import type { WatchedTest } from '../../investigate/hang-watch.ts';
import type { Investigation } from '../../investigate/investigation.ts';
import { sanitizerLogsOf } from '../../investigate/sanitizer-logs.ts';
import type { Suspect, TestedCell } from '../../investigate/suspect.ts';
import type { StepInput } from '../step.ts';
import { caseCommand } from './case-commands.ts';

/** Output up to this size goes into the cell's test.log. More gets a file of its own. */
const SHARED_LOG_LIMIT = 4000;
const MOST_OVERLAPS = 100;
/** Further failed cases of a test have the test's command. */
const MOST_COMMANDS = 1000;

/** The shell command that runs a failed test alone. */
export type Reproduce = (test: TestDefinition, how: { timedOut: boolean; underValgrind: boolean }) => string;

export interface Running extends WatchedTest, Pick<Suspect, 'test' | 'invocation' | 'limit' | 'overlapped'> {
  output: Capture;
  attempt: number;
}

/** Turns each attempt into a result as soon as it ends, so that a cancelled run keeps it. */
export class Recorder implements StreamListener {
  readonly running = new Map<number, Running>();
  private readonly finished = new Map<number, TestResult>();
  private readonly checked = new Map<number, TestDefinition>();
  private readonly symptoms = new Map<number, Omit<Suspect, 'cell' | 'result'>>();
  readonly warnings = new Map<number, Warning>();
  private listedCases = 0;
  private readonly began = Date.now();
  /** Whether ctest itself counts any test as failed; otherwise a failing exit code is unexplained. */
  sawFailure = false;

  /** Absent if it is off, or if a memory checker gives stacks of its own. */
  readonly investigation: Investigation | undefined;

  constructor(
    readonly cell: TestedCell,
    private readonly step: StepInput,
    readonly log: Capture,
    private readonly reproduce: Reproduce,
  ) {
    const { dashboard, flags } = cell.plan.options;
    const checksMemory = dashboard && flags.some((flag) => /memcheck|memorycheck/i.test(flag));
    this.investigation = checksMemory ? undefined : step.runner.services.investigation;
  }

  get count(): number {
    return this.finished.size;
  }

  results(): TestResult[] {
    return [...this.finished].sort(([a], [b]) => a - b).map(([, result]) => result);
  }

  start(number: number, test: TestDefinition): void {
    const earlier = this.finished.get(number);
    const attempt = earlier ? (earlier.attempts ?? 1) + 1 : 1;
    const name = `test-${number}-${folderNameOf(test.name)}${earlier ? `-attempt-${attempt}` : ''}.log`;
    const overlapped = [...this.running.values()].map((other) => {
      if (other.overlapped.length < MOST_OVERLAPS) other.overlapped.push(test.name);
      return other.test.name;
    });
    const output = new Capture(join(dirname(this.log.file), name));
    this.running.set(number, { test, attempt, output, overlapped, invocation: '', limit: 0, lastOutput: 0 });
  }

  preamble(number: number, text: string): void {
    const running = this.running.get(number);
    const printed = /^Test timeout computed to be: (\d+)/.exec(text)?.[1];
    if (running && !printed && !text.startsWith('Working Directory')) running.invocation += `${text}\n`;
    if (!running || !printed) return;
    const { TIMEOUT, TIMEOUT_AFTER_MATCH } = running.test.properties;
    // ctest prints whole seconds.
    const exact = [Number(TIMEOUT), Number(takeFlag(this.cell.plan.options.flags, '--timeout').value)].find(
      (seconds) => Math.floor(seconds) === Number(printed),
    );
    running.limit = exact ?? Number(printed);
    if (!TIMEOUT_AFTER_MATCH)
      running.deadline = running.limit ? Date.now() + running.limit * 1000 : Number.POSITIVE_INFINITY;
  }

  /** The failed tests that a second look may explain. `results` stand for `results()`, in the same order. */
  suspects(results: readonly TestResult[]): Suspect[] {
    return [...this.finished.keys()]
      .sort((a, b) => a - b)
      .flatMap((number, index) => {
        const [facts, result] = [this.symptoms.get(number), results[index]];
        return facts && result?.status === 'failed' ? [{ ...facts, result, cell: this.cell }] : [];
      });
  }

  output(number: number, text: string, continues: boolean): void {
    const running = this.running.get(number);
    if (!running) return;
    running.output.add(text, continues);
    running.lastOutput = Date.now();
  }

  remark(line: string): void {
    this.log.add(line);
    this.step.runner.transcript.add(line);
  }

  end(number: number, told: Outcome, checked: boolean): void {
    const running = this.running.get(number);
    // ctest was paused while the stacks were taken.
    const outcome = running?.stops && told.kind === 'timeout' ? { ...told, seconds: running.limit } : told;
    // Cancelling kills the tests along with ctest, which may live just long enough to take that for their result.
    if (!running || (this.step.runner.cancelled && (outcome.kind !== 'passed' || running.test.properties.WILL_FAIL)))
      return;
    this.running.delete(number);
    this.sawFailure ||= !['passed', 'skipped', 'disabled'].includes(outcome.kind);

    if (checked) this.addLogs(this.cell.files.checkerLogsOf(number), running.output);
    // A test that passed may have provoked a report in a child, as a death test does.
    else if (outcome.kind === 'failed' || outcome.kind === 'crashed')
      this.addLogs(sanitizerLogsOf(running.test, this.cell, this.began), running.output);
    const result = this.resultOf(number, running, outcome, checked);
    const earlier = this.finished.get(number);
    // With -T test -T memcheck, a test's first run under the checker is no retry, and takes no failure back.
    if (checked && !this.checked.has(number) && earlier?.status === 'failed') return;
    if (checked) this.checked.set(number, running.test);
    const recovered = result.status === 'passed' && (earlier?.status === 'failed' || earlier?.status === 'flaky');
    // A retry of ours that skips itself does not take the failure back.
    const stands =
      result.status === 'skipped' && earlier?.status === 'failed' && this.step.recipe.settings.retries > 0 && earlier;
    const kept: TestResult = recovered ? { ...earlier, status: 'flaky' } : stands || result;
    const ofCases = earlier && !stands && casesAfterRetry(earlier, result);
    this.finished.set(number, earlier ? { ...kept, ...ofCases, attempts: running.attempt } : kept);
  }

  /** Covers the checkers whose reports are not read here, such as Dr. Memory and compute-sanitizer. */
  defects(number: number, amount: number): void {
    const [result, test] = [this.finished.get(number), this.checked.get(number)];
    if (!result || !test || result.status === 'failed' || result.buildFailure) return;
    const message = `The memory checker found ${count(amount, 'defect')}; see Testing/Temporary in the build folder.`;
    this.finished.set(number, { ...result, status: 'failed', message, location: locateTest(test, this.cell.project) });
  }

  /** Once the cell has listed its share of the run's cases, those that did not fail are only counted. */
  private withinShare<Found extends Pick<TestResult, 'cases'>>(found: Found): Found {
    const room = this.step.runner.services.caseShare - this.listedCases;
    const cases = found.cases?.filter(({ status }, index) => status === 'failed' || index < room);
    this.listedCases += cases?.length ?? 0;
    return { ...found, cases: cases?.length ? cases : undefined };
  }

  private addLogs(texts: string[], output: Capture): void {
    const { redact } = this.step.runner.services.secrets;
    for (const text of texts) output.add(redact(withUnixLineEnds(text)).trimEnd());
  }

  private resultOf(number: number, { output, ...facts }: Running, outcome: Outcome, checked: boolean): TestResult {
    const { test } = facts;
    const attempt = { outcome, lines: output };
    const [{ recipe }, { project }, { env }] = [this.step, this.cell, this.cell.launch];
    const whole = diagnoseTest(test, attempt, project, {
      buildFailureCheck: recipe.settings.buildFailureCheck,
      sanitized: checked || sanitizersOf(recipe.cell).length > 0,
    });
    const verdict = judgeCases(test, attempt, project, whole, { check: recipe.settings.caseCheck, env });
    const { diagnosis: diagnosed, focus, frameworks, warning, ...ofCases } = verdict;
    const { excerpt, placed: _, ...diagnosis } = diagnosed;
    const result: TestResult = {
      name: test.name,
      seconds: outcome.seconds,
      ...diagnosis,
      ...this.withinShare(ofCases),
    };
    const symptom = this.investigation && symptomOf(attempt, focus?.diagnosis ?? diagnosed);
    if (symptom || (result.status === 'failed' && casesThatThrew(result, project).length > 0))
      this.symptoms.set(number, { ...facts, outcome, symptom, focus: focus?.name });
    else this.symptoms.delete(number);
    if (warning) this.warnings.set(number, { ...warning, phase: 'test' });
    else this.warnings.delete(number);
    if (output.size > SHARED_LOG_LIMIT) {
      output.save();
      result.log = posix.join(this.cell.logs, basename(output.file));
      this.log.add(`    | (in ${basename(output.file)})`);
      if (output.writeError) {
        rmSync(output.file, { force: true });
        result.log = undefined;
        this.log.writeError ??= output.writeError;
      }
    } else {
      for (const line of output) this.log.add(`    | ${line}`);
    }
    if (result.status === 'failed' || result.buildFailure === 'suspect') {
      const missing = result.log && excerpt ? output.size - excerpt.length : 0;
      result.output = missing > 0 ? `${excerpt}\n[… ${missing} more characters in the log …]` : excerpt;
      result.reproduce = this.reproduce(test, { timedOut: outcome.kind === 'timeout', underValgrind: checked });
      result.selection = shellLine(selectionOf(dependenciesOf(test, this.cell.byName)));
      for (const one of result.cases?.filter(({ status }) => status === 'failed').slice(0, MOST_COMMANDS) ?? []) {
        const framework = checked ? undefined : frameworks?.get(one.name);
        if (framework)
          one.reproduce = caseCommand({ name: one.name, framework }, test, result.reproduce, { recipe, project, env });
      }
      if (excerpt) this.step.runner.transcript.add(excerpt.trimEnd());
    }
    return result;
  }
}
