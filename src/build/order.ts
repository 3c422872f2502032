import type { Recipe } from './recipe.ts';
import { checkFamilyOf, twinKeyOf } from './twins.ts';

/**
 * The order in which to start cells. Those that fill a cache for others come before those that would wait for them,
 * and otherwise the longest comes first. A cell without an earlier time counts as long.
 */
export function startOrder(recipes: readonly Recipe[], secondsOf: (recipe: Recipe) => number | undefined): Recipe[] {
  const estimate = (recipe: Recipe) => secondsOf(recipe) ?? Number.MAX_VALUE;
  const seen = new Set<string>();
  const isFirst = (key: string) => !seen.has(key) && !!seen.add(key);
  return recipes
    .toSorted((a, b) => estimate(b) - estimate(a))
    .map((recipe) => ({ recipe, leads: Number(isFirst(twinKeyOf(recipe))) + Number(isFirst(checkFamilyOf(recipe))) }))
    .sort((a, b) => b.leads - a.leads)
    .map(({ recipe }) => recipe);
}
