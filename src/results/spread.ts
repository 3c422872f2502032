import type { Cell } from '../matrix/cell.ts';
import { clip, count } from '../text/words.ts';
import { type Condition, explain } from './explain.ts';

/** In which cells something happened. */
export interface Spread {
  /** "fails", "flaky". */
  verb: string;
  affected: readonly Cell[];
  /** The cells in which it could have happened and did not. The others say nothing about its cause. */
  spared: readonly Cell[];
  /** What the affected and spared cells did that the others did not: "ran it". */
  chance: string;
  total: number;
}

/** "fails in 6 of 12 cells: every one with build-type Release". */
export function describeSpread({ verb, affected, spared, chance, total }: Spread): string {
  if (total === 1) return `${verb} in ${listCells(affected)}`;
  const tried = affected.length + spared.length;
  const share = `${verb} in ${affected.length} of ${count(tried, 'cell')}`;
  const head = tried < total ? `${share} that ${chance} (${total - tried} did not)` : share;
  if (spared.length === 0 && tried === total) return head;

  const conditions = spared.length > 0 ? explain(affected, spared) : undefined;
  // Three conditions that pick one cell only spell out its name.
  if (!conditions || (affected.length === 1 && conditions.length > 2)) return `${head}: ${listCells(affected)}`;
  const rule = `every ${conditions.length === 1 ? 'one' : 'cell'} with ${joined(conditions.map(inWords), 'and')}`;
  return affected.length === 1 ? `${head}: ${rule} (${listCells(affected)})` : `${head}: ${rule}`;
}

export function listCells(cells: readonly Cell[], limit = 8): string {
  const names = cells.slice(0, limit).map((cell) => clip(cell.name, 120));
  return cells.length > limit ? `${names.join(', ')} and ${cells.length - limit} more` : names.join(', ');
}

function inWords({ axis, values }: Condition): string {
  const name = clip(axis, 80);
  const given = values.filter((value) => value !== undefined).map((value) => clip(value, 80) || '""');
  if (given.length === 0) return `no ${name}`;
  return `${name} ${joined(given.length < values.length ? [...given, 'unset'] : given, 'or')}`;
}

function joined(items: string[], word: string): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}
