import { join, sep } from 'node:path';
import {
  digest,
  entriesOf,
  isInside,
  memoizeByFolder,
  readText,
  realPath,
  statOf,
  writeAtomically,
} from '../../system/files.ts';
import { MARKER } from '../../system/folders.ts';
import { memoize } from '../../system/memoize.ts';
import { CACHE_FOLDER } from '../layout.ts';

/** No compiler looks for these, and they differ between runs or generators. */
export const BOOKKEEPING = /^(\.git|\.cmake|\.ninja_.*|CMakeFiles|Makefile|.*\.ninja|\.cmake-matrix.*|.*\.log)$/;
const BEYOND_ASCII = /[^ -~]/;

/**
 * A digest of which files exist in the compilers' own folders. These are large, so the answer is kept in `store` with
 * the subfolders' times, which change when a file comes or goes.
 */
export function systemFileNames(folders: readonly string[], store: string): string {
  const roots = rootsOf(folders);
  const file = join(store, digest(roots.join()));
  const timesOf = (paths: string[]) => digest(paths.map((path) => statOf(path)?.ctimeMs).join());
  const [stored = '', times, ...listed] = readText(file)?.split('\n') ?? [];
  if (times === timesOf(listed)) return stored;
  const known = new Map<string, string>();
  const names = digest(roots.map((folder) => namesIn(folder, known)).join());
  try {
    writeAtomically(file, [names, timesOf([...known.keys()]), ...known.keys()].join('\n'));
  } catch {
    // A cache folder that is full or read-only costs only the listing.
  }
  return names;
}

/** The same, for one moment: it looks only once at the same folders, however they are spelt. */
export const systemNamesFor = (store: string) =>
  memoize(
    (folders: readonly string[]) => systemFileNames(folders, store),
    (folders) => rootsOf(folders).join(),
  );

const rootsOf = (folders: readonly string[]) => [...new Set(folders.flatMap((folder) => realPath(folder) ?? []))];

/**
 * The last part of a path, the same for all spellings that a disk may take for one file. A precompiled header counts as
 * its header. A source's encoding is not known, so all names beyond ASCII are one.
 */
export function nameKeyOf(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const folded = BEYOND_ASCII.test(name) ? name.normalize('NFKD').toUpperCase() : name;
  return BEYOND_ASCII.test(folded) ? '?' : folded.toLowerCase().replace(/\.[gp]ch$|[. ]+$/, '') || '.';
}

/** The files in a build tree and in other folders, at one moment. */
export class Listing {
  /** By `nameKeyOf`. Under the empty name is what can change the outcome of any search, such as a link to a folder. */
  private readonly places = new Map<string, string[]>();
  private readonly listed = new Set<string>();
  private readonly tree: string;

  constructor(tree: string, workspace: string, folders: readonly string[]) {
    this.tree = realPath(tree) ?? tree;
    this.list(this.tree, true);
    for (const folder of new Set([workspace, ...folders].filter((path) => !isInside(path, tree)))) {
      const real = realPath(folder);
      if (!real) continue;
      // The links in the workspace are listed anyway, and a new folder of sources should make no difference.
      if (real !== folder && (!isInside(folder, workspace) || folder.includes('..')))
        this.add('', `${folder} -> ${this.placeOf(real)}`);
      this.list(real, true);
    }
  }

  /** A real path, spelt so that two generators' cells agree. */
  placeOf(path: string): string {
    return (path + sep).startsWith(this.tree + sep) ? `<tree>${path.slice(this.tree.length)}` : path;
  }

  /** A digest of where the files of one name are. */
  stateOf(name: string): string {
    const places = this.places.get(name);
    return places ? digest(places.sort().join('\0')) : '';
  }

  readonly whole = memoize(() => {
    const places = [...this.places.values()].flat();
    const counted = places.filter((place) => !BOOKKEEPING.test(place.slice(place.lastIndexOf(sep) + 1)));
    return digest(counted.sort().join('\0'));
  });

  /** What only one of the two listings has. */
  differencesFrom(other: Listing): { name: string; place: string }[] {
    const onlyIn = (one: Listing, another: Listing) =>
      [...one.places].flatMap(([name, places]) => {
        const others = new Set(another.places.get(name));
        return places.filter((place) => !others.has(place)).map((place) => ({ name, place }));
      });
    return [...onlyIn(this, other), ...onlyIn(other, this)];
  }

  private add(name: string, place: string): void {
    const places = this.places.get(name);
    if (places) places.push(place);
    else this.places.set(name, [place]);
  }

  /** Other cells' trees and the report are passed over. */
  private list(folder: string, isRoot = false): void {
    if (this.listed.has(folder)) return;
    const { isOurs, files, others } = listingOf(folder);
    if (isOurs && !isRoot) return;
    this.listed.add(folder);
    const prefix = this.placeOf(folder) + sep;
    // GCC tries every file in a folder that is named like a precompiled header.
    const isTried = /\.[gp]ch$/i.test(folder);
    for (const { name, key } of files()) this.add(isTried ? '' : key, prefix + name);
    for (const entry of others) {
      const path = entry.isDirectory() ? join(folder, entry.name) : realPath(join(folder, entry.name));
      if (!path) continue;
      if (!entry.isDirectory() && !statOf(path)?.isDirectory()) {
        this.add(nameKeyOf(entry.name), prefix + entry.name);
        continue;
      }
      // A framework hides all others of its name, also from headers that it lacks.
      if (!entry.isDirectory() || /\.framework$/i.test(entry.name))
        this.add('', `${prefix}${entry.name} -> ${this.placeOf(path)}`);
      if (entry.isDirectory() || !isInside(folder, path)) this.list(path);
    }
  }
}

/** A folder's entries, and its digest for each state of its subfolders. All cells share it. */
const listingOf = memoizeByFolder((folder) => {
  const all = entriesOf(folder);
  const entries = all.filter(({ name }) => name !== CACHE_FOLDER && !BOOKKEEPING.test(name));
  const names = entries.filter((entry) => entry.isFile()).map(({ name }) => `${name}/`);
  return {
    isOurs: all.some(({ name }) => name === MARKER),
    files: memoize(() => all.filter((entry) => entry.isFile()).map(({ name }) => ({ name, key: nameKeyOf(name) }))),
    others: entries.filter((entry) => !entry.isFile()),
    digestWith: memoize((others: string[]) => {
      const listing = [...names, ...others].sort().join('');
      return listing && digest(listing);
    }, String),
  };
});

/** `known` collects each folder that is listed. Cells' trees and the report are passed over. */
function namesIn(folder: string, known: Map<string, string>, isRoot = true): string {
  let answer = known.get(folder);
  if (answer === undefined) {
    const { isOurs, others, digestWith } = listingOf(folder);
    if (!isRoot && isOurs) return '';
    known.set(folder, '');
    const names = others.map((entry) => {
      const { name } = entry;
      const path = entry.isDirectory() ? join(folder, name) : realPath(join(folder, name));
      if (!path || (entry.isSymbolicLink() && isInside(folder, path))) return '';
      const inside = entry.isDirectory() || statOf(path)?.isDirectory() ? namesIn(path, known, false) : 'file';
      return inside && `${name} ${inside}/`;
    });
    answer = digestWith(names);
    known.set(folder, answer);
  }
  return answer;
}
