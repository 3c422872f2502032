import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { messageOf } from '../errors.ts';

const CHUNK = 256 * 1024;

/** A reader finds the old file or the whole new one. The text is never in memory all at once. */
export async function writeAtomically(path: string, pieces: Iterable<string>): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(draft, inChunks(pieces), { flag: 'wx' });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const advice = 'check that its folder is writable and that the disk has room';
    throw new Error(`cannot write ${path}: ${messageOf(error)}; ${advice}`, { cause: error });
  }
}

function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
