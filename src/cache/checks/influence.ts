import { dirname, resolve } from 'node:path';
import { readText } from '../../system/files.ts';
import { escapeRegExp } from '../../text/words.ts';
import { type Call, callersOf, isProbe } from './trace.ts';

/**
 * A seeded configure still calls each check, which then returns at once. So its trace shows what every check would
 * have been given, and these say which calls of that trace to look at.
 */
export interface Influence {
  /** Patterns for the variables that are read by project code which the seed makes CMake skip. */
  variables: string[];
  /** The functions and macros around that code. */
  functions: string[];
  /** The places of the conditions that skip it. */
  guards: string[];
  /** The targets that probes link, directly or not. */
  targets: string[];
  /** Environment variables that skipped code reads. */
  environment: string[];
}

const MAX_COMMAND_LINES = 60;
const WORD = /^[A-Za-z_][\w.+-]*$/;

export const placeOf = (call: Call): string => `${call.file}:${call.line}`;

/** The project's calls that the fresh configure made more often than the seeded one. */
export function skippedCalls(fresh: readonly Call[], seeded: readonly Call[]): Call[] {
  const surplus = new Map<string, number>();
  for (const [trace, step] of [
    [fresh, 1],
    [seeded, -1],
  ] as const) {
    for (const call of trace) {
      if (call.origin === 'project') surplus.set(placeOf(call), (surplus.get(placeOf(call)) ?? 0) + step);
    }
  }
  return fresh.filter((call) => call.origin === 'project' && (surplus.get(placeOf(call)) ?? 0) > 0);
}

export function influenceOf(fresh: readonly Call[], skipped: readonly Call[]): Influence {
  const isSkipped = new Set(skipped);
  const texts = sourceTextsOf(skipped, fresh);
  const variables = new Set<string>();
  // What a function sets before it reads it does not come from outside.
  const locals = new Map<Call | undefined, string[]>();
  for (const call of skipped) {
    const text = texts.get(placeOf(call)) ?? '';
    // if() reads variables by their bare names, and so does ${${name}} with a name that was passed in.
    const byName = /^(if|elseif|while|foreach|list)$/.test(call.command)
      ? [call]
      : text.includes('${${')
        ? callersOf(call)
        : [];
    const bare = byName.flatMap(({ args }) => args.filter((arg) => WORD.test(arg) && !isKeyword(arg)));
    const own = locals.get(call.caller) ?? [];
    if (call.command === 'foreach') own.push(escapeRegExp(call.args[0] ?? ''));
    for (const name of [...referencesIn(text), ...bare.map(escapeRegExp)]) if (!own.includes(name)) variables.add(name);
    const written = call.args.filter(
      (_, index) => (index === 0 && call.command === 'set') || /OUTPUT_VARIABLE$/.test(call.args[index - 1] ?? ''),
    );
    locals.set(call.caller, [...new Set([...own, ...written.map(escapeRegExp)])]);
  }
  const around = skipped.flatMap(callersOf).map(({ command }) => command);
  const guards = fresh.filter((call, index) => !isSkipped.has(call) && isSkipped.has(fresh[index + 1] ?? call));
  return {
    variables: [...variables],
    functions: [...new Set(around)].filter(
      (command) => !/^(include|add_subdirectory|find_package|project)$/.test(command),
    ),
    guards: [...new Set(guards.map(placeOf))],
    targets: linkedTargets(fresh),
    environment: [...new Set([...[...texts.values()].join().matchAll(/ENV\{(\w+)\}/g)].map(([, name = '']) => name))],
  };
}

const isKeyword = (word: string) =>
  /^(NOT|AND|OR|DEFINED|EXISTS|TARGET|MATCHES|(STR|VERSION_)?(EQUAL|LESS|GREATER)\w*|IN|LISTS|ITEMS|APPEND|ON|OFF|TRUE|FALSE)$/.test(
    word,
  );

/** By place: the call as it is written, before expansion, and any template that it fills in. */
function sourceTextsOf(calls: readonly Call[], trace: readonly Call[]): Map<string, string> {
  const starts = new Set(trace.filter(({ origin }) => origin === 'project').map(placeOf));
  const linesByFile = new Map<string, string[]>();
  const pieces = [...new Map(calls.map((call) => [placeOf(call), call])).values()].map((call) => {
    const lines = linesByFile.get(call.file) ?? (readText(call.file) ?? '').split('\n');
    linesByFile.set(call.file, lines);
    let last = call.line;
    const endsBlock = () => /^\s*(end(if|foreach|function|macro)|else)\s*\(/i.test(lines[last] ?? '');
    while (last < call.line + MAX_COMMAND_LINES && !starts.has(`${call.file}:${last + 1}`) && !endsBlock()) last++;
    const templates =
      call.command === 'configure_file' ? pathsNear(call, call.args[0] ?? '').map((path) => readText(path)) : [];
    return [placeOf(call), [...lines.slice(call.line - 1, last), ...templates].join('\n')] as const;
  });
  return new Map(pieces);
}

/** Where a path in a call may lead. The trace does not tell the current source folder, but it is a caller's. */
export function pathsNear(call: Call, path: string): string[] {
  const files = [call, ...callersOf(call)].filter(({ origin }) => origin === 'project' || call.origin !== 'project');
  return [...new Set(files.map(({ file }) => resolve(dirname(file), path)))];
}

/** `${A}_${B}` gives A and B. `${${A}_LIBS}` gives A, and whatever ends in _LIBS. */
function referencesIn(text: string): string[] {
  const patterns = [...text.matchAll(/@(\w+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g)].map(([, a, b]) => a ?? b ?? '');
  for (let rest = text, before = ''; rest !== before; ) {
    before = rest;
    rest = rest.replace(/\$(?:CACHE)?\{([\w.+*-]+)\}/g, (_reference, name: string) => {
      if (/[^*]/.test(name)) patterns.push(name.split(/\*+/).map(escapeRegExp).join('.*'));
      return '*';
    });
  }
  return patterns;
}

export const describesTarget = ({ command, args }: Call): boolean =>
  /^(add_library|set_target_properties|target_\w+)$/.test(command) ||
  (command === 'set_property' && args[0] === 'TARGET');

function linkedTargets(trace: readonly Call[]): string[] {
  const namesIn = ({ args }: Call) => args.flatMap((arg) => arg.match(/[\w.+-]+(?:::[\w.+-]+)*/g) ?? []);
  const imported = new Set(
    trace
      .filter(({ command, args }) => command === 'add_library' && /^(IMPORTED|ALIAS)$/m.test(args.join('\n')))
      .map(({ args }) => args[0]),
  );
  const descriptions = trace.filter(describesTarget);
  const targets = new Set(
    trace
      .filter(isProbe)
      .flatMap(namesIn)
      .filter((name) => imported.has(name)),
  );
  for (const target of targets) {
    const mentioned = descriptions.filter(({ args }) => args.slice(0, 2).includes(target)).flatMap(namesIn);
    for (const name of mentioned) if (imported.has(name)) targets.add(name);
  }
  return [...targets];
}
