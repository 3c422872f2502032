import { type Plan, planOf } from '../matrix/plan.ts';
import type { Settings } from '../settings/settings.ts';
import { matrixCells } from './cells.ts';

/** Needs neither the project nor a toolchain. */
export function plan(settings: Settings): Plan {
  return planOf(matrixCells(settings), settings.maxShards);
}
