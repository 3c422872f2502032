# The reusable workflow: plans the matrix, runs a job for each shard, and publishes one report.
# The generated regions come from src/settings/inputs.ts, through `npm run generate`.
name: cmake-matrix

on:
  workflow_call:
    inputs:
      setup:
        description: A bash script that each shard runs after checkout, for example to install packages.
        type: string
      submodules:
        description: Passed to actions/checkout. false, true or recursive.
        type: string
        default: "false"
      artifact-name:
        description: Starts the name of each artifact. Two calls with the same matrix in one run each need their own.
        type: string
        default: cmake-matrix
      timeout-minutes:
        description: The time limit of each shard's job. A shard that exceeds it is reported as cancelled.
        type: number
        default: 360
      # generated: inputs
      generators:
        description: "The CMake generators to build with, such as Ninja or Unix Makefiles. Default: Ninja if present, else CMake's choice."
        type: string
      build-types:
        description: "The build types to build, such as Debug and Release. Default: Release."
        type: string
      compilers:
        description: "The compilers to use, such as gcc, clang-14, msvc or a path. One name covers C and C++. Default: the machine's."
        type: string
      install-compilers:
        description: Install a missing gcc-N or clang-N through apt, with what its sanitizers, arch and stdlib need.
        type: boolean
        default: false
      presets:
        description: Configure or workflow presets to build. Other axes override them.
        type: string
      matrix:
        description: The configurations (cells) to build, as YAML or JSON. Lists such as compilers add to it.
        type: string
      matrix-file:
        description: "A YAML or JSON file that holds the matrix. Default: none; for the command, cmake-matrix.yml if no other flag gives the cells."
        type: string
      only:
        description: Run only the cells whose names match one of these.
        type: string
      source-dir:
        description: The folder with the top CMakeLists.txt.
        type: string
        default: .
      build-dir:
        description: Where the builds and the report go.
        type: string
        default: build/matrix
      configure-args:
        description: Extra arguments for configuring. Quote one that has spaces. No shell reads them.
        type: string
      build-args:
        description: Extra arguments for cmake --build.
        type: string
      test-args:
        description: Extra arguments for ctest.
        type: string
      build-targets:
        description: "The targets to build. The install and package targets write only into the cell's folder. Default: all."
        type: string
      run-tests:
        description: Run the tests. With false, cells are only built.
        type: boolean
        default: true
      after:
        description: A bash script to run for each cell after its tests.
        type: string
      consumers:
        description: Folders of projects to build and test against each cell's installed package.
        type: string
      artifacts:
        description: Globs, from each cell's build folder, of files to copy into the report folder.
        type: string
      jobs:
        description: "How many cores the whole run may use. Default: the usable cores."
        type: string
      test-timeout:
        description: "The time limit for each test that has no TIMEOUT of its own. Default: the preset's or the project's, else 1500."
        type: string
      retries:
        description: How many times to run a failed test again. If it then passes, it is reported as flaky.
        type: string
        default: "0"
      investigate:
        description: Get the stack of a test that crashes or hangs, and try a test alone that may have collided with another.
        type: boolean
        default: true
      investigate-tests:
        description: How many failed tests a run may investigate.
        type: string
        default: "10"
      investigate-timeout:
        description: How long a run may spend on that in all.
        type: string
        default: "60"
      overlap-tests:
        description: Let several cells run their tests at once. Use it only if the tests share no ports or files.
        type: boolean
        default: false
      split-cases:
        description: Spread the cases of a long GoogleTest, Catch2 3 or doctest program over the cores. They must share no files.
        type: boolean
        default: false
      fail-fast:
        description: Cancel the other cells when one fails.
        type: boolean
        default: false
      fail-on-failure:
        description: Fail the step or command when the run fails.
        type: boolean
        default: true
      require-tests:
        description: Fail a cell that runs no test.
        type: boolean
        default: true
      build-failure-check:
        description: "How closely to check that a test which must not compile fails for the right reason: normal, strict or off."
        type: string
        default: normal
      case-check:
        description: "How closely to hold a test framework's verdict against ctest's: normal, strict, which also fails a test that ran no case, or off."
        type: string
        default: normal
      warnings:
        description: Annotate compiler, clang-tidy and cppcheck warnings in the project's own files.
        type: boolean
        default: false
      coverage:
        description: Measure line and branch coverage with GCC or Clang, as one lcov file and as HTML. Needs gcovr.
        type: boolean
        default: false
      coverage-threshold:
        description: Fail the run if the line coverage of all cells together is below this, or was not measured.
        type: string
      cache:
        description: Speed up builds with ccache and the Actions cache.
        type: boolean
        default: true
      cache-dir:
        description: "The folder that keeps compiled objects and other results between runs. Default: in the runner's temp; locally under XDG_CACHE_HOME."
        type: string
      cache-key:
        description: Added to the Actions cache key. Change it to start afresh.
        type: string
      cache-save:
        description: Save to the Actions cache. With false, it is only restored.
        type: boolean
        default: true
      cache-max-size:
        description: "The most disk space for each of objects, downloads and vcpkg packages, such as 500M or 2G. Default: 2G; for objects, your ccache's max_size if set."
        type: string
      reuse-checks:
        description: Reuse the results of configure checks and compiler detection. With verify, run them too, use the fresh results, and warn of any difference.
        type: string
        default: "true"
      reuse-downloads:
        description: Keep what FetchContent, CPM and ExternalProject download, for all cells and later runs.
        type: boolean
        default: true
      check-name:
        description: "The name of the check run on GitHub. Default: cmake-matrix, followed by the job's name if other jobs publish one too."
        type: string
      cdash-url:
        description: Submit each cell's results to CDash. This is the whole submit URL, with its ?project=.
        type: string
      cmake-version:
        description: "The CMake to use: an exact version, a range or latest. List several to build with each. Default: what is on PATH."
        type: string
      ninja-version:
        description: "The Ninja to use: an exact version, a range or latest. Default: what is on PATH."
        type: string
      ccache-version:
        description: "The ccache to use: an exact version, a range or latest. Default: what is on PATH."
        type: string
      verbose:
        description: Log each command, each cache decision, and the stack of an unexpected error. RUNNER_DEBUG does too.
        type: boolean
        default: false
      max-shards:
        description: "In mode plan, the most jobs to spread the cells over. Default: one per cell."
        type: string
      test-shards:
        description: In mode plan, how many jobs to spread each cell's tests over. Each of them builds the cell.
        type: string
        default: "1"
      # end
    secrets:
      token:
        description: "The token for the check run. Default: github.token."
        required: false
      cdash-token:
        description: The token for cdash-url. Only the report job gets it.
        required: false
      script-secret:
        description: Given to the setup and after scripts as CMAKE_MATRIX_SECRET, and not to builds and tests.
        required: false
    outputs:
      artifact:
        description: The name of the artifact that holds the merged report folder.
        value: ${{ jobs.report.outputs.artifact }}
      # generated: outputs
      conclusion:
        description: success, failure or cancelled.
        value: ${{ jobs.report.outputs.conclusion }}
      total:
        description: Tests, counted once per cell.
        value: ${{ jobs.report.outputs.total }}
      passed:
        description: Those that passed, flaky ones included.
        value: ${{ jobs.report.outputs.passed }}
      failed:
        description: Those that failed.
        value: ${{ jobs.report.outputs.failed }}
      skipped:
        description: Those that were disabled or skipped themselves.
        value: ${{ jobs.report.outputs.skipped }}
      # end

permissions: {}

jobs:
  plan:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    outputs:
      matrix: ${{ steps.plan.outputs.matrix }}
      plan: ${{ steps.plan.outputs.plan }}
      id: ${{ steps.plan.outputs.matrix && fromJSON(steps.plan.outputs.matrix).include[0].plan }}
      # act in host mode may have no container engine. Only in a container does it use this tool cache.
      no-engine: ${{ env.ACT && runner.tool_cache != '/opt/hostedtoolcache' && 'true' || '' }}
    steps:
      - if: ${{ inputs.matrix-file }}
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # In a reusable workflow `./` would mean the caller's repository. A release pins this by commit.
      - id: plan
        uses: OWNER/cmake-matrix@v1
        with:
          mode: plan
          # generated: plan with
          generators: ${{ inputs.generators }}
          build-types: ${{ inputs.build-types }}
          compilers: ${{ inputs.compilers }}
          presets: ${{ inputs.presets }}
          matrix: ${{ inputs.matrix }}
          matrix-file: ${{ inputs.matrix-file }}
          only: ${{ inputs.only }}
          configure-args: ${{ inputs.configure-args }}
          cmake-version: ${{ inputs.cmake-version }}
          max-shards: ${{ inputs.max-shards }}
          test-shards: ${{ inputs.test-shards }}
          # end

  shard:
    name: ${{ matrix.name }}
    needs: plan
    runs-on: ${{ matrix.os }}
    container: ${{ !needs.plan.outputs.no-engine && matrix.container || '' }} # zizmor: ignore[unpinned-images] The caller chooses it.
    timeout-minutes: ${{ inputs.timeout-minutes }}
    permissions:
      contents: read
    strategy:
      fail-fast: ${{ inputs.fail-fast }}
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: ${{ inputs.submodules }}
      - name: Set up
        if: ${{ inputs.setup }}
        shell: bash
        env:
          SETUP: ${{ inputs.setup }}
          CMAKE_MATRIX_SECRET: ${{ secrets.script-secret }}
        run: bash -e -o pipefail -c "$SETUP"
      - id: run
        uses: OWNER/cmake-matrix@v1
        with:
          shard: ${{ matrix.shard }}
          in-container: ${{ !needs.plan.outputs.no-engine && matrix.container || '' }}
          script-secret: ${{ secrets.script-secret }}
          # generated: shard with
          install-compilers: ${{ inputs.install-compilers }}
          source-dir: ${{ inputs.source-dir }}
          build-dir: ${{ inputs.build-dir }}
          configure-args: ${{ inputs.configure-args }}
          build-args: ${{ inputs.build-args }}
          test-args: ${{ inputs.test-args }}
          build-targets: ${{ inputs.build-targets }}
          run-tests: ${{ inputs.run-tests }}
          after: ${{ inputs.after }}
          consumers: ${{ inputs.consumers }}
          artifacts: ${{ inputs.artifacts }}
          jobs: ${{ inputs.jobs }}
          test-timeout: ${{ inputs.test-timeout }}
          retries: ${{ inputs.retries }}
          investigate: ${{ inputs.investigate }}
          investigate-tests: ${{ inputs.investigate-tests }}
          investigate-timeout: ${{ inputs.investigate-timeout }}
          overlap-tests: ${{ inputs.overlap-tests }}
          split-cases: ${{ inputs.split-cases }}
          fail-fast: ${{ inputs.fail-fast }}
          fail-on-failure: ${{ inputs.fail-on-failure }}
          require-tests: ${{ inputs.require-tests }}
          build-failure-check: ${{ inputs.build-failure-check }}
          case-check: ${{ inputs.case-check }}
          warnings: ${{ inputs.warnings }}
          coverage: ${{ inputs.coverage }}
          cache: ${{ inputs.cache }}
          cache-dir: ${{ inputs.cache-dir }}
          cache-key: ${{ inputs.cache-key }}
          cache-save: ${{ inputs.cache-save }}
          cache-max-size: ${{ inputs.cache-max-size }}
          reuse-checks: ${{ inputs.reuse-checks }}
          reuse-downloads: ${{ inputs.reuse-downloads }}
          cmake-version: ${{ inputs.cmake-version }}
          ninja-version: ${{ inputs.ninja-version }}
          ccache-version: ${{ inputs.ccache-version }}
          verbose: ${{ inputs.verbose }}
          # end
      # act's artifact server refuses the current artifact actions, so each has an older twin for act.
      # GitHub warns of the twin's node20 only if it runs.
      - if: ${{ always() && steps.run.outputs.report && !env.ACT }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ inputs.artifact-name }}-${{ matrix.plan }}-shard-${{ matrix.index }}-attempt-${{ github.run_attempt }}
          path: ${{ steps.run.outputs.report }}
      - if: ${{ always() && steps.run.outputs.report && env.ACT }}
        uses: actions/upload-artifact@330a01c490aca151604b8cf639adc76d48f6c5d4 # v5.0.0
        with:
          name: ${{ inputs.artifact-name }}-${{ matrix.plan }}-shard-${{ matrix.index }}-attempt-${{ github.run_attempt }}
          path: ${{ steps.run.outputs.report }}

  # The one status to require. GitHub counts a skipped job as passed, so this one always runs.
  report:
    needs: [plan, shard]
    if: ${{ always() }}
    runs-on: ubuntu-latest
    permissions:
      checks: write
    env:
      ARTIFACT: ${{ inputs.artifact-name }}-${{ needs.plan.outputs.id }}-report-attempt-${{ github.run_attempt }}
    outputs:
      artifact: ${{ env.ARTIFACT }}
      # generated: report outputs
      conclusion: ${{ steps.report.outputs.conclusion }}
      total: ${{ steps.report.outputs.total }}
      passed: ${{ steps.report.outputs.passed }}
      failed: ${{ steps.report.outputs.failed }}
      skipped: ${{ steps.report.outputs.skipped }}
      # end
    steps:
      - name: Stop without a plan
        if: ${{ needs.plan.result != 'success' }}
        run: |
          echo "::error::Nothing was tested, because the plan job did not succeed."
          exit 1
      # Whatever could not be downloaded, the report names as missing.
      - if: ${{ !env.ACT }}
        uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        continue-on-error: true
        with:
          pattern: ${{ inputs.artifact-name }}-${{ needs.plan.outputs.id }}-shard-*
          path: shards
      - if: ${{ env.ACT }}
        uses: actions/download-artifact@018cc2cf5baa6db3ef3c5f8a56943fffe632ef53 # v6.0.0
        continue-on-error: true
        with:
          pattern: ${{ inputs.artifact-name }}-${{ needs.plan.outputs.id }}-shard-*
          path: shards
      - id: report
        uses: OWNER/cmake-matrix@v1
        with:
          mode: report
          plan: ${{ needs.plan.outputs.plan }}
          results-dir: shards
          fail-on-failure: ${{ inputs.fail-on-failure }}
          check-name: ${{ inputs.check-name }}
          # The caller's matrix values are not to be had here, but two calls with the same cells differ in this.
          job-matrix: ${{ inputs.artifact-name != 'cmake-matrix' && inputs.artifact-name || '' }}
          token: ${{ secrets.token || github.token }}
          coverage-threshold: ${{ inputs.coverage-threshold }}
          cdash-url: ${{ inputs.cdash-url }}
          cdash-token: ${{ secrets.cdash-token }}
      - if: ${{ always() && steps.report.outputs.report && !env.ACT }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ env.ARTIFACT }}
          path: ${{ steps.report.outputs.report }}
      - if: ${{ always() && steps.report.outputs.report && env.ACT }}
        uses: actions/upload-artifact@330a01c490aca151604b8cf639adc76d48f6c5d4 # v5.0.0
        with:
          name: ${{ env.ARTIFACT }}
          path: ${{ steps.report.outputs.report }}
      - name: Refuse an earlier attempt's success
        if: ${{ steps.report.outputs.conclusion == 'success' && needs.shard.result != 'success' }}
        run: |
          echo "::error::A shard's job did not succeed, although the newest uploaded results pass."
          exit 1
