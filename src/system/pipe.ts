import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, constants, openSync, rmSync } from 'node:fs';
import { connect, createServer, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { makeScratchFolder } from './folders.ts';

interface Pipe {
  reader: Readable;
  writer: number | Socket;
  /** To call once the child has its copy. */
  closeWriter(): void;
}

/** Starting mkfifo takes as long as a short step does, so one call makes several. */
const BATCH = 6;
/** macOS takes no longer path for a socket. */
const LONGEST_ADDRESS = 103;
const spare: { reader: number; writer: number }[] = [];

/**
 * One channel for both streams of a child, where the system can make one. Node's own pipes are sockets, one for each
 * stream, which loses the order between the two.
 */
export async function openPipe(): Promise<Pipe | undefined> {
  if (process.platform === 'win32') return undefined;
  // On macOS kqueue does not wake the reader of a named pipe in time, so a write of over 8 KiB can hang.
  return process.platform === 'linux' ? namedPipe() : socketPair().catch(() => undefined);
}

/** On Linux, a build step that writes to /dev/stderr fails on a socket. */
function namedPipe(): Pipe | undefined {
  if (spare.length === 0) makePipes();
  const ends = spare.pop();
  if (!ends) return undefined;
  const reader = new Socket({ fd: ends.reader, readable: true, writable: false });
  return { reader, writer: ends.writer, closeWriter: () => closeSync(ends.writer) };
}

async function socketPair(): Promise<Pipe | undefined> {
  const folder = makeScratchFolder();
  const address = join(folder, 'out');
  const server = createServer();
  try {
    if (Buffer.byteLength(address) > LONGEST_ADDRESS) return undefined;
    await once(server.listen(address), 'listening');
    const writer = connect(address);
    const [[reader]] = await Promise.all([once(server, 'connection'), once(writer, 'connect')]);
    return { reader, writer, closeWriter: () => writer.destroy() };
  } finally {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function makePipes(): void {
  const paths = Array.from({ length: BATCH }, () => join(tmpdir(), `cmake-matrix-${randomUUID()}`));
  try {
    execFileSync('mkfifo', ['-m', '600', ...paths], {
      stdio: 'ignore',
      env: { PATH: `${process.env.PATH}:/usr/bin:/bin` },
    });
    for (const path of paths) {
      const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      spare.push({ reader, writer: openSync(path, constants.O_WRONLY) });
    }
  } catch {
    // Node's own pipes will do.
  } finally {
    for (const path of paths) rmSync(path, { force: true });
  }
}
