import { appendFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import type { TestDefinition } from '../../cmake/ctest/tests.ts';
import { isDefinedAs } from '../../diagnose/cases.ts';
import { locateCase } from '../../diagnose/definition.ts';
import { describeStack, type Stop } from '../../diagnose/stack.ts';
import { targetOfTest } from '../../diagnose/targets.ts';
import type { TestResult } from '../../results/model.ts';
import type { Progress } from '../../results/progress.ts';
import type { Settings } from '../../settings/settings.ts';
import { debugStack } from '../../system/debug.ts';
import { messageOf, some } from '../../system/errors.ts';
import { realPath } from '../../system/files.ts';
import { folderNameOf } from '../../system/folders.ts';
import { memoize } from '../../system/memoize.ts';
import type { Secrets } from '../../system/secrets.ts';
import { firstOf } from '../../text/lists.ts';
import { count } from '../../text/words.ts';
import { Debugger } from './debugger.ts';
import { isOwnProgram, programsOf } from './programs.ts';
import { rerun, rerunInDebugger } from './rerun.ts';
import type { Note, Suspect, TestedCell } from './suspect.ts';

/** What a debugger needs beyond the test's own time. */
const DEBUGGER_SECONDS = 3;

type Limits = Pick<Settings, 'investigateTests' | 'investigateTimeout' | 'onRunner'>;

/** Finds the stacks of crashes and hangs, and tries tests alone that may have collided. It changes no result. */
export class Investigation {
  /** The tests that have had their look, and whether that was with debug information. */
  private readonly looked = new Map<string, boolean>();
  private msLeft: number;
  private readonly debugger = memoize(() =>
    process.platform === 'win32' ? undefined : Debugger.find(this.run.secrets.env),
  );

  constructor(
    private readonly settings: Limits,
    private readonly run: { secrets: Secrets; progress: Progress; reportFolder: string; signal: AbortSignal },
  ) {
    this.msLeft = settings.investigateTimeout * 1000;
  }

  /** For HangWatch: how to take the stacks of those of a test's processes that are the project's programs. */
  liveLook(test: TestDefinition, pids: number[], { tag, project, hasDebugInfo, launch }: TestedCell) {
    const name = tag + test.name;
    const own = pids.filter((pid) => isOwnProgram(realPath(`/proc/${pid}/exe`) ?? '', project)).slice(-3);
    const isKnown = this.looked.has(name) && (this.looked.get(name) || !hasDebugInfo);
    const debug = own.length > 0 && !isKnown && this.allows(name) && this.debugger();
    if (!debug) return undefined;
    return (ended: AbortSignal) =>
      this.spend(AbortSignal.any([ended, launch.signal]), async (signal) => {
        const stops = (await Promise.all(own.reverse().map((pid) => debug.attach(pid, { ...launch, signal })))).flat();
        if (stops.length > 0) this.looked.set(name, hasDebugInfo);
        return stops;
      });
  }

  /** Lends the budget and the debugger, if there is one, for another run of something that took `seconds`. */
  async lend<T>(
    name: string,
    cancel: AbortSignal,
    seconds: number,
    work: (debug: Debugger | undefined, signal: AbortSignal) => Promise<T>,
  ) {
    if (!this.allows(name) || (seconds + DEBUGGER_SECONDS) * 1000 > this.msLeft) return undefined;
    this.looked.set(name, this.looked.get(name) ?? false);
    return this.spend(cancel, (signal) => work(this.debugger(), signal));
  }

  /** Runs once all cells have ended, so that nothing else runs and the best cell can be chosen. */
  async examineAll(suspects: readonly Suspect[]): Promise<Map<TestResult, Note>> {
    const cancel = this.run.signal;
    const notes = new Map<TestResult, Note>();
    const groups = new Map<string, Suspect[]>();
    for (const suspect of suspects) {
      // Signals differ with optimisation, but the fault rarely does.
      const key = `${suspect.symptom} ${suspect.result.name} ${suspect.focus} ${suspect.test.backtrace[0]?.file}`;
      if (!groups.get(key)?.push(suspect)) groups.set(key, [suspect]);
    }
    const merit = ({ stops, cell, overlapped }: Suspect) =>
      4 * Number(cell.hasDebugInfo) + 2 * Number(!!stops?.length) + Number(overlapped.length > 0);
    // Likely and cheap answers come first.
    const cost = ({ symptom, outcome }: Suspect) => outcome.seconds + (symptom === 'unknown' ? 1e9 : 0);
    const ordered = [...groups.values()]
      .flatMap((group) => {
        const [best, ...alike] = group.sort((a, b) => merit(b) - merit(a));
        return best ? [{ best, alike }] : [];
      })
      .sort((a, b) => cost(a.best) - cost(b.best));

    for (const { best, alike } of ordered) {
      if (cancel.aborted) break;
      const look = () => this.spend(cancel, (signal) => this.examine(best, signal));
      const found = await (best.around?.(look) ?? look()).catch((error) => {
        debugStack(error);
        return { lines: [`The test could not be investigated: ${messageOf(error)}`] } as Explanation;
      });
      if (cancel.aborted) break;
      const live = alike.find(({ stops }) => stops?.length);
      const [source, finding] = !found.log && live ? [live, stackOf(live, live.stops ?? [])] : [best, found];
      for (const suspect of [best, ...alike]) notes.set(suspect.result, this.noteOn(suspect, finding, source));
    }
    return notes;
  }

  private allows(name: string): boolean {
    return this.msLeft > 0 && (this.looked.has(name) || this.looked.size < this.settings.investigateTests);
  }

  private async spend<T>(cancel: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const [start, over] = [Date.now(), new AbortController()];
    const timer = setTimeout(() => over.abort(), this.msLeft);
    return work(AbortSignal.any([cancel, over.signal])).finally(() => {
      clearTimeout(timer);
      this.msLeft -= Date.now() - start;
    });
  }

  private async examine(suspect: Suspect, signal: AbortSignal): Promise<Explanation> {
    const { result, symptom, overlapped, outcome, cell } = suspect;
    if (suspect.stops?.length) return stackOf(suspect, suspect.stops);
    const programs = programsOf(suspect, cell.project);
    const debug = programs.length > 0 ? this.debugger() : undefined;
    if (programs.length > 0 && !debug && symptom !== 'unknown' && process.platform !== 'win32') {
      this.run.progress.warn('Install gdb or lldb to get the stack and the line of a test that crashes or hangs.');
    }
    const triesAlone = symptom === 'unknown' && overlapped.length > 0;
    if (!debug && !triesAlone) return { lines: [] };
    const noRoom = { lines: symptom === 'unknown' ? [] : [`There is no stack: ${this.overBudget()}`] };
    if (!this.allows(result.name) || (outcome.seconds + (debug ? DEBUGGER_SECONDS : 0)) * 1000 > this.msLeft)
      return noRoom;
    this.looked.set(result.name, cell.hasDebugInfo);
    this.run.progress.info(`Investigating ${result.name} in ${cell.name}`);
    await cell.revisit();

    if (triesAlone && (await rerun(suspect, signal))?.kind === 'passed') {
      return { lines: ['It passed when it was run again alone.'], collided: true };
    }
    if (!debug) return { lines: [] };
    const again = await rerunInDebugger(suspect, programs, debug, signal);
    // Without a sign of a crash, a signal that the program survived is none.
    if (symptom === 'unknown') return again.died ? stackOf(suspect, again.stops) : { lines: [] };
    if (again.stops.length > 0 && again.outcome?.kind !== 'passed') return stackOf(suspect, again.stops);
    if (signal.aborted) return noRoom;
    const lines = [`The ${symptom} did not recur when the test was run again, alone and in a debugger.`];
    if (again.outcome?.kind === 'passed') return { lines, collided: true };
    // The words of a crash in its output may have been no more than words.
    if (outcome.kind === 'failed') return { lines: [] };
    return { lines: again.started ? lines : ['There is no stack: the debugger could not run the program.'] };
  }

  private overBudget(): string {
    const { investigateTests, investigateTimeout } = this.settings;
    return `another run does not fit in the investigation's limit of ${count(investigateTests, 'test')} and ${investigateTimeout} s.`;
  }

  /** Also adds the whole stacks to the logs. `source` is the suspect that was examined for all like it. */
  private noteOn({ result, cell, overlapped, focus }: Suspect, explanation: Explanation, source: Suspect): Note {
    const { lines, location, log, collided, signal, testCase } = explanation;
    const [{ logs }, { secrets, reportFolder }] = [cell, this.run];
    const where = source.cell === cell ? '' : ` in ${source.cell.name}`;
    const beside = `It ran beside ${some(overlapped, 8)}. If they share a file or a port, give them one RESOURCE_LOCK, or set test-args to -j1.`;
    const added = [
      ...(signal ? [signal] : []),
      ...(log ? [`Stack${where}:`] : []),
      ...lines,
      ...(collided && overlapped.length > 0 ? [beside] : []),
    ];
    const note = { lines: added, location, focus, caseOnStack: testCase };
    if (!log) return note;
    const text = secrets.redact([`Stacks of ${result.name}${where}:`, ...log].join('\n'));
    if (!where && this.settings.onRunner) this.run.progress.info(firstOf(text.split('\n'), 100, 'line').join('\n'));
    const own = result.log ?? posix.join(logs, `stacks-${folderNameOf(result.name)}.log`);
    try {
      appendFileSync(join(reportFolder, logs, 'test.log'), `\n${text}\n`);
      appendFileSync(join(reportFolder, own), `${(!result.log && result.output) || ''}\n${text}\n`);
      return { ...note, log: own };
    } catch {
      // The message has the top of the stack, and a full disk is reported when the report is written.
      return note;
    }
  }
}

interface Explanation extends Partial<NonNullable<ReturnType<typeof describeStack>>> {
  lines: string[];
  /** Whether the test passed alone. */
  collided?: boolean;
  /** Says which program crashed and how, where ctest saw only an exit code. */
  signal?: string;
}

function stackOf({ symptom, cell, outcome, focus, test }: Suspect, stops: Stop[]): Explanation {
  const [stop] = stops;
  const isUntold = symptom !== 'hang' && outcome.kind !== 'crashed' && stop?.signal;
  const signal = isUntold ? `${basename(stop.program)} got ${stop.signal}.` : undefined;
  const stack = describeStack(stops, symptom === 'hang', cell.project);
  const other = stack?.testCase?.name;
  const isKnown = locateCase(cell.project, targetOfTest(test, cell.project), focus);
  // Cases may run in random order, and a slow program reaches its limit in any of them.
  if (focus !== undefined && other !== undefined && isKnown && !isDefinedAs(focus, other)) {
    return { lines: [`There is no stack: the debugger found the program in another case, ${other}.`] };
  }
  return { lines: [], ...stack, signal };
}
