import { renameSync, rmSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { ownFilesOf } from '../cmake/build-folder.ts';
import { debug } from '../system/debug.ts';
import { messageOf } from '../system/errors.ts';
import { statOf, walk, writeAtomically } from '../system/files.ts';
import { emptyFolder, MARKER, removeTree } from '../system/folders.ts';
import { readJson } from '../system/json.ts';
import { linkStatOf } from './schedule/source-tree/paths.ts';

/** A file's time can lag behind the clock. */
export const CLOCK_LAG_MS = 20;

export const STARTED_AGAIN = 'the cell had to start again';

const Texts = v.record(v.string(), v.string());
const State = v.object({
  version: v.literal(1),
  /** Digests, by what they are of. All that a second configure would not read again. */
  recipe: Texts,
  programs: Texts,
  compilers: v.string(),
  /** What the first configure made of the recipe's guesses. */
  learnt: v.object({
    configureArgs: v.array(v.string()),
    driver: v.picklist(['gnu', 'cl', 'clang-cl']),
    instrumentation: Texts,
    hookVariable: v.optional(v.string()),
  }),
  /** When the last configure began, which files it read, and the file API's reply to it. */
  configuredAt: v.number(),
  inputs: v.array(v.string()),
  reply: v.string(),
  /** As the source tree named it then. */
  lastWrite: v.string(),
});

export type TreeState = v.InferOutput<typeof State>;

/**
 * A cell's build folder in a run with --incremental. Its state is on disk only between runs, so a tree whose run was
 * killed is not used again. See docs/design/local-loop.md.
 */
export class KeptTree {
  /** Undefined while the folder holds no tree that is worth keeping. */
  state: TreeState | undefined;
  /** Whether this run builds in the tree of an earlier one, and else why not. */
  outcome: 'kept' | { reason: string } | undefined;
  /** The digests of the recipe that the cell started with. */
  recipe: TreeState['recipe'] | undefined;
  /** Set once a build has run CMake again, and the cell has started over for that. */
  wasRegenerated = false;
  private readonly file: string;
  private readonly aside: string;
  private readonly undoes: (() => void)[] = [];

  /** `earlier` is that of an attempt which has met another cell's files. */
  constructor(
    readonly folder: string,
    earlier?: KeptTree,
  ) {
    this.outcome = earlier?.outcome === 'kept' ? { reason: STARTED_AGAIN } : earlier?.outcome;
    this.file = join(ownFilesOf(folder), 'kept.json');
    this.aside = join(dirname(folder), `${MARKER}-kept-${basename(folder)}`);
    this.state = readJson(State, this.file);
    rmSync(this.file, { force: true });
    removeTree(this.aside);
  }

  /** A setup script expects an empty folder. */
  setAside(): void {
    if (this.state) renameSync(this.folder, this.aside);
    emptyFolder(this.folder);
  }

  bringBack(): void {
    if (!statOf(this.aside)) return;
    removeTree(this.folder);
    renameSync(this.aside, this.folder);
  }

  /** The tree is about to be emptied. */
  drop(reason: string): void {
    this.state = undefined;
    if (typeof this.outcome !== 'object') this.outcome = { reason };
    this.undoes.length = 0;
    removeTree(this.aside);
  }

  /** `undo` takes back an edit to the tree, once the run has no more use for it. */
  atClose(undo: () => void): void {
    this.undoes.unshift(undo);
  }

  /** make would take a file that a killed compiler has half written for finished. This has it make them again. */
  outdateFilesSince(time: number): void {
    for (const path of walk(this.folder, () => false)) {
      const stat = linkStatOf(path);
      if (stat?.isFile() && stat.mtimeMs >= time - CLOCK_LAG_MS) utimesSync(path, 1, 1);
    }
  }

  close(): void {
    try {
      for (const undo of this.undoes) undo();
      if (!this.state) return;
      this.bringBack();
      writeAtomically(this.file, JSON.stringify(this.state));
    } catch (error) {
      debug(`${this.folder} is not kept: ${messageOf(error)}`);
    }
  }
}
