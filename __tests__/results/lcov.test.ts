import { countsOf, lcovOf, readLcov } from '../../src/results/coverage/lcov.ts';

function mergeLcov(texts) {
  const files = texts.reduce((sum, text) => readLcov(text, sum), new Map());
  return { text: lcovOf(files), ...countsOf(files.values()) };
}

const first = `TN:
SF:src/b.cpp
FN:3,9,add(int, int)
FNDA:0,add(int, int)
BRDA:4,0,0,-
BRDA:4,0,1,-
DA:3,0,checksum
DA:10,0
LF:99
end_of_record
`;
const second =
  'SF:src\\b.cpp\r\nFN:3,add(int, int)\r\nFNDA:2,add(int, int)\r\nBRDA:4,0,0,2\r\nDA:3,2\r\nend_of_record\r\n' +
  'DA:7,7\nSF:src/a.c\nDA:1,1\nDA:x,1\nnonsense\n';

test('adds up lines, functions and branches by file, and counts them again', () => {
  const merged = mergeLcov([first, second]);
  expect(merged).toMatchObject({ lines: 3, covered: 2, branches: 2, coveredBranches: 1 });
  expect(merged.text.split('end_of_record\n').map((record) => record.trim().replaceAll('\n', ' '))).toEqual([
    'SF:src/a.c FNF:0 FNH:0 BRF:0 BRH:0 DA:1,1 LF:1 LH:1',
    'SF:src/b.cpp FN:3,add(int, int) FNDA:2,add(int, int) FNF:1 FNH:1 BRDA:4,0,0,2 BRDA:4,0,1,- BRF:2 BRH:1 ' +
      'DA:3,2 DA:10,0 LF:2 LH:1',
    '',
  ]);
});

test('neither order nor grouping changes the result', () => {
  expect(mergeLcov([mergeLcov([second, first]).text, second])).toEqual(mergeLcov([first, second, second]));
});
