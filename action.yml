name: cmake-matrix
description: Build and test a CMake project in every configuration of a matrix, and see what broke, where, and in which
branding:
  icon: grid
  color: green

# The generated regions come from src/settings/inputs.ts, through `npm run generate`.
inputs:
  # generated: inputs
  generators:
    description: "The CMake generators to build with, such as Ninja or Unix Makefiles. Default: Ninja if present, else CMake's choice."
  build-types:
    description: "The build types to build, such as Debug and Release. Default: Release."
  compilers:
    description: "The compilers to use, such as gcc, clang-14, msvc or a path. One name covers C and C++. Default: the machine's."
  install-compilers:
    description: Install a missing gcc-N or clang-N through apt, with what its sanitizers, arch and stdlib need.
    default: "false"
  presets:
    description: Configure or workflow presets to build. Other axes override them.
  matrix:
    description: The configurations (cells) to build, as YAML or JSON. Lists such as compilers add to it.
  matrix-file:
    description: "A YAML or JSON file that holds the matrix. Default: none; for the command, cmake-matrix.yml if no other flag gives the cells."
  only:
    description: Run only the cells whose names match one of these.
  source-dir:
    description: The folder with the top CMakeLists.txt.
    default: .
  build-dir:
    description: Where the builds and the report go.
    default: build/matrix
  configure-args:
    description: Extra arguments for configuring. Quote one that has spaces. No shell reads them.
  build-args:
    description: Extra arguments for cmake --build.
  test-args:
    description: Extra arguments for ctest.
  build-targets:
    description: "The targets to build. The install and package targets write only into the cell's folder. Default: all."
  run-tests:
    description: Run the tests. With false, cells are only built.
    default: "true"
  setup:
    description: A bash script to run for each cell before it is configured.
  after:
    description: A bash script to run for each cell after its tests.
  script-secret:
    description: "A secret that setup and after get as CMAKE_MATRIX_SECRET, and builds and tests do not. Default: that variable."
  consumers:
    description: Folders of projects to build and test against each cell's installed package.
  artifacts:
    description: Globs, from each cell's build folder, of files to copy into the report folder.
  jobs:
    description: "How many cores the whole run may use. Default: the usable cores."
  test-timeout:
    description: "The time limit for each test that has no TIMEOUT of its own. Default: the preset's or the project's, else 1500."
  retries:
    description: How many times to run a failed test again. If it then passes, it is reported as flaky.
    default: "0"
  investigate:
    description: Get the stack of a test that crashes or hangs, and try a test alone that may have collided with another.
    default: "true"
  investigate-tests:
    description: How many failed tests a run may investigate.
    default: "10"
  investigate-timeout:
    description: How long a run may spend on that in all.
    default: "60"
  overlap-tests:
    description: Let several cells run their tests at once. Use it only if the tests share no ports or files.
    default: "false"
  split-cases:
    description: Spread the cases of a long GoogleTest, Catch2 3 or doctest program over the cores. They must share no files.
    default: "false"
  fail-fast:
    description: Cancel the other cells when one fails.
    default: "false"
  fail-on-failure:
    description: Fail the step or command when the run fails.
    default: "true"
  require-tests:
    description: Fail a cell that runs no test.
    default: "true"
  build-failure-check:
    description: "How closely to check that a test which must not compile fails for the right reason: normal, strict or off."
    default: normal
  case-check:
    description: "How closely to hold a test framework's verdict against ctest's: normal, strict, which also fails a test that ran no case, or off."
    default: normal
  warnings:
    description: Annotate compiler, clang-tidy and cppcheck warnings in the project's own files.
    default: "false"
  coverage:
    description: Measure line and branch coverage with GCC or Clang, as one lcov file and as HTML. Needs gcovr.
    default: "false"
  coverage-threshold:
    description: Fail the run if the line coverage of all cells together is below this, or was not measured.
  cache:
    description: Speed up builds with ccache and the Actions cache.
    default: "true"
  cache-dir:
    description: "The folder that keeps compiled objects and other results between runs. Default: in the runner's temp; locally under XDG_CACHE_HOME."
  cache-key:
    description: Added to the Actions cache key. Change it to start afresh.
  cache-save:
    description: Save to the Actions cache. With false, it is only restored.
    default: "true"
  cache-max-size:
    description: "The most disk space for each of objects, downloads and vcpkg packages, such as 500M or 2G. Default: 2G; for objects, your ccache's max_size if set."
  reuse-checks:
    description: Reuse the results of configure checks and compiler detection. With verify, run them too, use the fresh results, and warn of any difference.
    default: "true"
  reuse-downloads:
    description: Keep what FetchContent, CPM and ExternalProject download, for all cells and later runs.
    default: "true"
  token:
    description: "The GitHub token. With checks: write, every annotation is published in a check run. Default: github.token."
    default: ${{ github.token }}
  check-name:
    description: "The name of the check run on GitHub. Default: cmake-matrix, followed by the job's name if other jobs publish one too."
  job-matrix:
    description: "What tells this job from the others of its strategy.matrix, for the check's name and the cache key. Default: the job's matrix values."
    default: ${{ toJSON(matrix) }}
  in-container:
    description: "The image that this run is in. A cell with a container is built only if it names this one. Default: matrix.container, in a job that has a container."
    default: ${{ job.container.id && format('{0}', matrix.container) || '' }}
  cdash-url:
    description: Submit each cell's results to CDash. This is the whole submit URL, with its ?project=.
  cdash-token:
    description: "The token for cdash-url, if the project on CDash asks for one. Default: the variable CDASH_TOKEN."
  cmake-version:
    description: "The CMake to use: an exact version, a range or latest. List several to build with each. Default: what is on PATH."
  ninja-version:
    description: "The Ninja to use: an exact version, a range or latest. Default: what is on PATH."
  ccache-version:
    description: "The ccache to use: an exact version, a range or latest. Default: what is on PATH."
  verbose:
    description: Log each command, each cache decision, and the stack of an unexpected error. RUNNER_DEBUG does too.
    default: "false"
  mode:
    description: Use run for one job, or plan and report for several.
    default: run
  shard:
    description: The cells for this job, as mode plan gave them. The matrix inputs are then ignored.
  max-shards:
    description: "In mode plan, the most jobs to spread the cells over. Default: one per cell."
  test-shards:
    description: In mode plan, how many jobs to spread each cell's tests over. Each of them builds the cell.
    default: "1"
  plan:
    description: In mode report, the plan or matrix output of mode plan, or a file with it.
  results-dir:
    description: In mode report, the folder that holds the jobs' reports.
  # end

outputs:
  # generated: outputs
  conclusion:
    description: success, failure or cancelled.
  total:
    description: Tests, counted once per cell.
  passed:
    description: Those that passed, flaky ones included.
  failed:
    description: Those that failed.
  skipped:
    description: Those that were disabled or skipped themselves.
  junit:
    description: The path of the JUnit file.
  junit-cases:
    description: The path of a JUnit file that lists the cases inside the test programs.
  results:
    description: The path of results.json.
  report:
    description: The folder of results.json. It is the whole report, and can be moved.
  coverage:
    description: The path of the lcov file, when coverage is on.
  matrix:
    description: "Plan: the value for strategy.matrix."
  plan:
    description: "Plan: the value for the plan input of mode report. Unlike matrix, it is short enough for an input."
  # end

runs:
  using: node24
  main: dist/action.js
