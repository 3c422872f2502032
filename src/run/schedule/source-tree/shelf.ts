import { mkdirSync, readlinkSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import * as v from 'valibot';
import { messageOf, some } from '../../../system/errors.ts';
import { digest, entriesOf, readBytes, writeAtomically } from '../../../system/files.ts';
import { emptyFolder } from '../../../system/folders.ts';
import { readJson } from '../../../system/json.ts';
import { memoize } from '../../../system/memoize.ts';
import type { Environment } from '../../../system/process.ts';
import { probe } from '../../../system/programs.ts';
import { deepStampOf, filesAt, linkStatOf, move } from './paths.ts';
import type { SourceWatch } from './watch.ts';

/** In build-dir. The name carries the version of the journal. */
const FOLDER = '.cmake-matrix-set-aside-v1';

const Journal = v.object({
  sourceDirs: v.array(v.string()),
  /** What is on the shelf, latest first: its place, its name on the shelf, and the stamp of what stands in for it. */
  away: v.array(v.object({ path: v.string(), name: v.string(), standIn: v.string() })),
  /** The new paths that configure and build have left in the tree, and their stamps. */
  left: v.record(v.string(), v.string()),
});
type Journal = v.InferOutput<typeof Journal>;

/** All that one cell has written outside its build folder. */
export class Layer {
  /** For each path, its name on the shelf while another layer is shown. */
  readonly paths = new Map<string, string | undefined>();
  /** Equal for layers of the same bytes. Unknown until it is asked for. */
  key: string | undefined;
}

/**
 * Shows one layer at a time in the tree, and keeps the others in build-dir. Nothing is deleted: at the end all layers
 * are put back, and a journal lets the next run do so for one that was killed.
 */
export class Shelf {
  shown = new Layer();
  /** The files of the user's that are missing from the tree, as no copy was at hand. */
  readonly unrestored = new Set<string>();
  /** The new paths that the next run is to set aside. */
  readonly generated = new Set<string>();
  /** Latest first. */
  private layers = new Set<Layer>();
  private readonly standIns = new Map<string, string>();
  private readonly folder: string;
  private names = 0;
  /** After a move has failed, the tree holds no cell's files whole. */
  private failure: Error | undefined;

  private constructor(
    buildDir: string,
    private readonly sourceDirs: string[],
    private readonly env: Environment,
  ) {
    this.folder = join(buildDir, FOLDER);
  }

  /** Sets aside what the last run generated, unless someone has changed or committed it since. */
  static async open(
    buildDir: string,
    sourceDirs: readonly string[],
    env: Environment,
    { leavesInPlace = false } = {},
  ): Promise<Shelf> {
    const shelf = new Shelf(buildDir, [...sourceDirs], env);
    const journal = readJson(Journal, join(shelf.folder, 'journal.json'), 1 << 28);
    if (!journal) return shelf;
    const left = Object.keys(journal.left).filter((path) => deepStampOf(path) === journal.left[path]);
    left.push(...shelf.putBack(journal.away).filter((path) => path in journal.left));
    emptyFolder(shelf.folder);
    const trackedIn = memoize(async (folder: string) => {
      const listing = (await shelf.git(folder, 'ls-files', '-z'))?.toString() ?? '';
      return new Set(listing.split('\0').map((name) => name.split('/')[0]));
    });
    for (const path of journal.sourceDirs.some((folder) => sourceDirs.includes(folder)) ? left : []) {
      if (!leavesInPlace) {
        if (basename(path) === '.git' || (await trackedIn(dirname(path))).has(basename(path))) continue;
        shelf.shown.paths.set(path, undefined);
      }
      shelf.generated.add(path);
    }
    // The first cell reports a failure.
    await shelf.show(new Layer()).catch(() => {});
    return shelf;
  }

  private async git(cwd: string, ...args: string[]): Promise<Buffer | undefined> {
    const { env } = this;
    const { ok, stdout } = await probe(['git', '--literal-pathspecs', ...args], { cwd, env, encoding: 'base64' });
    return ok ? Buffer.from(stdout, 'base64') : undefined;
  }

  /** Adds to the layer that is shown. */
  add(path: string): void {
    this.shown.paths.set(path, undefined);
    this.shown.key = undefined;
  }

  keyOf(layer: Layer): string {
    const contentOf = (file: string) => {
      const stat = linkStatOf(file);
      if (!stat?.isFile()) return stat?.isSymbolicLink() ? readlinkSync(file) : String(stat?.mode);
      return `${stat.mode} ${digest(readBytes(file) ?? deepStampOf(file))}`;
    };
    layer.key ??= [...layer.paths]
      .map(([path, name]) => {
        const place = name ? join(this.folder, name) : path;
        return `${path} ${digest(`${filesAt(place).map((file) => `${relative(place, file)} ${contentOf(file)}`)}`)}`;
      })
      .sort()
      .join('\n');
    return layer.key;
  }

  /** Returns the paths that this has changed. */
  async show(layer: Layer, watch?: SourceWatch): Promise<string[]> {
    const hidden = this.shown;
    if (this.failure) throw this.failure;
    if (layer === hidden) return [];
    const paths = [...hidden.paths.keys(), ...layer.paths.keys()];
    try {
      if (hidden.paths.size > 0) await this.hide(hidden, watch);
      for (const [path, name = ''] of layer.paths) {
        this.putBack([{ path, name, standIn: this.standIns.get(path) ?? '' }]);
        layer.paths.set(path, undefined);
      }
    } catch (error) {
      this.failure = new Error(`What the cells wrote to ${some(paths, 5)} cannot be set aside: ${messageOf(error)}`);
      throw this.failure;
    }
    this.shown = layer;
    if (paths.length > 0) this.writeJournal();
    return paths;
  }

  private async hide(layer: Layer, watch?: SourceWatch): Promise<void> {
    if (!linkStatOf(this.folder)) emptyFolder(this.folder);
    this.layers = new Set([layer, ...this.layers]);
    const moves = [...layer.paths.keys()].map((path) => ({ path, name: join(String(++this.names), basename(path)) }));
    for (const { path, name } of moves) layer.paths.set(path, name);
    this.writeJournal();
    for (const { path, name } of moves) {
      if (linkStatOf(path)) move(path, join(this.folder, name));
      if (watch?.existed(path)) await this.restore(path, watch);
      this.standIns.set(path, deepStampOf(path));
    }
  }

  private async restore(path: string, { originals }: SourceWatch): Promise<void> {
    mkdirSync(dirname(path), { recursive: true });
    const original = originals.get(path);
    if (original) {
      writeFileSync(path, original.bytes, { mode: original.stat.mode });
      utimesSync(path, original.stat.atimeMs / 1000, original.stat.mtimeMs / 1000);
      return;
    }
    // Unlike a checkout, this needs no lock on the index.
    const bytes = await this.git(dirname(path), 'cat-file', '--filters', `:./${basename(path)}`);
    if (!bytes) {
      this.unrestored.add(path);
      return;
    }
    const entry = await this.git(dirname(path), 'ls-files', '-s', '--', basename(path));
    writeFileSync(path, bytes, { mode: entry?.includes('100755 ') ? 0o777 : 0o666 });
    // Whatever made the first cell write it is to make the next one do so.
    utimesSync(path, 1, 1);
  }

  /** Leaves in the tree what the cells would have left, had they run one after another with the shown one last. */
  close(): void {
    if (this.layers.size === 0 && this.generated.size === 0) return;
    this.putBack(this.away());
    this.layers.clear();
    this.writeJournal();
  }

  private away(): Journal['away'] {
    return [...this.layers].flatMap(({ paths }) =>
      [...paths].flatMap(([path, name]) => (name ? [{ path, name, standIn: this.standIns.get(path) ?? '' }] : [])),
    );
  }

  /** What is in the tree wins over what is on the shelf, unless it is a stand-in. Returns what went back whole. */
  private putBack(away: Journal['away']): string[] {
    const merge = (from: string, to: string): boolean => {
      const [source, target] = [linkStatOf(from), linkStatOf(to)];
      if (source && !target) move(from, to);
      if (source?.isDirectory() && target?.isDirectory())
        for (const { name } of entriesOf(from)) merge(join(from, name), join(to, name));
      return !!source && !target;
    };
    return away
      .filter(({ path, name, standIn }) => {
        if (standIn && deepStampOf(path) === standIn) rmSync(path);
        return name && merge(join(this.folder, name), path);
      })
      .map(({ path }) => path);
  }

  /** After a cell has written, so that a later run knows of it even if this one is killed. */
  writeJournal(): void {
    const left = Object.fromEntries([...this.generated].map((path) => [path, deepStampOf(path) || 'away']));
    const journal: Journal = { sourceDirs: this.sourceDirs, away: this.away(), left };
    if (!linkStatOf(this.folder)) emptyFolder(this.folder);
    writeAtomically(join(this.folder, 'journal.json'), JSON.stringify(journal));
  }
}
