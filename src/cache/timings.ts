import { join } from 'node:path';
import type { CellResult } from '../results/model.ts';
import type { Settings } from '../settings/settings.ts';
import { readText, replaceFile } from '../system/files.ts';
import { cachePath, projectKeyOf } from './layout.ts';

const fileOf = (settings: Settings) => join(cachePath(settings, 'timings'), `${projectKeyOf(settings)}.json`);

/** Seconds by cell name. They only order the cells, so a file that cannot be read or written costs nothing else. */
export function readTimings(settings: Settings): Map<string, number> {
  try {
    const entries = Object.entries<unknown>(JSON.parse(readText(fileOf(settings)) ?? '{}'));
    return new Map(entries.filter((entry): entry is [string, number] => typeof entry[1] === 'number'));
  } catch {
    return new Map();
  }
}

export function writeTimings(settings: Settings, cells: readonly CellResult[]): void {
  const timings = readTimings(settings);
  for (const cell of cells)
    if (cell.tests.length > 0 && cell.status !== 'cancelled') timings.set(cell.name, cell.seconds);
  try {
    replaceFile(fileOf(settings), JSON.stringify(Object.fromEntries(timings)));
  } catch {
    // See readTimings.
  }
}
