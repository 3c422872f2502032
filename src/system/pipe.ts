import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { constants, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

export interface Pipe {
  reader: Readable;
  /** The caller closes it once the child has its copy. */
  writer: number;
}

/**
 * A real pipe, where the system can make one. Node's own are sockets, one for each stream: that loses the order
 * between a child's two streams, and a build step that writes to /dev/stderr fails on a socket.
 */
export function openPipe(): Pipe | undefined {
  if (process.platform === 'win32') return undefined;
  const path = join(tmpdir(), `cmake-matrix-${randomUUID()}`);
  try {
    execFileSync('mkfifo', ['-m', '600', path], {
      stdio: 'ignore',
      env: { PATH: `${process.env.PATH}:/usr/bin:/bin` },
    });
    const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    return { writer: openSync(path, constants.O_WRONLY), reader: new Socket({ fd, readable: true, writable: false }) };
  } catch {
    return undefined;
  } finally {
    rmSync(path, { force: true });
  }
}
