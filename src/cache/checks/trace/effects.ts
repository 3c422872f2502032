import type { CMakeCode, Statement } from '../../../cmake/code.ts';
import { readText } from '../../../system/files.ts';
import { memoize } from '../../../system/memoize.ts';
import { escapeRegExp } from '../../../text/words.ts';
import { type Call, callersOf, isProbe, pathsNear } from './calls.ts';

/** Commands that do nothing but steer, print, or run other code, which the trace then shows. */
export const ONLY_STEERS =
  /^(if|elseif|else|while|end\w+|break|continue|block|message|mark_as_advanced|include|include_guard|function|macro)$/;
/** Commands that do nothing but set variables. */
export const ONLY_ASSIGNS =
  /^(set|unset|option|list|string|math|foreach|return|separate_arguments|cmake_(path|parse_arguments)|get_\w+)$/;
/** A probe is a project of its own, which has none of this one's tests, rules and directory properties. */
export const DESCRIBES_BUILD =
  /^(install|export|source_group|enable_testing|add_(custom_command|test|dependencies|subdirectory|definitions|compile_\w+|link_options)|remove_definitions|(include|link)_directories|link_libraries|set_(tests|source_files|directory)_properties|define_property)$/;
export const DESCRIBES_TARGET = /^(add_(library|executable|custom_target)|target_\w+)$/;

/** The trace leaves a list in one argument. */
export const wordsOf = memoize(({ args }: Call) => args.join(';').split(';').filter(Boolean));

/** A probe's output holds names that CMake and the compiler make up each time. */
export const steadyArgsOf = ({ args }: Call): string =>
  args.join('\0').replace(/cmTC_[0-9a-f]{5}|TryCompile-\w{6}|[\\/]cc\w{6}(?=\.)/g, '');

/** The names that a call may give a value: those of variables, targets, properties and files. Errs on too many. */
export function writesOf(call: Call): string[] {
  const { command } = call;
  const words = wordsOf(call);
  const [first = '', second = ''] = words;
  if (isProbe(call))
    return words.filter(
      (_, at) => at < (command === 'try_run' ? 2 : 1) || /_VARIABLE$|^COPY_FILE/.test(words[at - 1] ?? ''),
    );
  if (/^(set|unset|option|foreach|separate_arguments|get_\w+|find_(?!package)\w+)$/.test(command)) return [first];
  if (/^(list|string|file|math)$/.test(command) && /^(APPEND|PREPEND|WRITE|EXPR)$/.test(first)) return [second];
  if (command === 'cmake_parse_arguments') {
    const prefix = first === 'PARSE_ARGV' ? words[2] : first;
    return [...words, 'UNPARSED_ARGUMENTS'].map((word) => `${prefix}_${word}`);
  }
  if (command === 'find_package') return ['FOUND', 'DIR', 'VERSION'].map((ending) => `${first}_${ending}`);
  return ONLY_STEERS.test(command) ? [] : words;
}

/** Whether a value outlives the function or directory that sets it. */
export const escapesScope = (call: Call): boolean =>
  !/^(set|unset|list|string|math|foreach|separate_arguments|cmake_\w+|get_\w+)$/.test(call.command) ||
  wordsOf(call).some((word) => /^(CACHE$|PARENT_SCOPE$|ENV\{)/.test(word));

/** What this gives differs between a fresh and a seeded configure. */
export const listsEverything = (call: Call): boolean =>
  /^get_\w*property$/.test(call.command) &&
  call.args.slice(1).some((arg) => /^((CACHE_)?VARIABLES|COMMANDS|MACROS)$/.test(arg));

/** The loops over all variables, or over all commands. */
export function listingLoops(trace: readonly Call[], code: CMakeCode): Set<Statement | undefined> {
  const loops = trace.flatMap((call, index) => {
    const loop = listsEverything(call) && trace.slice(index).find(({ command }) => command === 'foreach');
    const statement = loop ? code.statementOf(loop) : undefined;
    return statement?.text
      .split(/\W+/)
      .slice(1)
      .includes(call.args[0] ?? '')
      ? [statement]
      : [];
  });
  return new Set(loops);
}

export const isInside = (call: Call, blocks: Set<Statement | undefined>, code: CMakeCode): boolean =>
  blocks.size > 0 &&
  [call, ...callersOf(call)].some((outer) =>
    code
      .around(outer)
      .slice(1)
      .some((block) => blocks.has(block)),
  );

export function languagesOf(call: Call): string[] {
  if (call.command === 'enable_language') return wordsOf(call);
  if (call.command !== 'project') return [];
  const named = call.args
    .filter(
      (_, at) =>
        at > 0 && !/^(VERSION|COMPAT_VERSION|DESCRIPTION|HOMEPAGE_URL|SPDX_LICENSE)$/.test(call.args[at - 1] ?? ''),
    )
    .flatMap((arg) => arg.split(';'))
    .filter((word) => !/^(\w*VERSION|DESCRIPTION|HOMEPAGE_URL|SPDX_LICENSE|)$/.test(word));
  return named.length > 0 ? named.filter((word) => word !== 'LANGUAGES') : ['C', 'CXX'];
}

/** The call as it is written, before expansion, and any template that it fills in. */
export function sourceTextOf(call: Call, code: CMakeCode): string {
  const { command, args } = call;
  const templates =
    command === 'configure_file'
      ? pathsNear(call, args[0] ?? '').map((path) => readText(path))
      : args.filter(() => command === 'cmake_language' || args[0] === 'CONFIGURE');
  const written = code.statementOf(call)?.text ?? '';
  return templates.length > 0 ? [written, ...templates].join('\n') : written;
}

/** The variables that hold the name of another, as in `${${name}}`. */
export const pointersIn = (text: string): string[] =>
  [...text.matchAll(/\$\{\$\{(\w+)\}\}/g)].map(([, name = '']) => name);

/** Patterns for variables. `${A}_${B}` gives A and B. `${${A}_LIBS}` gives A, and whatever ends in _LIBS. */
export function referencesIn(text: string): string[] {
  const patterns = [...text.matchAll(/@(\w+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g)].map(([, a, b]) => a ?? b ?? '');
  for (let rest = text, before = ''; rest !== before; ) {
    before = rest;
    rest = rest.replace(/\$(?:CACHE)?\{([\w.+*/-]+)\}/g, (_reference, name: string) => {
      if (/[^*]/.test(name)) patterns.push(name.split(/\*+/).map(escapeRegExp).join('.*'));
      return '*';
    });
  }
  return patterns;
}
