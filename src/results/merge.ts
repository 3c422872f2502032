import { isDeepStrictEqual } from 'node:util';
import type { Cell } from '../matrix/cell.ts';
import { clip } from '../text/words.ts';
import { hasFailed } from './conclude.ts';
import { blankResult, type CellResult, type Results, type TestResult } from './model.ts';

/** What one shard adds to the report. */
export interface Contribution {
  /** In the order of the shard's cells. */
  cells: CellResult[];
  errors: string[];
  cacheNotes: string[];
}

/** Takes a shard's results for what they show rather than what they claim. Throws if the cells are not `planned`. */
export function contributionOf(name: string, planned: readonly Cell[], results: Results): Contribution {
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
  const failed = errors.length > 0 || cells.some(hasFailed);
  if (results.conclusion === 'cancelled' || (!failed && cells.some((cell) => cell.status === 'cancelled'))) {
    errors.push(`shard ${name} was cancelled; run its job again`);
  } else if (results.conclusion === 'failure' && !failed) {
    errors.push(`shard ${name} failed without a failed cell; see its job's log`);
  }
  return { cells, errors, cacheNotes: results.cacheNotes.map((note) => `${name}: ${note}`) };
}

/** A shard without usable results. Its cells stay in the report, so that the gap shows. */
export function absence(planned: readonly Cell[], error: string): Contribution {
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
