import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { branchesByLine, type FileCoverage } from '../../results/coverage/lcov.ts';
import { listingOf } from '../../results/coverage/listing.ts';
import { COVERAGE_FOLDER, type CoverageSum } from '../../results/coverage/sum.ts';
import type { Results } from '../../results/model.ts';
import { debug } from '../../system/debug.ts';
import { messageOf } from '../../system/errors.ts';
import { realPath, slashes } from '../../system/files.ts';
import { makeScratchFolder, removeTree } from '../../system/folders.ts';
import { type Launch, readProcess } from '../../system/process.ts';
import { findProgram } from '../../system/programs.ts';
import { type Page, writePlainPages } from './plain-pages.ts';

const INDEX = 'index.html';
/** A file whose text is not at hand gets empty lines, and a shard's numbers are not to be trusted. */
const MOST_EMPTY_LINES = 100_000;

/** Writes a page for each file into the report folder. A job that only merges shards may have no gcovr. */
export async function withCoveragePages(
  results: Results,
  sum: CoverageSum,
  reportFolder: string,
  launch: Launch,
): Promise<Results> {
  const { coverage } = results;
  if (!coverage?.lines || launch.signal.aborted) return results;
  const folder = join(reportFolder, COVERAGE_FOLDER);
  const redact = launch.redact ?? String;
  const pages = [...sum.files].map(([file, counts]) => ({
    file: redact(file),
    counts,
    source: redact(sum.sources.get(file) ?? emptyLinesFor(counts)),
  }));
  try {
    mkdirSync(folder, { recursive: true });
    await runGcovr(pages, join(folder, INDEX), launch);
  } catch (error) {
    debug(`coverage: the pages are written without gcovr: ${messageOf(error)}`);
    removeTree(folder);
    writePlainPages(pages, join(folder, INDEX));
  }
  return { ...results, coverage: { ...coverage, html: posix.join(COVERAGE_FOLDER, INDEX) } };
}

function emptyLinesFor({ lines }: FileCoverage): string {
  const last = [...lines.keys()].reduce((most, line) => Math.max(most, line), 0);
  return '\n'.repeat(Math.min(last, MOST_EMPTY_LINES));
}

/** On copies of the sources, and without the project's configuration, which the cells have applied already. */
async function runGcovr(pages: readonly Page[], index: string, launch: Launch): Promise<void> {
  const gcovr = findProgram('gcovr', launch.env);
  if (!gcovr) throw new Error('it is not on PATH');
  const made = makeScratchFolder();
  const scratch = realPath(made) ?? made;
  const [root, listings, config] = [join(scratch, 'sources'), join(scratch, 'listings'), join(scratch, 'gcovr.cfg')];
  try {
    mkdirSync(listings);
    writeFileSync(config, '');
    for (const [number, { file, counts, source }] of pages.entries()) {
      const path = join(root, file);
      const branches = branchesByLine(counts);
      const branchesOf = (line: number) => (branches.get(line) ?? []).map((taken) => ({ taken }));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, source);
      writeFileSync(join(listings, `${number}.gcov`), listingOf(slashes(path), source, counts.lines, branchesOf));
    }
    const input = ['--root', root, '--config', config, '--source-encoding', 'utf-8', '--use-gcov-files'];
    const output = ['--html-title', 'Coverage', '--html-details', index];
    const exit = await readProcess([gcovr, ...input, ...output, listings], { ...launch, cwd: listings });
    if (!exit.ok) throw new Error(`it ${exit.description}: ${exit.output}`);
  } finally {
    removeTree(scratch);
  }
}
