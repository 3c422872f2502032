import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { versionRequestOf } from '../matrix/versions.ts';
import { digest } from '../system/files.ts';
import { storeRoot } from './install/store.ts';
import type { Machine } from './machine.ts';
import { once } from './once.ts';
import { ccacheSetup, type StandIn } from './platform/ccache.ts';
import type { Decision } from './platform/decide.ts';
import { anyProgram, type Program, requestedProgram } from './programs.ts';

/** Finds ccache once, and sets it up for each cell. */
export function ccacheFinder(machine: Machine) {
  const request = machine.ccacheVersion && versionRequestOf('ccache-version', machine.ccacheVersion);
  const warnings = new Set<string>();

  const find = once(async (): Promise<Program | undefined> => {
    if (!machine.wantCcache) return undefined;
    if (request) return requestedProgram(machine, 'ccache', request);
    const { program, reason } = await anyProgram(machine, 'ccache');
    const why = reason === undefined ? 'Install it, or set ccache-version' : `Installing it failed: ${reason}`;
    if (!program) warnings.add(`ccache is not on PATH, so every file is compiled afresh. ${why}`);
    return program;
  });

  const placed = new Map<string, Promise<void>>();
  async function setUp(decision: Decision, cmakeVersion: string) {
    const program = await find();
    if (!program) return undefined;
    const id = digest(`${program.path}\0${program.version}`).slice(0, 12);
    const setup = ccacheSetup(decision, program, cmakeVersion, join(storeRoot(machine), 'ccache-stand-ins', id));
    if ('unusable' in setup) {
      warnings.add(`Cells that use MSVC build without ccache: ${setup.unusable}. Set ccache-version to latest`);
      return undefined;
    }
    for (const standIn of setup.standIns) {
      if (!placed.has(standIn.path)) placed.set(standIn.path, place(standIn));
      await placed.get(standIn.path);
    }
    return { program, configureArgs: setup.configureArgs };
  }
  return { find, setUp, warnings };
}

/** Another run may be executing the file, so it appears whole and is never rewritten. */
async function place(standIn: StandIn): Promise<void> {
  if (existsSync(standIn.path)) return;
  await mkdir(dirname(standIn.path), { recursive: true });
  const draft = `${standIn.path}.${randomUUID()}`;
  await ('copyOf' in standIn ? copyFile(standIn.copyOf, draft) : writeFile(draft, standIn.script, { mode: 0o755 }));
  await rename(draft, standIn.path);
}
