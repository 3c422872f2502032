import { join, resolve } from 'node:path';
import { at, UsageError } from '../system/errors.ts';
import { asOnDisk } from '../system/on-disk.ts';
import { cdashOf } from './cdash.ts';
import { type Invocation, readCellSettings } from './cell-settings.ts';
import { INPUT_NAMES, type InputName, placeholderOf, type RawInputs } from './inputs.ts';
import { jobOf } from './job.ts';
import { homeFolder, Values } from './values.ts';

export type Settings = ReturnType<typeof readSettings>;

const ONLY_IN_MODE = { shard: 'run', 'max-shards': 'plan', plan: 'report', 'results-dir': 'report' } as const;

export function readSettings(raw: RawInputs, given: Invocation) {
  const host = { ...given, cwd: asOnDisk(given.cwd) };
  const values = new Values(raw);
  const pathOf = (name: InputName) => values.path(name, host.cwd);

  const mode = values.choice('mode', ['run', 'plan', 'report']);
  for (const [name, wanted] of Object.entries(ONLY_IN_MODE) as [InputName, string][]) {
    if (values.text(name) && mode !== wanted) {
      throw new UsageError(`${name} belongs to mode ${wanted}, but the mode is ${mode}`);
    }
  }
  const testShards = values.integer('test-shards', 1) ?? 1;
  if (testShards > 1 && mode !== 'plan')
    throw new UsageError(`test-shards belongs to mode plan, but the mode is ${mode}`);
  const ofCells = readCellSettings(values, host);
  if (ofCells.rerunFailed && (mode !== 'run' || values.text('shard'))) {
    throw new UsageError('--rerun-failed cannot be used with a plan, a shard or a report, which must be whole');
  }
  if (ofCells.incremental && mode !== 'run') {
    throw new UsageError(`--${ofCells.watch ? 'watch' : 'incremental'} belongs to mode run, but the mode is ${mode}`);
  }
  const scriptSecret = values.text('script-secret') || (host.env.CMAKE_MATRIX_SECRET ?? '');
  const cdash = cdashOf(values, host.env);

  return {
    ...ofCells,
    /** The same for one cell, with its own keys. */
    forCell: ({ name, axes }: { name: string; axes: Readonly<Record<string, string>> }) =>
      at(`cell ${name}`, () => readCellSettings(new Values(raw, axes), host)),
    /** As they were typed. */
    inputs: raw,
    mode,
    onRunner: host.onRunner,
    /** Every list input by its name, which is how an axis finds its own. */
    lists: Object.fromEntries(
      INPUT_NAMES.filter((name) => placeholderOf(name) === 'LIST').map((name) => [name, values.list(name)]),
    ),
    // Untrimmed: the first line's indentation is part of the YAML.
    matrix: values.text('matrix') && (raw.matrix ?? ''),
    matrixFile: pathOf('matrix-file'),
    only: values.text('only'),
    buildDir: pathOf('build-dir') ?? host.cwd,
    investigate: values.switch('investigate'),
    investigateTests: values.integer('investigate-tests', 1) ?? 0,
    investigateTimeout: values.seconds('investigate-timeout') ?? 0,
    failFast: values.switch('fail-fast'),
    failOnFailure: values.switch('fail-on-failure'),
    coverageThreshold: values.percentage('coverage-threshold'),
    debugger: values.text('debugger') || undefined,
    cache: values.switch('cache'),
    cacheDir: pathOf('cache-dir') ?? defaultCacheDir(host),
    cacheDirChosen: values.text('cache-dir') !== '',
    cacheKey: values.text('cache-key'),
    cacheSave: values.switch('cache-save'),
    cacheMaxSize: values.size('cache-max-size'),
    reuseChecks: values.switch('reuse-checks'),
    verifyChecks: values.text('reuse-checks').toLowerCase() === 'verify',
    reuseDownloads: values.switch('reuse-downloads'),
    token: values.text('token'),
    cdash,
    scriptSecret,
    /** Every credential among the inputs. */
    secrets: [values.text('token'), ...(cdash?.secrets ?? []), ...piecesOf(scriptSecret)],
    checkName: values.text('check-name'),
    job: jobOf(host.env, values.text('job-matrix')),
    // A runner that does not evaluate the input's default passes on the expression.
    inContainer: values.text('in-container').replace(/^\$\{\{.*/s, '') || undefined,
    installCompilers: values.switch('install-compilers'),
    /** For the cells without that axis. */
    cmakeVersion: values.list('cmake-version').at(0),
    ninjaVersion: values.text('ninja-version') || undefined,
    ccacheVersion: values.text('ccache-version') || undefined,
    verbose: values.switch('verbose') || host.env.RUNNER_DEBUG === '1',
    shard: values.text('shard'),
    maxShards: values.integer('max-shards', 1),
    testShards,
    plan: values.text('plan'),
    resultsDir: pathOf('results-dir'),
  };
}

/** Output is read by the line, and several secrets may be given as lines of NAME=value. */
function piecesOf(secret: string): string[] {
  return secret.split(/\s*\n\s*/).flatMap((line) => [line, line.replace(/^[A-Z_][A-Z\d_]*=/, '')]);
}

export function defaultCacheDir({ env, onRunner, cwd }: Invocation): string {
  const parent = (onRunner && env.RUNNER_TEMP) || env.XDG_CACHE_HOME || join(homeFolder(), '.cache');
  return resolve(cwd, parent, 'cmake-matrix');
}
