import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { sanitizersOf } from '../../cmake/instrumentation.ts';
import { logNameOf } from '../../cmake/workflow.ts';
import { FRAMEWORKS } from '../../diagnose/frameworks/index.ts';
import { quote, some, UsageError } from '../../system/errors.ts';
import { readBytes } from '../../system/files.ts';
import { lendingTerminal } from '../../system/interrupt.ts';
import { shellLine } from '../../text/quoting.ts';
import { didYouMean } from '../../text/words.ts';
import type { Debugger } from '../investigate/debugger.ts';
import type { Step, StepInput } from '../steps/step.ts';
import { listCell } from '../steps/test/listing.ts';
import { asCtestWould } from './as-ctest-would.ts';
import type { Start } from './hand-over.ts';

/** A test, or one of its cases. */
export interface Subject {
  test: string;
  case?: string;
}

export interface DebugRequest {
  /** What the user may have meant, likeliest first. */
  subjects: readonly Subject[];
  debugger: Debugger;
  /** To be called before the debugger gets the terminal. */
  onOpen(announcement: string): void;
  onError(error: unknown): void;
}

/** So that the debugger stops at a finding. LeakSanitizer fails in a process that is being traced. */
const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: 'abort_on_error=1:detect_leaks=0',
  UBSAN_OPTIONS: 'abort_on_error=1:halt_on_error=1',
  TSAN_OPTIONS: 'abort_on_error=1:halt_on_error=1',
  MSAN_OPTIONS: 'abort_on_error=1',
};

/** Takes the place of the test step, and ends the cell. */
export function debugStep(request: DebugRequest): Step {
  return {
    phase: 'test',
    async run(input) {
      await debugIn(input, request).catch(request.onError);
      return { ok: false };
    },
  };
}

async function debugIn(input: StepInput, request: DebugRequest): Promise<void> {
  const { recipe, runner } = input;
  const listing = await listCell(input, runner.newLog(logNameOf('test', recipe)));
  if (typeof listing === 'string') throw new Error(listing);
  const { byName } = listing.cell;
  const subject = request.subjects.find(({ test }) => byName.has(test));
  const test = subject && byName.get(subject.test);
  if (!subject || !test) {
    const [names, typed = ''] = [[...byName.keys()], request.subjects[0]?.test];
    const advice = didYouMean(typed, names) || (names.length > 0 ? `; its tests are ${some(names, 20)}` : '');
    throw new UsageError(`debug: the cell ${recipe.cell.name} has no test ${quote(typed)}${advice}`);
  }
  await asCtestWould(test, listing.cell, async (given) => {
    const start = stoppingAtFailure(given, subject.case, sanitizersOf(recipe.cell).length > 0);
    const { command, env } = request.debugger.session(start.command, start.env, runner.services.secrets.env);
    request.onOpen(`$ ${shellLine(start.command)}\nType "run" to start it, and "bt" when it has stopped.`);
    const [program = '', ...args] = command;
    const { signal } = runner.services;
    await lendingTerminal(() => once(spawn(program, args, { cwd: start.cwd, env, signal, stdio: 'inherit' }), 'exit'));
  });
}

/** The same start, for one case if that is given, and with what has a failure stop the debugger. */
function stoppingAtFailure({ command, cwd, env }: Start, name: string | undefined, isSanitized: boolean): Start {
  const [program = '', ...args] = command;
  const bytes = readBytes(program);
  const framework = FRAMEWORKS.find(({ signs }) => signs?.some((sign) => bytes?.includes(sign)));
  const selected = name === undefined ? args : framework?.select?.(name, args);
  if (!selected) {
    const known = FRAMEWORKS.filter(({ signs }) => signs).map((each) => each.name);
    throw new UsageError(`debug: one case can be picked only in a program of ${some(known)}; name the test alone`);
  }
  const options = Object.entries(isSanitized ? SANITIZER_OPTIONS : {}).map(([variable, added]) => [
    variable,
    [env[variable], added].filter(Boolean).join(':'),
  ]);
  const { args: moreArgs = [], env: moreEnv } = framework?.toStop ?? {};
  return {
    command: [program, ...selected, ...moreArgs],
    cwd,
    env: { ...moreEnv, ...env, ...Object.fromEntries(options) },
  };
}
