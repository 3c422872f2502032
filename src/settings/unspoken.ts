// The flags that the command need not be given: the project's matrix file, and those of the last run.
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { debug } from '../system/debug.ts';
import { messageOf } from '../system/errors.ts';
import { digest, shown, statOf, writeAtomically } from '../system/files.ts';
import { readJson } from '../system/json.ts';
import { keepSecrets } from '../system/secrets.ts';
import { shellLine } from '../text/quoting.ts';
import type { Invocation } from './cell-settings.ts';
import { asArguments } from './flags.ts';
import { INPUT_NAMES, INPUTS, type InputName, inputNamed, type RawInputs } from './inputs.ts';
import { defaultCacheDir, type Settings } from './settings.ts';
import { Values } from './values.ts';

const MATRIX_FILES = ['cmake-matrix.yml', 'cmake-matrix.yaml'];
const RECORD = '.cmake-matrix-last-run.json';
/** Credentials, and what is about one call. */
const FORGOTTEN = /^(token|cdash-.*|script-secret|rerun-failed|watch|verbose|mode|debugger|coverage-threshold)$/;

const LastRun = v.object({
  version: v.literal(1),
  cwd: v.string(),
  at: v.number(),
  flags: v.record(v.string(), v.string()),
});

/** Even an empty one counts, which is how to say that there is no matrix. */
const givesCells = (flags: RawInputs) => INPUT_NAMES.some((name) => inputNamed(name).givesCells && name in flags);

/** The flags with the project's matrix file, unless they give the cells themselves. */
export function withMatrixFile(flags: RawInputs, cwd: string, say: (line: string) => void): RawInputs {
  if (givesCells(flags) || flags.mode === 'report') return flags;
  const folders = [new Values(flags).path('source-dir', cwd) ?? cwd, cwd];
  const file = folders.flatMap((folder) => MATRIX_FILES.map((name) => join(folder, name))).find(statOf);
  if (!file) return flags;
  say(`Using the matrix in ${shown(file, cwd)}.`);
  return { ...flags, 'matrix-file': shown(file, cwd) };
}

/** The flags laid over those of the last run in this folder, unless they give the cells themselves. */
export function withLastRun(flags: RawInputs, host: Invocation, say: (line: string) => void): RawInputs {
  const [own, usual] = placesOf(flags, host);
  const [last] = [own, ...('build-dir' in flags ? [] : [usual])]
    .flatMap((file) => readJson(LastRun, file) ?? [])
    .filter(({ cwd }) => cwd === host.cwd)
    .sort((a, b) => b.at - a.at);
  if (!last || givesCells(flags)) return flags;
  const added = picked(last.flags, (name) => !(name in flags));
  if (Object.keys(added).length > 0) say(`Using the last run's flags: ${shellLine(asArguments(added))}`);
  return { ...added, ...flags };
}

/** `typed` are the flags that the run was given. A build folder of the user's choice is found through the cache folder. */
export function rememberRun(typed: RawInputs, settings: Settings, host: Invocation): void {
  if (settings.shard || (settings.rerunFailed && !givesCells(typed))) return;
  const text = JSON.stringify({ version: 1, cwd: host.cwd, at: Date.now(), flags: picked(typed, () => true) });
  const [own, usual] = placesOf(typed, host);
  const isUsualFolder = own === placesOf({}, host)[0];
  // The local loop also makes the folder in which load.ts keeps compiled code.
  const isRemembered = settings.cache || settings.reuseChecks;
  try {
    for (const file of isRemembered && (!isUsualFolder || settings.incremental) ? [own, usual] : [own])
      writeAtomically(file, keepSecrets(host.env, settings.secrets).redact(text) === text ? text : '', 0o600);
  } catch (error) {
    debug(`the flags are not remembered in ${dirname(own)}: ${messageOf(error)}`);
  }
}

function picked(flags: Readonly<Partial<Record<string, string>>>, isWanted: (name: InputName) => boolean): RawInputs {
  const names = INPUT_NAMES.filter((name) => name in flags && !FORGOTTEN.test(name) && isWanted(name));
  return Object.fromEntries(names.map((name) => [name, flags[name]]));
}

function placesOf(flags: RawInputs, host: Invocation): [inBuildDir: string, inUsualCache: string] {
  const buildDir = new Values(flags).path('build-dir', host.cwd) ?? INPUTS['build-dir'].default;
  return [join(buildDir, RECORD), join(defaultCacheDir(host), 'last-runs', `${digest(host.cwd)}.json`)];
}
