// What every run in a new sandbox would work out again, although it is the same for all.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from './sandbox.ts';

const KEPT = join(ROOT, 'node_modules/.cache/cmake-matrix-tests');

/** Where src/load.ts keeps the bundle's compiled code. */
export const COMPILE_CACHE = { NODE_COMPILE_CACHE: join(KEPT, 'node') };

/** The listings of the compilers' header folders notice by themselves when they are out of date. */
const shared = { headers: join(KEPT, 'headers') };

/**
 * Lets the tests of this file reuse each other's configure checks, as a user's projects in one cache would. That
 * saves up to half of a run with a compiler. A test that needs an empty cache sets cache-dir.
 */
export function shareChecks() {
  shared.checks = new Sandbox().root;
}

/** What a test's own inputs and flags are laid over. */
export const DEFAULTS = { inputs: {}, flags: [] };

/**
 * For a file whose projects have next to no checks, and whose tests are about later steps. Storing checks is a third
 * of such a run, and a first run builds in the fresh tree either way.
 */
export function storeNoChecks() {
  Object.assign(DEFAULTS, { inputs: { 'reuse-checks': false }, flags: ['--no-reuse-checks'] });
}

/** Makes a default cache folder with the shared parts in it. Not where it is to come from the Actions cache. */
export function giveHeadStart(cacheDir, env) {
  if (existsSync(cacheDir) || env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL) return;
  const folder = join(cacheDir, 'cmake-matrix-v1');
  mkdirSync(folder, { recursive: true });
  for (const [part, target] of Object.entries(shared)) {
    mkdirSync(target, { recursive: true });
    symlinkSync(target, join(folder, part));
  }
}
