import { diagnoseStep } from '../../src/diagnose/step.ts';
import { diagnose, memoryProject } from './projects.ts';

const project = memoryProject({ 'CMakeLists.txt': '', 'a.c': '' }, [{ name: 'app' }]);
const UNITS = [' ', '1', ':1', '(1', ': ', '_ ', '../', '[', '"', '~', '.o', 'ld', ':(.', '\x1b]', 'expected '];
const HEADS = [
  '',
  'a.c:1:1: error: ',
  'a.c:1: FAIL ',
  'CMake Error at ',
  'FAILED: ',
  'ERROR: AddressSanitizer: ',
  '_ ',
];
const TAILS = ['', ': Failure', ':1:1: error: x', ': undefined reference to `x'];

// Lines are as long as they can come. A pattern that backtracks exponentially on one never returns.
test.each(UNITS)('lines that repeat %j give bounded messages', (unit) => {
  for (const line of HEADS.flatMap((head) => TAILS.map((tail) => head + unit.repeat(8000 / unit.length) + tail))) {
    const diagnoses = [
      diagnose(project, [line, line]),
      diagnose(project, [line, line], { kind: 'passed', command: ['make', 'app'], properties: { WILL_FAIL: true } }),
      ...diagnoseStep('build', [line, line], project).errors,
    ];
    for (const { message = '' } of diagnoses) expect(Buffer.byteLength(message)).toBeLessThanOrEqual(2048);
  }
});
