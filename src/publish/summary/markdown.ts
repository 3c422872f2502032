import { oneLine, visible } from '../plain-text.ts';

// Escaping is not enough: GitHub links addresses, @names and #numbers after it has read the escapes.
// It leaves code alone, so that all text from outside goes into code.

const PLAIN_WORD = /^\(?(?:\p{L}+(?:['-]\p{L}+)*|\d{1,6}(?:\.\d{1,3})?%?)\)?[.,;:]?$/u;
/** A commit's hash, or the start of an address. */
const LINKED = /[0-9a-f]{7}|www/i;

export function code(text: string, limit = 200): string {
  const content = shortTicks(oneLine(text, limit)).trim() || '""';
  const ticks = '`'.repeat(longestTicks(content) + 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}

export function codeBlock(text: string, language = 'text'): string {
  const content = shortTicks(visible(text));
  const fence = '`'.repeat(Math.max(3, longestTicks(content) + 1));
  return `${fence}${language}\n${content}\n${fence}`;
}

/** A sentence from outside: its ordinary words as they are, the others as code. Not for the start of a line. */
export function prose(text: string, limit = 500): string {
  const parts: string[] = [];
  let odd: string[] = [];
  const flush = () => {
    const [, run = '', stop = ''] = /^(.+?)([.,;:]?)$/.exec(odd.join(' ')) ?? [];
    if (run) parts.push(code(run, limit) + stop);
    odd = [];
  };
  for (const word of oneLine(text, limit).match(/\S+/g) ?? []) {
    const listMarker = parts.length === 0 && /^\d+[.)]$/.test(word);
    if (PLAIN_WORD.test(word) && !LINKED.test(word) && !listMarker) {
      flush();
      parts.push(word);
    } else odd.push(word);
  }
  flush();
  return parts.join(' ');
}

/** A table is split at `|` before code is read. Renderers disagree on `\\|`, so that it is kept from arising. */
export function tableRow(cells: string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll('\\|', '\\ |').replaceAll('|', '\\|')).join(' | ')} |`;
}

export function folded(label: string, body: string): string {
  return `<details><summary>${label}</summary>\n\n${body}\n\n</details>`;
}

export function bytes(text: string): number {
  return Buffer.byteLength(text);
}

/** The leading `lines` that fit into `budget` bytes, each with its newline. */
export function fitting(lines: string[], budget: number): string[] {
  let left = budget;
  const end = lines.findIndex((line) => {
    left -= bytes(line) + 1;
    return left < 0;
  });
  return end < 0 ? lines : lines.slice(0, end);
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** cmark-gfm knows no code span with more than 80 backticks, and counts a fence only up to 255. */
function shortTicks(text: string): string {
  return text.replace(/`{32}(?=`)/g, '$& ');
}
