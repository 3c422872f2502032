import type { Cell } from '../matrix/cell.ts';

export function sanitizersOf({ axes }: Cell): string[] {
  return (axes.sanitizer ?? 'none').split('+').filter((name) => name !== 'none');
}

export function instrumentationOf(cell: Cell, coverage: boolean): string[] {
  return [...sanitizerFlags(cell), ...(coverage ? ['--coverage'] : [])];
}

function sanitizerFlags(cell: Cell): string[] {
  const sanitizers = sanitizersOf(cell);
  if (sanitizers.length === 0) return [];
  const select = `-fsanitize=${sanitizers.join(',')}`;
  if (cell.axes.compiler === 'msvc' || cell.axes.compiler === 'clang-cl') return [select, '-Z7'];
  // Without -g a report names no line, and by default UBSan reports a finding and carries on to exit 0.
  return [select, '-fno-sanitize-recover=all', '-fno-omit-frame-pointer', '-g'];
}
