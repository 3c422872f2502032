export interface Input {
  description: string;
  /** The value when none is given. action.yml carries it. */
  default?: string;
  /** What happens when none is given, where that is no fixed value. */
  otherwise?: string;
  /** Stands for the value in --help. A switch has none. */
  value?: string;
  /** A word that a switch takes besides true and false, and that also turns it on. */
  orWord?: string;
  /** A flag of the command that is no input of the action. */
  commandOnly?: true;
  /** What a cell's key of this name does with the input. */
  perCell?: 'adds' | 'replaces';
  /** Whether it says which cells there are. The command then looks for no matrix by itself. */
  givesCells?: true;
  /** Whether it can change a cell's result, and so belongs in the command that reproduces one. */
  reproduces?: true;
  /** The only values that it takes, or the usual ones, for a shell to offer. */
  offers?: readonly string[];
}

const LEVELS = ['normal', 'strict', 'off'] as const;

/** Every input and flag. action.yml, --help, the reusable workflow and docs/reference.md are made from this. */
export const INPUTS = {
  generators: {
    value: 'LIST',
    description: 'The CMake generators to build with, such as Ninja or Unix Makefiles.',
    otherwise: "Ninja if present, else CMake's choice",
    givesCells: true,
  },
  'build-types': {
    value: 'LIST',
    description: 'The build types to build, such as Debug and Release.',
    otherwise: 'Release',
    givesCells: true,
    offers: ['Debug', 'Release', 'RelWithDebInfo', 'MinSizeRel'],
  },
  compilers: {
    value: 'LIST',
    description: 'The compilers to use, such as gcc, clang-14, msvc or a path. One name covers C and C++.',
    otherwise: "the machine's",
    givesCells: true,
    offers: ['gcc', 'clang'],
  },
  'install-compilers': {
    description: 'Install a missing gcc-N or clang-N through apt, with what its sanitizers, arch and stdlib need.',
    default: 'false',
  },
  presets: {
    value: 'LIST',
    description: 'Configure or workflow presets to build. Other axes override them.',
    givesCells: true,
  },
  matrix: {
    value: 'YAML',
    description: 'The configurations (cells) to build, as YAML or JSON. Lists such as compilers add to it.',
    givesCells: true,
  },
  'matrix-file': {
    value: 'FILE',
    description: 'A YAML or JSON file that holds the matrix.',
    otherwise: 'none; for the command, cmake-matrix.yml if no other flag gives the cells',
    givesCells: true,
  },
  only: { value: 'LIST', description: 'Run only the cells whose names match one of these.' },
  'rerun-failed': {
    description: "Run only the cells and tests that failed last time on this branch, with the last run's flags.",
    default: 'false',
    commandOnly: true,
  },
  incremental: {
    description: "Keep each cell's build tree, unless its settings or tools have changed.",
    default: 'false',
    commandOnly: true,
  },
  watch: {
    description: "Run again, incrementally and with the last failures first, whenever a project's file changes.",
    default: 'false',
    commandOnly: true,
  },
  debugger: {
    value: 'PROGRAM',
    description: 'The gdb or lldb that the debug command opens.',
    otherwise: 'gdb if present, else lldb',
    offers: ['gdb', 'lldb'],
    commandOnly: true,
  },
  'source-dir': {
    value: 'DIR',
    description: 'The folder with the top CMakeLists.txt.',
    default: '.',
    reproduces: true,
    perCell: 'replaces',
  },
  'build-dir': { value: 'DIR', description: 'Where the builds and the report go.', default: 'build/matrix' },
  'configure-args': {
    value: 'ARGS',
    description: 'Extra arguments for configuring. Quote one that has spaces. No shell reads them.',
    reproduces: true,
    perCell: 'adds',
  },
  'build-args': { value: 'ARGS', description: 'Extra arguments for cmake --build.', reproduces: true, perCell: 'adds' },
  'test-args': { value: 'ARGS', description: 'Extra arguments for ctest.', reproduces: true, perCell: 'adds' },
  'build-targets': {
    value: 'LIST',
    description: "The targets to build. The install and package targets write only into the cell's folder.",
    otherwise: 'all',
    reproduces: true,
    perCell: 'replaces',
  },
  'run-tests': {
    description: 'Run the tests. With false, cells are only built.',
    reproduces: true,
    default: 'true',
    perCell: 'replaces',
  },
  setup: {
    value: 'SCRIPT',
    description: 'A bash script to run for each cell before it is configured.',
    reproduces: true,
    perCell: 'adds',
  },
  after: {
    value: 'SCRIPT',
    description: 'A bash script to run for each cell after its tests.',
    reproduces: true,
    perCell: 'adds',
  },
  'script-secret': {
    value: 'TEXT',
    description: 'A secret that setup and after get as CMAKE_MATRIX_SECRET, and builds and tests do not.',
    otherwise: 'that variable',
  },
  consumers: {
    value: 'LIST',
    description: "Folders of projects to build and test against each cell's installed package.",
    reproduces: true,
    perCell: 'adds',
  },
  artifacts: {
    value: 'LIST',
    description: "Globs, from each cell's build folder, of files to copy into the report folder.",
    perCell: 'adds',
  },
  jobs: { value: 'N', description: 'How many cores the whole run may use.', otherwise: 'the usable cores' },
  'test-timeout': {
    value: 'SECONDS',
    description: 'The time limit for each test that has no TIMEOUT of its own.',
    otherwise: "the preset's or the project's, else 1500",
    reproduces: true,
    perCell: 'replaces',
  },
  retries: {
    value: 'N',
    description: 'How many times to run a failed test again. If it then passes, it is reported as flaky.',
    reproduces: true,
    default: '0',
    perCell: 'replaces',
  },
  investigate: {
    description:
      'Get the stack of a test that crashes or hangs, and try a test alone that may have collided with another.',
    default: 'true',
  },
  'investigate-tests': { value: 'N', description: 'How many failed tests a run may investigate.', default: '10' },
  'investigate-timeout': { value: 'SECONDS', description: 'How long a run may spend on that in all.', default: '60' },
  'overlap-tests': {
    description: 'Let several cells run their tests at once. Use it only if the tests share no ports or files.',
    default: 'false',
  },
  'split-cases': {
    description:
      'Spread the cases of a long GoogleTest, Catch2 3 or doctest program over the cores. They must share no files.',
    default: 'false',
  },
  'fail-fast': { description: 'Cancel the other cells when one fails.', default: 'false' },
  'fail-on-failure': { description: 'Fail the step or command when the run fails.', default: 'true' },
  'require-tests': { description: 'Fail a cell that runs no test.', reproduces: true, default: 'true' },
  'build-failure-check': {
    value: 'LEVEL',
    description:
      'How closely to check that a test which must not compile fails for the right reason: normal, strict or off.',
    offers: LEVELS,
    reproduces: true,
    default: 'normal',
  },
  'case-check': {
    value: 'LEVEL',
    description:
      "How closely to hold a test framework's verdict against ctest's: normal, strict, which also fails a test that ran no case, or off.",
    offers: LEVELS,
    reproduces: true,
    default: 'normal',
  },
  warnings: {
    description: "Annotate compiler, clang-tidy and cppcheck warnings in the project's own files.",
    default: 'false',
  },
  coverage: {
    description: 'Measure line and branch coverage with GCC or Clang, as one lcov file and as HTML. Needs gcovr.',
    default: 'false',
    reproduces: true,
    perCell: 'replaces',
  },
  'coverage-threshold': {
    value: 'PERCENT',
    description: 'Fail the run if the line coverage of all cells together is below this, or was not measured.',
  },
  cache: { description: 'Speed up builds with ccache and the Actions cache.', default: 'true' },
  'cache-dir': {
    value: 'DIR',
    description: 'The folder that keeps compiled objects and other results between runs.',
    otherwise: "in the runner's temp; locally under XDG_CACHE_HOME",
  },
  'cache-key': { value: 'TEXT', description: 'Added to the Actions cache key. Change it to start afresh.' },
  'cache-save': { description: 'Save to the Actions cache. With false, it is only restored.', default: 'true' },
  'cache-max-size': {
    value: 'SIZE',
    description: 'The most disk space for each of objects, downloads and vcpkg packages, such as 500M or 2G.',
    otherwise: "2G; for objects, your ccache's max_size if set",
  },
  'reuse-checks': {
    orWord: 'verify',
    description:
      'Reuse the results of configure checks and compiler detection. With verify, run them too, use the fresh results, and warn of any difference.',
    default: 'true',
  },
  'reuse-downloads': {
    description: 'Keep what FetchContent, CPM and ExternalProject download, for all cells and later runs.',
    default: 'true',
  },
  token: {
    value: 'TOKEN',
    description: 'The GitHub token. With checks: write, every annotation is published in a check run.',
    otherwise: 'github.token',
  },
  'check-name': {
    value: 'NAME',
    description: 'The name of the check run on GitHub.',
    otherwise: "cmake-matrix, followed by the job's name if other jobs publish one too",
  },
  'job-matrix': {
    value: 'JSON',
    description: "What tells this job from the others of its strategy.matrix, for the check's name and the cache key.",
    otherwise: "the job's matrix values",
  },
  'in-container': {
    value: 'IMAGE',
    description: 'The image that this run is in. A cell with a container is built only if it names this one.',
    otherwise: 'matrix.container, in a job that has a container',
  },
  'cdash-url': {
    value: 'URL',
    description: "Submit each cell's results to CDash. This is the whole submit URL, with its ?project=.",
  },
  'cdash-token': {
    value: 'TOKEN',
    description: 'The token for cdash-url, if the project on CDash asks for one.',
    otherwise: 'the variable CDASH_TOKEN',
  },
  'cmake-version': {
    value: 'LIST',
    description: 'The CMake to use: an exact version, a range or latest. List several to build with each.',
    reproduces: true,
    otherwise: 'what is on PATH',
  },
  'ninja-version': {
    value: 'VERSION',
    description: 'The Ninja to use: an exact version, a range or latest.',
    otherwise: 'what is on PATH',
  },
  'ccache-version': {
    value: 'VERSION',
    description: 'The ccache to use: an exact version, a range or latest.',
    otherwise: 'what is on PATH',
  },
  verbose: {
    description: 'Log each command, each cache decision, and the stack of an unexpected error. RUNNER_DEBUG does too.',
    default: 'false',
  },
  mode: {
    value: 'MODE',
    description: 'Use run for one job, or plan and report for several.',
    default: 'run',
    offers: ['run', 'plan', 'report'],
  },
  shard: {
    value: 'SHARD',
    description: 'The cells for this job, as mode plan gave them. The matrix inputs are then ignored.',
    givesCells: true,
  },
  'max-shards': {
    value: 'N',
    description: 'In mode plan, the most jobs to spread the cells over.',
    otherwise: 'one per cell',
  },
  'test-shards': {
    value: 'N',
    description: "In mode plan, how many jobs to spread each cell's tests over. Each of them builds the cell.",
    default: '1',
  },
  plan: { value: 'JSON', description: 'In mode report, the plan or matrix output of mode plan, or a file with it.' },
  'results-dir': { value: 'DIR', description: "In mode report, the folder that holds the jobs' reports." },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;
export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];
export const inputNamed = (name: InputName): Input => INPUTS[name];
export const placeholderOf = (name: InputName) => inputNamed(name).value;

/** Inputs as they were typed. */
export type RawInputs = Partial<Record<InputName, string>>;

export const OUTPUTS = {
  conclusion: 'success, failure or cancelled.',
  total: 'Tests, counted once per cell.',
  passed: 'Those that passed, flaky ones included.',
  failed: 'Those that failed.',
  skipped: 'Those that were disabled or skipped themselves.',
  junit: 'The path of the JUnit file.',
  'junit-cases': 'The path of a JUnit file that lists the cases inside the test programs.',
  results: 'The path of results.json.',
  report: 'The folder of results.json. It is the whole report, and can be moved.',
  coverage: 'The path of the lcov file, when coverage is on.',
  matrix: 'Plan: the value for strategy.matrix.',
  plan: 'Plan: the value for the plan input of mode report. Unlike matrix, it is short enough for an input.',
} as const;
