import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../system/errors.ts';
import { readProcess } from '../../system/process.ts';
import { clip } from '../../text/words.ts';
import { findTool, type Machine } from '../machine.ts';

/** No questions, and messages in English, as they are read below. sudo would drop these. */
const SETTINGS = { DEBIAN_FRONTEND: 'noninteractive', LC_ALL: 'C' };
/** A machine that has just started often updates itself. apt's own DPkg::Lock::Timeout covers one of its three locks. */
const LOCKED = /^E: Could not get lock /m;
const LOCK_MINUTES = 10;
const RETRY_MS = 1000;

export class Apt {
  private hasWaited = false;

  private constructor(
    private readonly machine: Machine,
    private readonly aptGet: string[],
    private readonly aptCache: string,
  ) {}

  /** `wanted` names the packages, for errors. */
  static async open(machine: Machine, wanted: string): Promise<Apt> {
    const refuse = (reason: string) =>
      new UsageError(`install-compilers cannot use apt: ${reason}; install ${wanted} in an earlier step`);
    const [aptGet, aptCache] = [findTool(machine, 'apt-get'), findTool(machine, 'apt-cache')];
    if (!aptGet || !aptCache) throw refuse(`${aptGet ? 'apt-cache' : 'apt-get'} is not on PATH`);
    if (process.getuid?.() === 0) return new Apt(machine, [aptGet], aptCache);

    const sudo = findTool(machine, 'sudo');
    if (!sudo) throw refuse('this user is not root and sudo is not on PATH');
    const asRoot = [sudo, '-n', 'env', ...Object.entries(SETTINGS).map((pair) => pair.join('=')), aptGet];
    const { ok, stderr } = await ask([...asRoot, '--version'], machine);
    if (!ok) throw refuse(`this user is not root and cannot use sudo without a password (${lastLines(stderr)})`);
    return new Apt(machine, asRoot, aptCache);
  }

  /** Refreshes the lists of packages. One broken source fails this and leaves the others usable, so it only says why. */
  async update(): Promise<string | undefined> {
    const { ok, output } = await this.run(['update'], this.machine.signal);
    // A source that cannot be reached is only a warning.
    return ok && !/^W: Failed to fetch/m.test(output) ? undefined : complaintIn(output);
  }

  async packageNames(): Promise<Set<string>> {
    const { ok, stdout, stderr } = await ask([this.aptCache, 'pkgnames'], this.machine);
    if (!ok) throw new Error(`install-compilers: apt-cache cannot list the packages: ${lastLines(stderr)}`);
    return new Set(stdout.split('\n'));
  }

  /** Takes only names that apt has listed: it would read another one, such as g++-1, as a pattern. */
  async install(packages: readonly string[]): Promise<void> {
    // Not interrupted, as a dpkg that is stopped halfway blocks every later use of apt.
    const { ok, output } = await this.run(['install', '-y', '--no-install-recommends', '--no-remove', ...packages]);
    if (!ok)
      throw new Error(`install-compilers: apt-get could not install ${packages.join(', ')}: ${complaintIn(output)}`);
  }

  private async run(args: string[], signal = new AbortController().signal) {
    const { machine } = this;
    const launch = { cwd: machine.cwd, env: { ...machine.env, ...SETTINGS }, signal, outlivesKill: true };
    for (const deadline = Date.now() + LOCK_MINUTES * 60_000; ; await sleep(RETRY_MS)) {
      machine.signal?.throwIfAborted();
      const { ok, output, description } = await readProcess([...this.aptGet, ...args], launch);
      if (ok || !LOCKED.test(output)) return { ok, output: output || `it ${description}` };
      if (Date.now() > deadline) {
        throw new Error(`install-compilers: apt stayed locked for ${LOCK_MINUTES} minutes: ${complaintIn(output)}`);
      }
      if (!this.hasWaited) machine.info(`Waiting for another process to finish with apt: ${complaintIn(output)}`);
      this.hasWaited = true;
    }
  }
}

/** For a question with a short answer. @actions/exec can neither end a command nor stream it, so long ones are spawned. */
async function ask([program, ...args]: string[], { cwd, env }: Machine) {
  const { getExecOutput } = await import('@actions/exec');
  // Without `input`: writing even none to a program that has ended is an error that it does not catch.
  const options = { cwd, env, silent: true, ignoreReturnCode: true };
  // It splits its first argument at spaces.
  const { exitCode, stdout, stderr } = await getExecOutput(`"${program}"`, args, options);
  return { ok: exitCode === 0, stdout, stderr };
}

/** apt's errors and what explains them, or else the end of the output. */
function complaintIn(output: string): string {
  return lastLines(
    output.match(/^(E: |W: Failed|dpkg: error).*|^ .*(Depends|Conflicts|Breaks): .*/gm)?.join('\n') ?? output,
  );
}

function lastLines(text: string): string {
  return clip(
    text
      .trim()
      .split(/\s*\n\s*/)
      .slice(-5)
      .join(' '),
    1000,
  );
}
