import { type Finding, KINDS, placeOf } from './finding.ts';
import { groupErrors, groupWarnings } from './group-diagnostics.ts';
import { groupTests } from './group-tests.ts';
import type { Results } from './model.ts';

/** Everything that went wrong, once each: failures before warnings, and in the order of the run within a kind. */
export function findingsOf({ cells, errors }: Results): Finding[] {
  const ofRun = [...new Set(errors)].map(
    (message): Finding => ({
      kind: 'run',
      title: 'Run failed',
      message,
      cells: [],
      spread: '',
      reproduce: [],
      variants: [],
    }),
  );
  return [...ofRun, ...groupErrors(cells), ...groupTests(cells), ...groupWarnings(cells)].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

/**
 * The `limit` findings that together tell the most, in their given order. The kinds take turns; within a kind, new
 * lines and new files come first, then what most cells saw. Compiler warnings get only what is left.
 */
export function mostUseful(findings: readonly Finding[], limit: number): Finding[] {
  let ranked = [...findings].sort((a, b) => b.cells.length - a.cells.length);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${finding.location?.file}`);
  ranked = inTurns(ranked, (finding) => `${finding.kind} ${placeOf(finding.location)}`);
  ranked = inTurns(ranked, (finding) => finding.kind);
  ranked.sort((a, b) => Number(a.kind === 'warning') - Number(b.kind === 'warning'));
  const chosen = new Set(ranked.slice(0, limit));
  return findings.filter((finding) => chosen.has(finding));
}

/** The first of every group, then the second of every group, and so on. */
function inTurns(findings: Finding[], groupOf: (finding: Finding) => string): Finding[] {
  const taken = new Map<string, number>();
  const rounds: Finding[][] = [];
  for (const finding of findings) {
    const group = groupOf(finding);
    const round = taken.get(group) ?? 0;
    taken.set(group, round + 1);
    rounds[round] ??= [];
    rounds[round].push(finding);
  }
  return rounds.flat();
}
