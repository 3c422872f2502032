import { readText } from '../../system/files.ts';
import { escapeRegExp } from '../../text/words.ts';
import { type Call, callersOf, pathsNear, placeOf } from './trace.ts';

const MAX_COMMAND_LINES = 60;

/** What these calls read from outside: patterns for variables, and names in the environment. */
export function readsOf(
  calls: readonly Call[],
  trace: readonly Call[],
): { variables: string[]; environment: string[] } {
  const texts = sourceTextsOf(calls, trace);
  const variables = new Set<string>();
  // What a function sets before it reads it does not come from outside.
  const locals = new Map<Call | undefined, Set<string>>();
  for (const call of calls) {
    const { command, args } = call;
    const text = texts.get(placeOf(call)) ?? '';
    const own = locals.get(call.caller) ?? new Set();
    locals.set(call.caller, own);
    if (command === 'foreach') own.add(escapeRegExp(args[0] ?? ''));
    const byName = [
      ...(/^(if|elseif|while|foreach|list|cmake_path)$/.test(command) ? args : []),
      ...args.filter((_, index) => args[index - 2] === 'SOURCE_FROM_VAR'),
      // ${${name}} reads a variable whose name was passed in.
      ...(text.includes('${${') ? callersOf(call).flatMap((caller) => caller.args) : []),
    ];
    for (const name of [...referencesIn(text), ...patternsOf(byName)]) if (!own.has(name)) variables.add(name);
    const written = args.filter((_, index) =>
      index === 0 ? command === 'set' : args[index - 1]?.endsWith('OUTPUT_VARIABLE'),
    );
    for (const name of written) own.add(escapeRegExp(name));
  }
  const environment = [...[...texts.values()].join().matchAll(/ENV\{(\w+)\}/g)].map(([, name = '']) => name);
  return { variables: [...variables], environment: [...new Set(environment)] };
}

/**
 * The variables from which the wanted ones are filled by name, as in list(JOIN from " " wanted). The trace shows no
 * value there, so those must be followed too.
 */
export function namedSourcesOf(isWanted: (name: string) => boolean, trace: readonly Call[]): string[] {
  const flows = trace.flatMap(({ origin, command, args }) => {
    if (origin !== 'project') return [];
    if (command === 'foreach')
      return args.includes('LISTS') || args.includes('ZIP_LISTS')
        ? [{ from: args.slice(1), to: args.slice(0, 1) }]
        : [];
    const copies =
      command === 'cmake_path' || (command === 'list' && !/^(APPEND|PREPEND|INSERT|REMOVE)/.test(args[0] ?? ''));
    return copies ? [{ from: args.slice(1, 2), to: args.slice(2) }] : [];
  });
  const sources = new Set<string>();
  for (let size = -1; size < sources.size; ) {
    size = sources.size;
    for (const { from, to } of flows) {
      if (to.some((name) => isWanted(name) || sources.has(name))) for (const name of from) sources.add(name);
    }
  }
  return patternsOf([...sources]);
}

function patternsOf(words: readonly string[]): string[] {
  const keyword =
    /^(NOT|AND|OR|DEFINED|EXISTS|TARGET|MATCHES|(STR|VERSION_)?(EQUAL|LESS|GREATER)\w*|IN|LISTS|ITEMS|APPEND|ON|OFF|TRUE|FALSE)$/;
  return words.filter((word) => /^[A-Za-z_][\w.+:-]*$/.test(word) && !keyword.test(word)).map(escapeRegExp);
}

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
