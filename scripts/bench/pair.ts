import { readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { totalsOf } from '../../src/results/conclude.ts';
import { asArguments } from '../../src/settings/flags.ts';
import { usableCores } from '../../src/system/cores.ts';
import { statOf, walk } from '../../src/system/files.ts';
import { shellLine } from '../../src/text/quoting.ts';
import { type BaselineCell, type Job, plainTreeOf, runPlainly } from './baseline.ts';
import { exec, runAction, timed } from './measure.ts';

const COMMAND = resolve(import.meta.dirname, '../../dist/cli.js');

export const oneCell = (generator = 'Ninja') => ({ generator, buildType: 'Release', compiler: 'gcc' });

export interface Pair {
  ours: number;
  baseline: number;
  /** The baseline's output, if configure or build failed. Ours then failed too. */
  failure: string;
  /** What our caches did, and the tests. */
  story: string;
}

/** The compile commands of a tree and of its inner builds, without the tree's own path. */
export function compileCommandsIn(tree: string): { file: string; command: string }[] {
  const files = [...walk(tree, (path) => basename(path) === 'CMakeFiles')];
  return files
    .filter((path) => basename(path) === 'compile_commands.json')
    .sort()
    .flatMap((path) => JSON.parse(readFileSync(path, 'utf8').replaceAll(tree, '')));
}

/** Both sides build and test in the trees that they have kept. Ours is the command, as the action keeps none. */
export function runKeptPair(job: Job, cell = oneCell()): Pair {
  const [cores, tree] = [String(usableCores()), plainTreeOf(job, cell)];
  const own = join(job.scratch, 'command');
  const flags = asArguments({
    ...{ 'source-dir': job.source, 'build-dir': join(own, 'build'), 'cache-dir': join(job.scratch, 'action', 'cache') },
    ...{ ...inputsFor(job, cell), incremental: 'true' },
  });
  const ours = () => exec([process.execPath, COMMAND, ...flags], { ...job.env, XDG_CACHE_HOME: own }).stdout;
  const plainly = () => {
    const { status, stdout, stderr } = exec(['cmake', '--build', tree, '--parallel', cores], job.env);
    if (status !== 0) throw new Error(`the plain build failed:\n${stdout}${stderr}`);
    exec(['ctest', '--test-dir', tree, '--parallel', cores, ...job.testArgs], job.env);
  };
  // Our first run makes the tree. Some projects then have more to do in their second build, on either side.
  if (!statOf(own)) for (const warmUp of [ours, ours, plainly]) warmUp();
  let printed = '';
  const baseline = timed(plainly);
  const seconds = timed(() => {
    printed = ours();
  });
  const story = /^\[1\/1\] .*?: (.*kept tree\))$/m.exec(printed)?.[1];
  if (!story) throw new Error(`the tree was not kept:\n${printed}`);
  return { baseline, ours: seconds, failure: '', story };
}

function inputsFor(job: Job, cell: BaselineCell) {
  return {
    compilers: cell.compiler,
    generators: cell.generator,
    'require-tests': 'false',
    'configure-args': shellLine(job.configureArgs),
    'test-args': shellLine(job.testArgs),
    ...job.inputs,
  };
}

/** Runs the baseline and then the action on one cell. Throws unless both compile and test the same. */
export function runPair(job: Job, cell = oneCell(), tree: 'fresh' | 'existing' = 'fresh'): Pair {
  const baseline = runPlainly(job, cell, tree);
  const own = join(job.scratch, 'action');
  // The baseline's old tree is not removed on the clock either.
  rmSync(join(own, 'build'), { recursive: true, force: true });
  const ours = runAction(job.source, own, inputsFor(job, cell), job.env);
  const results = ours.results();
  const [{ errors, cache, logs = '' }] = results.cells;
  const { total, passed } = totalsOf(results);

  if (errors.length > 0 !== Boolean(baseline.failure))
    throw new Error(`only one side failed to build:\n${baseline.failure || errors[0].message}`);
  if (total !== baseline.tests || passed !== baseline.passed)
    throw new Error(`${passed} of ${total} passed, but plainly ${baseline.passed} of ${baseline.tests}`);
  const commandsIn = (folder: string) =>
    compileCommandsIn(folder)
      .map(({ command }) => command)
      .join();
  if (commandsIn(join(own, 'build', basename(logs))) !== commandsIn(plainTreeOf(job, cell)))
    throw new Error('the compile commands differ from a fresh tree');

  const { hits = 0, misses = 0 } = cache.objects ?? {};
  const tests = baseline.failure ? 'both fail to build' : `${passed} of ${total} tests pass in both`;
  const story = `${cache.checks?.count} checks ${cache.checks?.outcome}, ${hits} of ${hits + misses} objects hit, ${tests}`;
  return { ours: ours.seconds, baseline: baseline.seconds, failure: baseline.failure, story };
}
