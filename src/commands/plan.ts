import { readFileSync } from 'node:fs';
import { definitionsIn } from '../cmake/arguments.ts';
import type { Cell } from '../matrix/cell.ts';
import { cellsOf } from '../matrix/cells.ts';
import { type Plan, planOf } from '../matrix/plan.ts';
import { doubtAbout } from '../matrix/runner-labels.ts';
import { decodeShard } from '../matrix/shard.ts';
import { cmakeRequestOf, withQuotingAdvice } from '../matrix/versions.ts';
import { MAX_MATRIX_BYTES } from '../matrix/yaml.ts';
import type { Settings } from '../settings/settings.ts';
import { codeOf, messageOf, UsageError } from '../system/errors.ts';
import { shown, statOf } from '../system/files.ts';
import { splitWords } from '../text/quoting.ts';

/** Needs neither the project nor a toolchain. */
export function plan(settings: Settings, warn: (message: string) => void): Plan {
  const cells = matrixCells(settings, { forPlan: true });
  // A mistake in a cell's own settings is told once, before any shard starts.
  for (const cell of cells) settings.forCell(cell);
  for (const doubt of new Set(cells.flatMap(({ axes }) => doubtAbout(axes.os ?? '') ?? []))) warn(doubt);
  return planOf(cells, settings.maxShards, settings.testShards);
}

/** The cells that the matrix inputs describe. */
export function matrixCells(settings: Settings, { forPlan = false } = {}): Cell[] {
  const { lists, only, matrix, matrixFile } = settings;
  checkCMakeVersion(settings);
  return cellsOf({
    lists,
    only,
    forPlan,
    documents: [
      ...(matrix ? [{ name: 'matrix', content: matrix }] : []),
      ...(matrixFile ? [readMatrixFile(matrixFile, shown(matrixFile, settings.cwd))] : []),
    ],
    defaultBuildType: definitionsIn(settings.configureArgs).CMAKE_BUILD_TYPE || 'Release',
    buildTypeIn: (args) => definitionsIn(splitWords(args) ?? []).CMAKE_BUILD_TYPE,
  });
}

/** The runner makes 3.3 of an unquoted 3.30. A plan says so once, before any shard starts. */
function checkCMakeVersion({ lists, onRunner }: Settings): void {
  const [version, another] = lists['cmake-version'] ?? [];
  try {
    if (onRunner && version && !another) cmakeRequestOf(version);
  } catch (error) {
    throw withQuotingAdvice(error, 'cmake-version', version ?? '');
  }
}

function readMatrixFile(path: string, name: string) {
  const stat = statOf(path);
  if (stat?.isCharacterDevice() || (stat?.size ?? 0) > MAX_MATRIX_BYTES) {
    throw new UsageError(`${name}: the matrix is too large; the limit is 1 MiB`);
  }
  try {
    return { name, content: readFileSync(path) };
  } catch (error) {
    throw new UsageError(
      `matrix-file: ${codeOf(error) === 'ENOENT' ? `there is no file ${name}` : `cannot read ${name}: ${messageOf(error)}`}`,
    );
  }
}

/** Those of the shard, if one is given. */
export function wantedCells(settings: Settings): Cell[] {
  return settings.shard ? decodeShard(settings.shard).cells : matrixCells(settings);
}
