import { basename } from 'node:path';
import { namedSourcesOf, readsOf } from './reads.ts';
import { type Call, callersOf, isProbe, placeOf } from './trace.ts';

/** What try_compile and the Check* modules read, in so far as CMake's own modules set it. */
export const PROBE_SETTINGS = /^CMAKE_(REQUIRED_\w+|EXTRA_INCLUDE_FILES|TRY_COMPILE_\w+|\w+_FLAGS\w*)$/;

/**
 * A seeded configure still calls each check, which then returns at once. So its trace shows what every check would
 * have been given, and these say which calls of that trace to look at.
 */
export interface Influence {
  /** Patterns for the variables that are read by project code which the seed makes CMake skip, or by its conditions. */
  variables: string[];
  /** The functions and macros around that code. */
  functions: string[];
  /** The places of the conditions that skip it. */
  guards: string[];
  /** The targets that probes link, directly or not. */
  targets: string[];
  /** The names of the files that the project's own probes compile. */
  sources: string[];
  /** Environment variables that skipped code reads. */
  environment: string[];
}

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
  const guards = new Set(
    fresh.filter(
      (call, index) =>
        /^(else)?if$/.test(call.command) && !isSkipped.has(call) && isSkipped.has(fresh[index + 1] ?? call),
    ),
  );
  const { variables, environment } = readsOf(
    fresh.filter((call) => isSkipped.has(call) || guards.has(call)),
    fresh,
  );
  const isRead = matcherOf(variables);
  const around = skipped.flatMap(callersOf).map(({ command }) => command);
  const probeArgs = fresh.filter((call) => isProbe(call) && call.origin === 'project').flatMap(({ args }) => args);
  return {
    variables: [
      ...new Set([...variables, ...namedSourcesOf((name) => PROBE_SETTINGS.test(name) || isRead(name), fresh)]),
    ],
    functions: [...new Set(around)].filter(
      (command) => !/^(include|add_subdirectory|find_package|project)$/.test(command),
    ),
    guards: [...new Set([...guards].map(placeOf))],
    targets: linkedTargets(fresh),
    sources: [
      ...new Set(
        probeArgs
          .flatMap((arg) => arg.split(';'))
          .filter((arg) => /\.c(c|pp|xx)?$/i.test(arg))
          .map((path) => basename(path)),
      ),
    ],
    environment,
  };
}

export function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  const pattern = new RegExp(`^(?:${patterns.join('|')})$`);
  return (name) => name !== '' && name.length < 200 && pattern.test(name);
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
