import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { splitAtDashes } from '../../src/text/quoting.ts';
import type { Job } from './baseline.ts';
import { exec, type Row } from './measure.ts';
import { oneCell } from './pair.ts';
import {
  buildFailures,
  checkHeavy,
  compileHeavy,
  headerHeavy,
  oneLongTest,
  ordinary,
  rewrittenProbe,
  superbuild,
} from './projects.ts';
import { floods, merging, testCounts } from './scale.ts';
import { everydayRuns, manyCells, RUNS, type RunName, replay, testOrder } from './speed.ts';

const CMAKES: Record<string, () => Job['env']> = {
  system: () => ({}),
  newest() {
    // The package's own bin/ has wrappers, which would add Python's start to every call.
    const python = resolve(import.meta.dirname, '../../.tools/cmake-newest/bin/python');
    const folder = exec([python, '-c', 'import cmake; print(cmake.CMAKE_BIN_DIR)']).stdout?.trim();
    if (!folder) throw new Error('the newest CMake is not in .tools; run scripts/setup.sh');
    return { PATH: folder + delimiter + process.env.PATH };
  },
};

const args = process.argv.slice(2);
const options: Record<string, string> = { cmake: 'system,newest', runs: '', rounds: '1', scale: '1', commits: '0' };
const mistakes: string[] = [];
while (args[0]?.startsWith('--')) {
  const [, name = '', value] = /^--(\w+)=(.+)/.exec(args.shift() ?? '') ?? [];
  if (name in options) options[name] = value;
  else mistakes.push(name);
}
const cmakes = options.cmake.split(',');
const chosenRuns = options.runs.split(',').filter(Boolean) as RunName[];
const [rounds, scale, commits] = [options.rounds, options.scale, options.commits].map(Number);

type Benchmark = (job: Job) => Iterable<Row>;

const EVERYDAY = Object.keys(RUNS) as RunName[];
const sized = (full: number) => Math.ceil(full * scale);
const runsOr = (...usual: RunName[]) => (chosenRuns.length > 0 ? chosenRuns : usual);

const ON_EACH_CMAKE: Record<string, Benchmark> = {
  checks(job) {
    checkHeavy(job.source, sized(150));
    return everydayRuns(
      'check-heavy',
      job,
      runsOr('cold', 'unchanged', 'floor', 'comment', 'new-test', 'compile-error'),
      rounds,
    );
  },
  compiles(job) {
    compileHeavy(job.source, sized(16));
    return everydayRuns('compile-heavy', job, runsOr('cold', 'unchanged', 'floor'), rounds);
  },
  'rewritten-probe'(job) {
    rewrittenProbe(job.source, sized(150));
    return everydayRuns('rewritten probe', job, runsOr('cold', 'unchanged'), rounds);
  },
  superbuild(job) {
    superbuild(job.source, sized(8));
    return everydayRuns('superbuild', job, runsOr('cold', 'unchanged'), rounds);
  },
  'long-test': (job) => testOrder('one long test', { ...job, source: oneLongTest(job.source, sized(20)) }),
  *'will-fail'(job) {
    buildFailures(job.source, sized(60));
    // These tests compile whether the caches are warm or not.
    for (const generator of ['Ninja', 'Unix Makefiles']) {
      const name = `${sized(60)} WILL_FAIL tests, ${generator}`;
      yield* everydayRuns(name, { ...job, serialTests: true }, runsOr('cold'), rounds, oneCell(generator));
    }
  },
};
const ON_ONE_CMAKE: Record<string, Benchmark> = {
  ordinary(job) {
    ordinary(job.source, join(job.scratch, 'upstream'), sized(12), sized(64));
    return everydayRuns(
      'ordinary',
      job,
      runsOr('cold', 'unchanged', 'source-edit', 'new-document', 'split-cases'),
      rounds,
    );
  },
  headers(job) {
    headerHeavy(job.source, sized(24));
    return everydayRuns('header-heavy', job, runsOr('unchanged', 'incremental', 'new-document'), rounds);
  },
  'checks-12': (job) => manyCells('check-heavy', { ...job, source: checkHeavy(job.source, sized(150)) }),
  'compiles-12': (job) => manyCells('compile-heavy', { ...job, source: compileHeavy(job.source, sized(16)) }),
  'ordinary-3'(job) {
    ordinary(job.source, join(job.scratch, 'upstream'), sized(12), 2);
    return manyCells('ordinary', job, ['gcc'], ['Release']);
  },
  floods: ({ scratch }) => floods(scratch),
  tests: ({ scratch }) => testCounts(scratch),
  merge: ({ scratch }) => merging(scratch),
};
const CASES = { ...ON_EACH_CMAKE, ...ON_ONE_CMAKE };

const USAGE = `npm run bench -- [OPTION...] [CASE...]                                generated projects; all if none is named
npm run bench -- [OPTION...] FOLDER [CMAKE_ARG...] [-- CTEST_ARG...]  one cell of a copy of any project

CASE          ${Object.keys(CASES).join(', ')}
--cmake=LIST  system (on PATH), newest (in .tools); both by default
--runs=LIST   ${EVERYDAY.join(', ')}
--rounds=N    how many pairs to take the median of; 1 by default
--scale=F     a factor for the size of the generated projects
--commits=N   replay the last N commits of FOLDER instead`;

function ownProject(folder: string): Benchmark {
  const [configureArgs, testArgs] = splitAtDashes(args.slice(1));
  return (blank) => {
    cpSync(folder, blank.source, { recursive: true, verbatimSymlinks: true });
    const job = { ...blank, configureArgs, testArgs };
    if (commits > 0) return replay(basename(folder), job, commits);
    return everydayRuns(basename(folder), job, runsOr(...EVERYDAY), rounds);
  };
}

function run(benchmark: Benchmark, cmake: string): void {
  const env = CMAKES[cmake]();
  const version = /\d+\.\d+/.exec(exec(['cmake', '--version'], env).stdout)?.[0];
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'cmake-matrix-bench-')));
  try {
    for (const row of benchmark({ source: join(scratch, 'source'), scratch, configureArgs: [], testArgs: [], env })) {
      console.log(`| ${row.case} | ${version} | ${row.figure} | ${row.detail} |`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const folder = args.every((name) => name in CASES) ? undefined : resolve(process.env.INIT_CWD ?? '.', args[0]);
const isValid =
  mistakes.length === 0 &&
  cmakes.every((name) => name in CMAKES) &&
  chosenRuns.every((name) => name in RUNS) &&
  rounds >= 1 &&
  scale > 0 &&
  (folder ? existsSync(join(folder, 'CMakeLists.txt')) && commits >= 0 : commits === 0);
if (!isValid) {
  console.error(USAGE);
  process.exit(2);
}
// A linked worktree's .git is a file that leads to the original, which the copy's checkouts would then change.
if (folder && commits > 0 && !existsSync(join(folder, '.git/HEAD'))) {
  console.error(`--commits needs the top folder of a clone, which ${folder} is not`);
  process.exit(2);
}

console.log('| Case | CMake | Figure | Measured |\n| --- | --- | --- | --- |');
if (folder) for (const cmake of cmakes) run(ownProject(folder), cmake);
else {
  for (const name of args.length > 0 ? args : Object.keys(CASES)) {
    for (const cmake of name in ON_EACH_CMAKE ? cmakes : ['system']) run(CASES[name], cmake);
  }
}
