import { mayFail } from './conclude.ts';
import type { CellResult, Location } from './model.ts';
import { listCells } from './spread.ts';

/** The first three are failures. */
export const KINDS = ['run', 'cell', 'test', 'flaky', 'suspect', 'warning', 'uncovered'] as const;
type Kind = (typeof KINDS)[number];

export const LEVELS = ['error', 'allowed', 'warning', 'notice'] as const;
export type Level = (typeof LEVELS)[number];

/** What one cell saw. */
export interface Occurrence {
  cell: CellResult;
  message: string;
  location?: Location;
  output?: string;
  log?: string;
  /** These follow the cell's own commands. */
  reproduce?: string;
  selection?: string;
}

/** One thing that went wrong, however many cells saw it. */
export interface Finding {
  kind: Kind;
  title: string;
  /** For a case of a test program: the test, as the title names it. */
  test?: string;
  message: string;
  location?: Location;
  /** For one that is about several lines. */
  endLine?: number;
  output?: string;
  log?: string;
  cells: CellResult[];
  /** "fails in 6 of 12 cells: …". Empty for an error of the run. */
  spread: string;
  /** The cell that the message, the output and the commands come from. */
  example?: CellResult;
  reproduce: string[];
  /** The one cmake-matrix command that does the same. */
  command?: string;
  /** How other cells saw it, where that differs: one occurrence for each way. */
  variants: Occurrence[];
  /** "also fails on main", and how flaky the test has been. */
  past?: string[];
  /** Whether a pull request's base has this failure too. */
  isKnown?: boolean;
}

/** An error fails the run. A failure is `allowed` if every cell that has it may fail. */
export function levelOf({ kind, cells }: Pick<Finding, 'kind' | 'cells'>): Level {
  if (kind === 'cell' || kind === 'test') return cells.every(mayFail) ? 'allowed' : 'error';
  return kind === 'run' ? 'error' : kind === 'uncovered' ? 'notice' : 'warning';
}

export const isFailure = (finding: Finding): boolean => levelOf(finding) === 'error';

export function placeOf(location: Location | undefined): string {
  return location ? `${location.file}:${location.line}` : '';
}

/**
 * Tells the story of the most common located occurrence, in a cell that may not fail if there is one. `wayOf` says
 * which occurrences are alike.
 */
export function findingOf(
  heading: Pick<Finding, 'kind' | 'title' | 'spread'>,
  occurrences: readonly Occurrence[],
  wayOf: (occurrence: Occurrence) => string,
): Finding {
  const ways = new Map<string, { occurrence: Occurrence; times: number }>();
  const byAllowance = (a: Occurrence, b: Occurrence) => Number(mayFail(a.cell)) - Number(mayFail(b.cell));
  for (const occurrence of occurrences.toSorted(byAllowance)) {
    const key = wayOf(occurrence);
    const way = ways.get(key);
    if (way) way.times++;
    else ways.set(key, { occurrence, times: 1 });
  }
  const [main, ...variants] = [...ways.values()]
    .sort((a, b) => Number(!a.occurrence.location) - Number(!b.occurrence.location) || b.times - a.times)
    .map((way) => way.occurrence)
    .sort(byAllowance);
  const cells = occurrences.map((occurrence) => occurrence.cell);
  return {
    kind: heading.kind,
    title: heading.title,
    spread: heading.spread + allowanceOf(heading.kind, cells),
    message: main?.message ?? '',
    location: main?.location,
    output: main?.output,
    log: main?.log,
    cells,
    example: main?.cell,
    reproduce: [...(main?.cell.reproduce ?? []), ...(main?.reproduce ? [main.reproduce] : [])],
    command: main?.cell.command && [main.cell.command, main.selection].filter(Boolean).join(' -- '),
    variants,
  };
}

function allowanceOf(kind: Kind, cells: CellResult[]): string {
  const level = levelOf({ kind, cells });
  const allowed = cells.filter(mayFail);
  if (level === 'warning' || allowed.length === 0) return '';
  return level === 'allowed' ? '; allowed to fail' : `; allowed to fail only in ${listCells(allowed, 3)}`;
}
