import { memoize } from '../system/memoize.ts';
import { count, labeller } from '../text/words.ts';
import { failsByItself, hasSeveralCases, isTroubled, statusOfUnlisted } from './cases.ts';
import { type Finding, findingOf, type Occurrence, placeOf } from './finding.ts';
import type { CaseResult, CellResult, TestResult } from './model.ts';
import { pastOf } from './past.ts';
import { describeSpread } from './spread.ts';

/** Worst first: a test or a case gets one finding, of the worst kind that any cell saw. */
const TEST_FINDINGS = [
  { kind: 'test', verb: 'fails', fallback: 'The test failed.' },
  { kind: 'flaky', verb: 'flaky', fallback: 'The test failed, then passed on a retry.' },
  { kind: 'suspect', verb: 'suspect', fallback: 'The build failed, perhaps for another reason than the intended one.' },
] as const;

/** A test in one cell, or one of its cases in a test's shape. */
interface Run<Test = Omit<TestResult, 'name' | 'seconds'>> {
  cell: CellResult;
  test: Test;
}

type SpreadOf = (facts: { verb: string; affected: CellResult[]; spared: CellResult[] }) => string;

/**
 * One finding per failed, flaky or suspect test, or per such case if the test has several. Tests of one name are told
 * apart by their order in the cell.
 */
export function groupTests(cells: readonly CellResult[]): Finding[] {
  const reported = new Set<string>();
  for (const cell of cells) for (const test of cell.tests) if (findingKindOf(test)) reported.add(test.name);

  const runsByTest = new Map<string, Run<TestResult>[]>();
  for (const cell of cells) {
    const label = labeller();
    for (const test of cell.tests) {
      if (!reported.has(test.name)) continue;
      const title = label(test.name);
      if (test.status === 'skipped') continue;
      const runs = runsByTest.get(title);
      if (runs) runs.push({ cell, test });
      else runsByTest.set(title, [{ cell, test }]);
    }
  }
  // A spread costs a pass over all cells, and the many cases of one broken program share theirs.
  const numbers = new Map(cells.map((cell, index) => [cell, index]));
  const spreadOf: SpreadOf = memoize(
    (facts: Parameters<SpreadOf>[0]) =>
      describeSpread({ ...facts, phase: 'test', chance: 'ran it', total: cells.length }),
    ({ verb, affected, spared }) =>
      [verb, ...[affected, spared].map((some) => some.map((cell) => numbers.get(cell)))].join(' '),
  );
  return [...runsByTest].flatMap(([title, runs]) =>
    runs.some(({ test }) => hasSeveralCases(test) && test.cases?.some(isTroubled))
      ? findingsOfCases(title, runs, spreadOf)
      : (findingFor(
          title,
          runs.map(namingItsCase),
          spreadOf,
          runs.some(({ test }) => hasSeveralCases(test) || test.cutShort),
        ) ?? []),
  );
}

function findingKindOf(test: Run['test']): Finding['kind'] | undefined {
  if (test.status === 'failed') return 'test';
  if (test.status === 'flaky') return 'flaky';
  return test.status === 'passed' && test.buildFailure === 'suspect' ? 'suspect' : undefined;
}

function namingItsCase({ cell, test }: Run<TestResult>): Run {
  const name = test.cases?.find(isTroubled)?.name;
  // Test discovery names a test after its case, but spells a parameter in its own way.
  const stem = name?.replace(/\/\d+(?=\.|$).*/, '') ?? '';
  const isNamed = test.name.includes(stem) || test.message?.includes(stem);
  return {
    cell,
    test: isNamed ? test : { ...test, message: `${test.message ?? ''}\nIn the case ${name}.`.trimStart() },
  };
}

function findingsOfCases(title: string, runs: Run<TestResult>[], spreadOf: SpreadOf): Finding[] {
  const names = new Set(runs.flatMap(({ test }) => test.cases?.filter(isTroubled).map(({ name }) => name) ?? []));
  const views = runs.map(({ cell, test }) => ({
    ...{ cell, test, unlisted: statusOfUnlisted(test) },
    byName: new Map(test.cases?.filter(({ name }) => names.has(name)).map((one) => [one.name, one])),
  }));
  const ofCases = [...names].flatMap((name) => {
    const ofCase = views.flatMap(({ cell, test, unlisted, byName }): Run[] => {
      const one = byName.get(name);
      if (!one) return unlisted === 'passed' ? [{ cell, test: { status: 'passed' } }] : [];
      return one.status === 'passed' || one.status === 'failed' ? [{ cell, test: asTest(one, test) }] : [];
    });
    const finding = findingFor(`${title}: ${name}`, ofCase, spreadOf, true);
    return finding ? [{ ...finding, test: title }] : [];
  });
  const rest = runs.map(({ cell, test }): Run => {
    const isTold = test.status === 'failed' ? !failsByItself(test) : test.cases?.some(isTroubled);
    return { cell, test: isTold ? { status: 'passed' } : test };
  });
  const own = findingFor(title, rest, spreadOf, true);
  return own ? [...ofCases, own] : ofCases;
}

function asTest(one: CaseResult, { log, reproduce, selection }: TestResult): Run['test'] {
  const status = one.status === 'failed' ? 'failed' : one.flaky ? 'flaky' : 'passed';
  return { ...one, status, log, selection, reproduce: one.reproduce ?? reproduce };
}

function findingFor(title: string, runs: Run[], spreadOf: SpreadOf, isPart = false): Finding | undefined {
  const worst = TEST_FINDINGS.find(({ kind }) => runs.some((run) => findingKindOf(run.test) === kind));
  if (!worst) return undefined;
  const { kind, verb, fallback } = worst;

  const occurrences: Occurrence[] = [];
  const spared: CellResult[] = [];
  let flaky = 0;
  for (const { cell, test } of runs) {
    const { message, location, output, log, reproduce, selection } = test;
    if (findingKindOf(test) === kind) {
      occurrences.push({ cell, message: message || fallback, location, output, log, reproduce, selection });
    } else {
      spared.push(cell);
      if (test.status === 'flaky') flaky++;
    }
  }
  const spread = spreadOf({ verb, affected: occurrences.map((occurrence) => occurrence.cell), spared });
  const aside = flaky > 0 ? `; flaky in ${count(flaky, 'other cell')}` : '';
  return {
    // Messages differ by addresses and timings; another line is another story.
    ...findingOf({ kind, title, spread: spread + aside }, occurrences, (occurrence) => placeOf(occurrence.location)),
    ...pastOf(
      runs.filter(({ test }) => findingKindOf(test) === kind),
      isPart,
    ),
  };
}
