import type { CellResult, TestResult } from '../../src/results/model.ts';

export function testResult(name: string, rest: Partial<TestResult> = {}): TestResult {
  return { name, status: 'passed', seconds: 0.01, ...rest };
}

export function failing(name: string, rest: Partial<TestResult> = {}): TestResult {
  const location = { file: 'tests/sum.cpp', line: 11 };
  return testResult(name, { status: 'failed', message: 'Expected 4, got 5', location, ...rest });
}

export function cellResult(name: string, rest: Partial<CellResult> = {}): CellResult {
  const failed = rest.errors?.length || rest.tests?.some((test) => test.status === 'failed');
  return {
    name,
    axes: {},
    status: failed ? 'failed' : 'passed',
    tests: [],
    errors: [],
    warnings: [],
    steps: [{ phase: 'build', start: 1_700_000_000_000, seconds: 2 }],
    seconds: 2,
    cache: {},
    reproduce: [`cmake --build build/${name}`],
    ...rest,
  };
}

/** Twelve cells: two compilers, two build types and three generators. */
export function twelveCells(fill: (axes: Record<string, string>) => Partial<CellResult>): CellResult[] {
  return ['Ninja', 'Make', 'Multi'].flatMap((generator) =>
    ['Debug', 'Release'].flatMap((type) =>
      ['gcc', 'clang'].map((compiler) => {
        const axes = { generator, 'build-type': type, compiler };
        return cellResult(`${compiler}-${type}-${generator}`, { axes, ...fill(axes) });
      }),
    ),
  );
}

export function manyFailing(amount: number, rest: Partial<TestResult> = {}): TestResult[] {
  return Array.from({ length: amount }, (_, index) =>
    failing(`case${index}`, { location: { file: 'tests/sum.cpp', line: index + 1 }, ...rest }),
  );
}

/** A failed cell with `text` in every field that holds text. */
export function cellFullOf(text: string): CellResult {
  const said = { message: text, location: { file: text, line: 3 } };
  const run = { ...said, output: text, log: text, reproduce: text };
  return cellResult(text, {
    axes: { [text]: text },
    reason: text,
    tests: (['failed', 'flaky', 'skipped'] as const).map((status) => testResult(text, { ...run, status })),
    errors: [{ phase: 'build', ...said, output: text }],
    warnings: [said],
    cache: {
      objects: { hits: 1, misses: 1, uncacheable: { [text]: 1 }, reason: text },
      checks: { outcome: 'unused', count: 0, reason: text },
    },
    reproduce: [text],
  });
}
