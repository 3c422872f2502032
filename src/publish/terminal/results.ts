import { join } from 'node:path';
import { type Cause, causesOf } from '../../results/causes.ts';
import { type Finding, levelOf, placeOf } from '../../results/finding.ts';
import { findingsOf, mostUseful } from '../../results/findings.ts';
import type { CellResult, Results } from '../../results/model.ts';
import { count } from '../../text/words.ts';
import { firstLines, inert, oneLine } from '../plain-text.ts';
import {
  andMore,
  ccacheHits,
  cellStatus,
  commandsOf,
  coverageLines,
  duration,
  othersOf,
  remarksOn,
  standingOf,
  testCounts,
  verdict,
} from '../wording.ts';
import { type Colours, coloursFor, columns, NO_COLOURS, STATUS_COLOURS } from './style.ts';

const LISTS = {
  error: { most: 25, noun: 'failure', label: 'ERROR', colour: 'red' },
  allowed: { most: 10, noun: 'allowed failure', label: 'ALLOWED FAILURE', colour: 'yellow' },
  warning: { most: 10, noun: 'warning', label: 'WARNING', colour: 'yellow' },
} as const;
const MOST_NAMED = 50;
const VERDICT_COLOURS = { success: 'green', failure: 'red', cancelled: 'yellow' } as const;

/** The table of cells, the failures and warnings, where the rest is, and the verdict as the last line. */
export function printResults(
  results: Results,
  reportFolder: string,
  stream: NodeJS.WriteStream,
  env: NodeJS.ProcessEnv,
): void {
  const colours = coloursFor(stream, env);
  const findings = findingsOf(results);
  const closing = [
    ...(results.coverage ? coverageLines(results.coverage).map(inert) : []),
    results.coverage?.html && inert(`Coverage by line: ${join(reportFolder, results.coverage.html)}`),
    inert(`Report: ${reportFolder}`),
    colours.bold(colours[VERDICT_COLOURS[results.conclusion]](verdict(results))),
  ];
  const blocks = [
    results.cells.length > 0 && table(results.cells, colours),
    ...failureEntries(findings, reportFolder, colours),
    ...entries(findings, 'warning', reportFolder, colours),
    closing.filter(Boolean).join('\n'),
  ];
  stream.write(`\n${blocks.filter(Boolean).join('\n\n')}\n`);
}

/** A block of lines for each cause of failure, in which a runner finds no command. */
export function failureEntries(findings: readonly Finding[], reportFolder: string, colours = NO_COLOURS): string[] {
  return (['error', 'allowed'] as const).flatMap((level) => entries(findings, level, reportFolder, colours));
}

function entries(all: readonly Finding[], level: keyof typeof LISTS, reportFolder: string, colours: Colours): string[] {
  const findings = all.filter((finding) => levelOf(finding) === level);
  const { most, noun } = LISTS[level];
  const shown = mostUseful(causesOf(findings), most);
  const more = shown.reduce((rest, { alike }) => rest - 1 - alike.length, findings.length);
  return [
    ...shown.map((cause) => entry(cause, level, reportFolder, colours)),
    ...(more > 0 ? [`… and ${count(more, `more ${noun}`)}; see summary.md in the report.`] : []),
  ];
}

function table(cells: readonly CellResult[], colours: Colours): string {
  const head = ['Cell', 'Status', 'Tests', 'Time', 'ccache hits'];
  const rows = cells.map((cell) => [
    inert(oneLine(cell.name, 100)),
    cellStatus(cell),
    cell.tests.length > 0 ? testCounts([cell]) : '-',
    cell.status === 'skipped' ? '-' : duration(cell.seconds),
    ccacheHits(cell),
  ]);
  const paints = cells.map((cell) => colours[STATUS_COLOURS[standingOf(cell)]]);
  return columns(head, rows, paints, colours).join('\n');
}

function entry(finding: Cause, level: keyof typeof LISTS, reportFolder: string, colours: Colours): string {
  const { kind, title, location, message, spread, log } = finding;
  const indented = (text: string, by = '  ') => inert(text).replace(/^(?=.)/gm, by);
  const { label, colour } = LISTS[level];
  const place = location ? ` at ${inert(oneLine(placeOf(location), 300))}` : '';
  const commands = kind === 'warning' ? '' : commandsOf(finding);
  const lines = [
    `${colours[colour](label)} ${colours.bold(inert(oneLine(title, 200)))}${place}${andMore(finding)}`,
    indented(firstLines(message, 15, 2000)),
    spread && indented([oneLine(spread, 1500), ...remarksOn(finding)].join('\n')),
    indented(othersOf(finding, MOST_NAMED, oneLine).join('\n')),
    log && indented(`log: ${oneLine(join(reportFolder, log), 1000)}`),
    commands && `  reproduce:\n${colours.dim(indented(commands, '    '))}`,
  ];
  return lines.filter(Boolean).join('\n');
}
