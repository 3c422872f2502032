import { type Cause, causesOf } from '../../results/causes.ts';
import { type Finding, isFailure, placeOf } from '../../results/finding.ts';
import type { Location } from '../../results/model.ts';
import { listCells } from '../../results/spread.ts';
import { shellLine } from '../../text/quoting.ts';
import { count } from '../../text/words.ts';
import { firstLines } from '../plain-text.ts';
import { andMore, commandsOf, LONGEST_COMMAND, othersOf, remarksOn } from '../wording.ts';
import { bytes, code, codeBlock, fitting, folded, prose } from './markdown.ts';

export type LinkTo = (location: Location) => string | undefined;
type Form = (finding: Cause, linkTo: LinkTo) => string;

/** So many entries keep all their detail before any of the others gets more than its name and place. */
const ALWAYS_IN_FULL = 5;
const NOTE_ROOM = 300;
const MOST_NAMED = 200;

/** Lists the causes within `budget` bytes. Detail is shed from the last entries first, and entries only after it. */
export function entries(all: readonly Finding[], budget: number, linkTo: LinkTo): string {
  const findings = causesOf(all);
  const texts = fitting(
    findings.map((finding) => linked(finding, () => undefined)),
    budget - NOTE_ROOM,
  );
  let left = texts.reduce((room, text) => room - bytes(text) - 1, budget - NOTE_ROOM);
  const improve = (form: Form, from: number, to: number): number => {
    for (const [offset, finding] of findings.slice(from, to).entries()) {
      const text = form(finding, linkTo);
      const cost = bytes(text) - bytes(texts[from + offset] ?? '');
      if (cost > left) return from + offset;
      left -= cost;
      texts[from + offset] = text;
    }
    return to;
  };

  const listed = texts.length;
  let inFull = 0;
  if (listed === findings.length) {
    inFull = improve(full, 0, Math.min(ALWAYS_IN_FULL, listed));
    if (improve(linked, inFull, listed) === listed && improve(brief, inFull, listed) === listed) {
      inFull = improve(full, inFull, listed);
    }
  }
  const shed = [
    inFull < listed && `the details of ${count(listed - inFull, 'entry', 'entries')}`,
    listed < findings.length && count(findings.length - listed, 'more entry', 'more entries'),
  ].filter(Boolean);
  const note = `\n\nLeft out for space: ${shed.join(', and ')}. See \`results.json\` in the report folder.`;
  return texts.join('\n').trim() + (shed.length > 0 ? note : '');
}

function name(cause: Cause, linkTo: LinkTo): string {
  const { kind, title, location } = cause;
  const what = kind === 'run' || kind === 'cell' || kind === 'warning' ? title : code(title);
  if (!location) return what + andMore(cause);
  const place = code(placeOf(location), 300);
  const url = linkTo(location);
  return `${what} at ${url ? `[${place}](${url})` : place}${andMore(cause)}`;
}

function linked(finding: Cause, linkTo: LinkTo): string {
  const anonymous = !finding.location && (finding.kind === 'run' || finding.kind === 'cell');
  return `- ${name(finding, linkTo)}${anonymous ? `: ${code(finding.message)}` : ''}`;
}

function brief(finding: Cause, linkTo: LinkTo): string {
  const spread = finding.spread && ` — ${prose([finding.spread, ...(finding.past ?? [])].join('; '))}`;
  return `- ${name(finding, linkTo)}: ${code(finding.message, finding.kind === 'warning' ? 400 : 160)}${spread}`;
}

function ownCommand({ command, kind, test, title }: Cause): string {
  if (!command || command.length > LONGEST_COMMAND) return '';
  const operands = test === undefined ? [title] : [test, title.slice(test.length + 2)];
  const debugging = `To open it in a debugger, put ${code(shellLine(['debug', ...operands]), 1000)} after ${code('cmake-matrix')}. `;
  return `${codeBlock(command, 'sh')}\n\n${kind === 'test' ? debugging : ''}With plain CMake:\n\n`;
}

function full(finding: Cause, linkTo: LinkTo): string {
  if (finding.kind === 'warning') return brief(finding, linkTo);
  if (finding.kind === 'run') return `- ${prose(finding.message, 2000)}`;
  const { message, spread, cells, example, output } = finding;
  // Short output has no file of its own.
  const log = finding.log ?? (output && example?.logs);
  const commands = commandsOf(finding);
  const details = [
    cells.length > 1 && `Cells: ${code(listCells(cells, 32), 4000)}`,
    commands &&
      example &&
      `To reproduce it in ${code(example.name)}:\n\n${ownCommand(finding)}${codeBlock(commands, 'sh')}`,
    output?.trim() && `Output:\n\n${codeBlock(firstLines(output, 200, 8000))}`,
    log && `The whole output is in ${code(log, 300)} in the report folder.`,
  ].filter(Boolean);
  const blocks = [
    `#### ${isFailure(finding) ? '❌' : '⚠️'} ${name(finding, linkTo)}`,
    codeBlock(firstLines(message, 30, 3000)),
    `${prose(spread.charAt(0).toUpperCase() + spread.slice(1), 1500)}.`,
    [...remarksOn(finding).map((line) => prose(line)), ...othersOf(finding, MOST_NAMED, code)]
      .map((line) => `- ${line}`)
      .join('\n'),
    details.length > 0 && folded('Reproduce, and more details', details.join('\n\n')),
  ];
  return `\n${blocks.filter(Boolean).join('\n\n')}\n`;
}
