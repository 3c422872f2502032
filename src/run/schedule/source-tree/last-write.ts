import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import * as v from 'valibot';
import { writeAtomically } from '../../../system/files.ts';
import { readJson } from '../../../system/json.ts';

// A kept tree counts on the files that its cell has written outside it, and another cell may have replaced those.

const fileIn = (buildDir: string) => join(buildDir, '.cmake-matrix-last-write-v1');

const LastWrite = v.object({
  id: v.string(),
  /** One of the files. */
  path: v.string(),
  /** The cell, if its run had no other. */
  by: v.optional(v.string()),
});

/** The last time that a run's configure or build step changed a file outside the build folders. */
export type LastWrite = v.InferOutput<typeof LastWrite>;

export function lastWriteIn(buildDir: string): LastWrite {
  return readJson(LastWrite, fileIn(buildDir)) ?? { id: '', path: 'files' };
}

export function noteWrite(buildDir: string, path: string, by: string | undefined): LastWrite {
  const write = { id: randomUUID(), path, by };
  writeAtomically(fileIn(buildDir), JSON.stringify(write));
  return write;
}
