import type { History } from '../cache/history/history.ts';
import { type CellRecord, isOwed, owesAll } from '../cache/history/record.ts';
import { takeFlag } from '../cmake/arguments.ts';
import { withoutFilters } from '../cmake/ctest/options.ts';
import type { Cell } from '../matrix/cell.ts';
import type { Progress } from '../results/progress.ts';
import type { Settings } from '../settings/settings.ts';
import { some, UsageError } from '../system/errors.ts';
import { isInside } from '../system/files.ts';
import { afterDashes, splitAtDashes } from '../text/quoting.ts';

/** --rerun-failed found no failure to run again. The last report stays as it is. */
export class NothingFailed extends Error {
  override message = 'Nothing failed last time, so nothing was run.';
}

export const owesAny = (record: CellRecord | undefined) =>
  owesAll(record) || [...(record?.tests.values() ?? [])].some(isOwed);

/** The cells for --rerun-failed: those that have not finished, or have a test that failed and has not passed since. */
export function failedCells(cells: readonly Cell[], history: History, { only }: Settings, progress: Progress): Cell[] {
  if (!history.isOn)
    throw new UsageError('--rerun-failed: runs are not remembered with both --no-cache and --no-reuse-checks');
  const namesOf = (items: readonly { name: string }[]) => some(items.map(({ name }) => name).sort(), 10);
  const damaged = cells.filter((cell) => history.isDamaged(cell));
  if (damaged.length > 0)
    progress.warn(`--rerun-failed: the record of ${namesOf(damaged)} cannot be read, so all tests are run there`);
  const hasRun = damaged.length > 0 || cells.some((cell) => history.own(cell));
  const owed = hasRun ? cells.filter((cell) => owesAny(history.own(cell))) : [];

  const all = history.allOwn();
  const latest = Math.max(...all.map(({ at }) => at));
  const inMatrix = new Set(cells.map((cell) => history.own(cell)?.name));
  const outside = all.filter((record) => !inMatrix.has(record.name) && owesAny(record));
  if (outside.length > 0) {
    const problem = `--rerun-failed: this matrix lacks cells that failed or did not finish (${namesOf(outside)}); give the same flags again`;
    if (owed.length === 0 && only.length === 0 && outside.some(({ at }) => at === latest))
      throw new UsageError(problem);
    progress.warn(problem);
  }
  if (owed.length > 0) return owed;
  if (hasRun) throw new NothingFailed();
  throw new UsageError('--rerun-failed: these cells have no earlier run on this branch; run them without it first');
}

/** The arguments without what may keep ctest from a failed test. A cell that has to run again whole needs its filters. */
export function reachingFailures(testArgs: readonly string[], records: readonly (CellRecord | undefined)[]): string[] {
  const [own, passed] = splitAtDashes(testArgs);
  const owed = records.flatMap((record) => [...(record?.tests.values() ?? [])].filter(isOwed));
  const { value: testDir = '.', rest } = takeFlag(own, '--test-dir');
  const args = owed.every(({ folder = '.' }) => isInside(folder, testDir)) ? own : rest;
  return [
    ...(records.some((record) => record && owesAll(record)) ? args : withoutFilters(args)),
    ...afterDashes(passed),
  ];
}
