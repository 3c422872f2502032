import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { argsForOneRun } from '../../cmake/ctest/options.ts';
import { dependenciesOf, type Outcome } from '../../cmake/ctest/tests.ts';
import { CtestStream } from '../../cmake/internals/ctest-stream.ts';
import { originOfCrash, readStops, type Stop } from '../../diagnose/stack.ts';
import { entriesOf, readText, statOf, whileReplaced } from '../../system/files.ts';
import { makeScratchFolder } from '../../system/folders.ts';
import { type Environment, runProcess } from '../../system/process.ts';
import { sendSignal } from '../../system/process-tree.ts';
import { findProgram } from '../../system/programs.ts';
import { shellLine } from '../../text/quoting.ts';
import type { Breakpoint, Debugger } from './debugger.ts';
import type { Suspect } from './suspect.ts';

/** Set for the one test, so that fixtures and the program's own children run without a debugger. */
export const DEBUG_SWITCH = 'CMAKE_MATRIX_DEBUG';

/**
 * Runs a test once more, alone but for its fixtures and what it depends on. That goes through ctest, which sets up its
 * environment and folder. Undefined if it did not end.
 */
export async function rerun(
  { test, cell }: Suspect,
  signal: AbortSignal,
  properties: Record<string, string> = {},
): Promise<Outcome | undefined> {
  const { plan, files, launch, byName } = cell;
  const { ctest, options } = plan;
  const scratch = makeScratchFolder();
  // The counts of this run must not add to the coverage.
  const env = { ...launch.env, GCOV_PREFIX: scratch, LLVM_PROFILE_FILE: join(scratch, '%p.profraw') };
  const command = [...ctest, '--extra-verbose', '-j1', ...argsForOneRun(options, dependenciesOf(test, byName))];

  const numbers = new Set<number>();
  let outcome: Outcome | undefined;
  const stream = new CtestStream([...byName.values()], {
    start: (number, { name }) => name === test.name && numbers.add(number),
    end(number, ended) {
      if (numbers.has(number) && (!outcome || outcome.kind === 'passed')) outcome = ended;
    },
  });
  await files
    .keepingRecords(() =>
      files.withProperties([{ name: test.name, properties }], () =>
        runProcess(command, { ...launch, env, signal, endDaemons: () => false }, (text, continues) =>
          stream.read(text, continues),
        ),
      ),
    )
    .finally(() => rmSync(scratch, { recursive: true, force: true }));
  return signal.aborted ? undefined : outcome;
}

/** The same, with each of `programs` under the debugger. A test that hangs is stopped after its time limit. */
export function rerunInDebugger(
  suspect: Suspect,
  programs: readonly string[],
  debug: Debugger,
  signal: AbortSignal,
  breakpoint?: Breakpoint,
): Promise<Debugged<Outcome | undefined>> {
  const stopAfter = suspect.symptom === 'hang' ? suspect.limit : undefined;
  // Check forks for each test unless told otherwise, and lldb does not follow it there.
  const properties = { TIMEOUT: '10000000', ENVIRONMENT: `${DEBUG_SWITCH}=1;CK_FORK=no` };
  return inDebugger({ programs, debug, env: suspect.cell.launch.env, signal, stopAfter, breakpoint }, (ended) =>
    rerun(suspect, ended, properties),
  );
}

interface Session {
  programs: readonly string[];
  debug: Debugger;
  env: Environment;
  signal: AbortSignal;
  /** For a hang: the seconds after which to take the stacks. */
  stopAfter?: number;
  breakpoint?: Breakpoint;
}

interface Debugged<Result> {
  outcome: Result;
  /** Those that explain the crash or the hang. With a breakpoint, all of them. */
  stops: Stop[];
  started: boolean;
  died?: boolean;
}

/**
 * During `work`, each program is replaced by a script that runs it under the debugger if DEBUG_SWITCH is set, so that
 * it does not matter what starts it.
 */
export async function inDebugger<Result>(
  { programs, debug, env, signal, stopAfter, breakpoint }: Session,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Debugged<Result>> {
  const bash = findProgram('bash', env) ?? '/bin/bash';
  const scratch = makeScratchFolder();
  const standIns = programs.map((path) => {
    const start = debug.startsShells ? throughShell(debug, bash, scratch, breakpoint) : directly(debug, breakpoint);
    return { path, text: standIn(bash, start, path, scratch), mode: 0o755 };
  });
  const runs = () =>
    entriesOf(scratch)
      .filter(({ name }) => name.endsWith('.started'))
      .map(({ name }) => {
        const [pid, program = '', ended] = (readText(join(scratch, name)) ?? '').split('\n');
        const log = readText(join(scratch, name.replace(/started$/, 'log')), 1 << 26) ?? '';
        const output = statOf(join(scratch, name.replace(/started$/, 'out')));
        const started = (output ?? statOf(join(scratch, name)))?.birthtimeMs ?? 0;
        return { pid: Number(pid || /^Process (\d+) launched/m.exec(log)?.[1]), program, log, ended, started };
      })
      .filter(({ pid }) => pid > 0)
      .sort((a, b) => a.started - b.started);

  const done = new AbortController();
  const stopped = new Set<number>();
  const stopAtLimit = () => {
    const all = runs();
    if (Date.now() < (all[0]?.started ?? Number.NaN) + (stopAfter ?? 0) * 1000 || !all[0]) return;
    const running = all.filter(({ ended }) => !ended);
    for (const { pid } of running) if (!stopped.has(pid) && stopped.add(pid)) sendSignal(pid, 'SIGSTOP');
    const hasStacks = ({ log }: { log: string }) => /SIGSTOP[\s\S]*^\((gdb\) continue|lldb\) kill)/m.test(log);
    if (all.some(hasStacks) && running.every(hasStacks)) done.abort();
  };
  const timer = stopAfter !== undefined ? setInterval(stopAtLimit, 100) : undefined;
  try {
    const outcome = await whileReplaced(standIns, () => work(AbortSignal.any([signal, done.signal])));
    const all = runs().map((run) => ({ ...run, stops: readStops(run.log, run.program) }));
    if (breakpoint) return { outcome, started: all.length > 0, stops: all.flatMap(({ stops }) => stops) };
    if (stopAfter !== undefined) {
      return {
        outcome,
        started: all.length > 0,
        stops: all.flatMap(({ stops }) => stops.find((stop) => stop.signal === 'SIGSTOP') ?? []),
      };
    }
    const dead = all.findLast(({ ended, stops }) => ended === 'signal' && stops.length > 0);
    const stop = originOfCrash(dead?.stops ?? all.flatMap(({ stops }) => stops), dead !== undefined);
    return { outcome, started: all.length > 0, stops: stop ? [stop] : [], died: dead !== undefined };
  } finally {
    clearInterval(timer);
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * The debugger starts a shell, which takes on the test's environment, name and streams and then becomes the program.
 * Without /proc the output goes through a file.
 */
function throughShell(debug: Debugger, bash: string, scratch: string, breakpoint?: Breakpoint): string {
  const variables = Object.entries(debug.env).map((pair) => pair.join('='));
  const launcher = shellLine(['/usr/bin/env', '-i', ...variables, ...debug.launcher(scratch, breakpoint), bash]);
  return `_streams="</proc/$$/fd/0 >>/proc/$$/fd/3 2>>/proc/$$/fd/4"
[[ -e /proc/$$/fd/0 ]] || _streams=$(printf '</dev/null >>%q 2>&1' "$_id.out")
{
  echo 'unset LINES COLUMNS LC_ALL HOME PATH'
  export -p
  printf 'printf "%%s\\\\n" $$ %q >%q\\nexec -a %q' "$_program" "$_id.started" "$0"
  printf ' %q' "$_program.original" "$@"
  echo " $_streams"
} >"$_id.sh"
exec 3>&1 4>&2
(${launcher} "$_id.sh" </dev/null >"$_id.log" 2>&1 3>&- 4>&-)`;
}

/** lldb starts the program itself, under its real name, and hands on the test's environment. Only its log tells the process id. */
function directly(debug: Debugger, breakpoint?: Breakpoint): string {
  const [before, after] = debug.aroundLaunch(breakpoint).map((words) => shellLine(words));
  return `printf '\\n%s\\n' "$_program" >"$_id.started"
_launch="process launch --stop-at-entry -i /dev/null -o '$_id.out' -e '$_id.err'"
(${before} -o "$_launch" ${after} "$_program.original" "$@" </dev/null >"$_id.log" 2>&1)`;
}

/** A script that runs the program at `path` under the debugger, by the lines `start`, and then ends as it did. */
function standIn(bash: string, start: string, path: string, scratch: string): string {
  const [real, program, folder] = [`${path}.original`, path, scratch].map((word) => shellLine([word]));
  return `#!${bash}
[[ $${DEBUG_SWITCH} ]] || exec -a "$0" ${real} "$@"
unset ${DEBUG_SWITCH}
_program=${program} _id=${folder}/$$
${start}
[[ -e $_id.out ]] && cat "$_id.out"
[[ -e $_id.err ]] && cat "$_id.err" >&2
code=
# gdb gives the code in octal, and lldb gives a signal's number as a status.
ending='Inferior 1 .process [0-9]+. exited (normally|with code ([0-7]+))|exited with status = ([0-9]+)'
log=$(<"$_id.log")
[[ $log =~ $ending ]] && code=$((\${BASH_REMATCH[2]:-\${BASH_REMATCH[3]:-0}}))
if [[ $code ]] && ! [[ $log == *'stop reason = signal'* && $code =~ ^([4-9]|11)$ ]]; then
  echo exit >>"$_id.started"
  exit $code
fi
echo signal >>"$_id.started"
ulimit -c 0
kill -ABRT $$
`;
}
