import { count } from '../text/words.ts';
import { type Finding, findingOf, placeOf, type Sighting } from './finding.ts';
import { labeller } from './labels.ts';
import type { CellResult, TestResult } from './model.ts';
import { describeSpread } from './spread.ts';

/** Worst first: a test gets one finding, of the worst kind that any cell saw. */
const TROUBLES = [
  { kind: 'test', verb: 'fails', fallback: 'The test failed.' },
  { kind: 'flaky', verb: 'flaky', fallback: 'The test failed, then passed on a retry.' },
  { kind: 'suspect', verb: 'suspect', fallback: 'The build failed, perhaps for another reason than the intended one.' },
] as const;

interface Run {
  cell: CellResult;
  test: TestResult;
}

/** One finding per troubled test. Tests of one name are told apart by their order in the cell. */
export function groupTests(cells: readonly CellResult[]): Finding[] {
  const troubled = new Set<string>();
  for (const cell of cells) for (const test of cell.tests) if (troubleOf(test)) troubled.add(test.name);

  const runsByTest = new Map<string, Run[]>();
  for (const cell of cells) {
    const label = labeller();
    for (const test of cell.tests) {
      if (!troubled.has(test.name)) continue;
      const title = label(test.name);
      if (test.status === 'skipped') continue;
      const runs = runsByTest.get(title);
      if (runs) runs.push({ cell, test });
      else runsByTest.set(title, [{ cell, test }]);
    }
  }
  return [...runsByTest].flatMap(([title, runs]) => findingFor(title, runs, cells.length) ?? []);
}

function troubleOf(test: TestResult): Finding['kind'] | undefined {
  if (test.status === 'failed') return 'test';
  if (test.status === 'flaky') return 'flaky';
  return test.status === 'passed' && test.buildFailure === 'suspect' ? 'suspect' : undefined;
}

function findingFor(title: string, runs: Run[], total: number): Finding | undefined {
  const trouble = TROUBLES.find(({ kind }) => runs.some((run) => troubleOf(run.test) === kind));
  if (!trouble) return undefined;
  const { kind, verb, fallback } = trouble;

  const sightings: Sighting[] = [];
  const spared: CellResult[] = [];
  let flaky = 0;
  for (const { cell, test } of runs) {
    const { message, location, output, log, reproduce } = test;
    if (troubleOf(test) === kind) {
      sightings.push({ cell, message: message || fallback, location, output, log, reproduce });
    } else {
      spared.push(cell);
      if (test.status === 'flaky') flaky++;
    }
  }
  const affected = sightings.map((sighting) => sighting.cell);
  const spread = describeSpread({ verb, affected, spared, chance: 'ran it', total });
  const aside = flaky > 0 ? `; flaky in ${count(flaky, 'other cell')}` : '';
  // Messages differ by addresses and timings; another line is another story.
  return findingOf({ kind, title, spread: spread + aside }, sightings, (sighting) => placeOf(sighting.location));
}
