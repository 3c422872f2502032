import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { ownFilesOf } from '../../cmake/build-folder.ts';
import type { Compiler } from '../../cmake/file-api.ts';
import { compileFolderOf, PROBE_FOLDER } from '../../cmake/internals/tree-layout.ts';
import { type Branch, listingOf } from '../../results/coverage/listing.ts';
import { some, UsageError } from '../../system/errors.ts';
import { readText, realPath, slashes, walk } from '../../system/files.ts';
import { removeTree } from '../../system/folders.ts';
import type { Environment, Launch } from '../../system/process.ts';
import { findProgram, probe } from '../../system/programs.ts';
import { excerptOf } from './failures.ts';
import type { Runner } from './runner.ts';
import type { Configured, Outcome, Step, StepInput } from './step.ts';

const OLDEST_GCOVR = 5;
/** Threads race on the counters, which can leave one negative or huge. gcovr refuses both, though the line did run. */
const MOST_HITS = 2 ** 31;

/** A line of code with its count, or one of its branches. */
const ROW = /^(?: *(-?\d+|#{5}|={5})\*?: *(\d+):|branch +\d+ (?:taken (-?\d+)|never executed)( \(\w+\))?)/gm;

/** Of one file, by line. */
interface Counts {
  lines: Map<number, number>;
  branches: Map<number, Branch[]>;
}

interface GcovrReport {
  files: {
    file: string;
    lines: {
      line_number: number;
      count: number;
      branches?: { count: number; 'gcovr/excluded'?: boolean }[];
      'gcovr/noncode'?: boolean;
      'gcovr/excluded'?: boolean;
    }[];
  }[];
}

export const coverage: Step = {
  phase: 'test',
  applies: ({ settings }) => settings.coverage && settings.runTests,
  run: (input) => input.runner.timed('test', 1, () => measure(input)),
};

export async function checkGcovr(launch: Launch): Promise<void> {
  const gcovr = findProgram('gcovr', launch.env);
  if (!gcovr) throw new UsageError('coverage: gcovr is not on PATH; install it, for example with "pip install gcovr"');
  const version = /^gcovr (\d\S*)/.exec((await probe([gcovr, '--version'], launch)).stdout)?.[1];
  if (version && Number.parseInt(version, 10) < OLDEST_GCOVR) {
    throw new UsageError(`coverage: gcovr ${version} is too old; install ${OLDEST_GCOVR}.0 or newer`);
  }
}

/**
 * The cell's coverage of the workspace's own files, as lcov text. gcovr is given finished listings, and applies
 * the project's exclusions. Left to run gcov, it drops an object or fails over any one source that it cannot open.
 */
async function measure({ recipe, runner, configured }: StepInput): Promise<Outcome> {
  const { project, tree } = configured();
  const root = realPath(project.workspace) ?? project.workspace;
  const listings = join(ownFilesOf(runner.folder), 'coverage');
  const launch = { ...runner.launch(recipe, 'test'), cwd: listings };
  const { hits, unread } = await countHits(runner, configured(), launch);
  if (runner.cancelled) return { ok: true };
  const gap =
    unread.length > 0
      ? `Coverage leaves out what gcov could not read: ${some(unread)}.`
      : hits.size === 0 && "There is no coverage: none of the workspace's files was compiled for it.";
  const done = { ok: true, warnings: gap ? [{ message: gap }] : [] };
  if (hits.size === 0) return done;
  removeTree(listings);
  mkdirSync(listings, { recursive: true });
  for (const [index, [file, { lines, branches }]] of [...hits].entries()) {
    const path = join(root, file);
    const listing = listingOf(slashes(path), readText(path, 1 << 28) ?? '', lines, (line) => branches.get(line) ?? []);
    writeFileSync(join(listings, `${index}.gcov`), listing);
  }

  // JSON, because gcovr writes lcov only from version 7 on, which distributions do not all have.
  const json = join(listings, 'coverage.json');
  const config = ['gcovr.cfg', 'gcovr.toml'].map((name) => realPath(join(project.sourceDir, name))).find(Boolean);
  const args = ['--root', root, ...(config ? ['--config', config] : []), '--use-gcov-files', '--json', json];
  const log = runner.newLog('coverage.log');
  const exit = await runner.exec([findProgram('gcovr', launch.env) ?? 'gcovr', ...args, listings], launch, log);
  // A threshold in the project's configuration sets the exit code after the report is written.
  const text = readText(json, 1 << 29);
  if (!text)
    return runner.cancelled
      ? done
      : { ...done, errors: [{ message: `gcovr ${exit.description}.`, output: excerptOf(log) }] };
  const report: GcovrReport = JSON.parse(text);
  // GCC and Clang number a line's branches in their own ways, so each has a block of its own.
  const block = Number(tree.compilers.some(({ id }) => id?.endsWith('Clang')));
  const records = report.files.flatMap(({ file, lines }) => {
    const own = project.ownFile(resolve(root, file));
    const code = lines.filter((line) => !line['gcovr/noncode'] && !line['gcovr/excluded']);
    const entries = code.flatMap(({ line_number: line, count, branches = [] }) => [
      `DA:${line},${count}`,
      ...branches.flatMap((branch, index) =>
        branch['gcovr/excluded'] ? [] : `BRDA:${line},${block},${index},${count > 0 ? branch.count : '-'}`,
      ),
    ]);
    return own ? [`SF:${own}`, ...entries, 'end_of_record'] : [];
  });
  return { ...done, lcov: `${records.join('\n')}\n` };
}

/** Goes by the compiler's notes and not by the data files, so that code which never ran counts too. */
async function countHits(runner: Runner, { tree, project }: Configured, launch: Launch) {
  const hits = new Map<string, Counts>();
  const unread: string[] = [];
  const compilerOf = (languages: RegExp) => tree.compilers.find(({ language }) => languages.test(language));
  for (const notes of walk(runner.folder, (folder) => PROBE_FOLDER.test(slashes(folder)))) {
    if (!notes.endsWith('.gcno') || runner.cancelled) continue;
    const fortran = compilerOf(/^Fortran$/);
    const compiler = (/\.f\w*\.gcno$/i.test(notes) && fortran) || (compilerOf(/^(OBJ)?C(XX)?$/) ?? fortran);
    if (!compiler) continue;
    // gcov lists only the sources that it finds. A relative path starts at the compiler's folder under ccache's
    // base_dir, at the project under -ffile-prefix-map, and mostly beside the source in a #line.
    const folders = new Set([compileFolderOf(notes, runner.folder), project.sourceDir, project.workspace]);
    const counted = new Set<string>();
    for (const cwd of folders) {
      const { ok, stdout } = await probe([...gcovFor(compiler, launch.env), '--stdout', '-b', '-c', notes], {
        ...launch,
        cwd,
      });
      const listing = ok || stdout.includes(':Source:') ? stdout : undefined;
      if (listing === undefined) unread.push(slashes(relative(runner.folder, notes)));
      let complete = true;
      for (const section of listing?.split(/^ *-: *0:Source:/m).slice(1) ?? []) {
        const written = /.*/.exec(section)?.[0] ?? '';
        const path = realPath(isAbsolute(written) ? written : `${cwd}/${written}`);
        complete &&= path !== undefined || isAbsolute(written);
        const file = path && project.ownFile(path);
        if (!file || counted.has(written)) continue;
        counted.add(written);
        folders.add(dirname(path));
        hits.set(file, withCounts(section, hits.get(file)));
      }
      if (complete) break;
    }
  }
  return { hits, unread };
}

function withCounts(listing: string, counts: Counts = { lines: new Map(), branches: new Map() }): Counts {
  const added = (before: number, count: string) => Math.min(before + (Math.abs(Number(count)) || 0), MOST_HITS);
  // A template's lines come first with their totals, and then again for each instance, which alone have branches.
  const seen = new Set<number>();
  let branches: Branch[] = [];
  let next = 0;
  for (const [, count, number, taken, kind] of listing.matchAll(ROW)) {
    if (count === undefined) {
      const before = branches[next]?.taken ?? -1;
      branches[next++] = {
        taken: taken === undefined ? before : added(Math.max(before, 0), taken),
        kind: kind ?? branches[next - 1]?.kind,
      };
      continue;
    }
    const line = Number(number);
    [branches, next] = [counts.branches.get(line) ?? [], 0];
    counts.branches.set(line, branches);
    if (!seen.has(line)) counts.lines.set(line, added(counts.lines.get(line) ?? 0, count));
    seen.add(line);
  }
  return counts;
}

/** Only the compiler's own gcov reads its data files. */
function gcovFor({ id, path, version = '' }: Compiler, env: Environment): string[] {
  if (id === 'AppleClang') return ['xcrun', 'llvm-cov', 'gcov'];
  if (id !== 'GNU' && id !== 'Clang') throw new Error(`Coverage needs GCC or Clang, but the compiler is ${id}.`);
  const tool = id === 'GNU' ? 'gcov' : 'llvm-cov';
  const real = realPath(path) ?? path;
  const sibling = basename(real).replace(/gcc|g\+\+|gfortran|clang(\+\+)?/, tool);
  const names = [
    ...(sibling.includes(tool) ? [join(dirname(real), sibling)] : []),
    `${tool}-${version.split('.')[0]}`,
    join(dirname(real), tool),
    tool,
  ];
  const found = names.map((name) => findProgram(name, env)).find(Boolean);
  if (!found) throw new Error(`Coverage needs the ${tool} that belongs to ${path}, and it is not installed.`);
  return id === 'GNU' ? [found] : [found, 'gcov'];
}
