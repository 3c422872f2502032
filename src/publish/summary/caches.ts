import type { CellResult, Results } from '../../results/model.ts';
import { count } from '../../text/words.ts';
import { percent, treeOf } from '../wording.ts';
import { code, fitting, prose } from './markdown.ts';

/** What each cache did and why it missed. Cells with the same story share a line. */
export function caches({ cells, cacheNotes }: Results, budget: number): string {
  const notes = [...new Set(cacheNotes)].map((note) => `  - ${prose(note)}`);
  const parts = [
    objects(cells),
    checks(cells),
    downloads(cells),
    trees(cells),
    notes.length > 0 ? ['- **Actions cache**', ...notes] : [],
  ];
  return parts
    .flatMap((lines) => {
      const kept = fitting(lines, budget / parts.length);
      const missing = lines.length - kept.length;
      return missing > 0 ? [...kept, `  - Left out for space: ${count(missing, 'line')}.`] : kept;
    })
    .join('\n');
}

function objects(cells: readonly CellResult[]): string[] {
  const uses = cells.flatMap((cell) => cell.cache.objects ?? []);
  if (uses.length === 0) return [];
  const hits = uses.reduce((sum, use) => sum + use.hits, 0);
  const misses = uses.reduce((sum, use) => sum + use.misses, 0);
  const uncacheable = new Map<string, number>();
  for (const [reason, times] of uses.flatMap((use) => Object.entries(use.uncacheable))) {
    if (times > 0) uncacheable.set(reason, (uncacheable.get(reason) ?? 0) + times);
  }
  const figures =
    hits + misses > 0
      ? `${count(hits, 'hit')} (${percent(hits, hits + misses)}), ${count(misses, 'miss', 'misses')}`
      : 'nothing was compiled through it';
  return [
    `- **ccache**: ${figures}`,
    ...[...uncacheable].map(([reason, times]) => `  - ${count(times, 'compilation')} uncacheable: ${prose(reason)}`),
    ...stories(cells, (cell) => cell.cache.objects?.reason),
  ];
}

function checks(cells: readonly CellResult[]): string[] {
  const lines = stories(cells, ({ cache: { checks: use } }) => {
    if (!use) return undefined;
    const what = use.outcome === 'unused' ? 'not reused' : `${use.outcome} ${count(use.count, 'result')}`;
    return use.reason ? `${what}; ${use.reason}` : what;
  });
  return lines.length > 0 ? ['- **Configure checks**', ...lines] : [];
}

function trees(cells: readonly CellResult[]): string[] {
  const lines = stories(cells, treeOf);
  return lines.length > 0 ? ['- **Build trees**', ...lines] : [];
}

function downloads(cells: readonly CellResult[]): string[] {
  const uses = cells.flatMap((cell) => cell.cache.downloads ?? []);
  const total = (key: 'reused' | 'downloaded') => uses.reduce((sum, use) => sum + use[key], 0);
  return uses.length > 0 ? [`- **Dependencies**: ${total('downloaded')} downloaded, ${total('reused')} reused`] : [];
}

function stories(cells: readonly CellResult[], storyOf: (cell: CellResult) => string | undefined): string[] {
  const groups = new Map<string, CellResult[]>();
  for (const cell of cells) {
    const story = storyOf(cell);
    if (story && !groups.get(story)?.push(cell)) groups.set(story, [cell]);
  }
  return [...groups].map(([story, group]) => {
    const who = group.length === cells.length ? 'Every cell' : names(group);
    return `  - ${who}: ${prose(story)}`;
  });
}

function names(cells: CellResult[]): string {
  const shown = cells.slice(0, 3).map((cell) => code(cell.name, 120));
  return shown.join(', ') + (cells.length > shown.length ? ` and ${cells.length - shown.length} more` : '');
}
