import type { Cell } from './cell.ts';

/** Splits each system's cells into jobs, `limit` in all unless there are fewer cells. */
export function pack(systems: Cell[][], limit: number): Cell[][] {
  return apportion(systems, limit).flatMap(({ cells, jobs }) => packSystem(cells, jobs));
}

function packSystem(cells: Cell[], jobs: number): Cell[][] {
  // Cells that differ only in generator compile the same objects; those of one compiler can share checks.
  const families = groupBy(cells, ({ axes }) => axes.compiler ?? '').flatMap((sameCompiler) =>
    groupBy(sameCompiler, ({ axes }) => JSON.stringify({ ...axes, generator: undefined })),
  );
  if (jobs <= families.length) return cut(families, jobs);
  return apportion(families, jobs).flatMap((family) =>
    cut(
      family.cells.map((cell) => [cell]),
      family.jobs,
    ),
  );
}

/** A job for each group, and each further job to the group with the most cells per job. */
function apportion(groups: Cell[][], jobs: number): { cells: Cell[]; jobs: number }[] {
  const shares = groups.map((cells) => ({ cells, jobs: 1 }));
  const load = (share: (typeof shares)[number]) => share.cells.length / share.jobs;
  for (let given = shares.length; given < jobs; given++) {
    const busiest = shares.reduce((most, share) => (load(share) > load(most) ? share : most));
    if (load(busiest) > 1) busiest.jobs++;
  }
  return shares;
}

/** Cuts a row of groups into `jobs` runs of about the same number of cells, and splits no group. */
function cut(groups: Cell[][], jobs: number): Cell[][] {
  const runs: Cell[][] = [];
  const waiting = [...groups];
  for (let left = jobs; left > 0; left--) {
    const target = waiting.flat().length / left;
    const run: Cell[] = [];
    do {
      run.push(...(waiting.shift() ?? []));
    } while (waiting.length >= left && run.length + (waiting[0]?.length ?? 0) / 2 <= target);
    runs.push(run);
  }
  return runs;
}

export function groupBy(cells: readonly Cell[], keyOf: (cell: Cell) => string): Cell[][] {
  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    const key = keyOf(cell);
    groups.set(key, [...(groups.get(key) ?? []), cell]);
  }
  return [...groups.values()];
}
