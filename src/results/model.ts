import * as v from 'valibot';
import type { Cell } from '../matrix/cell.ts';
import { MAX_SHARDS } from '../matrix/shard.ts';
import { PHASE_NAMES } from './phases.ts';

// results.json, as one schema from which the types follow. Mode report holds other jobs' files to it, bounds included.
// Unknown fields are dropped: a later release may add some without a new version.

/** The version of results.json and of the report folder around it. */
export const RESULTS_VERSION = 1;

// valibot's own messages quote the value, which may be a secret.
const text = v.string('text');
const upTo = (most: number, what = `from 0 to ${most}`) =>
  v.pipe(v.number(what), v.minValue(0, what), v.maxValue(most, what));
const whole = v.pipe(upTo(Number.MAX_SAFE_INTEGER, 'a whole number'), v.integer('a whole number'));
const seconds = upTo(1e8);
/** Milliseconds since the epoch. */
const instant = upTo(1e14);
const oneOf = <const Choices extends string[]>(...choices: Choices) =>
  v.picklist(choices, `one of ${choices.join(', ')}`);
const object = <Fields extends v.ObjectEntries>(fields: Fields) => v.object(fields, 'given');
const list = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(v.array(item, 'a list'), v.maxLength(most, `a list of at most ${most} items`));
const record = <Value extends v.GenericSchema>(value: Value, most: number) =>
  v.pipe(v.record(text, value, 'an object'), v.maxEntries(most, `an object of at most ${most} keys`));
/** By the rules of POSIX and of Windows, since the file may come from either. */
export const path = v.pipe(
  text,
  v.check((name) => name.length <= 4096 && !/\0|^[a-z]:|(^|[/\\])\.{0,2}([/\\]|$)/i.test(name), 'a relative path'),
);

const Phase = oneOf(...PHASE_NAMES);
const Verdict = oneOf('confirmed', 'suspect', 'bogus', 'built');
/** The file is relative to the workspace, with forward slashes. */
const Location = object({ file: path, line: whole });
/** What a compiler, a linker or CMake said about one place. */
const Diagnostic = object({ message: text, location: v.optional(Location) });
/** A failure of the cell itself, as opposed to one of its tests, with a few kilobytes of the step's output. */
const CellError = object({
  ...Diagnostic.entries,
  phase: Phase,
  output: v.optional(text),
  /** For a consumer's error: the shell command that shows it, after the cell's own `reproduce`. */
  reproduce: v.optional(text),
});
/** The phase is that of the build, unless it is given. */
const Warning = object({ ...Diagnostic.entries, phase: v.optional(Phase) });
const StepTime = object({ phase: Phase, start: instant, seconds });

const OnBase = oneOf('passed', 'failed', 'absent');
const Flakiness = object({ branch: text, runs: whole, retried: whole, failed: whole });

export const MOST_CASES = 200_000;

/** One case of a test program. The fields that it shares with a test mean the same. */
const CaseResult = object({
  /** As its framework prints it. */
  name: text,
  status: oneOf('passed', 'failed', 'skipped', 'not-run'),
  /** Set if it passed after it had failed in an earlier attempt, which the message is then about. */
  flaky: v.optional(v.literal(true, 'true')),
  seconds: v.optional(seconds),
  message: v.optional(text),
  location: v.optional(Location),
  output: v.optional(text),
  reproduce: v.optional(text),
  onBase: v.optional(OnBase),
  flakiness: v.optional(Flakiness),
});
const CaseCounts = object({ passed: whole, failed: whole, skipped: whole, 'not-run': whole });

const TestResult = object({
  name: text,
  status: oneOf('passed', 'failed', 'flaky', 'skipped'),
  seconds,
  /** Why the test failed, was flaky or skipped, or why its verdict is suspect. */
  message: v.optional(text),
  location: v.optional(Location),
  buildFailure: v.optional(Verdict),
  /** Set when the test ran more than once. */
  attempts: v.optional(whole),
  /** A few kilobytes of the failing attempt's output. */
  output: v.optional(text),
  /** The whole output, relative to the report folder, when `output` is only a part of it. */
  log: v.optional(path),
  /** The shell command that runs this test alone, after the cell's own `reproduce`. */
  reproduce: v.optional(text),
  /** The arguments for ctest, already quoted, with which the cell's `command` runs this test alone. */
  selection: v.optional(text),
  /** For a failed test of a pull request: how it did when the base branch last ran this cell's tests. */
  onBase: v.optional(OnBase),
  /** For a failed or flaky test that has been flaky before: in how many of its last runs on a branch. */
  flakiness: v.optional(Flakiness),
  /** For a long test whose cases can be split: in how many parts it ran, and the seconds that more would have saved. */
  split: v.optional(object({ framework: text, parts: whole, wouldSave: v.optional(seconds) })),
  /** The cases that its output names. */
  cases: v.optional(list(CaseResult, MOST_CASES)),
  /** How many cases it has, with those that its output only counts. */
  caseCounts: v.optional(CaseCounts),
  /** Set if the program ended before its framework did, so that a case which is not listed may not have run. */
  cutShort: v.optional(v.literal(true, 'true')),
  /** Set if it has failed cases, and its message is about a further failure that belongs to none of them. */
  failsOutsideCases: v.optional(v.literal(true, 'true')),
});

/** The highest stands for several results of one test. */
export const SEVERITY = { skipped: 0, passed: 1, flaky: 2, failed: 3 };
export const MOST_MISSING = 100;

const ObjectCacheUse = object({
  hits: whole,
  misses: whole,
  /** Compilations that ccache could not cache, by the reason in words. */
  uncacheable: record(whole, 100),
  /** Why there were misses, or why ccache was not used. */
  reason: v.optional(text),
});

/** How many dependencies came from the store, and how many from their hosts. */
const DownloadUse = object({ reused: whole, downloaded: whole });

const CheckCacheUse = object({
  outcome: oneOf('reused', 'stored', 'unused'),
  /** How many check results were reused or stored. */
  count: whole,
  /** Why nothing was reused. */
  reason: v.optional(text),
});

export const MOST_ARTIFACTS = 1000;
/** The file is relative to the report folder. */
const Artifact = object({ file: path, bytes: whole });

const CellResult = object({
  name: text,
  axes: record(text, 1000),
  /** Set if another cell has the same axes. */
  twin: v.optional(v.literal(true, 'true')),
  status: oneOf('passed', 'failed', 'skipped', 'cancelled'),
  /** Why the cell was skipped or cancelled. */
  reason: v.optional(text),
  /** Set if the cell was to run no tests. */
  buildOnly: v.optional(v.literal(true, 'true')),
  tests: list(TestResult, 1_000_000),
  errors: list(CellError, 10_000),
  /** What a language did not get, tests that ran no case, and if asked for, compiler and linter warnings in the project's own files. */
  warnings: list(Warning, 100_000),
  steps: list(StepTime, 100),
  /** The time in its steps, without waiting. */
  seconds,
  /** What CMake says it used. */
  toolchain: v.optional(object({ cmake: text, generator: text, compiler: text })),
  cache: object({
    objects: v.optional(ObjectCacheUse),
    checks: v.optional(CheckCacheUse),
    downloads: v.optional(DownloadUse),
  }),
  /** Shell commands, already quoted, that configure and build this cell from the workspace. */
  reproduce: list(text, 1000),
  /** For a cell that did not simply pass: the cmake-matrix command that runs it alone. */
  command: v.optional(text),
  /** Whether it was built in an empty folder or in that of an earlier run, and why not the latter if that was asked for. */
  tree: v.optional(oneOf('fresh', 'kept')),
  treeReason: v.optional(text),
  /** The folder with this cell's logs, relative to the report folder. */
  logs: v.optional(path),
  /** The files that `artifacts` kept. A merged cell has those of all its parts. */
  artifacts: v.optional(list(Artifact, MOST_ARTIFACTS * MAX_SHARDS)),
  /** A pull request's base, if it has a record of this cell, and the first of its tests that this run lacks. */
  base: v.optional(object({ branch: text, missing: list(text, MOST_MISSING), missingCount: whole })),
  /** In a shard that runs a part of the cell's tests: which part, from 0, and the tests of all parts. */
  part: v.optional(
    object({ index: whole, count: whole, listed: list(text, 1_000_000), requiresTests: v.boolean('true or false') }),
  ),
});

/** Which part, from 0, of which plan a report folder holds. The workflow run's attempt counts from 1. */
const ShardStamp = object({
  ...{ plan: text, index: whole, count: whole, attempt: whole, finished: instant },
  /** As the shard was given it. Only the merged report is held to it. */
  coverageThreshold: v.optional(upTo(100)),
});

export const MOST_STRETCHES = 500;
const LineCounts = object({ lines: whole, covered: whole });
const CoverageCounts = object({
  ...LineCounts.entries,
  branches: v.optional(whole),
  coveredBranches: v.optional(whole),
});
/** Changed lines that no test ran, with none between them that one did. */
const Stretch = object({ file: path, line: whole, endLine: whole });
const Coverage = object({
  ...CoverageCounts.entries,
  /** In lcov's format. This and the page are relative to the report folder. */
  file: path,
  html: v.optional(path),
  leastCovered: v.optional(list(object({ file: path, ...CoverageCounts.entries }), 100)),
  /** For a pull request: of the lines that it changes, or why these are not known. */
  changed: v.optional(object({ ...LineCounts.entries, uncovered: list(Stretch, MOST_STRETCHES) })),
  whyNoChanged: v.optional(text),
});

/** Just enough to tell whose results these are. */
export const ResultsHead = object({
  version: v.literal(RESULTS_VERSION, `${RESULTS_VERSION}; use one release of cmake-matrix for all the jobs`),
  shard: v.optional(ShardStamp),
});

export const Results = object({
  ...ResultsHead.entries,
  conclusion: oneOf('success', 'failure', 'cancelled'),
  cells: list(CellResult, 1024),
  /** Failures of the run that belong to no cell, such as a missing shard. Any of them fails the run. */
  errors: list(text, 1024),
  /** What the Actions cache did, a sentence each. */
  cacheNotes: list(text, 100),
  coverage: v.optional(Coverage),
  /** Set if only what had failed was run again. */
  partial: v.optional(v.literal(true, 'true')),
});

export type Verdict = v.InferOutput<typeof Verdict>;
export type Location = v.InferOutput<typeof Location>;
export type Diagnostic = v.InferOutput<typeof Diagnostic>;
export type Warning = v.InferOutput<typeof Warning>;
export type CellError = v.InferOutput<typeof CellError>;
export type StepTime = v.InferOutput<typeof StepTime>;
export type CaseResult = v.InferOutput<typeof CaseResult>;
export type CaseCounts = v.InferOutput<typeof CaseCounts>;
export type TestResult = v.InferOutput<typeof TestResult>;
export type ObjectCacheUse = v.InferOutput<typeof ObjectCacheUse>;
export type DownloadUse = v.InferOutput<typeof DownloadUse>;
export type CheckCacheUse = v.InferOutput<typeof CheckCacheUse>;
export type Artifact = v.InferOutput<typeof Artifact>;
export type CellResult = v.InferOutput<typeof CellResult>;
export type ShardStamp = v.InferOutput<typeof ShardStamp>;
export type Coverage = v.InferOutput<typeof Coverage>;
export type CoverageCounts = v.InferOutput<typeof CoverageCounts>;
export type Stretch = v.InferOutput<typeof Stretch>;
export type Results = v.InferOutput<typeof Results>;
export type CellStatus = CellResult['status'];

/** A cell before anything has happened to it. */
export function blankResult(cell: Cell): CellResult {
  const lists = { tests: [], errors: [], warnings: [], steps: [], reproduce: [] };
  return { ...cell, status: 'passed', ...lists, seconds: 0, cache: {} };
}
