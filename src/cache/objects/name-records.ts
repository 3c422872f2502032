import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { debug } from '../../system/debug.ts';
import { messageOf } from '../../system/errors.ts';
import { digest, entriesOf, readText, realPath, statOf } from '../../system/files.ts';
import { memoize } from '../../system/memoize.ts';
import { type Listing, nameKeyOf } from './file-names.ts';
import { type Compilation, filesReadBy } from './hidden-inputs.ts';
import { namesSoughtBy } from './sought-names.ts';

/** What a build starts with. */
export interface Surroundings {
  /** A digest of what has every source preprocessed again if it changes. */
  fixed: string;
  /** Lists the files as they are now. */
  list(): Listing;
  /** If the build generates files: a digest of the documents and data that it may make them from. */
  data?: string;
}

/** Tells ccache's direct mode which of its entries a build may use. */
export interface DirectMode {
  /** Only entries that were stored under the same token hit. */
  token: string;
  /** To call before ccache stores a compilation. */
  note(compilation: Compilation): void;
  /** Returns a file that the build has generated, if that puts its hits in doubt. */
  close(isComplete: boolean): string | undefined;
}

/** A name with a digest of the places that have it, or one of the subjects below, which no file is named like. */
type Condition = [subject: string, state: string];
const FIXED = '/fixed';
const EVERY_NAME = '/every';
const DATA = '/data';
/** No condition: its state is a file that builds are known to generate. */
const GENERATED = '/generated';

const CONDITIONS = '.names';
const LEASE = '.lease';
/** For each key, so that a few branches can take turns. */
const MOST_RECORDS = 8;
const MOST_FILES = 500;
const LIFETIME_MS = 30 * 24 * 3600 * 1000;

/**
 * Takes the latest record in `store` that holds, or starts one. Builds with the same `key` share records. Without a
 * store, every file that comes or goes changes the token.
 */
export function directModeFor(around: Surroundings, store: string | undefined, key: string): DirectMode {
  const listing = around.list();
  try {
    if (store) return new NameRecord(around, listing, store, digest(key));
  } catch (error) {
    debug(`ccache: the names that compilations look for cannot be recorded: ${messageOf(error)}`);
  }
  return { token: digest([around.fixed, listing.whole(), around.data].join()), note() {}, close: () => undefined };
}

/** For a kept tree. It compiles only what has changed, which does not pay for listing its files. */
export const withoutDirectMode = (): DirectMode => ({ token: randomUUID(), note() {}, close: () => undefined });

/**
 * A folder that is named as its token, and holds the conditions of every entry that was stored under it. Each build
 * writes a file of its own there, so that builds side by side lose nothing. See docs/design/object-cache.md.
 */
class NameRecord implements DirectMode {
  readonly token: string;
  private readonly id = randomUUID();
  private readonly folder: string;
  private readonly earlier: Condition[];
  private readonly subjects: Set<string>;
  private readonly added: Condition[] = [];
  /** For each name that this build's compilations sought, the files of that name which all of them read. */
  private readonly readByAll = new Map<string, string[]>();
  private seeksEveryName = false;
  private readonly placeOf = memoize((path: string) => this.listing.placeOf(realPath(path) ?? path));

  constructor(
    private readonly around: Surroundings,
    private readonly listing: Listing,
    store: string,
    key: string,
  ) {
    const records = entriesOf(store)
      .map(({ name }) => ({ name, folder: join(store, name), used: statOf(join(store, name))?.mtimeMs ?? 0 }))
      .sort((a, b) => b.used - a.used);
    const own = records.filter(({ name }) => name.startsWith(key));
    const found = this.takeFirstOf(own.map(({ folder }) => folder));
    this.folder = found?.folder ?? join(store, `${key}-${digest(this.id)}`);
    this.token = basename(this.folder);
    this.earlier = found?.conditions ?? [];
    // A build that is still running may take its condition on the data back.
    this.subjects = new Set(this.earlier.map(([subject]) => subject).filter((subject) => subject !== DATA));
    if (found) return;
    const expired = records.filter(({ used }) => Date.now() - used > LIFETIME_MS);
    for (const { folder } of new Set([...own.slice(MOST_RECORDS - 1), ...expired])) retire(folder);
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.leaseIn(this.folder), '');
  }

  note(compilation: Compilation): void {
    const names = namesSoughtBy(compilation);
    if (!names && !this.seeksEveryName) debug('ccache: a compilation may look for a file of any name');
    this.seeksEveryName ||= !names;
    // Until the build has ended, nobody knows which files the data leads to.
    const subjects = [FIXED, ...(this.around.data ? [DATA] : []), ...(names ?? [EVERY_NAME])];
    const conditions = subjects
      .filter((subject) => !this.subjects.has(subject))
      .map((subject): Condition => [subject, this.stateOf(subject)]);
    if (conditions.length > 0) appendFileSync(join(this.folder, this.id + CONDITIONS), linesOf(conditions));
    for (const condition of conditions) {
      this.subjects.add(condition[0]);
      this.added.push(condition);
    }
    if (!this.around.data || !names) return;
    const read = new Map<string, string[]>();
    for (const path of filesReadBy(compilation)) {
      const name = nameKeyOf(path);
      read.set(name, [...(read.get(name) ?? []), this.placeOf(path)]);
    }
    for (const name of names) {
      const places = read.get(name) ?? [];
      this.readByAll.set(name, this.readByAll.get(name)?.filter((place) => places.includes(place)) ?? places);
    }
  }

  close(isComplete: boolean): string | undefined {
    const changed = this.around.data ? this.listing.differencesFrom(this.around.list()) : [];
    const known = new Set(this.earlier.flatMap(([subject, state]) => (subject === GENERATED ? state : [])));
    const soughtEarlier = new Set(this.earlier.map(([subject]) => subject));
    const news = changed.filter(({ name, place }) => (!name || this.subjects.has(name)) && !known.has(place));
    const surprise = news.find(({ name }) => (name ? soughtEarlier.has(name) : soughtEarlier.size > 0));
    try {
      if (surprise || this.subjects.size === 0) {
        retire(this.folder);
        return surprise?.place;
      }
      // ccache watches a file that was read. Any other may come before its seeker in a build from other data.
      const isWatched = changed.every(({ name, place }) => name && (this.readByAll.get(name)?.includes(place) ?? true));
      const isSettled = isComplete && isWatched && !this.seeksEveryName;
      const conditions = [
        ...this.added.filter(([subject]) => subject !== DATA || !isSettled),
        ...news.map(({ place }): Condition => [GENERATED, place]),
      ];
      const file = join(this.folder, this.id + CONDITIONS);
      // Fails if the record has been retired, whose folder must not come back with a part of its conditions.
      const lease = this.leaseIn(this.folder);
      writeFileSync(lease, linesOf(conditions));
      if (conditions.length > 0) renameSync(lease, file);
      else for (const path of [file, lease]) rmSync(path, { force: true });
    } catch (error) {
      debug(`ccache: ${this.folder} keeps its stricter conditions: ${messageOf(error)}`);
      if (surprise) throw error;
    }
    return undefined;
  }

  private stateOf(subject: string): string {
    if (subject === FIXED) return digest(this.around.fixed + this.listing.stateOf(''));
    if (subject === DATA) return this.around.data ?? '';
    return subject === EVERY_NAME ? this.listing.whole() : this.listing.stateOf(subject);
  }

  private takeFirstOf(folders: string[]): { folder: string; conditions: Condition[] } | undefined {
    const holding = (folder: string) => {
      const conditions = conditionsIn(folder);
      const holds = conditions.every(([subject, state]) => subject === GENERATED || state === this.stateOf(subject));
      return holds && conditions.some(([subject]) => subject === FIXED) ? conditions : undefined;
    };
    for (const folder of folders) {
      if (!holding(folder)) continue;
      // A build among other files could add entries that this one must not hit. Of two that come at once, one sees both.
      const lease = this.leaseIn(folder);
      writeFileSync(lease, '');
      const isFree = entriesOf(folder).every(({ name }) => !name.endsWith(LEASE) || name.startsWith(this.view()));
      const conditions = isFree && holding(folder);
      if (conditions) return { folder, conditions };
      rmSync(lease, { force: true });
    }
    return undefined;
  }

  private readonly view = memoize(() => digest([this.around.fixed, this.listing.whole(), this.around.data].join()));

  private leaseIn(folder: string): string {
    return join(folder, `${this.view()}-${this.id}${LEASE}`);
  }
}

const linesOf = (conditions: Condition[]) => conditions.map((condition) => `${JSON.stringify(condition)}\n`).join('');

/** None if a file is damaged, or if reading them would cost more than a fresh start. */
function conditionsIn(folder: string): Condition[] {
  const files = entriesOf(folder).filter(({ name }) => name.endsWith(CONDITIONS));
  if (files.length > MOST_FILES) return [];
  try {
    const lines = files.flatMap(({ name }) => (readText(join(folder, name)) ?? '').trimEnd().split('\n'));
    return lines.map((line): Condition => {
      const [subject, state] = JSON.parse(line);
      return [String(subject), String(state)];
    });
  } catch {
    return [];
  }
}

/** Moved first, so that no build finds a part of it. */
function retire(folder: string): void {
  const aside = join(folder, '..', `retired-${randomUUID()}`);
  if (!statOf(folder)) return;
  renameSync(folder, aside);
  rmSync(aside, { recursive: true, force: true });
}
