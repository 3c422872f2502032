import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { entriesOf } from '../system/files.ts';
import type { Target } from './project.ts';

const KINDS = ['codemodel-v2', 'cache-v2', 'cmakeFiles-v1', 'toolchains-v1'] as const;
const CLIENT = 'client-cmake-matrix';

export interface BacktraceGraph {
  commands: string[];
  files: string[];
  nodes: { file: number; line?: number; command?: number; parent?: number }[];
}

interface Index {
  cmake: { generator: { name: string }; paths: { root: string } };
  reply: Record<typeof CLIENT, Record<(typeof KINDS)[number], { jsonFile: string }>>;
}

interface Codemodel {
  paths: { source: string };
  configurations: { name: string; targets: { id: string; name: string; jsonFile: string }[] }[];
}

interface TargetReply {
  name: string;
  type: string;
  paths: { source: string; build: string };
  sources?: { path: string }[];
  artifacts?: { path: string }[];
  dependencies?: { id: string }[];
  backtrace?: number;
  backtraceGraph: BacktraceGraph;
  compileGroups?: {
    language: string;
    sourceIndexes: number[];
    languageStandard?: { standard: string };
    compileCommandFragments?: { fragment: string }[];
    includes?: { path: string }[];
    frameworks?: { path: string }[];
    precompileHeaders?: unknown[];
  }[];
}

export interface Compiler {
  language: string;
  path: string;
  id?: string;
  version?: string;
  /** The id of the compiler that it stands in for. The file API does not tell. */
  simulates?: string;
  /** Whose options it takes, `GNU` or `MSVC`. The file API does not say. */
  frontend?: string;
  /** What it builds for, and the size of a pointer there. The file API does not say. */
  architecture?: string;
  bits?: number;
  /** The words that always follow the program. The file API does not say. */
  firstArguments?: string;
  implicit?: { includeDirectories?: string[]; linkDirectories?: string[]; linkLibraries?: string[] };
}

export interface CacheEntry {
  name: string;
  value: string;
  type: string;
}

/** Sources that compile with the same flags. */
export interface CompileGroup {
  language: string;
  sources: number;
  standard?: string;
  flags: string;
  includes: string[];
  precompiles: boolean;
}

/** What CMake says of a configured tree. */
export interface BuildTree {
  generator: string;
  cmakeRoot: string;
  compilers: Compiler[];
  cache: Map<string, CacheEntry>;
  /** The files that configure read, CMake's own aside. */
  inputs: string[];
  configurations: string[];
  /** Undefined if the tree has no such configuration. */
  read(configuration: string): { targets: Target[]; groups: CompileGroup[] } | undefined;
}

export function askFileApi(folder: string): void {
  const query = join(folder, '.cmake/api/v1/query', CLIENT);
  mkdirSync(query, { recursive: true });
  for (const kind of KINDS) writeFileSync(join(query, kind), '');
}

/** The calls that lead to a node, innermost first. */
export function callsOf(graph: BacktraceGraph, start: number | undefined, sourceDir: string) {
  const calls: { file: string; line: number; command: string }[] = [];
  for (let node = graph.nodes[start ?? -1]; node; node = graph.nodes[node.parent ?? -1]) {
    const file = resolve(sourceDir, graph.files[node.file] ?? '');
    if (node.line && node.line > 0)
      calls.push({ file, line: node.line, command: graph.commands[node.command ?? -1] ?? '' });
  }
  return calls;
}

const repliesIn = (folder: string) => join(folder, '.cmake/api/v1/reply');

/** The name of the latest reply's index, which is new after each configure. */
export function latestReplyIn(folder: string): string {
  const names = entriesOf(repliesIn(folder)).map(({ name }) => name);
  return (
    names
      .filter((name) => name.startsWith('index-'))
      .sort()
      .at(-1) ?? 'index'
  );
}

export function readBuildTree(folder: string): BuildTree {
  const replies = repliesIn(folder);
  const load = <Reply>(file: string): Reply => JSON.parse(readFileSync(join(replies, file), 'utf8'));
  const index = load<Index>(latestReplyIn(folder));
  const reply = <Reply>(kind: (typeof KINDS)[number]) => load<Reply>(index.reply[CLIENT][kind].jsonFile);
  const { paths, configurations } = reply<Codemodel>('codemodel-v2');
  const { toolchains } = reply<{ toolchains: { language: string; compiler: Partial<Compiler> }[] }>('toolchains-v1');

  return {
    generator: index.cmake.generator.name,
    cmakeRoot: index.cmake.paths.root,
    compilers: toolchains.flatMap(({ language, compiler }) =>
      compiler.path ? [{ ...compiler, path: compiler.path, language }] : [],
    ),
    cache: new Map(reply<{ entries: CacheEntry[] }>('cache-v2').entries.map((entry) => [entry.name, entry])),
    inputs: reply<{ inputs: { path: string; isCMake?: boolean }[] }>('cmakeFiles-v1')
      .inputs.filter((input) => !input.isCMake)
      .map((input) => resolve(paths.source, input.path)),
    configurations: configurations.map(({ name }) => name),
    read(configuration) {
      const listed = configurations.find(({ name }) => name.toLowerCase() === configuration.toLowerCase())?.targets;
      if (!listed) return undefined;
      const names = new Map(listed.map(({ id, name }) => [id, name]));
      const targets = listed.map(({ jsonFile }) => load<TargetReply>(jsonFile));
      return {
        targets: targets.map((target) => ({
          name: target.name,
          type: target.type,
          sourceDir: resolve(paths.source, target.paths.source),
          buildDir: resolve(folder, target.paths.build),
          sources: (target.sources ?? []).map(({ path }) => resolve(paths.source, path)),
          artifacts: (target.artifacts ?? []).map(({ path }) => resolve(folder, path)),
          dependencies: (target.dependencies ?? []).flatMap(({ id }) => names.get(id) ?? []),
          backtrace: callsOf(target.backtraceGraph, target.backtrace, paths.source),
        })),
        groups: targets
          .flatMap((target) => target.compileGroups ?? [])
          .map((group) => ({
            language: group.language,
            sources: group.sourceIndexes.length,
            standard: group.languageStandard?.standard,
            flags: (group.compileCommandFragments ?? []).map(({ fragment }) => fragment).join(' '),
            includes: [...(group.includes ?? []), ...(group.frameworks ?? [])].map(({ path }) => path),
            precompiles: group.precompileHeaders !== undefined,
          })),
      };
    },
  };
}
