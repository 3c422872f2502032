import { basename, dirname, join } from 'node:path';
import { branchesByLine, countsOf, type FileCoverage } from '../../results/coverage/lcov.ts';
import { digest, writeAtomically } from '../../system/files.ts';
import { printable } from '../plain-text.ts';
import { share } from '../wording.ts';

export interface Page {
  file: string;
  counts: FileCoverage;
  source: string;
}

const STYLE = `body { font-family: sans-serif; color: #000; background: #fff }
td, th { padding: 0 0.6em; text-align: right }
td:last-child, th:last-child { text-align: left }
code { white-space: pre }
.covered { background: #dfd } .partly { background: #ffc } .uncovered { background: #fdd }`;

const escaped = (text: string) => printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const row = (cells: string[], attributes = '') =>
  `<tr${attributes}>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;

/** An index, and a page for each file beside it. */
export function writePlainPages(pages: readonly Page[], index: string): void {
  const nameOf = (file: string) => `${digest(file)}.html`;
  const totalsRow = (files: FileCoverage[], label: string) => {
    const { lines, covered, branches, coveredBranches } = countsOf(files);
    return row([share(covered, lines), share(coveredBranches, branches), label]);
  };
  const rows = pages
    .toSorted((a, b) => (a.file < b.file ? -1 : 1))
    .map(({ file, counts }) => totalsRow([counts], `<a href="${nameOf(file)}">${escaped(file)}</a>`));
  const all = totalsRow(
    pages.map(({ counts }) => counts),
    'All files',
  );
  writeAtomically(index, html('Coverage', ['Lines', 'Branches', 'File'], [all, ...rows]));
  for (const page of pages) {
    const title = `<a href="${basename(index)}">Coverage</a> of ${escaped(page.file)}`;
    writeAtomically(
      join(dirname(index), nameOf(page.file)),
      html(title, ['Line', 'Branches', 'Runs', 'Source'], linesOf(page)),
    );
  }
}

function linesOf({ counts, source }: Page): string[] {
  const byLine = branchesByLine(counts);
  return source.split(/\r?\n/).map((text, index) => {
    const [line, hits, branches = []] = [index + 1, counts.lines.get(index + 1), byLine.get(index + 1)];
    const taken = branches.filter((times) => times > 0).length;
    const kind = hits === undefined ? '' : hits === 0 ? 'uncovered' : taken < branches.length ? 'partly' : 'covered';
    const cells = [`${line}`, branches.length > 0 ? `${taken}/${branches.length}` : '', `${hits ?? ''}`];
    return row([...cells, `<code>${escaped(text)}</code>`], ` id="L${line}" class="${kind}"`);
  });
}

function html(title: string, head: string[], rows: string[]): string {
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>${title.replace(/<.*?>/g, '')}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<table>
<tr>${head.map((name) => `<th>${name}</th>`).join('')}</tr>
${rows.join('\n')}
</table>
</html>
`;
}
