import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Cell } from '../../matrix/cell.ts';
import { readPlan } from '../../matrix/plan.ts';
import { messageOf } from '../../system/errors.ts';
import { realPath } from '../../system/files.ts';
import { clip, count } from '../../text/words.ts';
import { readCheckout, writeCheckout } from '../checkout.ts';
import { conclude, failsTheRun, hasFailed } from '../conclude.ts';
import { CoverageSum, shortfallOf } from '../coverage/sum.ts';
import { blankResult, type CellResult, type Results, type TestResult } from '../model.ts';
import { artifactAdopter } from './copy-artifacts.ts';
import { LogCopier } from './copy-logs.ts';
import { findShards, type ShardFolder } from './find.ts';
import { joinParts } from './join-parts.ts';

interface MergeOptions {
  /** The `plan` or `matrix` output of mode plan. */
  plan: string;
  resultsDir: string;
  /** The empty folder that gets the shards' logs, their merged coverage and what they saw of the checkout. */
  folder: string;
  redact(text: string): string;
  /** Gets the shards' coverage. */
  coverage?: CoverageSum;
  /** Without it, the highest that a shard was given holds. */
  coverageThreshold?: number;
}

/** Merges the shards' report folders, which are untrusted, into what a single run would have given. */
export function mergeShards(options: MergeOptions): Results {
  const { plan, resultsDir, folder, redact, coverage = new CoverageSum() } = options;
  const { id, hasAxes, shards } = readPlan(plan);
  // The folder does not exist when no shard uploaded anything. Every shard is then missing.
  const root = realPath(resultsDir) ?? resolve(resultsDir);
  const target = realPath(folder) ?? folder;
  const found = findShards({ root, skip: target, plan: { id, count: shards.length }, redact });

  const logs = new LogCopier(target, redact);
  const adoptArtifacts = artifactAdopter(target, redact);
  const placed = new Map<number, [CellResult, ...CellResult[]]>();
  const parts = shards.map(({ name, shard }) => {
    const attempt = found.newest.get(shard.index);
    const planned = hasAxes ? shard.cells : withReportedAxes(shard.cells, attempt);
    const part = attempt ? accept(name, planned, attempt, coverage) : missing(name, planned, resultsDir);
    if (attempt) logs.adopt(part.cells, attempt.folder, shard.index);
    for (const [index, cell] of part.cells.entries()) {
      if (attempt) adoptArtifacts(cell, attempt.folder, shard.part);
      const position = shard.positions[index] ?? index;
      placed.set(position, [...(placed.get(position) ?? []), cell]);
    }
    return part;
  });

  const checkout = readCheckout([...found.newest.values()].map((attempt) => attempt.folder));
  if (checkout) writeCheckout(checkout, folder);

  const errors = [...parts.flatMap((part) => part.errors), ...found.errors];
  if (logs.missed > 0) {
    errors.push(`${count(logs.missed, 'log')} could not be copied into the report; check that the disk has room`);
  }
  const cells = [...placed].sort(([a], [b]) => a - b).map(([, same]) => (same.length > 1 ? joinParts(same) : same[0]));
  const sum = coverage.write(folder, redact);
  const thresholds = [...found.newest.values()].flatMap(({ stamp }) => stamp.coverageThreshold ?? []);
  const threshold = options.coverageThreshold ?? (thresholds.length > 0 ? Math.max(...thresholds) : undefined);
  return conclude(cells, {
    errors: [...errors.map((error) => redact(error)), ...shortfallOf(sum, threshold)],
    cacheNotes: parts.flatMap((part) => part.cacheNotes),
    coverage: sum,
  });
}

/** For a plan that was too long to keep its axes. It still says which cells may fail, and a shard has no say in that. */
function withReportedAxes(cells: Cell[], attempt: ShardFolder | undefined): Cell[] {
  const reported = typeof attempt?.results === 'object' ? attempt.results.cells : [];
  return cells.map(({ name, axes: planned }) => {
    const { 'allow-failure': _claim, ...axes } = reported.find((cell) => cell.name === name)?.axes ?? {};
    return { name, axes: { ...axes, ...planned } };
  });
}

function missing(name: string, cells: Cell[], resultsDir: string): Contribution {
  const advice = 'see whether its job finished and uploaded its report folder';
  return absence(cells, `shard ${name} is missing: "${resultsDir}" has no usable results of it; ${advice}`);
}

function accept(
  name: string,
  cells: Cell[],
  { results, label, folder }: ShardFolder,
  coverage: CoverageSum,
): Contribution {
  const unreadable = (fault: string) => `shard ${name} is unreadable: in ${label}, ${fault}; run its job again`;
  if (typeof results === 'string') return absence(cells, unreadable(results));
  let part: Contribution;
  try {
    part = contributionOf(name, cells, results);
  } catch (error) {
    return absence(cells, unreadable(messageOf(error)));
  }
  try {
    if (results.coverage) coverage.addReport(folder, results.coverage);
  } catch (error) {
    part.errors.push(`shard ${name}: its coverage file is unreadable: ${messageOf(error)}; run its job again`);
  }
  return part;
}

/** What one shard adds to the report. */
interface Contribution {
  /** In the order of the shard's cells. */
  cells: CellResult[];
  errors: string[];
  cacheNotes: string[];
}

/** Takes a shard's results for what they show rather than what they claim. Throws if the cells are not `planned`. */
function contributionOf(name: string, planned: readonly Cell[], results: Results): Contribution {
  const byName = new Map(results.cells.map((cell) => [cell.name, cell]));
  const cells = planned.map(({ name: cellName, axes }) => {
    const cell = byName.get(cellName);
    if (!cell) throw new Error(`it lacks the cell ${cellName}`);
    if (!isDeepStrictEqual({ ...cell.axes }, { ...axes })) throw new Error(`${cellName} has other axes than planned`);
    byName.delete(cellName);
    return judged(cell);
  });
  const [stranger] = byName.keys();
  if (stranger !== undefined) throw new Error(`the cell "${clip(stranger, 100)}" is not one of this shard's`);
  if (results.cells.length > cells.length) throw new Error('it lists a cell twice');

  const errors = results.errors.map((error) => `shard ${name}: ${error}`);
  const failed = errors.length > 0 || cells.some(failsTheRun);
  if (results.conclusion === 'cancelled' || (!failed && cells.some((cell) => cell.status === 'cancelled'))) {
    errors.push(`shard ${name} was cancelled; run its job again`);
  } else if (results.conclusion === 'failure' && !failed) {
    errors.push(`shard ${name} failed without a failed cell; see its job's log`);
  }
  return { cells, errors, cacheNotes: results.cacheNotes.map((note) => `${name}: ${note}`) };
}

/** A shard without usable results. Its cells stay in the report, so that the gap shows. */
function absence(planned: readonly Cell[], error: string): Contribution {
  const cells = planned.map(
    (cell): CellResult => ({ ...blankResult(cell), status: 'cancelled', reason: 'no results from its shard' }),
  );
  return { cells, errors: [error], cacheNotes: [] };
}

function judged(claimed: CellResult): CellResult {
  const cell = { ...claimed, tests: claimed.tests.map(judgedTest) };
  return cell.status !== 'cancelled' && hasFailed(cell) ? { ...cell, status: 'failed' } : cell;
}

function judgedTest(test: TestResult): TestResult {
  const provesNothing = test.buildFailure === 'bogus' || test.buildFailure === 'built';
  return provesNothing && test.status === 'passed' ? { ...test, status: 'failed' } : test;
}
