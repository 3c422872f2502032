import { action, cli, statuses, withCMake } from '../support/drive.ts';
import { storeNoChecks } from '../support/head-start.ts';
import { cmakeLists, Sandbox } from '../support/sandbox.ts';

storeNoChecks();

const json = (value) => JSON.stringify(value, null, 2);
const listsFor = (language) =>
  cmakeLists(
    language,
    `${language === 'C' ? 'add_executable(app app.c)' : ''}
add_custom_target(note ALL COMMAND sh -c "echo $STAGE > stage.txt" VERBATIM)
add_test(NAME "flavour \${FLAVOUR} $ENV{TONE} \${CMAKE_BUILD_TYPE}" COMMAND ${language === 'C' ? 'app' : 'true'})
add_test(NAME environment COMMAND sh -c "test \\"$STAGE\\" = test-of-work")
add_test(NAME slow COMMAND false)
set_tests_properties(slow PROPERTIES LABELS slow)`,
  );
const PRESETS = {
  version: 3,
  configurePresets: [
    {
      name: 'base',
      hidden: true,
      generator: 'Unix Makefiles',
      binaryDir: '${sourceDir}/out',
      cacheVariables: { FLAVOUR: 'plain', CMAKE_BUILD_TYPE: 'Debug' },
      environment: { TONE: 'low', PLACE: '${sourceDirName}' },
    },
    { name: 'dev', inherits: 'base', cacheVariables: { FLAVOUR: { type: 'STRING', value: '${presetName}' } } },
    { name: 'multi', inherits: 'base', generator: 'Ninja Multi-Config', cacheVariables: { CMAKE_BUILD_TYPE: null } },
    { name: 'windows', inherits: 'base', condition: { type: 'equals', lhs: '${hostSystemName}', rhs: 'Windows' } },
  ],
  buildPresets: [{ name: 'dev', configurePreset: 'dev', environment: { STAGE: 'build-of-$env{PLACE}' } }],
  testPresets: [
    {
      name: 'common',
      hidden: true,
      environment: { STAGE: 'test-of-$env{PLACE}' },
      filter: { exclude: { label: 'slow' } },
      output: { outputOnFailure: true },
    },
    { name: 'dev', inherits: 'common', configurePreset: 'dev' },
    {
      name: 'multi-debug',
      inherits: 'common',
      configurePreset: 'multi',
      configuration: 'Debug',
      filter: { include: { name: 'env|slow' } },
    },
    {
      name: 'multi-release',
      inherits: 'common',
      configurePreset: 'multi',
      configuration: 'Release',
      filter: { include: { name: 'flavour' } },
    },
  ],
};
const project = (more = {}, language = 'NONE') =>
  new Sandbox({
    'CMakeLists.txt': listsFor(language),
    'app.c': 'int main(void) { return 0; }\n',
    'CMakePresets.json': json(PRESETS),
    ...more,
  });
const namesOf = (cell) => cell.tests.map(({ name }) => name);

test.each(['oldest', 'newest'])(
  'a preset brings its build and test presets, and a false condition skips, on the %s CMake',
  async (which) => {
    const box = project();
    const run = await action(box, { presets: 'dev, windows' }, withCMake(box, which));
    expect([run.code, statuses(run.results)]).toEqual([0, { dev: 'passed', windows: 'skipped' }]);
    expect(namesOf(run.cell)).toEqual(['flavour dev low Debug', 'environment']);
    expect(run.cell.toolchain.generator).toBe('Unix Makefiles');
    expect(box.read('build/matrix/dev/stage.txt')).toBe('build-of-work\n');
    expect(run.results.cells[1].reason).toMatch(/condition.*Windows/);
    expect(box.sh('ls')).not.toMatch(/^out$/m);
  },
);

test.each(['oldest', 'newest'])(
  'other axes override the preset, each cell in its own folder, on the %s CMake',
  async (which) => {
    const box = project({}, 'C');
    const matrix =
      'preset: dev\ncompiler: [gcc, clang]\ngenerator: Ninja\nbuild-type: Release\n-DFLAVOUR: sharp\nenv.TONE: high';
    const { results } = await action(box, { matrix, 'reuse-checks': which === 'newest' }, withCMake(box, which));
    expect(
      results.cells.map((cell) => [
        cell.status,
        namesOf(cell)[0],
        cell.toolchain.generator,
        cell.toolchain.compiler.split(' ')[0],
      ]),
    ).toEqual([
      ['passed', 'flavour sharp high Release', 'Ninja', 'GNU'],
      ['passed', 'flavour sharp high Release', 'Ninja', 'Clang'],
    ]);
  },
);

test('the build type picks among the test presets of a multi-config preset', async () => {
  const { results, code } = await action(project(), { presets: 'multi', 'build-types': 'Debug, Release' });
  expect([code, ...results.cells.map(namesOf)]).toEqual([0, ['environment'], ['flavour plain low ']]);
});

test('test presets that each run a part leave no part out', async () => {
  const testPresets = ['flavour', 'environment'].map((name) => ({
    name,
    inherits: 'common',
    configurePreset: 'dev',
    filter: { include: { name } },
  }));
  const box = project({
    'CMakePresets.json': json({ ...PRESETS, testPresets: [PRESETS.testPresets[0], ...testPresets] }),
  });
  expect(namesOf((await action(box, { presets: 'dev' })).cell)).toEqual(['flavour dev low Debug', 'environment']);
});

test('a preset without a generator takes a multi-config one from the environment', async () => {
  const box = project({ 'CMakePresets.json': json({ version: 3, configurePresets: [{ name: 'bare' }] }) });
  const { cell } = await action(
    box,
    { presets: 'bare', 'test-args': '-R flavour' },
    { env: { CMAKE_GENERATOR: 'Ninja Multi-Config' } },
  );
  expect([cell.status, cell.toolchain.generator]).toEqual(['passed', 'Ninja Multi-Config']);
});

test("test-args may repeat the preset's own configuration", async () => {
  const run = await action(project(), { presets: 'multi', generators: 'Ninja Multi-Config', 'test-args': '-C Debug' });
  expect([run.errors, run.cell?.status]).toEqual([[], 'passed']);
});

test('user presets can include files and inherit from the project', async () => {
  const box = project(
    {
      'CMakeUserPresets.json': json({ version: 4, include: ['more/mine.json'] }),
      'more/mine.json': json({
        version: 4,
        include: ['../CMakePresets.json'],
        configurePresets: [
          {
            name: 'mine',
            inherits: ['dev', 'multi'],
            cacheVariables: { CMAKE_PROJECT_INCLUDE_BEFORE: '${fileDir}/before.cmake' },
          },
        ],
        testPresets: [{ name: 'mine', inherits: 'dev', configurePreset: 'mine' }],
      }),
      'more/before.cmake': 'set(ENV{TONE} included)\n',
    },
    'C',
  );
  const { cell } = await action(box, { presets: 'mine' }, withCMake(box, 'newest'));
  expect([cell.status, cell.cache.objects.misses, ...namesOf(cell)]).toEqual([
    'passed',
    1,
    'flavour mine included Debug',
    'environment',
  ]);
});

test.each([
  ['deb', {}, 'no configure preset "deb"; did you mean "dev"?'],
  ['base', {}, 'preset "base" is hidden'],
  ['dev', { 'CMakePresets.json': '{ "version": 3, ' }, 'Could not read presets'],
])('the preset %s with %j is refused', async (name, files, message) => {
  expect(await cli(project(files), ['--presets', name])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a run in which every preset is skipped is not green', async () => {
  expect((await action(project(), { presets: 'windows' })).outputs.conclusion).toBe('failure');
});

test.each([
  ['comments', '/* a */ "displayName": "http://b", // c\n'],
  ['a line break in a string', '"displayName": "a\n  b",'],
])('a presets file with %s is read as CMake reads it', async (_name, field) => {
  const preset = `{ "name": "ci", ${field} "generator": "Ninja Multi-Config", "cacheVariables": { "CMAKE_BUILD_TYPE": "MinSizeRel" } }`;
  const box = new Sandbox({
    'CMakeLists.txt': cmakeLists('NONE', 'add_test(NAME small COMMAND test $<CONFIG> = MinSizeRel)'),
    'CMakePresets.json': `{ "version": 3, "configurePresets": [${preset}] }`,
  });
  expect((await action(box, { presets: 'ci' })).cell.status).toBe('passed');
});
