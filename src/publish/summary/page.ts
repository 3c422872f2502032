import { type Finding, type Level, levelOf } from '../../results/finding.ts';
import type { CellResult, Results } from '../../results/model.ts';
import { count } from '../../text/words.ts';
import { ccacheHits, cellStatus, duration, headline, type Standing, standingOf, testCounts } from '../wording.ts';
import { artifacts } from './artifacts.ts';
import { caches } from './caches.ts';
import { coverage } from './coverage.ts';
import { entries, type LinkTo } from './entries.ts';
import { bytes, code, fitting, prose, tableRow } from './markdown.ts';
import { missingTests, slowestTests } from './tests.ts';
import { timeline } from './timeline.ts';

/** The runner drops a summary of over 1 MiB whole. It masks secrets first, which can add a little. */
export const SUMMARY_BYTES = 1_000_000;

const ICONS = { success: '✅', failure: '❌', cancelled: '🚫' };
const HEADING_ROOM = 200;

/** The verdict and the grid of cells, in about `budget` bytes. */
export function overview(results: Results, budget: number): string {
  const verdict = `## ${ICONS[results.conclusion]} ${headline(results)}\n\nTests: ${testCounts(results.cells)}.`;
  return `${verdict}\n\n${grid(results.cells, budget)}`.trimEnd();
}

export function summaryOf(
  results: Results,
  findings: readonly Finding[],
  { budget = SUMMARY_BYTES, linkTo = () => undefined }: { budget?: number; linkTo?: LinkTo } = {},
): string {
  const opening = overview(results, budget / 5);
  const closing = [
    section('Missing tests', missingTests(results.cells)),
    section('Artifacts', artifacts(results.cells, budget / 20)),
    section('Slowest tests', slowestTests(results.cells)),
    section('Caches', caches(results, budget / 40)),
    section('Coverage', coverage(results.coverage, linkTo)),
    section('Timeline', timeline(results.cells)),
  ].join('');

  const room = budget - bytes(opening) - bytes(closing) - HEADING_ROOM;
  const at = (level: Level) => findings.filter((finding) => levelOf(finding) === level);
  const [failures, allowed, warnings] = [at('error'), at('allowed'), at('warning')];
  const listOf = (some: Finding[], size: number) => (some.length > 0 ? entries(some, size, linkTo) : '');
  const keptFor = (some: Finding[]) => (some.length > 0 ? room * 0.05 : 0);
  const failureList = listOf(failures, room - keptFor(allowed) - keptFor(warnings));
  const allowedList = listOf(allowed, room - bytes(failureList) - keptFor(warnings));
  const warningList = listOf(warnings, room - bytes(failureList) - bytes(allowedList));
  return [
    opening,
    section(`Failures (${failures.length})`, failureList),
    section(`Allowed failures (${allowed.length})`, allowedList),
    section(`Warnings (${warnings.length})`, warningList),
    closing,
    '\n',
  ].join('');
}

function section(title: string, body: string): string {
  return body ? `\n\n### ${title}\n\n${body}` : '';
}

const CELL_ICONS: Record<Standing, string> = {
  passed: '✅',
  built: '🔨',
  failed: '❌',
  allowed: '⚠️',
  skipped: '➖',
  cancelled: '🚫',
};
const URGENCY: Standing[] = ['failed', 'cancelled', 'allowed', 'skipped', 'built', 'passed'];
const HEAD = ['| Cell | Status | Tests | Time | ccache hits |', '|:--|:--|:--|--:|--:|'];

/** A row per cell in the matrix's order. If they do not all fit, the passed ones go first. */
function grid(cells: readonly CellResult[], budget: number): string {
  if (cells.length === 0) return '';
  const byUrgency = [...cells].sort((a, b) => URGENCY.indexOf(standingOf(a)) - URGENCY.indexOf(standingOf(b)));
  const rows = new Map(fitting(byUrgency.map(row), budget).map((text, index) => [byUrgency[index], text]));
  const table = [...HEAD, ...cells.flatMap((cell) => rows.get(cell) ?? [])].join('\n');
  const missing = cells.length - rows.size;
  return missing > 0 ? `${table}\n\nLeft out for space: ${count(missing, 'cell')}. See \`results.json\`.` : table;
}

function row(cell: CellResult): string {
  const reason = cell.reason ? `: ${prose(cell.reason, 200)}` : '';
  const started = cell.steps.length > 0 || cell.seconds > 0;
  return tableRow([
    code(cell.name, 120),
    `${CELL_ICONS[standingOf(cell)]} ${cellStatus(cell)}${reason}`,
    cell.tests.length > 0 ? testCounts([cell]) : '-',
    started ? duration(cell.seconds) : '-',
    ccacheHits(cell),
  ]);
}
