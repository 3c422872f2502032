import { clip } from '../text/words.ts';
import type * as Model from './model.ts';
import { RESULTS_VERSION } from './model.ts';
import { dictionary, expected, list, numberUpTo, object, oneOf, optional, type Reader, whole } from './shape.ts';

const LONGEST_TEXT = 65_536;
const seconds = numberUpTo(1e8);
const instant = numberUpTo(1e14);
const phase = oneOf('setup', 'configure', 'build', 'test');

const version: Reader<typeof RESULTS_VERSION> = (value) =>
  value === RESULTS_VERSION ? value : expected(`${RESULTS_VERSION}; use one release of cmake-matrix for all the jobs`);
const string: Reader<string> = (value) => (typeof value === 'string' ? value : expected('text'));
const stamp = object<Model.ShardStamp>({ plan: string, index: whole, count: whole, attempt: whole, finished: instant });

/** Just enough to tell whose results these are. */
export const parseStamp = object<Pick<Model.Results, 'version' | 'shard'>>({ version, shard: optional(stamp) });

/** Checks every field of results.json, and bounds and redacts its text. Statuses are still as the file claims them. */
export function parseResults(data: unknown, redact: (text: string) => string): Model.Results {
  const text: Reader<string> = (value) => clip(redact(string(value)), LONGEST_TEXT);
  const maybeText = optional(text);
  const path: Reader<string> = (value) => (staysInside(string(value)) ? text(value) : expected('a relative path'));
  const location = optional(object<Model.Location>({ file: path, line: whole }));

  const test = object<Model.TestResult>({
    name: text,
    status: oneOf('passed', 'failed', 'flaky', 'skipped'),
    seconds,
    message: maybeText,
    location,
    buildFailure: optional(oneOf('confirmed', 'suspect', 'bogus', 'built')),
    attempts: optional(whole),
    output: maybeText,
    log: optional(path),
    reproduce: maybeText,
  });
  const uncacheable = dictionary(text, whole, 100);
  const outcome = oneOf('reused', 'stored', 'unused');
  const cell = object<Model.CellResult>({
    name: string,
    axes: dictionary(string, string, 1000),
    status: oneOf('passed', 'failed', 'skipped', 'cancelled'),
    reason: maybeText,
    tests: list(test, 1_000_000),
    errors: list(object<Model.CellError>({ phase, message: text, location, output: maybeText }), 10_000),
    warnings: list(object<Model.Diagnostic>({ message: text, location }), 100_000),
    steps: list(object<Model.Step>({ phase, start: instant, seconds }), 100),
    seconds,
    toolchain: optional(object({ cmake: text, generator: text, compiler: text })),
    cache: object<Model.CellResult['cache']>({
      objects: optional(object<Model.ObjectCacheUse>({ hits: whole, misses: whole, uncacheable, reason: maybeText })),
      checks: optional(object<Model.CheckCacheUse>({ outcome, count: whole, reason: maybeText })),
    }),
    reproduce: list(text, 1000),
    logs: optional(path),
  });
  return object<Model.Results>({
    version,
    conclusion: oneOf('success', 'failure', 'cancelled'),
    cells: list(cell, 1024),
    errors: list(text, 1024),
    cacheNotes: list(text, 100),
    coverage: optional(object<Model.Coverage>({ lines: whole, covered: whole, file: path })),
    shard: optional(stamp),
  })(data);
}

/** By the rules of POSIX and of Windows, since the file may come from either. */
function staysInside(path: string): boolean {
  if (path.length > 4096 || path.includes('\0') || /^[a-z]:/i.test(path)) return false;
  return path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');
}
