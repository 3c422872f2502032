import { filtersIn, withoutFilters } from '../cmake/ctest/options.ts';
import { AXES } from '../matrix/axes.ts';
import type { Cell } from '../matrix/cell.ts';
import { asArguments } from '../settings/flags.ts';
import { INPUT_NAMES, inputNamed, type RawInputs } from '../settings/inputs.ts';
import type { Settings } from '../settings/settings.ts';
import { isInside, shown } from '../system/files.ts';
import { afterDashes, joinWords, shellLine, splitAtDashes } from '../text/quoting.ts';

/** These would keep the cell from running on another machine, or from failing the command there. */
const LEFT_OUT = ['os', 'container', 'allow-failure'];

/** The cmake-matrix command that runs one cell in another checkout. A test's own arguments for ctest can follow it. */
export function ownCommandOf(cell: Cell, settings: Settings): string {
  const { inputs, cwd, sourceDir, lists } = settings;
  const differing = INPUT_NAMES.filter((name) => {
    const { reproduces, default: usual } = inputNamed(name);
    return reproduces && ![usual, '', undefined].includes(inputs[name]?.trim());
  });
  const flags: RawInputs = Object.fromEntries(differing.map((name) => [name, inputs[name]?.trim()]));
  flags['source-dir'] = sourceDir === cwd ? undefined : shown(sourceDir, cwd);
  // Filters would meet the one that picks the test, and --union would add to it.
  const [own, passed] = splitAtDashes(settings.testArgs);
  if (filtersIn(own).length > 0)
    flags['test-args'] = joinWords([...withoutFilters(own), ...afterDashes(passed)]) || undefined;
  if (cell.axes['cmake-version'] || lists['cmake-version']?.length !== 1) flags['cmake-version'] = undefined;
  return shellLine(['cmake-matrix', ...asArguments({ ...flags, ...flagsThatGive(cell, settings) })]);
}

/** By its name in the project's file if that is all there is to the matrix, and else by its values. */
function flagsThatGive({ name, axes }: Cell, { inputs, matrixFile, cwd, lists }: Settings): RawInputs {
  const sources = INPUT_NAMES.filter((input) => inputNamed(input).givesCells && inputs[input]?.trim());
  const values = Object.entries(axes).filter(([axis]) => !LEFT_OUT.includes(axis));
  const isOwnFile = matrixFile && isInside(matrixFile, cwd) && sources.length === 1 && !lists['cmake-version']?.length;
  if (isOwnFile && values.length === Object.keys(axes).length)
    return { 'matrix-file': shown(matrixFile, cwd), only: name };
  const asLists = values.flatMap(([axis, value]) => {
    const input = AXES[axis]?.input;
    return input && /^\w[\w .+-]*$/.test(value) ? [[input, value]] : [];
  });
  if (asLists.length === values.length) return Object.fromEntries(asLists);
  return { matrix: JSON.stringify({ include: [Object.fromEntries(values)] }) };
}
