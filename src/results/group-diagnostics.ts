import { type Finding, findingOf, placeOf, type Sighting } from './finding.ts';
import { labeller } from './labels.ts';
import type { CellError, CellResult, Diagnostic, Phase } from './model.ts';
import { describeSpread } from './spread.ts';

const PHASES: Phase[] = ['setup', 'configure', 'build', 'test'];
const TITLES: Record<Phase, string> = {
  setup: 'Set-up failed',
  configure: 'Configure failed',
  build: 'Build failed',
  test: 'Testing failed',
};

/** A cell's errors, with one made up for a cell that failed without saying why, so that no report looks green. */
export function errorsOf(cell: CellResult): CellError[] {
  if (cell.status !== 'failed' || cell.errors.length > 0 || cell.tests.some((test) => test.status === 'failed')) {
    return cell.errors;
  }
  return [{ phase: cell.steps.at(-1)?.phase ?? 'setup', message: cell.reason ?? 'The cell failed; see its log.' }];
}

/** One finding per place, because each compiler words an error in its own way. */
export function groupErrors(cells: readonly CellResult[]): Finding[] {
  return PHASES.flatMap((phase) => {
    const groups = new Map<string, Sighting[]>();
    for (const cell of cells) {
      for (const error of errorsOf(cell)) {
        if (error.phase !== phase) continue;
        add(groups, keyOf(cell, error), { ...error, cell, log: cell.logs });
      }
    }
    return findingsFrom(groups, { kind: 'cell', title: TITLES[phase], verb: 'fails', phase }, cells);
  });
}

export function groupWarnings(cells: readonly CellResult[]): Finding[] {
  const groups = new Map<string, Sighting[]>();
  for (const cell of cells) {
    // One line can draw several warnings, and a header repeats its warnings in every file that includes it.
    const label = labeller();
    const seen = new Set<string>();
    for (const warning of cell.warnings) {
      const text = `${placeOf(warning.location)}\n${warning.message}`;
      if (!seen.has(text)) add(groups, label(keyOf(cell, warning)), { ...warning, cell });
      seen.add(text);
    }
  }
  return findingsFrom(groups, { kind: 'warning', title: 'Build warning', verb: 'seen', phase: 'build' }, cells);
}

function keyOf(cell: CellResult, { location, message }: Diagnostic): string {
  return location ? `at ${placeOf(location)}` : `saying ${wording({ cell, message })}`;
}

/** A message often holds the cell's build folder, which is named after the cell. */
function wording({ cell, message }: Sighting): string {
  return message.replaceAll(`/${cell.name}`, '/').replaceAll(`\\${cell.name}`, '\\');
}

function add(groups: Map<string, Sighting[]>, key: string, sighting: Sighting): void {
  const group = groups.get(key);
  if (!group) groups.set(key, [sighting]);
  else if (group.at(-1)?.cell !== sighting.cell) group.push(sighting);
}

function findingsFrom(
  groups: Map<string, Sighting[]>,
  { kind, title, verb, phase }: Pick<Finding, 'kind' | 'title'> & { verb: string; phase: Phase },
  cells: readonly CellResult[],
): Finding[] {
  const tried = cells.filter((cell) => reached(cell, phase));
  // A spread costs a pass over all cells, and the many diagnostics of one broken cell share theirs.
  const spreads = new Map<string, string>();
  return [...groups.values()].map((sightings) => {
    const affected = sightings.map((sighting) => sighting.cell);
    const key = affected.map((cell) => cell.name).join('\n');
    let spread = spreads.get(key);
    if (spread === undefined) {
      const hit = new Set(affected);
      const spared = tried.filter((cell) => !hit.has(cell));
      spread = describeSpread({ verb, affected, spared, chance: 'got that far', total: cells.length });
      spreads.set(key, spread);
    }
    return findingOf({ kind, title, spread }, sightings, wording);
  });
}

function reached(cell: CellResult, phase: Phase): boolean {
  const order = PHASES.indexOf(phase);
  if (cell.status === 'skipped') return false;
  if (cell.status === 'cancelled') return cell.steps.some((step) => PHASES.indexOf(step.phase) > order);
  return !cell.errors.some((error) => PHASES.indexOf(error.phase) < order);
}
