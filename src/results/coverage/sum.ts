import { join } from 'node:path';
import * as v from 'valibot';
import { statOf, writeAtomically } from '../../system/files.ts';
import { type Coverage, MOST_STRETCHES, path, type Stretch } from '../model.ts';
import { readUntrusted } from '../shards/untrusted-files.ts';
import { countsOf, lcovOf, readLcov, type Tracefile } from './lcov.ts';

export const COVERAGE_FILE = 'coverage.lcov';
export const COVERAGE_FOLDER = 'coverage';
const CONTEXT_FILE = 'coverage-context.json';
const MOST_COVERAGE_MIB = 128;
const LEAST_COVERED = 10;

const line = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1e9));
/** The first and last line of each change, by file. Or else why they are not known. */
const Changes = v.union([
  v.array(v.tuple([v.string(), v.array(v.tuple([line, line]))])),
  v.pipe(v.string(), v.maxLength(2000)),
]);
/** What a job without a checkout needs to show coverage. */
const Context = v.object({
  version: v.literal(1),
  sources: v.array(v.tuple([path, v.string()])),
  changes: v.optional(Changes),
});

export type Changes = v.InferOutput<typeof Changes>;

/** Adds up cells' or shards' coverage into the report's one file. */
export class CoverageSum {
  readonly files: Tracefile = new Map();
  /** The files' texts. */
  readonly sources = new Map<string, string>();
  /** For a pull request. */
  changes: Changes | undefined;
  private hasData = false;

  add(lcov: string): void {
    readLcov(lcov, this.files);
    this.hasData = true;
    // A shard's names become those of annotations and of files.
    for (const name of this.files.keys()) if (!v.is(path, name)) this.files.delete(name);
  }

  /** From a report folder, by its real path. That of an earlier release has no context. Throws if a file is damaged. */
  addReport(folder: string, { file }: Coverage): void {
    this.add(readUntrusted(folder, file, MOST_COVERAGE_MIB));
    if (!statOf(join(folder, CONTEXT_FILE))) return;
    let context: v.InferOutput<typeof Context>;
    try {
      context = v.parse(Context, JSON.parse(readUntrusted(folder, CONTEXT_FILE, MOST_COVERAGE_MIB)));
    } catch {
      throw new Error(`${CONTEXT_FILE} is damaged`);
    }
    for (const [name, text] of context.sources) if (this.files.has(name)) this.sources.set(name, text);
    if (typeof this.changes !== 'object') this.changes = context.changes ?? this.changes;
  }

  write(folder: string, redact: (text: string) => string): Coverage | undefined {
    const { files, changes } = this;
    if (!this.hasData) return undefined;
    writeAtomically(join(folder, COVERAGE_FILE), redact(lcovOf(files)));
    const leastCovered = [...files]
      .map(([file, counts]) => ({ file: redact(file), ...countsOf([counts]) }))
      .filter(({ lines, covered }) => covered < lines)
      .sort((a, b) => a.covered / a.lines - b.covered / b.lines || b.lines - a.lines || (a.file < b.file ? -1 : 1))
      .slice(0, LEAST_COVERED);
    const ofChanges =
      typeof changes === 'string'
        ? { whyNoChanged: redact(changes) }
        : changes && { changed: changedIn(files, changes) };
    return { ...countsOf(files.values()), file: COVERAGE_FILE, leastCovered, ...ofChanges };
  }

  /** For a shard. */
  writeContext(folder: string, redact: (text: string) => string): void {
    const context = { version: 1, sources: [...this.sources], changes: this.changes };
    if (this.hasData) writeAtomically(join(folder, CONTEXT_FILE), redact(JSON.stringify(context)));
  }
}

/** Lines without code do not count, and do not end a stretch. */
function changedIn(files: Tracefile, changes: Exclude<Changes, string>): NonNullable<Coverage['changed']> {
  const found = { lines: 0, covered: 0, uncovered: [] as Stretch[] };
  for (const [file, ranges] of new Map(changes)) {
    const lines = [...(files.get(file)?.lines ?? [])].sort(([a], [b]) => a - b);
    const waiting = ranges.toSorted(([a], [b]) => b - a);
    let open: Stretch | undefined;
    for (const [number, hits] of lines) {
      while ((waiting.at(-1)?.[1] ?? number) < number) waiting.pop();
      const isChanged = (waiting.at(-1)?.[0] ?? Number.POSITIVE_INFINITY) <= number;
      if (isChanged) found.lines++;
      if (isChanged && hits > 0) found.covered++;
      if (!isChanged || hits > 0) open = undefined;
      else if (open) open.endLine = number;
      else {
        open = { file, line: number, endLine: number };
        found.uncovered.push(open);
      }
    }
  }
  return { ...found, uncovered: found.uncovered.slice(0, MOST_STRETCHES) };
}

/** The run's error, if its coverage does not reach the threshold. */
export function shortfallOf(coverage: Coverage | undefined, threshold: number | undefined): string[] {
  if (threshold === undefined) return [];
  if (!coverage?.lines) {
    return [
      `coverage-threshold is ${threshold}%, but no coverage was measured; give a cell that builds and runs tests coverage: true`,
    ];
  }
  const { covered, lines } = coverage;
  // 0.07 * 100 is a little more than 7.
  const needed = Math.ceil(Number(((threshold * lines) / 100).toPrecision(14)));
  const share = Math.floor((covered * 10_000) / lines) / 100;
  const problem = `line coverage is ${share}% (${covered} of ${lines}), below the coverage-threshold of ${threshold}%`;
  return covered < needed ? [`${problem}; cover ${needed - covered} more`] : [];
}
