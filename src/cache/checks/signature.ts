import type { Tree } from '../../build/file-api.ts';
import { digest } from '../../system/files.ts';
import { describesTarget, type Influence, placeOf } from './influence.ts';
import type { Relocation } from './relocation.ts';
import type { Call } from './trace.ts';

/** What try_compile and the Check* modules read, in so far as CMake's own modules set it. */
const PROBE_SETTINGS = /^CMAKE_(REQUIRED_\w+|EXTRA_INCLUDE_FILES|TRY_COMPILE_\w+|\w+_FLAGS\w*)$/;
/** The project may set anything of CMake's, or the environment that compilers inherit. */
const PROJECT_SETTINGS = /^(CMAKE_\w+|ENV\{.*)$/;
const SETS_NO_VARIABLE =
  /^(if|elseif|else|while|end\w+|message|mark_as_advanced|function|macro|install|export|source_group|add_(custom_\w+|executable|test))$/;

/** The calls that can have shaped a check. */
export function influentialCalls(trace: readonly Call[], influence: Influence): Call[] {
  const isRead = readerOf(influence);
  const checkCalls = new Set(trace.filter(({ origin }) => origin === 'check').map(({ caller }) => caller));
  const guards = new Set(influence.guards);
  const end = trace.findLastIndex((call) => call.origin === 'check' || guards.has(placeOf(call))) + 1;
  return trace.filter((call, index) => {
    const { origin, command, args } = call;
    if (origin === 'detection' || SETS_NO_VARIABLE.test(command)) return false;
    // Whatever chooses the compiler comes before the first check, or there is no check and it is all that matters.
    if (index >= end) return origin === 'project' && /^CMAKE_(\w+_COMPILER\w*|SYS\w+|OSX_\w+)$/.test(args[0] ?? '');
    if (origin === 'check') return args.includes('CACHE') && isRead(args[0] ?? '');
    if (command !== 'include' && checkCalls.has(call)) return true;
    if (influence.functions.includes(command)) return true;
    if (describesTarget(call)) return args.some((arg) => influence.targets.includes(arg));
    const settings = origin === 'project' ? PROJECT_SETTINGS : PROBE_SETTINGS;
    return args.some((arg) => settings.test(arg) || isRead(arg));
  });
}

function readerOf({ variables }: Influence): (name: string) => boolean {
  const pattern = new RegExp(`^(?:${variables.join('|')})$`);
  return (name) => name !== '' && name.length < 200 && pattern.test(name);
}

/** A call that gives a check's input a value which the trace does not show. */
export function hiddenInfluence(calls: readonly Call[], influence: Influence): Call | undefined {
  const isRead = readerOf(influence);
  const isOpaque = ({ command, args: [mode = ''] }: Call) =>
    /^(execute_process|exec_program|cmake_host_system_information|get_target_property|site_name)$/.test(command) ||
    (command === 'file' && /^(GLOB|SIZE|TIMESTAMP|MD5|SHA|READ_SYMLINK)/.test(mode)) ||
    (command === 'string' && /^(TIMESTAMP|RANDOM)$/.test(mode));
  return calls.find(
    (call) =>
      call.origin === 'project' && isOpaque(call) && call.args.some((arg) => PROBE_SETTINGS.test(arg) || isRead(arg)),
  );
}

/** Equal for two seeded configures only if each check would have been given the same. */
export function signatureOf(trace: readonly Call[], influence: Influence, tree: Tree, relocation: Relocation): string {
  const calls = influentialCalls(trace, influence).map(({ command, args }) => {
    // These leave their answer in the cache, not in the trace.
    const answers = /^(find_|try_|option)/.test(command)
      ? args.slice(0, 2).map((name) => tree.cache.get(name)?.value)
      : [];
    return [command, ...args, ...answers];
  });
  const files = new Set(trace.filter(({ origin }) => origin === 'project').map(({ file }) => file));
  return digest(JSON.stringify(relocation.store([[...files], calls])));
}
