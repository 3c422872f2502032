import { UsageError } from '../errors.ts';
import { probe } from '../system/probe.ts';
import type { Launch } from '../system/process.ts';
import { readPresetFiles } from './files.ts';
import type { PresetLists } from './schema.ts';

export interface Catalog extends PresetLists {
  /** Whether CMake offers the preset on this machine: it is not hidden, and its condition holds. */
  offers(kind: 'configure' | 'build' | 'test', name: string): boolean;
}

/** CMake validates the files and decides the conditions. It has no way to print a preset's content. */
export async function readCatalog(cmake: string, sourceDir: string, launch: Launch): Promise<Catalog> {
  const { ok, output } = await probe([cmake, '--list-presets=all'], { ...launch, cwd: sourceDir });
  if (!ok) throw new UsageError(`presets: ${output.trim().replace(/^CMake Error: /, '')}`);
  const offered = new Set<string>();
  let kind = '';
  for (const line of output.split(/\r?\n/)) {
    if (/^\S/.test(line)) kind = /^Available (\w+) presets/.exec(line)?.[1] ?? '';
    else offered.add(`${kind} ${/^ +"(.*?)"(?: +- .*| *)$/.exec(line)?.[1]}`);
  }
  return { ...readPresetFiles(sourceDir, launch.env), offers: (kind, name) => offered.has(`${kind} ${name}`) };
}
