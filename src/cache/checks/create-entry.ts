import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildTree, readBuildTree } from '../../cmake/file-api.ts';
import { detectedCompilers } from '../../cmake/internals/detection.ts';
import { shown } from '../../system/files.ts';
import { claimFolder, removeTree } from '../../system/folders.ts';
import { isVisualStudio } from '../../toolchain/generators.ts';
import { checkedNamesOf } from './checked-names.ts';
import { codeFilesOf, editRulesOf } from './edits/edits.ts';
import type { Entry, ProvenSeed } from './entry.ts';
import { checkInputsOf, skippedCalls } from './inputs/check-inputs.ts';
import { hiddenInput, inputCalls, signatureOf } from './inputs/signature.ts';
import type { ConfigureJob } from './job.ts';
import { log } from './job.ts';
import type { Relocation } from './relocation.ts';
import { firstDifference } from './seed/compare-trees.ts';
import { skippedRun } from './seed/repeatable.ts';
import { type Seed, seedsOf, writeSeed } from './seed/seed.ts';
import { type Call, isProbe, unevenCalls } from './trace/calls.ts';
import { takeTrace } from './trace/record.ts';
import type { Hasher } from './watch/fingerprint.ts';
import { cmakeFileList, Unwatchable, type WatchList, watchListOf } from './watch/watch-list.ts';

interface FreshConfigure {
  job: ConfigureJob;
  hasher: Hasher;
  relocation: Relocation;
  /** Of the fresh configure, whose tree waits in `aside`. */
  tree: BuildTree;
  trace: Call[];
  aside: string;
}

/**
 * After a fresh, traced configure: finds a seed with which a second empty tree, at the same path, comes out the same.
 * The fresh tree is back in its place afterwards. `taken` is its trace, if that has been read already.
 */
export async function createEntry(
  job: ConfigureJob,
  hasher: Hasher,
  relocation: Relocation,
  taken?: Call[],
): Promise<Entry> {
  const tree = readBuildTree(job.folder);
  const trace = taken ?? takeTrace(job, tree.cmakeRoot);
  // A seeded configure is traced, which costs more than detecting just the system does.
  const seeds = tree.compilers.length > 0 || trace.some(isProbe) ? seedsOf(trace, tree, job.folder) : [];
  const hasCOrCxx = tree.compilers.some(({ language }) => language === 'C' || language === 'CXX');
  const isDetectionRead = !hasCOrCxx || detectedCompilers(job.folder).length > 0;
  const holder = claimFolder(`${job.folder}.fresh`);
  const fresh: FreshConfigure = { job, hasher, relocation, tree, trace, aside: join(holder, 'tree') };

  let watched = cmakeFileList(trace);
  let finding: Entry['finding'] = { refusal: 'the project has no checks to reuse' };
  renameSync(job.folder, fresh.aside);
  try {
    // It sets INCLUDE and LIB for each compilation, from property sheets and the registry.
    if (isVisualStudio(tree.generator)) throw new Unwatchable('the folders that MSBuild searches cannot be watched');
    // The file API does not tell whether a compiler searches as cl does.
    if (!isDetectionRead) throw new Unwatchable('this CMake describes its compilers in an unknown form');
    for (const seed of seeds) {
      const names = seed.variables.map(({ name }) => name).join(', ');
      log(job.recipe, `trying a seed of ${Object.keys(seed.files).length} compiler detection files and ${names}`);
      const proven = await prove(seed, fresh);
      log(job.recipe, typeof proven === 'string' ? `the seed fails: ${proven}` : 'the seed holds');
      if (typeof proven !== 'string') {
        ({ watched, finding } = proven);
        break;
      }
      finding = { refusal: proven };
    }
  } catch (error) {
    if (!(error instanceof Unwatchable)) throw error;
    log(job.recipe, `the seed fails: ${error.message}`);
    finding = { refusal: error.message };
  } finally {
    removeTree(job.folder);
    renameSync(fresh.aside, job.folder);
    removeTree(holder);
  }
  const seen = await hasher.outsideTree(watched, job, relocation);
  return { created: Date.now(), generator: job.recipe.generator, watched, seen, finding };
}

/** What to store for a seed that holds, or else why it does not. */
async function prove(seed: Seed, fresh: FreshConfigure): Promise<{ watched: WatchList; finding: ProvenSeed } | string> {
  const { job, hasher, relocation, tree, trace, aside } = fresh;
  if (!(await job.runSilently(() => writeSeed(seed, job))))
    return 'configure fails when it is given the results of its checks';
  const seeded = takeTrace(job, tree.cmakeRoot);
  const difference = firstDifference(aside, job.folder, trace);
  if (difference) return `a configure that is given the results of its checks generates a different ${difference}`;
  const [extra] = unevenCalls(trace.filter(isProbe), seeded.filter(isProbe), ({ args }) => args[0] ?? '').seeded;
  if (extra) return `a configure that is given the results of its checks also checks ${extra.args[0]}`;

  const skipped = skippedCalls(trace, seeded);
  const inputs = checkInputsOf(trace, skipped);
  const hidden = hiddenInput(skipped, seeded, inputs) ?? skippedRun(trace, seeded);
  if (hidden) {
    const place = `${shown(hidden.file, job.launch.cwd)}:${hidden.line}`;
    return `a check depends on ${hidden.command}() at ${place}, which cannot be watched`;
  }

  const list = await watchListOf(trace, [...inputCalls(trace, inputs), ...skipped], tree, job);
  const watched = { ...list, environment: [...list.environment, ...inputs.environment] };
  const probesIn = (calls: Call[]) => calls.filter(isProbe).length;
  const seededTree = readBuildTree(job.folder);
  const rules = editRulesOf(
    { fresh: trace, seeded, seed, inputs, watched, folder: job.folder },
    seededTree,
    relocation,
  );
  const finding = {
    seed,
    subjects: checkedNamesOf(trace, seed),
    count: probesIn(trace) - probesIn(seeded),
    influence: inputs,
    signature: signatureOf(seeded, inputs, seededTree, relocation),
    generated: hasher.insideTree(watched, job, relocation),
    edits: { code: hasher.texts(codeFilesOf(seeded, rules), relocation), rules },
  };
  return { watched, finding };
}
