import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { usableCores } from '../../src/system/cores.ts';
import { isInside } from '../../src/system/files.ts';
import { type BaselineCell, type Job, plainTreeOf, runPlainly } from './baseline.ts';
import { exec, type Row, runAction, seconds, timed } from './measure.ts';
import { compileCommandsIn, oneCell, type Pair, runKeptPair, runPair } from './pair.ts';

const GENERATORS = ['Ninja', 'Unix Makefiles', 'Ninja Multi-Config'];

function sourceToEdit(job: Job, cell: BaselineCell): string {
  const files = compileCommandsIn(plainTreeOf(job, cell)).map(({ file }) => file);
  const own = files.filter((file) => isInside(file, job.source) && /\.c(c|pp|xx)?$/.test(file));
  if (own.length === 0) throw new Error('the project compiles no C or C++ source of its own');
  return own[Math.floor(own.length / 2)];
}

function built(pair: Pair): Pair {
  if (pair.failure) throw new Error(pair.failure);
  return pair;
}

/** The kinds of run. All but the first need warm caches. No two rounds make the same edit. */
export const RUNS = {
  cold(job, cell) {
    for (const name of ['action', 'ccache']) rmSync(join(job.scratch, name), { recursive: true, force: true });
    return built(runPair(job, cell));
  },
  unchanged: (job, cell) => built(runPair(job, cell)),
  /** Unchanged, against a baseline that keeps its configured tree. */
  floor: (job, cell) => built(runPair(job, cell, 'existing')),
  /** Unchanged, with a kept tree on both sides. */
  incremental: (job, cell) => runKeptPair(job, cell),
  'source-edit'(job, cell, round) {
    appendFileSync(sourceToEdit(job, cell), `\nextern int bench_${round};\nint bench_${round} = 1;\n`);
    return built(runPair(job, cell));
  },
  'new-document'(job, cell, round) {
    writeFileSync(join(job.source, `bench-note-${round}.md`), 'A note.\n');
    return built(runPair(job, cell));
  },
  /** Unchanged. The runs before it have shown which tests are long. */
  'split-cases': (job, cell) => built(runPair({ ...job, inputs: { 'split-cases': 'true' } }, cell)),
  comment(job, cell, round) {
    // At the top, it moves every line of the file.
    const lists = join(job.source, 'CMakeLists.txt');
    writeFileSync(lists, `# Comment ${round}\n${readFileSync(lists, 'utf8').replace(/^\uFEFF/, '')}`);
    return built(runPair(job, cell));
  },
  'new-test'(job, cell, round) {
    const name = `bench_added_${round}`;
    const file = name + extname(sourceToEdit(job, cell));
    writeFileSync(join(job.source, file), 'int main(void) { return 0; }\n');
    const lines = `\nenable_testing()\nadd_executable(${name} ${file})\nadd_test(NAME ${name} COMMAND ${name})\n`;
    appendFileSync(join(job.source, 'CMakeLists.txt'), lines);
    return built(runPair(job, cell));
  },
  'compile-error'(job, cell, round) {
    const file = sourceToEdit(job, cell);
    const content = readFileSync(file);
    appendFileSync(file, `\nint bench_broken(void) { return misspelt_${round}; }\n`);
    const pair = runPair(job, cell);
    writeFileSync(file, content);
    if (!pair.failure) throw new Error(`the error in ${file} did not fail the build`);
    return pair;
  },
} satisfies Record<string, (job: Job, cell: BaselineCell, round: number) => Pair>;

export type RunName = keyof typeof RUNS;

function rowOf(name: string, { ours, baseline, story }: Omit<Pair, 'failure'>): Row {
  const ratio = baseline / ours;
  const detail = `${seconds(ours)} against ${seconds(baseline)}; ${story}`;
  return { case: name, figure: `${ratio.toFixed(ratio < 2 ? 2 : 1)}x the speed`, detail };
}

/** For each kind of run, the pair with the median ratio. It edits `job.source`. */
export function* everydayRuns(
  name: string,
  job: Job,
  runs: RunName[],
  rounds: number,
  cell = oneCell(),
): Generator<Row> {
  if (runs[0] !== 'cold') RUNS.cold(job, cell);
  for (const run of runs) {
    const pairs = Array.from({ length: rounds }, (_, round) => RUNS[run](job, cell, round));
    pairs.sort((a, b) => a.baseline / a.ours - b.baseline / b.ours);
    yield rowOf(`${name}, ${run}`, pairs[Math.floor((rounds - 1) / 2)]);
  }
}

/** The last commits of the checkout in `job.source`, one after another. The commit before them fills the caches. */
export function* replay(name: string, job: Job, count: number): Generator<Row> {
  const git = (...args: string[]) => {
    const { status, stdout, stderr } = exec(['git', '-C', job.source, ...args]);
    if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr}`);
    return stdout.trim();
  };
  const commits = git('rev-list', '--first-parent', '--reverse', `--max-count=${count + 1}`, 'HEAD').split('\n');
  const total = { ours: 0, baseline: 0, story: `without ${commits[0].slice(0, 8)}, which ran cold` };
  let worst: { commit: string; pair: Pair } | undefined;
  for (const [index, commit] of commits.entries()) {
    git('checkout', '--quiet', '--force', '--detach', commit);
    const pair = index === 0 ? RUNS.cold(job, oneCell()) : runPair(job);
    yield rowOf(`${name}, ${commit.slice(0, 8)}`, pair);
    if (index === 0) continue;
    total.ours += pair.ours;
    total.baseline += pair.baseline;
    if (!worst || pair.baseline / pair.ours < worst.pair.baseline / worst.pair.ours) worst = { commit, pair };
  }
  yield rowOf(`${name}, ${commits.length - 1} commits`, total);
  if (worst) yield rowOf(`${name}, the worst commit, ${worst.commit.slice(0, 8)}`, worst.pair);
}

/** A cold run with every generator. */
export function manyCells(
  name: string,
  job: Job,
  compilers = ['gcc', 'clang'],
  buildTypes = ['Debug', 'Release'],
): Row[] {
  const cells = compilers.flatMap((compiler) =>
    buildTypes.flatMap((buildType) => GENERATORS.map((generator) => ({ generator, buildType, compiler }))),
  );
  const plain = cells.map((cell) => runPlainly(job, cell));
  const inputs = { generators: GENERATORS.join(), 'build-types': buildTypes.join(), compilers: compilers.join() };
  const ours = runAction(job.source, join(job.scratch, 'action'), inputs, job.env);
  if (ours.results().conclusion !== 'success' || plain.some(({ failure }) => failure))
    throw new Error(`the ${cells.length} cells did not pass`);
  const baseline = plain.reduce((sum, cell) => sum + cell.seconds, 0);
  return [rowOf(`${name}, ${cells.length} cells, cold`, { ours: ours.seconds, baseline, story: 'all pass' })];
}

/** The test step alone, in the first run and the second, against ctest's second run in one tree. */
export function testOrder(name: string, job: Job): Row[] {
  const cell = oneCell();
  runPlainly(job, cell);
  const ctest = ['ctest', '--test-dir', plainTreeOf(job, cell), '--parallel', String(usableCores())];
  const kept = timed(() => {
    if (exec(ctest, job.env).status !== 0) throw new Error('the tests did not pass');
  });
  return ['first run', 'second run'].map((run) => {
    const { cells, conclusion } = runAction(job.source, join(job.scratch, 'action'), {}, job.env).results();
    const ours = cells[0].steps.find(({ phase }) => phase === 'test')?.seconds;
    if (!ours || conclusion !== 'success') throw new Error('the tests did not pass');
    const detail = `${seconds(ours)} against ${seconds(kept)} in a kept tree`;
    return { case: `${name}, ${run}`, figure: `${(ours / kept).toFixed(2)}x the time`, detail };
  });
}
