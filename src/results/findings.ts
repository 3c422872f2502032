import { folderNameOf } from '../system/folders.ts';
import { memoize } from '../system/memoize.ts';
import { labeller } from '../text/words.ts';
import { causeOf, inTurns } from './causes.ts';
import { type Finding, findingOf, KINDS, LEVELS, levelOf, type Occurrence, placeOf } from './finding.ts';
import type { CellError, CellResult, Diagnostic, Results } from './model.ts';
import { PHASE_NAMES, PHASES, type Phase } from './phases.ts';
import { describeSpread } from './spread.ts';
import { groupTests } from './test-findings.ts';

/** Everything that went wrong, once each: failures before warnings, new ones before known ones, else as they ran. */
export function findingsOf({ cells, errors, coverage }: Results): Finding[] {
  const ofNoCell = { cells: [], spread: '', reproduce: [], variants: [] };
  const ofRun = [...new Set(errors)].map(
    (message): Finding => ({ ...ofNoCell, kind: 'run', title: 'Run failed', message }),
  );
  const uncovered = (coverage?.changed?.uncovered ?? []).map(({ file, line, endLine }): Finding => {
    const lines = line === endLine ? `line ${line}` : `lines ${line} to ${endLine}`;
    const message = `No test ran the changed ${lines}.`;
    return { ...ofNoCell, kind: 'uncovered', title: 'Not covered', message, location: { file, line }, endLine };
  });
  return [
    ...ofRun,
    ...groupErrors(cells),
    ...groupTests(cells),
    ...groupWarnings(cells, 'test', 'Test warning'),
    ...groupWarnings(cells, 'build', 'Build warning'),
    ...uncovered,
  ].sort(
    (a, b) =>
      LEVELS.indexOf(levelOf(a)) - LEVELS.indexOf(levelOf(b)) ||
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
      Number(!!a.isKnown) - Number(!!b.isKnown),
  );
}

/**
 * The `limit` findings that together tell the most, in their given order. Causes and kinds take turns; within a kind, new
 * lines and new files come first, then what most cells saw. Failures that the base has too get only what is left,
 * and then compiler warnings.
 */
export function mostUseful<Some extends Finding>(findings: readonly Some[], limit: number): Some[] {
  let ranked = [...findings].sort((a, b) => b.cells.length - a.cells.length);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${finding.location?.file}`);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${placeOf(finding.location)}`);
  ranked = inTurns(ranked, (finding) => finding.kind);
  ranked = inTurns(ranked, causeOf);
  const lateness = ({ kind, isKnown }: Finding) => (kind === 'warning' ? 2 : Number(!!isKnown));
  ranked.sort((a, b) => lateness(a) - lateness(b));
  const chosen = new Set(ranked.slice(0, limit));
  return findings.filter((finding) => chosen.has(finding));
}

/** A cell's errors, with one made up for a cell that failed without saying why, so that no report looks green. */
export function errorsOf(cell: CellResult): CellError[] {
  if (cell.status !== 'failed' || cell.errors.length > 0 || cell.tests.some((test) => test.status === 'failed')) {
    return cell.errors;
  }
  return [{ phase: cell.steps.at(-1)?.phase ?? 'setup', message: cell.reason ?? 'The cell failed; see its log.' }];
}

/** One finding per place, because each compiler words an error in its own way. */
function groupErrors(cells: readonly CellResult[]): Finding[] {
  return PHASE_NAMES.flatMap((phase) => {
    const groups = new Map<string, Occurrence[]>();
    for (const cell of cells) {
      for (const error of errorsOf(cell)) {
        if (error.phase !== phase) continue;
        add(groups, keyOf(cell, error), { ...error, cell, log: cell.logs });
      }
    }
    return findingsFrom(groups, { kind: 'cell', title: PHASES[phase].failure, verb: 'fails', phase }, cells);
  });
}

function groupWarnings(cells: readonly CellResult[], phase: 'build' | 'test', title: string): Finding[] {
  const groups = new Map<string, Occurrence[]>();
  for (const cell of cells) {
    // One line can draw several warnings, and a header repeats its warnings in every file that includes it.
    const label = labeller();
    const seen = new Set<string>();
    for (const warning of cell.warnings) {
      if ((warning.phase === 'test') !== (phase === 'test')) continue;
      const text = `${placeOf(warning.location)}\n${warning.message}`;
      if (!seen.has(text)) add(groups, label(keyOf(cell, warning)), { ...warning, cell });
      seen.add(text);
    }
  }
  return findingsFrom(groups, { kind: 'warning', title, verb: 'seen', phase }, cells);
}

function keyOf(cell: CellResult, { location, message }: Diagnostic): string {
  return location ? `at ${placeOf(location)}` : `saying ${wording({ cell, message })}`;
}

/** A message often holds the cell's build folder, which is named after the cell. */
function wording({ cell, message }: Occurrence): string {
  const folder = folderNameOf(cell.name);
  return message.replaceAll(`/${folder}`, '/').replaceAll(`\\${folder}`, '\\');
}

function add(groups: Map<string, Occurrence[]>, key: string, occurrence: Occurrence): void {
  const group = groups.get(key);
  if (!group) groups.set(key, [occurrence]);
  else if (group.at(-1)?.cell !== occurrence.cell) group.push(occurrence);
}

function findingsFrom(
  groups: Map<string, Occurrence[]>,
  { kind, title, verb, phase }: Pick<Finding, 'kind' | 'title'> & { verb: string; phase: Phase },
  cells: readonly CellResult[],
): Finding[] {
  const tried = cells.filter((cell) => reached(cell, phase));
  // A step ends at its first errors, so a cell in which it failed may never have got to the place of another.
  const stopped = new Set(tried.filter((cell) => errorsOf(cell).some((error) => error.phase === phase)));
  // A spread costs a pass over all cells, and the many diagnostics of one broken cell share theirs.
  const spreadOf = memoize(
    (affected: CellResult[]) => {
      const hit = new Set(affected);
      const others = tried.filter((cell) => !hit.has(cell));
      const spared = others.filter((cell) => !stopped.has(cell));
      const unsure = others.length - spared.length;
      return describeSpread({ verb, affected, spared, unsure, phase, chance: 'got that far', total: cells.length });
    },
    (affected) => affected.map((cell) => cell.name).join('\n'),
  );
  return [...groups.values()].map((occurrences) =>
    findingOf({ kind, title, spread: spreadOf(occurrences.map(({ cell }) => cell)) }, occurrences, wording),
  );
}

function reached(cell: CellResult, phase: Phase): boolean {
  const order = PHASE_NAMES.indexOf(phase);
  if (cell.status === 'skipped') return false;
  // Only some cells have the phases after the tests, and some of those follow a failure too.
  if (order > PHASE_NAMES.indexOf('test') || (phase === 'test' && cell.buildOnly)) {
    const steps = cell.status === 'cancelled' ? cell.steps.slice(0, -1) : cell.steps;
    return (
      errorsOf(cell).some((error) => error.phase === phase) ||
      (phase !== 'test' && steps.some((step) => step.phase === phase))
    );
  }
  if (cell.status === 'cancelled') return cell.steps.some((step) => PHASE_NAMES.indexOf(step.phase) > order);
  return !errorsOf(cell).some((error) => PHASE_NAMES.indexOf(error.phase) < order);
}
