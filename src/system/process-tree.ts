import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** Runs `read`; a process can end, or be someone else's, between any two looks at it. */
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** On Linux. */
const allPids = () => (unlessGone(() => readdirSync('/proc')) ?? []).map(Number).filter(Boolean);

function parentsByPid(): Map<number, number> {
  const parents = new Map<number, number>();
  if (process.platform === 'linux') {
    for (const pid of allPids()) parents.set(pid, Number(statusOf(pid)[1]));
  } else {
    const table = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
    for (const [, pid, parent] of table.matchAll(/(\d+) +(\d+)/g)) parents.set(Number(pid), Number(parent));
  }
  return parents;
}

function descendantsOf(root: number, parents: Map<number, number>): Set<number> {
  const found = new Set([root]);
  for (const member of found) for (const [pid, parent] of parents) if (parent === member) found.add(pid);
  found.delete(root);
  return found;
}

function pipesOf(pid: number): string[] {
  return (unlessGone(() => readdirSync(`/proc/${pid}/fd`)) ?? [])
    .map((fd) => unlessGone(() => readlinkSync(`/proc/${pid}/fd/${fd}`)) ?? '')
    .filter((target) => target.startsWith('pipe:'));
}

/** The fields of /proc/PID/stat from the state on. */
export function statusOf(pid: number | string): string[] {
  const stat = unlessGone(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '';
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

/** On Linux. A process that has ended but was not waited for is not running. */
export const isRunning = (pid: number): boolean => /^[^ZX]/.test(statusOf(pid)[0] ?? '');

/** On Linux, oldest first. */
export function childrenOf(parent: number): number[] {
  const children = [...parentsByPid()].filter(([, each]) => each === parent).map(([pid]) => pid);
  return children.sort((a, b) => Number(statusOf(a)[19]) - Number(statusOf(b)[19]) || a - b);
}

export const treeOf = (root: number): number[] => [root, ...descendantsOf(root, parentsByPid())];

export const sendSignal = (pid: number, signal: NodeJS.Signals) => unlessGone(() => process.kill(pid, signal));

/** On Linux. */
export const hasInEnvironment = (pid: number, text: string): boolean =>
  unlessGone(() => readFileSync(`/proc/${pid}/environ`).includes(text)) ?? false;

export const MARKER_PREFIX = 'CMAKE_MATRIX_PROCESS_';

/**
 * A child process and all that it starts. Daemons leave both the process tree and the process group, so on Linux
 * members are also known by a variable in their environment.
 */
export class ProcessTree {
  readonly marker: string;
  private stalledBefore = new Set<string>();

  constructor(runId: string) {
    this.marker = MARKER_PREFIX + runId + randomBytes(8).toString('hex');
  }

  /** `root` leads its own process group. `rootAlive` says whether that id still is the child's. */
  kill(root: number, rootAlive: boolean, signal: NodeJS.Signals): void {
    if (process.platform === 'win32') {
      if (rootAlive) spawnSync('taskkill', ['/pid', String(root), '/t', '/f'], { stdio: 'ignore' });
      return;
    }
    const members = [...(rootAlive ? descendantsOf(root, parentsByPid()) : []), ...this.marked()];
    sendSignal(-root, signal);
    for (const pid of members) sendSignal(pid, signal);
  }

  /**
   * ctest waits for a test's output pipe to close, even after the test has exited. This ends the daemons that were
   * the only ones to keep such a pipe open at this call and the one before.
   */
  releasePipes(root: number): void {
    if (process.platform !== 'linux') return;
    const parents = parentsByPid();
    const running = descendantsOf(root, parents);
    const ownOutput = unlessGone(() => readlinkSync(`/proc/${root}/fd/1`));
    const inUse = new Set([ownOutput, ...[...running].flatMap(pipesOf)]);
    const stalled = new Set(pipesOf(root).filter((pipe) => !inUse.has(pipe)));
    const overdue = new Set<string>();
    for (const pid of this.marked()) {
      if (pid === root || running.has(pid)) continue;
      const held = pipesOf(pid).filter((pipe) => stalled.has(pipe));
      if (held.some((pipe) => this.stalledBefore.has(pipe))) sendSignal(pid, 'SIGKILL');
      for (const pipe of held) overdue.add(pipe);
    }
    this.stalledBefore = overdue;
  }

  private marked(): number[] {
    if (process.platform !== 'linux') return [];
    return allPids().filter((pid) => hasInEnvironment(pid, this.marker));
  }
}
