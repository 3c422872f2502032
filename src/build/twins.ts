import type { Recipe } from './recipe.ts';

function axesBut(recipe: Recipe, ...ignored: string[]): string {
  const axes = Object.entries(recipe.cell.axes).filter(([key]) => key !== 'os' && !ignored.includes(key));
  return JSON.stringify(axes.sort());
}

/** Equal for cells that differ only in generator. They compile the same objects. */
export function twinKeyOf(recipe: Recipe): string {
  return axesBut(recipe, 'generator');
}

/**
 * Equal for cells whose checks run the same commands. A multi-config generator compiles every check with the Debug
 * flags and a single-config one with none, so the two do not share; Visual Studio and Xcode find compilers their own way.
 */
export function checkFamilyOf(recipe: Recipe): string {
  return recipe.multiConfig
    ? `${recipe.generator} ${axesBut(recipe, 'generator', 'build-type')}`
    : `single-config ${twinKeyOf(recipe)}`;
}
