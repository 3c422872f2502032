import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { totalsOf } from '../../src/results/conclude.ts';
import { walk } from '../../src/system/files.ts';
import { shellLine } from '../../src/text/quoting.ts';
import { type Job, plainTreeOf, runPlainly } from './baseline.ts';
import { runAction } from './measure.ts';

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

/** Runs the baseline and then the action on one cell. Throws unless both compile and test the same. */
export function runPair(job: Job, cell = oneCell(), tree: 'fresh' | 'existing' = 'fresh'): Pair {
  const baseline = runPlainly(job, cell, tree);
  const own = join(job.scratch, 'action');
  const inputs = {
    compilers: cell.compiler,
    generators: cell.generator,
    'require-tests': 'false',
    'configure-args': shellLine(job.configureArgs),
    'test-args': shellLine(job.testArgs),
    ...job.inputs,
  };
  // The baseline's old tree is not removed on the clock either.
  rmSync(join(own, 'build'), { recursive: true, force: true });
  const ours = runAction(job.source, own, inputs, job.env);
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
