import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import type { Cell } from '../matrix/cell.ts';
import { readPlan } from '../matrix/plan.ts';
import { conclude } from '../results/conclude.ts';
import { absence, type Contribution, contributionOf } from '../results/merge.ts';
import type { CellResult, Results } from '../results/model.ts';
import { count } from '../text/words.ts';
import { LogCopier } from './report/copy-logs.ts';
import { CoverageSum } from './report/coverage.ts';
import { type Attempt, findShards } from './report/find-shards.ts';

export interface ReportOptions {
  /** The plan's `matrix` output. */
  plan: string;
  resultsDir: string;
  /** The empty folder that gets the shards' logs and their merged coverage. */
  folder: string;
  redact(text: string): string;
}

/** Merges the shards' report folders, which are untrusted, into what a single run would have given. */
export async function report({ plan, resultsDir, folder, redact }: ReportOptions): Promise<Results> {
  const { id, shards } = readPlan(plan);
  // The folder does not exist when no shard uploaded anything. Every shard is then missing.
  const root = await realpath(resultsDir).catch(() => resolve(resultsDir));
  const target = await realpath(folder);
  const found = findShards({ root, skip: target, plan: { id, count: shards.length }, redact });

  const logs = new LogCopier(target, redact);
  const coverage = new CoverageSum();
  const placed: { position: number; cell: CellResult }[] = [];
  const parts = shards.map(({ name, shard }) => {
    const attempt = found.newest.get(shard.index);
    const part = attempt ? accept(name, shard.cells, attempt, coverage) : missing(name, shard.cells, resultsDir);
    if (attempt) logs.adopt(part.cells, attempt.folder, shard.index);
    placed.push(...part.cells.map((cell, index) => ({ position: shard.positions[index] ?? index, cell })));
    return part;
  });

  const errors = [...parts.flatMap((part) => part.errors), ...found.errors];
  if (logs.missed > 0) {
    errors.push(`${count(logs.missed, 'log')} could not be copied into the report; check that the disk has room`);
  }
  const cells = placed.sort((a, b) => a.position - b.position).map(({ cell }) => cell);
  return conclude(cells, {
    errors: errors.map((error) => redact(error)),
    cacheNotes: parts.flatMap((part) => part.cacheNotes),
    coverage: await coverage.write(folder, redact),
  });
}

function missing(name: string, cells: Cell[], resultsDir: string): Contribution {
  const advice = 'see whether its job finished and uploaded its report folder';
  return absence(cells, `shard ${name} is missing: "${resultsDir}" has no usable results of it; ${advice}`);
}

function accept(name: string, cells: Cell[], { results, label, folder }: Attempt, coverage: CoverageSum): Contribution {
  const unreadable = (fault: string) => `shard ${name} is unreadable: in ${label}, ${fault}; run its job again`;
  if (typeof results === 'string') return absence(cells, unreadable(results));
  let part: Contribution;
  try {
    part = contributionOf(name, cells, results);
  } catch (error) {
    return absence(cells, unreadable(messageOf(error)));
  }
  try {
    if (results.coverage) coverage.add(folder, results.coverage);
  } catch (error) {
    part.errors.push(`shard ${name}: its coverage file is unreadable: ${messageOf(error)}; run its job again`);
  }
  return part;
}
