import { checkAnnotation } from '../../src/publish/github/annotations.ts';
import { conclude } from '../../src/results/conclude.ts';
import { CoverageSum, shortfallOf } from '../../src/results/coverage/sum.ts';
import { findingsOf } from '../../src/results/findings.ts';
import { blankResult } from '../../src/results/model.ts';
import { Sandbox } from '../support/sandbox.ts';

/** A sign for each line: 1 ran, 0 did not, and - has no code. */
const lcov = (file, signs) =>
  `SF:${file}\n${[...signs].map((sign, index) => (sign === '-' ? '' : `DA:${index + 1},${sign}\n`)).join('')}end_of_record\n`;

function written(texts, changes) {
  const sum = new CoverageSum();
  for (const text of texts) sum.add(text);
  sum.changes = changes;
  return sum.write(new Sandbox().root, String);
}

test('a stretch ends at a line that ran or that was not changed, and not at one without code', () => {
  const changes = [
    [
      'a.c',
      [
        [9, 12],
        [1, 7],
      ],
    ],
    ['README.md', [[1, 9]]],
  ];
  const { changed } = written([lcov('a.c', '0-0100-000')], changes);
  expect([changed.lines, changed.covered]).toEqual([7, 1]);
  expect(changed.uncovered.map(({ line, endLine }) => [line, endLine])).toEqual([
    [1, 3],
    [5, 6],
    [9, 10],
  ]);
});

test('its notice comes after all failures and warnings, spans it, and fails nothing', () => {
  const coverage = written([lcov('a.c', '100')], [['a.c', [[1, 3]]]]);
  const cell = { ...blankResult({ name: 'cell', axes: {} }), warnings: [{ message: 'unused' }] };
  expect(conclude([cell], { coverage }).conclusion).toBe('success');
  const findings = findingsOf(conclude([cell], { coverage, errors: ['broken'] }));
  expect(findings.map((finding) => checkAnnotation(finding, { folder: '' }))).toMatchObject([
    { annotation_level: 'failure' },
    { annotation_level: 'warning' },
    { annotation_level: 'notice', path: 'a.c', start_line: 2, end_line: 3 },
  ]);
});

test('the least covered files come first, the larger of two alike before the other, and whole ones not at all', () => {
  const files = { 'half.c': '10', 'whole.c': '11', 'small.c': '0', 'large.c': '000', '../outside.c': '0' };
  const { leastCovered } = written(Object.entries(files).map(([file, signs]) => lcov(file, signs)));
  expect(leastCovered.map(({ file }) => file)).toEqual(['large.c', 'small.c', 'half.c']);
});

test.each([
  [{ lines: 100, covered: 7 }, 7, []],
  [{ lines: 1000, covered: 583 }, 58.3, []],
  [
    { lines: 100_000, covered: 99_999 },
    100,
    ['99.99% (99999 of 100000), below the coverage-threshold of 100%; cover 1 more'],
  ],
  [{ lines: 0, covered: 0 }, 0, ['no coverage was measured']],
  [undefined, 0, ['no coverage was measured']],
  [undefined, undefined, []],
])('%j against a threshold of %s', (coverage, threshold, words) => {
  expect(shortfallOf(coverage, threshold)).toEqual(words.map((text) => expect.stringContaining(text)));
});

test("a shard's context that names a file outside is refused", () => {
  const box = new Sandbox({
    'coverage.lcov': lcov('a.c', '1'),
    'coverage-context.json': JSON.stringify({ version: 1, sources: [['../a.c', '']] }),
  });
  expect(() => new CoverageSum().addReport(box.root, { file: 'coverage.lcov' })).toThrow(
    'coverage-context.json is damaged',
  );
});
