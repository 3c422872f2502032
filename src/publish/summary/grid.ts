import type { CellResult, CellStatus } from '../../results/model.ts';
import { count } from '../../text/words.ts';
import { ccacheHits, cellStatus, duration, testCounts } from '../wording.ts';
import { code, fitting, prose, tableRow } from './markdown.ts';

const ICONS: Record<CellStatus, string> = { passed: '✅', failed: '❌', skipped: '➖', cancelled: '🚫' };
const URGENCY: CellStatus[] = ['failed', 'cancelled', 'skipped', 'passed'];
const HEAD = ['| Cell | Status | Tests | Time | ccache hits |', '|:--|:--|:--|--:|--:|'];

/** A row per cell in the matrix's order. If they do not all fit, the passed ones go first. */
export function grid(cells: readonly CellResult[], budget: number): string {
  if (cells.length === 0) return '';
  const byUrgency = [...cells].sort((a, b) => URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status));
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
    `${ICONS[cell.status]} ${cellStatus(cell)}${reason}`,
    cell.tests.length > 0 ? testCounts([cell]) : '-',
    started ? duration(cell.seconds) : '-',
    ccacheHits(cell),
  ]);
}
