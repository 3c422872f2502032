import { type Cause, differencesOf } from '../results/causes.ts';
import { mayFail, totalsOf } from '../results/conclude.ts';
import { type Finding, placeOf } from '../results/finding.ts';
import type { CellResult, Coverage, Results } from '../results/model.ts';
import { count } from '../text/words.ts';
import { oneLine } from './plain-text.ts';

const HEADLINES = { success: 'Passed', failure: 'Failed', cancelled: 'Cancelled' };
const MOST_VARIANTS = 3;
const MOST_DIFFERENCES = 5;
export const LONGEST_COMMAND = 8000;

/** A cell's status as people are shown it. */
export type Standing = CellResult['status'] | 'allowed' | 'built';

export function standingOf(cell: CellResult): Standing {
  if (cell.status === 'failed' && mayFail(cell)) return 'allowed';
  return cell.status === 'passed' && cell.buildOnly && cell.tests.length === 0 ? 'built' : cell.status;
}

/** "Failed: 6 of 12 cells failed". Holds no text from outside. */
export function headline({ conclusion, cells, errors, partial }: Results): string {
  const having = (standing: Standing) => cells.filter((cell) => standingOf(cell) === standing).length;
  const share = (standing: Standing, word: string = standing) =>
    `${having(standing)} of ${count(cells.length, 'cell')} ${word}`;
  const parts: string[] = [];
  if (having('failed') > 0) parts.push(share('failed'));
  if (having('cancelled') > 0) parts.push(share('cancelled', 'did not finish'));
  if (parts.length === 0 && cells.length > 0) {
    const onlyBuilt = having('built') > 0 && having('passed') === 0;
    parts.push(share(onlyBuilt ? 'built' : 'passed'));
    if (having('built') > 0 && !onlyBuilt) parts.push(`${having('built')} built`);
  }
  if (having('allowed') > 0) parts.push(count(having('allowed'), 'allowed failure'));
  if (having('skipped') > 0) parts.push(`${having('skipped')} skipped`);
  if (errors.length > 0) parts.push(count(errors.length, 'run error'));
  if (partial) parts.push('in a partial run of what failed last time');
  return [HEADLINES[conclusion], parts.join(', ')].filter(Boolean).join(': ');
}

/** "90 passed (1 flaky), 6 failed". */
export function testCounts(cells: readonly CellResult[]): string {
  const { passed, failed, skipped } = totalsOf({ cells });
  let flaky = 0;
  for (const cell of cells) for (const test of cell.tests) if (test.status === 'flaky') flaky++;
  const parts = [
    passed > 0 && `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}`,
    failed > 0 && `${failed} failed`,
    skipped > 0 && `${skipped} skipped`,
  ];
  return parts.filter(Boolean).join(', ') || 'none ran';
}

export function verdict(results: Results): string {
  return `${headline(results)}. Tests: ${testCounts(results.cells)}.`;
}

/** "passed", "built", "build failed", "failed, allowed". */
export function cellStatus(cell: CellResult): string {
  const standing = standingOf(cell);
  // A workflow preset need not have a build step.
  if (standing === 'built' && !cell.steps.some(({ phase }) => phase === 'build')) return 'configured';
  if (cell.status !== 'failed') return standing;
  const [error] = cell.errors;
  const failure = error && error.phase !== 'test' ? `${error.phase} failed` : 'failed';
  return standing === 'allowed' ? `${failure}, allowed` : failure;
}

/** What became of a cell, for a line that starts with its name. */
export function cellOutcome(cell: CellResult): string {
  const details = [
    cell.tests.length > 0 && `tests: ${testCounts([cell])}`,
    cell.reason && oneLine(cell.reason, 200),
    cell.status !== 'skipped' && duration(cell.seconds),
    (cell.tree === 'kept' || cell.treeReason) && oneLine(treeOf(cell) ?? '', 300),
  ].filter(Boolean);
  return details.length > 0 ? `${cellStatus(cell)} (${details.join('; ')})` : cellStatus(cell);
}

/** "kept tree", "fresh tree: the compiler changed". */
export function treeOf({ tree, treeReason }: CellResult): string | undefined {
  return tree && `${tree} tree${treeReason ? `: ${treeReason}` : ''}`;
}

export function duration(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** Rounds down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return `${Math.floor((part * 1000) / whole) / 10}%`;
}

/** For a table. */
export const share = (part = 0, whole = 0): string => (whole > 0 ? `${percent(part, whole)} (${part}/${whole})` : '-');

export function ccacheHits({ cache: { objects } }: CellResult): string {
  const calls = objects ? objects.hits + objects.misses : 0;
  return objects && calls > 0 ? `${objects.hits}/${calls} (${percent(objects.hits, calls)})` : '-';
}

export function coverageLines({
  covered,
  lines,
  branches,
  coveredBranches = 0,
  changed,
  whyNoChanged,
}: Coverage): string[] {
  if (lines === 0) return ['Line coverage: no lines were instrumented'];
  const told = (part: number, whole: number, ...noun: [string, string?]) =>
    `${percent(part, whole)} (${part} of ${count(whole, ...noun)})`;
  const ofChanged =
    changed && (changed.lines > 0 ? told(changed.covered, changed.lines, 'line') : 'none of them has code');
  return [
    `Line coverage: ${told(covered, lines, 'line')}`,
    ...(branches ? [`Branch coverage: ${told(coveredBranches, branches, 'branch', 'branches')}`] : []),
    ...(ofChanged ? [`Coverage of the changed lines: ${ofChanged}`] : []),
    ...(whyNoChanged ? [`The changed lines are not known: ${oneLine(whyNoChanged, 500)}`] : []),
  ];
}

/** What earlier runs say, and a line for each other way in which cells saw the finding. */
export function remarksOn({ variants, location: main, past = [] }: Finding): string[] {
  const lines = variants.slice(0, MOST_VARIANTS).map(({ cell, location, message }) => {
    const place = location && placeOf(location) !== placeOf(main) ? ` at ${oneLine(placeOf(location), 150)}` : '';
    return `in ${oneLine(cell.name, 80)}${place}: ${oneLine(message, 200)}`;
  });
  const more = variants.length - lines.length;
  return [
    ...past.map((line) => oneLine(line, 300)),
    ...lines,
    ...(more > 0 ? [`and in ${count(more, 'other way')}; see results.json`] : []),
  ];
}

/** " and 39 more", to follow the name of the finding that stands for a cause. */
export function andMore({ alike }: Cause): string {
  return alike.length > 0 ? ` and ${alike.length} more` : '';
}

/**
 * The lines that name up to `most` of a cause's other findings, with what differs in the first few of them. `quote`
 * gets all text from outside.
 */
export function othersOf(cause: Cause, most: number, quote: (text: string, limit: number) => string): string[] {
  const { alike, kind } = cause;
  if (alike.length === 0) return [];
  const nameOf = ({ title, location, message }: Finding) =>
    quote(kind === 'cell' ? placeOf(location) || message : title, 150);
  const named = alike.slice(0, most);
  const rest = alike.length - named.length;
  const differing = named.flatMap((finding) => {
    const differences = differencesOf(finding, cause).join('; ');
    return differences ? [`${nameOf(finding)}: ${quote(differences, 200)}`] : [];
  });
  const untold = differing.length - MOST_DIFFERENCES;
  return [
    `${kind === 'cell' ? 'The same name fails at' : 'The same failure in'} ${named.map(nameOf).join(', ')}${rest > 0 ? ` and ${rest} more; see results.json` : ''}`,
    ...differing.slice(0, MOST_DIFFERENCES),
    ...(untold > 0 ? [`and ${untold} more with values or cells of their own; see results.json`] : []),
  ];
}

/** A command that is cut short could do something else, so that commands are shown whole or not at all. */
export function commandsOf({ reproduce }: Finding): string {
  const commands = reproduce.join('\n');
  return commands.length <= LONGEST_COMMAND ? commands : '# The commands are too long to show; results.json has them.';
}
