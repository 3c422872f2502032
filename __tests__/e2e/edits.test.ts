import { readdirSync } from 'node:fs';
import { relative } from 'node:path';
import { action, withCMake } from '../support/drive.ts';
import { Sandbox } from '../support/sandbox.ts';
import { SideBySide } from '../support/side-by-side.ts';

const INPUTS = { cache: false, 'cache-dir': '../cache' };
/** For the many cells whose edits are about checks. Examining the compiler would be a quarter of their time. */
const KNOWN_COMPILER = { 'configure-args': '-DCMAKE_C_COMPILER_WORKS=ON -DCMAKE_C_ABI_COMPILED=ON' };
const CHECK = 'check_c_source_compiles("int main(void) { return FEATURE; }" FOUND)';
const TRY = 'try_compile(FOUND ${CMAKE_BINARY_DIR} ${CMAKE_SOURCE_DIR}/probe.c COMPILE_DEFINITIONS ${extra})';
const ENABLE = 'set(CMAKE_REQUIRED_DEFINITIONS -DFEATURE=0)';
const EXTRA = 'set(extra -DFEATURE=0)';
const guarded = (code) => `if(NOT DEFINED FOUND)\n${code}\nendif()`;

/** `«old|new»` in a text marks the edit. The one test is named after the value of FOUND. */
function filesOf(code, others, side) {
  const files = {
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
${code.includes('project(') ? '' : 'project(sample C)'}
enable_testing()
include(CheckCSourceCompiles)
${code}
if(FOUND)
  add_test(NAME yes COMMAND true)
else()
  add_test(NAME no COMMAND true)
endif()
`,
    'probe.c': 'int main(void) { return FEATURE; }\n',
    ...others,
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/gs, side)]),
  );
}

const outcomeOf = ({ tests, cache: { checks } }) =>
  [tests[0]?.name, checks.outcome, checks.reason].filter(Boolean).join(', ');

async function outcome(box, inputs = {}) {
  return (await action(box, { ...INPUTS, ...inputs })).results.cells.map(outcomeOf).join('; ');
}

async function edited(code, others, inputs) {
  const box = new Sandbox(filesOf(code, others, '$1'));
  expect(await outcome(box, inputs)).toMatch(/^no, stored/);
  box.write(filesOf(code, others, '$2'));
  return box;
}

const SEEN_EDITS = [
  ['a setting', `«|${ENABLE}»\n${CHECK}`],
  ['the order of a setting and a check', `«|${ENABLE}»\n${CHECK}\n«${ENABLE}|»`],
  ['the scope of a setting', `«function|macro»(f)\n${ENABLE}\n«endfunction|endmacro»()\nf()\n${CHECK}`],
  ['the end of a block', `block()\n${ENABLE}\n«endblock()|»\n${CHECK}\n«|endblock()»`],
  ['quotes', `set(parts -DFEAT URE=0)\nstring(APPEND CMAKE_C_FLAGS " " «"\${parts}"|\${parts}»)\n${CHECK}`],
  [
    'a policy',
    'cmake_policy(SET CMP0067 «OLD|NEW»)\nset(CMAKE_C_STANDARD 99)\nif(NOT DEFINED FOUND)\ntry_compile(FOUND ${CMAKE_BINARY_DIR} ${CMAKE_SOURCE_DIR}/c99.c)\nendif()',
    { 'c99.c': 'int a[__STDC_VERSION__ == 199901L ? 1 : -1];\nint main(void) { return 0; }\n' },
  ],
  [
    'a list from which a setting is taken',
    'set(standards «11|99»)\nlist(GET standards 0 CMAKE_C_STANDARD)\ncheck_c_source_compiles("int a[__STDC_VERSION__ == 199901L ? 1 : -1]; int main(void) { return 0; }" FOUND)',
  ],
  [
    'a variable that skipped code reads through another',
    `set(name mine)\n«|set(mine -DFEATURE=0)»\n${guarded(`set(extra \${\${name}})\n${TRY}`)}`,
  ],
  [
    'a variable whose name skipped code computes',
    `«|set(MINE -DFEATURE=0)»\n${guarded(`string(TOUPPER mine name)\nset(extra \${\${name}})\n${TRY}`)}`,
  ],
  ['skipped code', guarded(`«|${EXTRA}»\n${TRY}`)],
  ['a variable that skipped code reads', `«|${EXTRA}»\n${guarded(TRY)}`],
  [
    'a target that skipped code asks for',
    `«|add_custom_target(wanted)»\n${guarded(`if(TARGET wanted)\n${EXTRA}\nendif()\n${TRY}`)}`,
  ],
  ['an empty macro that skipped code calls', `macro(adjust)\n«|${EXTRA}»\nendmacro()\n${guarded(`adjust()\n${TRY}`)}`],
  [
    'code after an early return',
    `function(f)\nif(DEFINED FOUND)\nreturn()\nendif()\n«|${EXTRA}»\n${TRY}\nendfunction()\nf()`,
  ],
  [
    'code that only a seeded configure reaches',
    `set(FOUND_LATER 1)\nfunction(f)\n${guarded(`${TRY}\nreturn()`)}\n«|unset(FOUND_LATER PARENT_SCOPE)»\nendfunction()\nf()\n«|set(FOUND ${'${FOUND_LATER}'})»`,
  ],
  ['a reader of what skipped code leaves', `${guarded(`${TRY}\nset(tried 1)`)}\n«|set(FOUND \${tried})»`],
  ['a reader of a result before its check', `«|if(NOT DEFINED CACHE{FOUND})\n${ENABLE}\nendif()»\n${CHECK}`],
  [
    'the other half of a condition on a result',
    `set(wanted «0|1»)\nif(wanted AND NOT DEFINED FOUND)\n${ENABLE}\nendif()\n${CHECK}`,
  ],
  [
    'a caller of a function that skipped code defines',
    `${guarded(`${TRY}\nmacro(f)\nset(FOUND 1)\nendmacro()`)}\n«|f()»`,
  ],
  [
    'a loop over all variables',
    `${guarded(`${TRY}\nset(tried_it 1)`)}\n«|get_cmake_property(all VARIABLES)\nif(all MATCHES "tried_.t")\nset(FOUND 1)\nendif()»`,
  ],
  [
    'a new check that has the name of a later one',
    `«|check_c_source_compiles("int main(void) { return 0; }" FOUND)»\n${CHECK}`,
  ],
  [
    'a new check after skipped code has left a setting',
    `if(NOT DEFINED FIRST)\n${ENABLE}\n${CHECK.replace('FOUND', 'FIRST')}\nendif()\n«|${CHECK}»`,
  ],
  [
    'a generated header',
    `file(WRITE \${CMAKE_BINARY_DIR}/f.h "#define «FEATURF|FEATURE» 0")\nset(CMAKE_REQUIRED_FLAGS "-include \${CMAKE_BINARY_DIR}/f.h")\n${CHECK}`,
  ],
];

// Each edit has a cell and a file of its own, as a run costs more than a cell.
describe('in a file that the project includes', () => {
  const cases = [...SEEN_EDITS, ['nothing that a check sees', `«|set(other 1)»\n${CHECK}`]];
  let [before, after] = [[], []];
  beforeAll(async () => {
    const files = Object.assign(
      {},
      ...cases.map(([, code, others], index) => ({ [`${index}.cmake`]: code, ...others })),
    );
    const inputs = { ...KNOWN_COMPILER, matrix: `-DCASE: [${cases.map((_, index) => index)}]`, jobs: 1 };
    const box = new Sandbox(filesOf('include(${CASE}.cmake)', files, '$1'));
    before = (await outcome(box, inputs)).split('; ');
    box.write(filesOf('include(${CASE}.cmake)', files, '$2'));
    after = (await outcome(box, inputs)).split('; ');
  });

  test.each(SEEN_EDITS.map(([name], index) => [name, index]))(
    'an edit to %s makes the checks run again',
    (_, index) => {
      expect(before[index]).toMatch(/^no, stored/);
      expect(after[index]).toBe(`yes, stored, ${index}.cmake changed`);
    },
  );

  test("an edit that no check sees does not, whatever happens to the other cells' files", () => {
    expect(after.at(-1)).toBe('no, reused');
  });
});

describe('in a project of its own', () => {
  const INCLUDES = guarded(`include(more.cmake)\n${TRY}`);
  const SEEN = [
    [
      'a version that skipped code reads',
      'CMakeLists.txt',
      `project(sample VERSION «1|2» LANGUAGES C)\n${guarded(`if(PROJECT_VERSION EQUAL 2)\n${EXTRA}\nendif()\n${TRY}`)}`,
      {},
    ],
    ['a file that skipped code includes', 'more.cmake', INCLUDES, { 'more.cmake': `set(other 1)\n«|${EXTRA}»\n` }],
    ['an empty file that skipped code includes', 'more.cmake', INCLUDES, { 'more.cmake': `«|${EXTRA}»\n` }],
    [
      'the template of a generated CMake file',
      'more.in',
      `configure_file(more.in more.cmake)\ninclude(\${CMAKE_BINARY_DIR}/more.cmake)\n${CHECK}`,
      { 'more.in': `set(other 1)\n«|${ENABLE}»\n` },
    ],
  ];
  const FILLS = `${guarded(`${TRY}\nset(tried 1)\nset(again 2)`)}\nconfigure_file(config.h.in config.h)`;
  const TEMPLATES = [
    ['something that skipped code leaves', '«|#cmakedefine tried»', '#define tried'],
    ['more of what it leaves', '@tried@«| @again@»', '1 2'],
    ['a result', '«|#cmakedefine01 FOUND»', '#define FOUND 0'],
  ];
  const RUN = 'try_run(ran built ${CMAKE_BINARY_DIR} ${CMAKE_SOURCE_DIR}/looks.c)';
  const LOOKS = { 'looks.c': '#include <stdlib.h>\nint main(void) { return !getenv("WANTED"); }\n' };
  const projects = [
    ...SEEN.map(([name, , code, others]) => [name, code, others]),
    ...TEMPLATES.map(([name, template]) => [name, FILLS, { 'config.h.in': template }]),
    ['looks', guarded(`${RUN}\nif(ran EQUAL 0)\n${EXTRA}\nendif()\n${TRY}`), LOOKS],
  ];

  const all = new SideBySide();
  let [before, after] = [{}, {}];
  beforeAll(async () => {
    for (const [name, code, others] of projects) all.add(name, filesOf(code, others, '$1'));
    before = (await all.run({ ...INPUTS, ...KNOWN_COMPILER })).of;
    for (const [name, code, others] of projects) all.project(name).write(filesOf(code, others, '$2'));
    all.env.WANTED = '1';
    after = (await all.run({ ...INPUTS, ...KNOWN_COMPILER })).of;
  });

  test.each(SEEN.map(([name, file]) => [name, file]))(
    'an edit to %s makes the checks run again, and names %s',
    (name, file) => {
      expect(outcomeOf(before[name])).toMatch(/^no, stored/);
      expect(outcomeOf(after[name])).toBe(`yes, stored, ${relative(all.root, all.project(name).path(file))} changed`);
    },
  );

  test.each(TEMPLATES)('a template that newly reads %s is filled in as in a fresh tree', (name, _template, text) => {
    expect(all.read(`build/matrix/${after[name].name}/config.h`)).toContain(text);
  });

  test('a program that looks at the machine is not skipped with the check that it decides on', () => {
    expect(outcomeOf(before.looks)).toMatch(/^no, stored/);
    expect(outcomeOf(after.looks)).toBe('yes, reused');
  });
});

test('a check that is added runs alone, and sees the machine each time', async () => {
  const box = await edited(
    `«|include(CheckIncludeFile)\ncheck_include_file($ENV{HOME}/new.h FOUND)»\n${CHECK.replace('FOUND', 'OLD')}`,
  );
  expect(await outcome(box)).toBe('no, reused');
  box.write({ '../new.h': '' });
  expect(await outcome(box)).toBe('yes, reused');
  expect(box.read('build/matrix/report/logs/Release/configure.log')).not.toContain('OLD');
});

test('the entry follows edits that no check sees, for every generator, and then stays as it is', async () => {
  const inputs = { generators: 'Ninja, Unix Makefiles' };
  const code = `project(sample VERSION «1|2» LANGUAGES C)
«|option(NEW "An option" ON)\nadd_subdirectory(part)\nadd_custom_command(OUTPUT made COMMAND true)»
set(extra $ENV{EXTRA})
try_compile(ALWAYS \${CMAKE_BINARY_DIR} \${CMAKE_SOURCE_DIR}/probe.c OUTPUT_VARIABLE output)
string(REGEX MATCH "error" problem "\${output}")
${guarded(`«|# Why.\nmessage(STATUS "Trying")»\n${TRY.replace(' ', '« |\n  »')}`)}
${CHECK.replace('FOUND', 'OTHER')}
«|set(CMAKE_C_STANDARD 11)»
include(CPack)`;
  const box = await edited(code, { 'part/CMakeLists.txt': 'project(part C)\nset(CMAKE_C_STANDARD 99)\n' }, inputs);
  const folder = '../cache/cmake-matrix-v1/checks';
  const entries = () => readdirSync(box.path(folder)).map((name) => box.read(`${folder}/${name}`));
  expect(await outcome(box, { generators: 'Unix Makefiles' })).toBe('no, reused');
  const followed = entries();
  expect(await outcome(box, inputs)).toBe('no, reused; no, reused');
  expect(entries()).toEqual(followed);
  box.env.EXTRA = '-DFEATURE=0';
  expect(await outcome(box)).toMatch(/^yes, stored/);
});

test('after an edit that a check sees, one generator runs the checks for all', async () => {
  const inputs = { generators: 'Ninja, Unix Makefiles' };
  const box = await edited(`«|${ENABLE}»\n${CHECK}`, {}, inputs);
  expect((await outcome(box, inputs)).split('; ').sort()).toEqual([
    'yes, reused',
    'yes, stored, CMakeLists.txt changed',
  ]);
});

describe('the sample', () => {
  const NAMES = ['shared-probe-source', 'list-variables', 'makefile-order'];
  const all = new SideBySide();
  const runs = [];
  const run = async () => runs.push(await all.run(INPUTS, withCMake(all, 'newest')));
  beforeAll(async () => {
    const boxes = NAMES.map((name) =>
      all.add(name, {}, () => ({ generator: 'Unix Makefiles' })).copy(`__tests__/fixtures/reuse/${name}`),
    );
    await run();
    await run();
    for (const box of boxes) {
      box.write({ 'CMakeLists.txt': box.read('CMakeLists.txt').replace('enable_testing()', '$&\noption(NEW "" ON)') });
    }
    await run();
  });

  test.each(NAMES)('%s reuses its checks, also after an edit', (name) => {
    const cells = runs.map(({ of }) => of[name]);
    expect(cells.map(outcomeOf)).toEqual([expect.stringMatching(/^t, stored/), 't, reused', 't, reused']);
    expect(all.read(`build/matrix/report/${cells[2].logs}/configure.log`)).not.toMatch(/Looking for|identification/);
  });
});

test("one generator's refusal does not hold for another", async () => {
  const code = `if(CMAKE_GENERATOR MATCHES Makefiles)\nstring(RANDOM value)\nfile(WRITE \${CMAKE_BINARY_DIR}/random \${value})\nendif()\n${CHECK}`;
  const box = new Sandbox(filesOf(code));
  expect(await outcome(box, { generators: 'Unix Makefiles' })).toMatch(/^no, unused/);
  expect(await outcome(box, { generators: 'Ninja' })).toMatch(/^no, stored/);
  expect(await outcome(box, { generators: 'Ninja' })).toBe('no, reused');
});
