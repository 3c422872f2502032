import { basename, dirname } from 'node:path';
import { type CMakeCode, idOf, isDefinition, outwardFrom, type Statement } from '../../../cmake/code.ts';
import { slashes } from '../../../system/files.ts';
import { memoize } from '../../../system/memoize.ts';
import {
  type CheckInputs,
  describesTarget,
  matcherOf,
  namedSourcesOf,
  patternsOf,
  readsOf,
} from '../inputs/check-inputs.ts';
import type { Seed } from '../seed/seed.ts';
import { type Call, callersOf, isProbe, placeOf, unevenCalls } from '../trace/calls.ts';
import {
  isInside,
  listingLoops,
  ONLY_ASSIGNS,
  ONLY_STEERS,
  pointersIn,
  referencesIn,
  sourceTextOf,
  steadyArgsOf,
  wordsOf,
  writesOf,
} from '../trace/effects.ts';
import type { WatchList } from '../watch/watch-list.ts';

/** Where a fresh and a seeded configure part ways. Anywhere else, an edit does the same in both. */
export interface Divergence {
  /** The ids of the blocks in which the two run other commands. */
  blocks: string[];
  /** The project's files that count as a whole, as the seeded trace does not show all their uses. */
  files: string[];
  /** The commands that only one of them calls. */
  commands: string[];
  /** Patterns for the variables that such code reads, the project's or CMake's. */
  reads: string[];
  /** The variables, targets, commands and files that it may leave behind. */
  leftovers: string[];
  /** Those of the project's leftovers that a new target or check would pick up unasked. */
  settings: string[];
  /** The names that probes link, any of which may become a target. */
  linked: string[];
  /** The names of the files that probes may read. */
  probeFiles: string[];
}

export interface SeedTrial {
  fresh: readonly Call[];
  seeded: readonly Call[];
  seed: Seed;
  inputs: CheckInputs;
  watched: WatchList;
  folder: string;
}

const KEYWORD =
  /^(REGEX|REPLACE|MATCH(ALL)?|STRIP|TO(UPP|LOW)ER|FIND|GET|JOIN|LENGTH|REMOVE\w*|INSERT|READ|STRINGS|CONFIGURE|COMMAND|PROPERTY|GLOBAL|[A-Z_]+_(VARIABLE|QUIET|WHITESPACE)|C|CXX|@ONLY|COPYONLY|IMMEDIATE)$/;
const stepOf = (call: Call) => `${call.command} ${placeOf(call)}`;

const own = (calls: readonly Call[]) => calls.filter(({ origin }) => origin === 'project');

export function divergenceOf(trial: SeedTrial, code: CMakeCode): Divergence {
  const { fresh, inputs, watched } = trial;
  const parting = partingCalls(trial);
  const differing = [...new Set([...parting, ...withOtherArguments(trial)])];
  const blocks = blocksOf(parting, code);
  const probes = fresh.filter((call) => isProbe(call) && call.origin !== 'detection');
  const probeFiles = new Set(
    [...watched.files, ...watched.headers.names, ...probes.flatMap(wordsOf)].map((path) => basename(path)),
  );
  const assigned = own(differing)
    .filter(({ command }) => ONLY_ASSIGNS.test(command))
    .flatMap(writesOf);
  return {
    blocks: [...blocks].map(idOf),
    files: wholeFilesOf(parting, blocks, trial, code),
    commands: [...new Set(['message', ...parting.map(({ command }) => command)])],
    reads: variablesReadBy(parting, probeFiles, trial, code),
    leftovers: [...leftoversOf(differing, trial, code)],
    settings: [...new Set(assigned.filter((name) => /^(CMAKE_\w+$|BUILD_SHARED_LIBS|ENV\{)/.test(name)))],
    linked: linkedNames(probes, fresh, inputs),
    probeFiles: [...probeFiles],
  };
}

/** All of them, if the project's skipped code does something whose consequences are not followed here. */
function wholeFilesOf(
  parting: readonly Call[],
  blocks: Set<Statement>,
  { fresh, seeded }: SeedTrial,
  code: CMakeCode,
): string[] {
  const defined = new Set(fresh.filter(isDefinition).map(({ args }) => args[0]?.toLowerCase()));
  const isUnderstood = (call: Call) =>
    (defined.has(call.command) ||
      [ONLY_STEERS, ONLY_ASSIGNS, /^(try_\w+|file|configure_file)$/].some((kind) => kind.test(call.command))) &&
    (code.statementOf(call) || call.command.startsWith('else'));
  // In a macro, return() leaves the caller's function. That holds for a branch which did not run, too.
  const jumpsOut = [...blocks].some((block) => block.command === 'macro' && holds(block, LEAVES));
  // Detection and the probes' own projects read toolchain files and their like.
  const isSetup = (call: Call) => callersOf(call).some(({ command }) => /^(project|enable_language)$/.test(command));
  const calls =
    own(parting).every(isUnderstood) && !jumpsOut
      ? own(fresh).filter((call) => isSetup(call) || blocks.has(code.file(call.file)))
      : own([...fresh, ...seeded]);
  return [...new Set(calls.map(({ file }) => file))];
}

function variablesReadBy(
  parting: readonly Call[],
  probeFiles: Set<string>,
  { fresh, inputs }: SeedTrial,
  code: CMakeCode,
): string[] {
  const readBy = (...origins: Call['origin'][]) =>
    readsOf(
      parting.filter(({ origin }) => origins.includes(origin)),
      code,
    ).variables;
  const templates = own(fresh).filter(
    (call) => fillsTemplate(call) && wordsOf(call).some((word) => probeFiles.has(basename(word))),
  );
  const loops = listingLoops(own(fresh), code);
  const listing = own(fresh).filter((call) => isInside(call, loops, code));
  const forwarded = fresh.filter(({ args }) => args.includes('CMAKE_TRY_COMPILE_PLATFORM_VARIABLES'));
  const reads = new Set([
    ...inputs.variables,
    ...readsOf(listing, code).variables,
    ...indirectReads(
      own(parting).filter((call) => !isInside(call, loops, code)),
      own(fresh),
      code,
    ),
    // CMake's modules take their settings in capitals. Their other words would match a project's own variables.
    ...readBy('check', 'module').filter((name) => /^(?!CMAKE_MATCH_)[A-Z]\w*[A-Z_]/.test(name)),
    ...readBy('detection').filter((name) => /^(?!CMAKE_MATCH_)[A-Z]\w*_|^(WIN32|APPLE|UNIX|MSVC|ANDROID)$/.test(name)),
    ...templates.flatMap((call) => referencesIn(sourceTextOf(call, code))),
    ...patternsOf(forwarded.flatMap(wordsOf)),
  ]);
  return [...new Set([...reads, ...namedSourcesOf(matcherOf([...reads]), fresh)])];
}

/** What `${${name}}` reads: each value that the trace shows for `name`, or anything if it hides one. */
function indirectReads(calls: readonly Call[], trace: readonly Call[], code: CMakeCode): string[] {
  const statements = new Set(calls.flatMap((call) => code.statementOf(call) ?? []));
  if ([...statements].some(({ text }) => /\$\{\$\{(\$|\w+\}\$)/.test(text))) return ['.*'];
  const pointers = new Set([...statements].flatMap(({ text }) => pointersIn(text)));
  return trace
    .filter((call) => ONLY_ASSIGNS.test(call.command) && writesOf(call).some((name) => pointers.has(name)))
    .flatMap((call) => {
      const showsValues =
        /^(set|unset|foreach|cmake_parse_arguments)$/.test(call.command) &&
        !call.args.some((arg) => arg.endsWith('LISTS'));
      return showsValues ? patternsOf(wordsOf(call)) : ['.*'];
    });
}

function linkedNames(probes: readonly Call[], fresh: readonly Call[], { targets }: CheckInputs): string[] {
  const lists = probes.flatMap(
    ({ args }) => /LINK_LIBRARIES(.*?)(?: (?:CMAKE_FLAGS|OUTPUT_VARIABLE) |$)/s.exec(args.join(' '))?.[1] ?? [],
  );
  const descriptions = fresh.filter(
    (call) => describesTarget(call) && call.args.slice(0, 2).some((arg) => targets.includes(arg)),
  );
  const texts = [...lists, ...targets, ...descriptions.flatMap(wordsOf)];
  return [...new Set(texts.flatMap((text) => text.match(/[\w.+-]+(?:::[\w.+-]+)*/g) ?? []))];
}

const holds = (statement: Statement, commands: RegExp): boolean =>
  commands.test(statement.command) || statement.body.some((inner) => holds(inner, commands));
const fillsTemplate = ({ command, args }: Call) => command === 'configure_file' || args[0] === 'CONFIGURE';
const LEAVES = /^(return|break|continue)$/;

const unevenBy = (keyOf: (call: Call) => string, fresh: readonly Call[], seeded: readonly Call[]) =>
  Object.values(unevenCalls(fresh, seeded, keyOf)).flat();

/** Most of a fresh trace is in other files, where every call parts ways and none needs comparing. */
const seededFiles = memoize(({ seeded }: SeedTrial) => new Set(seeded.map(({ file }) => file)));

/** The calls whose arguments differ at a place that both configures reach. */
function withOtherArguments(trial: SeedTrial): Call[] {
  const { fresh, seeded } = trial;
  const files = seededFiles(trial);
  const comparable = fresh.filter(({ file }) => files.has(file));
  return unevenBy((call) => stepOf(call) + steadyArgsOf(call), comparable, seeded);
}

/** The calls at places that one configure reaches more often than the other, or sooner. */
const partingCalls = memoize(({ fresh, seeded }: SeedTrial): Call[] => {
  const calls = new Set(unevenBy(stepOf, fresh, seeded));
  // A file with an include guard runs once in both.
  for (const call of fresh) if (call.caller?.command === 'include' && calls.has(call.caller)) calls.add(call);
  return [...calls];
});

/** The smallest blocks, functions or files that hold these calls and the conditions that decide on them. */
function blocksOf(parting: readonly Call[], code: CMakeCode): Set<Statement> {
  const statements = new Set(parting.flatMap((call) => (call.origin !== 'detection' && code.statementOf(call)) || []));
  const blocks = new Set<Statement>();
  for (const { parent } of statements) {
    const around = outwardFrom(parent);
    const inner = around.findIndex((block) => isDefinition(block) || !statements.has(block));
    // A jump also decides on whatever an edit may put after its block.
    const block = around.slice(inner).find((block) => {
      if (!block.parent || isDefinition(block)) return true;
      return !holds(block, /^(foreach|while)$/.test(block.command) ? /^return$/ : LEAVES);
    });
    if (block) blocks.add(block);
  }
  return blocks;
}

function leftoversOf(differing: readonly Call[], { seeded, seed, folder }: SeedTrial, code: CMakeCode): Set<string> {
  const isInFunction = memoize((statement: Statement | undefined) =>
    outwardFrom(statement?.parent).some(({ command }) => command === 'function'),
  );
  const isLocal = (call?: Call): boolean =>
    !!call && ((call.origin !== 'project' && isInFunction(code.statementOf(call))) || isLocal(call.caller));
  const isBuiltIn = (call: Call) =>
    !ONLY_ASSIGNS.test(call.command) && !/^(try_|find_|file$|configure_file$|execute_process$)/.test(call.command);
  const inTree = `${slashes(folder)}/`;
  const namesOf = (call: Call) => {
    if (isDefinition(call)) return [call.args[0]?.toLowerCase() ?? ''];
    if (call.command === 'foreach' || isBuiltIn(call)) return [];
    if (call.command === 'execute_process')
      return call.args.filter((_, at) => call.args[at - 1]?.endsWith('_VARIABLE'));
    const outlives = wordsOf(call).some((word) => /^(CACHE$|PARENT_SCOPE$|PROPAGATE$|ENV\{)/.test(word));
    const isGone = !outlives && !call.command.startsWith('find_') && isLocal(call);
    // CMake's own string() calls have words such as x86_64 among their arguments.
    const isName = (word: string) =>
      call.origin === 'project' || !/^(string|list)$/.test(call.command) || /^_\w|[A-Z]_/.test(word);
    return writesOf(call).flatMap((name) => {
      if (name.startsWith(inTree)) return call.origin === 'project' ? [name, basename(name), dirname(name)] : [name];
      return !isGone && /^[A-Za-z_][\w.+:{}-]*$/.test(name) && !KEYWORD.test(name) && isName(name) ? [name] : [];
    });
  };
  const names = new Set(differing.flatMap(namesOf));
  const results = new Set(seed.variables.map(({ name }) => name));
  const restored = Object.values(seed.files).flatMap((text) => [...text.matchAll(/\bset\((\w+)/g)]);
  for (const name of [slashes(folder), ...results, ...restored.map(([, name = '']) => name)]) names.delete(name);
  // These commands copy a value without the trace showing it.
  for (const call of seeded) {
    const copies = call.origin === 'project' && /^(list|cmake_path|get_\w+|file)$/.test(call.command);
    if (copies && wordsOf(call).some((word) => names.has(word))) for (const name of namesOf(call)) names.add(name);
  }
  return names;
}

/** For each result, the place in the seeded trace that matches the last common step before the fresh one sets it. */
export function arrivalsOf(trial: SeedTrial): Map<string, number> {
  const { fresh, seeded, seed } = trial;
  const files = seededFiles(trial);
  const visits = new Map<string, number[]>();
  for (const [index, call] of seeded.entries()) {
    const step = stepOf(call);
    if (!visits.get(step)?.push(index)) visits.set(step, [index]);
  }
  for (const call of partingCalls(trial)) if (files.has(call.file)) visits.delete(stepOf(call));
  const arrivals = new Map(seed.variables.map(({ name }) => [name, seeded.length]));
  let position = 0;
  for (const call of fresh) {
    if (files.has(call.file)) position = Math.max(position, visits.get(stepOf(call))?.shift() ?? 0);
    const stores = isProbe(call) || call.command === 'find_program' || wordsOf(call).includes('CACHE');
    for (const name of stores ? writesOf(call) : []) if (arrivals.has(name)) arrivals.set(name, position);
  }
  return arrivals;
}
