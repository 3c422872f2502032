import { writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readStops, STACK_MARK, type Stop } from '../../diagnose/stack.ts';
import { entriesOf, realPath } from '../../system/files.ts';
import type { Environment, Launch } from '../../system/process.ts';
import { findProgram, findPrograms, probe, searchPath } from '../../system/programs.ts';
import { shellLine } from '../../text/quoting.ts';

/** Every C++ `throw` calls the first, and every way to exit ends in the second. */
export type Breakpoint = '__cxa_throw' | '_exit';

const DEPTH = 64;
const [OWN_THREAD, ALL_THREADS] = [`${STACK_MARK} -c ${DEPTH}`, `${STACK_MARK} all -c ${DEPTH}`];

// No scripts, downloads or system symbols, which take time; no values of arguments; no source lines.
const GDB_SETTINGS = [
  ...['auto-load off', 'debuginfod enabled off', 'debug-file-directory', 'disable-randomization off'],
  ...['print frame-arguments none', 'print frame-arguments presence', 'print frame-info location'],
  ...['filename-display absolute', 'width 0', 'startup-with-shell off'],
].flatMap((setting) => ['-iex', `set ${setting}`]);
const GDB_STACKS = [`echo ${OWN_THREAD}\\n`, `bt ${DEPTH}`, `echo ${ALL_THREADS}\\n`, `thread apply all bt ${DEPTH}`];
/** Follows forks, and goes on after each signal. `continue` fails, and so ends the script, once the program is gone. */
const gdbScript = (breakpoint?: Breakpoint) => `set detach-on-fork off
set schedule-multiple on
handle all nostop noprint pass
handle SIGSEGV SIGBUS SIGFPE SIGILL SIGABRT SIGSYS SIGSTOP stop print
${breakpoint ? `set breakpoint pending on\nbreak -qualified ${breakpoint}` : ''}
run
while 1
if $_thread
${GDB_STACKS.join('\n')}
echo (gdb) continue\\n
else
inferior 1
end
continue
end
`;

const LLDB_FRAME =
  '"#${frame.index} {${function.name}} (){ at ${line.file.fullpath}:${line.number}}{ from ${module.file.fullpath}}\\n"';
const LLDB_SETTINGS = [
  ...['symbols.enable-external-lookup false', 'target.disable-aslr false'],
  ...[`frame-format ${LLDB_FRAME}`, `frame-format-unique ${LLDB_FRAME}`],
  ...['stop-line-count-before 0', 'stop-line-count-after 0', 'stop-disassembly-display never'],
].flatMap((setting) => ['-O', `settings set ${setting}`]);
const HARMLESS_SIGNALS = 'SIGHUP SIGINT SIGPIPE SIGALRM SIGTERM SIGUSR1 SIGUSR2 SIGCHLD SIGCONT';
/** Follows a launch that stops where the program begins, as that resets the handling of signals. */
const LLDB_RUN = [
  'settings set target.process.stop-on-exec false',
  `process handle -s false -n false -p true ${HARMLESS_SIGNALS}`,
  'continue',
  ...[OWN_THREAD, ALL_THREADS, 'kill'],
].flatMap((command) => ['-o', command]);
/** lldb turns to these at the first crash, and quits at a second. */
const LLDB_ON_CRASH = [OWN_THREAD, ALL_THREADS, 'continue'].flatMap((command) => ['-k', command]);

/** The variables of a test that could break a debugger, or hide the user's settings from it. */
const ALSO_THE_DEBUGGERS = /^((LD|DYLD|XDG)_\w+|PYTHON\w+|HOME|SHELL|TERM|PATH)$/;

/** gdb or lldb. */
export class Debugger {
  /** A test's own variables, such as LD_PRELOAD or PYTHONHOME, could break the debugger. */
  readonly env: Environment;

  /** Ubuntu's runners have lldb only as lldb-N. */
  static find(env: Environment, { orGdb = true } = {}): Debugger | undefined {
    const numbered = searchPath(env)
      .flatMap((folder) => entriesOf(folder).map(({ name }) => name))
      .filter((name) => /^lldb-\d+$/.test(name))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    const gdb = orGdb ? findProgram('gdb', env) : undefined;
    const path = gdb ?? findPrograms(['lldb', ...numbered], env).next().value;
    return path && new Debugger(path, gdb !== undefined, env);
  }

  /** The one that the user has named. */
  static named(name: string, env: Environment, cwd: string): Debugger | undefined {
    const path = findProgram(name.includes('/') ? resolve(cwd, name) : name, env);
    if (path) return new Debugger(path, !basename(path).includes('lldb'), env);
    return name === 'lldb' ? Debugger.find(env, { orGdb: false }) : undefined;
  }

  private constructor(
    private readonly path: string,
    private readonly isGdb: boolean,
    { PATH = '', HOME = '/' }: Environment,
  ) {
    this.env = { PATH, HOME, LC_ALL: 'C' };
  }

  /** The start of a command that runs a program, and prints its stacks at each signal of a crash, at SIGSTOP and at the breakpoint. */
  launcher(scratch: string, breakpoint?: Breakpoint): string[] {
    const [before, after] = this.aroundLaunch(breakpoint);
    if (!this.isGdb) return [...before, '-o', 'process launch', ...after];
    writeFileSync(join(scratch, 'run.gdb'), gdbScript(breakpoint));
    return [this.path, '-nx', '-batch', ...GDB_SETTINGS, '-x', join(scratch, 'run.gdb'), '--args'];
  }

  /** On macOS, System Integrity Protection keeps a debugger from starting the system's shell. */
  get startsShells(): boolean {
    return this.isGdb || process.platform !== 'darwin';
  }

  /** lldb's command, before and after the options that launch the program. */
  aroundLaunch(breakpoint?: Breakpoint): [before: string[], after: string[]] {
    const stopping = breakpoint ? ['-o', `breakpoint set -F ${breakpoint} -G true -C "${OWN_THREAD}"`] : [];
    return [
      [this.path, '-x', '-b', ...LLDB_SETTINGS],
      [...stopping, ...LLDB_RUN, ...LLDB_ON_CRASH, '--'],
    ];
  }

  /** How to open a program for the user, who has the variables `own`, while the program is to get `env`. */
  session(command: readonly string[], env: Environment, own: Environment): { command: string[]; env: Environment } {
    const differing = Object.keys({ ...own, ...env }).filter(
      (name) => ALSO_THE_DEBUGGERS.test(name) && own[name] !== env[name],
    );
    const unset = differing.filter((name) => env[name] === undefined);
    const set = differing.filter((name) => env[name] !== undefined).map((name) => `${name}=${env[name]}`);
    const forGdb = [
      ...['LINES', 'COLUMNS'].map((name) =>
        env[name] ? `set environment ${name}=${env[name]}` : `unset environment ${name}`,
      ),
      // gdb's own variables for the program would reach the shell that starts it, too.
      ...(differing.length > 0
        ? [`set exec-wrapper ${shellLine(['env', ...unset.flatMap((name) => ['-u', name]), ...set])}`]
        : []),
    ];
    const forLldb = [
      ...unset.map((name) => `settings append target.unset-env-vars ${name}`),
      ...set.map((pair) => `settings append target.env-vars "${pair.replace(/["\\`]/g, '\\$&')}"`),
    ];
    const options = this.isGdb
      ? ['-q', '-iex', 'set confirm off', ...forGdb.flatMap((line) => ['-ex', line]), '--args']
      : [...forLldb.flatMap((line) => ['-O', line]), '--'];
    const variables = [
      ...Object.entries(env).filter(([name]) => !differing.includes(name)),
      ...Object.entries(own).filter(([name]) => differing.includes(name)),
    ];
    return { command: [this.path, ...options, ...command], env: Object.fromEntries(variables) };
  }

  /** The stacks of a running process. */
  async attach(pid: number, { cwd, signal }: Launch): Promise<Stop[]> {
    const args = this.isGdb
      ? ['-nx', '-batch', ...GDB_SETTINGS, ...GDB_STACKS.flatMap((command) => ['-ex', command])]
      : ['-x', '-b', ...LLDB_SETTINGS, ...[OWN_THREAD, ALL_THREADS, 'detach'].flatMap((command) => ['-o', command])];
    const program = realPath(`/proc/${pid}/exe`) ?? '';
    const { stdout } = await probe([this.path, '-p', String(pid), ...args], { cwd, env: this.env, signal });
    return readStops(stdout, program);
  }
}
