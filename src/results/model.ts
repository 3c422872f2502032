import type { Cell } from '../matrix/cell.ts';

/** The version of results.json and of the report folder around it. */
export const RESULTS_VERSION = 1;

export type Conclusion = 'success' | 'failure' | 'cancelled';
export type CellStatus = 'passed' | 'failed' | 'skipped' | 'cancelled';
export type TestStatus = 'passed' | 'failed' | 'flaky' | 'skipped';
export type Verdict = 'confirmed' | 'suspect' | 'bogus' | 'built';
export type Phase = 'setup' | 'configure' | 'build' | 'test';

export interface Location {
  /** Relative to the workspace, with forward slashes. */
  file: string;
  line: number;
}

export interface TestResult {
  name: string;
  status: TestStatus;
  seconds: number;
  /** Why the test failed, was flaky or skipped, or why its verdict is suspect. */
  message?: string;
  location?: Location;
  buildFailure?: Verdict;
  /** Set when the test ran more than once. */
  attempts?: number;
  /** A few kilobytes of the failing attempt's output. */
  output?: string;
  /** The whole output, relative to the report folder, when `output` is only a part of it. */
  log?: string;
  /** The shell command that runs this test alone, after the cell's own `reproduce`. */
  reproduce?: string;
}

/** What a compiler, a linker or CMake said about one place. */
export interface Diagnostic {
  message: string;
  location?: Location;
}

/** A failure of the cell itself, as opposed to one of its tests. */
export interface CellError extends Diagnostic {
  phase: Phase;
  /** A few kilobytes of the step's output. */
  output?: string;
}

export interface Step {
  phase: Phase;
  /** Milliseconds since the epoch. */
  start: number;
  seconds: number;
}

export interface ObjectCacheUse {
  hits: number;
  misses: number;
  /** Compilations that ccache could not cache, by the reason in words. */
  uncacheable: Record<string, number>;
  /** Why there were misses, or why ccache was not used. */
  reason?: string;
}

export interface CheckCacheUse {
  outcome: 'reused' | 'stored' | 'unused';
  /** How many check results were reused or stored. */
  count: number;
  /** Why nothing was reused. */
  reason?: string;
}

export interface CellResult extends Cell {
  status: CellStatus;
  /** Why the cell was skipped or cancelled. */
  reason?: string;
  tests: TestResult[];
  errors: CellError[];
  /** Compiler and linter warnings in the project's own files, when they were asked for. */
  warnings: Diagnostic[];
  steps: Step[];
  /** The time in its steps, without waiting. */
  seconds: number;
  /** What CMake says it used. */
  toolchain?: { cmake: string; generator: string; compiler: string };
  cache: { objects?: ObjectCacheUse; checks?: CheckCacheUse };
  /** Shell commands, already quoted, that configure and build this cell from the workspace. */
  reproduce: string[];
  /** The folder with this cell's logs, relative to the report folder. */
  logs?: string;
}

/** A cell before anything has happened to it. */
export function blankResult(cell: Cell): CellResult {
  return {
    ...cell,
    status: 'passed',
    tests: [],
    errors: [],
    warnings: [],
    steps: [],
    seconds: 0,
    cache: {},
    reproduce: [],
  };
}

/** Which part of which plan a report folder holds. */
export interface ShardStamp {
  plan: string;
  /** From 0. */
  index: number;
  count: number;
  /** The attempt of the workflow run, from 1. */
  attempt: number;
  /** Milliseconds since the epoch; decides between equal attempts. */
  finished: number;
}

export interface Coverage {
  lines: number;
  covered: number;
  /** The lcov file, relative to the report folder. */
  file: string;
}

export interface Results {
  version: typeof RESULTS_VERSION;
  conclusion: Conclusion;
  cells: CellResult[];
  /** Failures of the run that belong to no cell, such as a missing shard. Any of them fails the run. */
  errors: string[];
  /** What the Actions cache did, a sentence each. */
  cacheNotes: string[];
  coverage?: Coverage;
  shard?: ShardStamp;
}
