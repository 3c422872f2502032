import { type Coverage, MOST_STRETCHES, type Stretch } from '../../results/model.ts';
import { coverageLines, share } from '../wording.ts';
import type { LinkTo } from './entries.ts';
import { code, folded, prose, tableRow } from './markdown.ts';

const MOST_LISTED = 50;
const HEAD = ['| Least covered files | Lines | Branches |', '|:--|--:|--:|'];

/** The totals, what a pull request leaves uncovered, and the least covered files. */
export function coverage(measured: Coverage | undefined, linkTo: LinkTo): string {
  if (!measured) return '';
  const { leastCovered = [], changed, html, whyNoChanged } = measured;
  const linked = (text: string, file: string, line: number) => {
    const url = linkTo({ file, line });
    return url ? `[${code(text, 300)}](${url})` : code(text, 300);
  };
  const item = ({ file, line, endLine }: Stretch) =>
    `- ${linked(`${file}:${line}${endLine > line ? `-${endLine}` : ''}`, file, line)}`;
  const stretches = changed?.uncovered ?? [];
  const more = `- and ${stretches.length - MOST_LISTED}${stretches.length < MOST_STRETCHES ? '' : ' or'} more`;
  const list = [...stretches.slice(0, MOST_LISTED).map(item), ...(stretches.length > MOST_LISTED ? [more] : [])];
  const rows = leastCovered.map(({ file, lines, covered, branches, coveredBranches }) =>
    tableRow([linked(file, file, 1), share(covered, lines), share(coveredBranches, branches)]),
  );
  return [
    `${coverageLines({ ...measured, whyNoChanged: undefined }).join('. ')}.`,
    whyNoChanged && `The changed lines are not known: ${prose(whyNoChanged)}.`,
    list.length > 0 && folded('Changed lines that no test ran', list.join('\n')),
    rows.length > 0 && [...HEAD, ...rows].join('\n'),
    html && `To see each line, open ${code(html)} in the report folder.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
