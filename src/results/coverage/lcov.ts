import type { CoverageCounts } from '../model.ts';

export interface FileCoverage {
  /** Hits by line. */
  lines: Map<number, number>;
  functions: Map<string, { line: number; hits: number }>;
  /** Hits by `line,block,branch`; -1 where the branch's condition was never evaluated. */
  branches: Map<string, number>;
}

/** By the files' paths. */
export type Tracefile = Map<string, FileCoverage>;

/** Adds an lcov text to `files`. The sum does not depend on the order. Records that are not known are dropped. */
export function readLcov(text: string, files: Tracefile = new Map()): Tracefile {
  let file: FileCoverage | undefined;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    if (line.startsWith('SF:')) {
      const path = line.slice(3).replaceAll('\\', '/');
      file = files.get(path) ?? { lines: new Map(), functions: new Map(), branches: new Map() };
      files.set(path, file);
    } else if (line === 'end_of_record') file = undefined;
    else if (file) addEntry(file, line);
  }
  return files;
}

export const lcovOf = (files: Tracefile): string =>
  [...files]
    .sort(byName)
    .map(([path, file]) => record(path, file))
    .join('');

export function countsOf(files: Iterable<FileCoverage>): Required<CoverageCounts> {
  const counts = { lines: 0, covered: 0, branches: 0, coveredBranches: 0 };
  for (const { lines, branches } of files) {
    counts.lines += lines.size;
    counts.covered += reachedCount(lines.values());
    counts.branches += branches.size;
    counts.coveredBranches += reachedCount(branches.values());
  }
  return counts;
}

/** The hits of each line's branches, in the order of the file. */
export function branchesByLine({ branches }: FileCoverage): Map<number, number[]> {
  const byLine = new Map<number, number[]>();
  for (const [key, hits] of branches) {
    const line = Number.parseInt(key, 10);
    if (!byLine.get(line)?.push(hits)) byLine.set(line, [hits]);
  }
  return byLine;
}

function addEntry({ lines, functions, branches }: FileCoverage, entry: string): void {
  const [, line, hits] = /^DA:(\d{1,9}),(\d{1,20})(?:,|$)/.exec(entry) ?? [];
  if (line) {
    lines.set(Number(line), sum(lines.get(Number(line)), hits));
    return;
  }
  const [, branch, taken] = /^BRDA:(\d{1,9},.+),(-|\d{1,20})$/.exec(entry) ?? [];
  if (branch) {
    const before = branches.get(branch) ?? -1;
    branches.set(branch, taken === '-' ? before : sum(Math.max(before, 0), taken));
    return;
  }
  // lcov 2 puts a function's last line after its first. A C++ name can hold commas.
  const [, type, number, name] = /^(FN|FNDA):(\d{1,20}),(?:\d+,)?(.+)$/.exec(entry) ?? [];
  if (!name) return;
  const known = functions.get(name) ?? { line: Number.POSITIVE_INFINITY, hits: 0 };
  if (type === 'FN') known.line = Math.min(known.line, Number(number));
  else known.hits = sum(known.hits, number);
  functions.set(name, known);
}

function sum(before: number | undefined, digits: string | undefined): number {
  return Math.min((before ?? 0) + Number(digits), Number.MAX_SAFE_INTEGER);
}

function record(path: string, file: FileCoverage): string {
  const functions = [...file.functions].filter(([, { line }]) => Number.isFinite(line)).sort(byName);
  const branches = [...file.branches].sort(
    (a, b) => Number.parseInt(a[0], 10) - Number.parseInt(b[0], 10) || byName(a, b),
  );
  return [
    `SF:${path}`,
    ...functions.map(([name, { line }]) => `FN:${line},${name}`),
    ...functions.map(([name, { hits }]) => `FNDA:${hits},${name}`),
    `FNF:${functions.length}`,
    `FNH:${reachedCount(functions.map(([, { hits }]) => hits))}`,
    ...branches.map(([branch, hits]) => `BRDA:${branch},${hits < 0 ? '-' : hits}`),
    `BRF:${branches.length}`,
    `BRH:${reachedCount(file.branches.values())}`,
    ...[...file.lines].sort((a, b) => a[0] - b[0]).map(([line, hits]) => `DA:${line},${hits}`),
    `LF:${file.lines.size}`,
    `LH:${reachedCount(file.lines.values())}`,
    'end_of_record\n',
  ].join('\n');
}

function reachedCount(hits: Iterable<number>): number {
  return [...hits].filter((times) => times > 0).length;
}

function byName([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : Number(a > b);
}
