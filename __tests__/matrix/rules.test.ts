import fc from 'fast-check';
import { cells, refusal } from './input.ts';

const entries = Object.entries;
const canonical = (list) => [...new Set(list.map((cell) => JSON.stringify(entries(cell).sort())))].sort();
const expanded = (matrix) => cells(JSON.stringify(matrix)).map(({ axes: { 'build-type': _default, ...axes } }) => axes);

/** GitHub's rules as its documentation words them. */
function model({ include, exclude, ...axes }) {
  const product = entries(axes).reduce(
    (list, [key, values]) => list.flatMap((cell) => values.map((value) => ({ ...cell, [key]: value }))),
    [{}],
  );
  const covers = (entry, cell) => entries(entry).every(([key, value]) => cell[key] === value);
  if (exclude.some((entry) => !product.some((cell) => covers(entry, cell)))) return 'matches nothing';
  const originals = (entries(axes).length === 0 && include.length > 0 ? [] : product).filter(
    (cell) => !exclude.some((entry) => covers(entry, cell)),
  );
  const fits = (entry, cell) => entries(entry).every(([key, value]) => !(key in cell) || cell[key] === value);
  const result = [
    ...originals.map((cell) => Object.assign({}, cell, ...include.filter((entry) => fits(entry, cell)))),
    ...include.filter((entry) => !originals.some((cell) => fits(entry, cell))),
  ];
  return result.length === 0 ? 'removes every cell' : result;
}

test('expansion agrees with a plain model', () => {
  const key = fc.constantFrom('-DA', '-DB', 'env.C', 'os');
  const value = fc.constantFrom('x', 'y', 'z');
  const entry = (maxKeys) => fc.dictionary(key, value, { minKeys: 1, maxKeys });
  const matrices = fc
    .tuple(
      fc.dictionary(key, fc.array(value, { minLength: 1, maxLength: 5 }), { maxKeys: 4 }),
      fc.array(entry(3), { maxLength: 4 }),
      fc.array(entry(2), { maxLength: 2 }),
    )
    .map(([axes, include, exclude]) => ({ ...axes, include, exclude }));
  fc.assert(
    fc.property(matrices, (matrix) => {
      const expected = model(matrix);
      if (typeof expected === 'string') expect(refusal(() => expanded(matrix))).toContain(expected);
      else expect(canonical(expanded(matrix))).toEqual(canonical(expected));
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('an include overwrites what an earlier one added, and never extends a cell that one added', () => {
  const include = [{ '-DW': '1' }, { os: 'b', '-DW': '2' }, { os: 'c' }, { os: 'c', '-DW': '3' }];
  expect(expanded({ os: ['a', 'b'], include })).toEqual([
    { os: 'a', '-DW': '1' },
    { os: 'b', '-DW': '2' },
    { os: 'c' },
    { os: 'c', '-DW': '3' },
  ]);
});

test('a list in an exclude matches any of its values', () => {
  expect(expanded({ os: ['a', 'b', 'c'], exclude: { os: ['a', 'c'] } })).toEqual([{ os: 'b' }]);
});
