import type { Target } from '../../../cmake/project.ts';
import type { Phase } from '../../../results/phases.ts';
import type { Progress } from '../../../results/progress.ts';
import { debug } from '../../../system/debug.ts';
import { shown } from '../../../system/files.ts';
import { Mutex } from '../../../system/mutex.ts';
import type { Environment } from '../../../system/process.ts';
import { Changes, type Places } from './changes.ts';
import { type LastWrite, lastWriteIn, noteWrite } from './last-write.ts';
import { filesAt } from './paths.ts';
import { Layer, Shelf } from './shelf.ts';

/** A script may change the machine, as apt does, and should not have to run twice. */
const ALWAYS_ALONE: readonly Phase[] = ['setup', 'after'];

/** The cell may have met another cell's files, and has to start again. */
export class Disturbed extends Error {}

/** One attempt at a cell, as the source tree knows it. */
export class Visit {
  readonly layer = new Layer();
  disturbed = false;
  ended = false;

  constructor(readonly cell: string) {}
}

interface Turn {
  visit: Visit;
  phase: Phase;
}

/**
 * Gives each cell the source tree as it would find it alone. Steps overlap until one is seen to write there. From then
 * on such steps run alone, and the others overlap only for cells that have written the same. See
 * docs/design/source-tree-design.md.
 */
export class SourceTree {
  private readonly active = new Set<Turn>();
  private readonly past: Turn[] = [];
  private readonly waiting = new Map<Turn, { grant(): void; refuse(error: unknown): void }>();
  /** The phases that are known to write, and those in which a cell was disturbed. */
  private readonly writing = new Set<Phase>();
  private readonly suspected = new Set<string>();
  /** The paths that have changed but not yet mattered, with the turns that may have written them. */
  private readonly logs = new Map<string, Set<Turn>>();
  /** The paths that belong to a layer, each with a file to name it by. */
  private readonly shelved = new Map<string, string>();
  private readonly said = new Set<string>();
  private readonly moves = new Mutex();
  /** Whose layer is shown. */
  private owner: Visit | undefined;
  private firstEnded: Visit | undefined;
  private hasWritten = false;

  private constructor(
    private readonly shelf: Shelf,
    private readonly changes: Changes,
    private readonly options: Places & { testsShareNothing: boolean; incremental?: boolean; soleCell?: string },
    private readonly progress: Progress,
    /** As it was when the first cell began, and whether that was this run's one cell, which keeps its tree. */
    private readonly before: LastWrite & { isOwn: boolean },
  ) {}

  static async open(options: SourceTree['options'], env: Environment, progress: Progress): Promise<SourceTree> {
    const { buildDir, sourceDirs, incremental, soleCell, cwd } = options;
    const last = lastWriteIn(buildDir);
    const isOwn = !!incremental && soleCell !== undefined && last.by === soleCell;
    const shelf = await Shelf.open(buildDir, sourceDirs, env, { leavesInPlace: isOwn });
    const [setAside] = isOwn ? [] : shelf.generated;
    const before = setAside ? noteWrite(buildDir, shown(setAside, cwd), soleCell) : last;
    return new SourceTree(shelf, new Changes(options, env), options, progress, { ...before, isOwn });
  }

  /** For a kept tree to note. */
  get lastWrite(): string {
    return this.before.id;
  }

  whyNotKept(lastWrite: string): string | undefined {
    const { id, path, isOwn } = this.before;
    return isOwn || lastWrite === id ? undefined : `${path} was written outside the build folders during a run`;
  }

  /** Runs a step while the tree holds the cell's own files and no other's. Throws `Disturbed` if that failed. */
  async turn<T>(visit: Visit, phase: Phase, work: () => Promise<T>): Promise<T> {
    const turn = { visit, phase };
    await new Promise<void>((grant, refuse) => {
      this.waiting.set(turn, { grant, refuse });
      this.serve();
    });
    const outcome = Promise.resolve().then(work);
    await outcome.catch(() => {});
    try {
      this.look();
    } finally {
      this.active.delete(turn);
      this.serve();
    }
    if (visit.disturbed) throw new Disturbed();
    return outcome;
  }

  private serve(): void {
    void this.moves.hold('', async () => {
      for (const [turn, { grant, refuse }] of this.waiting) {
        try {
          if (!(await this.admit(turn))) return;
          this.active.add(turn);
          this.past.push(turn);
          grant();
        } catch (error) {
          refuse(error);
        }
        this.waiting.delete(turn);
      }
    });
  }

  private async admit(turn: Turn): Promise<boolean> {
    const { visit } = turn;
    const { shelf } = this;
    const mayShare = () => [turn, ...this.active].every((each) => !each.visit.disturbed && !this.runsAlone(each));
    if (this.active.size > 0 && mayShare()) this.look();
    if (visit.disturbed) throw new Disturbed();
    if (this.active.size > 0) return mayShare() && shelf.keyOf(visit.layer) === shelf.keyOf(shelf.shown);
    await this.show(visit);
    return true;
  }

  /** Gives the tree the cell's files. No step may be running. */
  async show(visit: Visit): Promise<void> {
    const { watch } = this.changes;
    watch.accept(await this.shelf.show(visit.layer, watch));
    this.owner = visit;
  }

  private runsAlone({ visit, phase }: Turn): boolean {
    if (ALWAYS_ALONE.includes(phase)) return true;
    if (phase === 'test' && this.options.testsShareNothing) return false;
    return this.writing.has(phase) || this.suspected.has(`${phase} ${visit.cell}`);
  }

  /** To be called in the cell's configure turn. */
  expect(targets: readonly Target[], includes: readonly string[], folder: string): void {
    const output = this.changes.expect(targets, includes, folder);
    if (output) this.takeTurns(['build'], output);
  }

  /** To be called in the cell's test turn, with the words of its tests' commands. */
  expectPrograms(words: readonly string[], folder: string): void {
    this.look();
    const found = this.changes.expectPrograms(words, folder) ? this.changes.watch.look().changed : [];
    this.judgeLate(
      found,
      this.past.filter(({ phase }) => phase === 'build'),
    );
  }

  /** For paths that were not watched while `writers` ran. A cell that has ended may then have met them too. */
  private judgeLate(found: readonly string[], writers: readonly Turn[]): void {
    const ended = found.length > 0 ? writers.map(({ visit }) => visit).filter((visit) => visit.ended) : [];
    for (const visit of ended) visit.ended = false;
    this.judge(found, writers);
    for (const visit of ended) visit.ended = true;
  }

  private look(): void {
    const { changed, touched } = this.changes.watch.look();
    const turns = [...this.active];
    this.judge(changed, turns);
    // A scratch file that is gone again may have had two writers.
    const rivals = turns.filter(({ phase }) => phase !== 'test');
    const folder = touched.find((path) => path !== this.options.buildDir);
    if (folder && rivals.length > 1) this.disturb(rivals, folder);
  }

  /** `writers` are the turns that may have changed the paths. */
  private judge(changed: readonly string[], writers: readonly Turn[]): void {
    const byTests = this.options.testsShareNothing ? writers.filter(({ phase }) => phase === 'test').length : 0;
    for (const path of changed) {
      if (byTests > 0 && (byTests === writers.length || !this.changes.isMadeByBuilds(path))) continue;
      this.logs.set(path, new Set([...(this.logs.get(path) ?? []), ...writers]));
    }
    const found = new Map([...this.logs].filter(([path]) => this.shelved.has(path) || this.changes.matters(path)));
    // What is written along with a file that matters belongs with it, as the rest of a download does.
    const suspects = new Set([...found.values()].flatMap((turns) => [...turns]));
    for (const [path, turns] of this.logs) {
      const isRest = [...turns].every((turn) => suspects.has(turn)) && !this.changes.isNamedLikeLog(path);
      if (isRest) found.set(path, turns);
    }
    for (const [path, turns] of found) {
      this.logs.delete(path);
      if (
        this.shelved.has(path) ||
        this.changes.isProjects(
          path,
          [...turns].map(({ phase }) => phase),
        )
      )
        this.take(path, [...turns]);
      else if (this.changes.watch.existed(path) && this.options.cells > 1)
        this.sayOnce(
          'edit',
          `${this.nameOf(path)} changed during the run, so the cells may not all have read the same version.`,
          'warn',
        );
    }
    if (found.size > 0 && this.shelf.generated.size > 0) this.shelf.writeJournal();
  }

  /** Makes a path part of the shown layer, and has all start again who may have shared it. */
  private take(path: string, writers: readonly Turn[]): void {
    const { shelf } = this;
    const involved = [...this.active, ...writers];
    const visit = involved[0]?.visit;
    const isOneCells = involved.every((turn) => turn.visit === visit);
    // Among empty layers, any can stand for the tree.
    if (visit && shelf.shown.paths.size === 0 && visit.layer.paths.size === 0)
      [shelf.shown, this.owner] = [visit.layer, visit];
    shelf.add(path);
    this.shelved.set(path, filesAt(path)[0] ?? path);
    if (writers.some(({ phase }) => phase === 'configure' || phase === 'build')) this.noteOutput(path);
    if (isOneCells && visit === this.owner) {
      this.takeTurns(
        writers.map(({ phase }) => phase),
        path,
      );
      return;
    }
    // A cell that has ended had not read it by then.
    this.disturb(
      involved.filter((turn) => !turn.visit.ended),
      path,
    );
    if (this.owner) this.owner.disturbed = true;
  }

  private noteOutput(path: string): void {
    const { buildDir, incremental, soleCell } = this.options;
    if (!this.hasWritten) noteWrite(buildDir, this.nameOf(path), soleCell);
    this.hasWritten = true;
    // Someone who works while the cells run makes new files too, and the next run must not hide those.
    if (!this.changes.watch.existed(path) && (!incremental || this.changes.isKnownOutput(path)))
      this.shelf.generated.add(path);
  }

  private disturb(turns: readonly Turn[], path: string): void {
    for (const { visit, phase } of turns) {
      debug(`${visit.cell} starts again, as its ${phase} step may have shared ${path}`);
      visit.disturbed = true;
      this.suspected.add(`${phase} ${visit.cell}`);
    }
    const phases = new Set(turns.map(({ phase }) => phase));
    if (phases.size === 1) this.takeTurns([...phases], path);
  }

  private takeTurns(phases: readonly Phase[], path: string): void {
    for (const phase of phases.filter((other) => !ALWAYS_ALONE.includes(other))) {
      this.writing.add(phase);
      if (this.options.cells > 1)
        this.sayOnce(
          phase,
          `The ${phase} step writes ${this.nameOf(path)} outside the build folder, so cells take turns at it.`,
        );
    }
  }

  /** Notes that a cell has ended. Returns the files of the user's that it had to do without. */
  leave(visit: Visit): string[] {
    const { shelf } = this;
    visit.ended = true;
    if (visit.disturbed || this.options.cells < 2) return [];
    if (!this.firstEnded || this.firstEnded.disturbed) this.firstEnded = visit;
    const [first = [], own = []] = [this.firstEnded, visit].map(({ layer }) => shelf.keyOf(layer).split('\n'));
    const different = [...own, ...first].find((line) => line && !(first.includes(line) && own.includes(line)));
    if (different) {
      const file = this.nameOf(different.replace(/ \w+$/, ''));
      this.sayOnce('differs', `The project writes ${file} outside its build folder, so its cells run one at a time.`);
    }
    return [...shelf.unrestored].filter((path) => !visit.layer.paths.has(path)).map((path) => this.nameOf(path));
  }

  /** Once all cells have ended, looks where the turns did not. A find disturbs every cell that may have shared it. */
  sweep(): void {
    const visits = new Set(this.past.map(({ visit }) => visit));
    const found = visits.size > 1 ? this.changes.watch.sweep() : [];
    if (found.length > 0) this.judgeLate(found, this.past);
  }

  close(): void {
    this.shelf.close();
  }

  private nameOf(path: string): string {
    return shown(this.shelved.get(path) ?? path, this.options.cwd);
  }

  private sayOnce(topic: string, message: string, level: 'info' | 'warn' = 'info'): void {
    if (!this.said.has(topic)) this.progress[level](message);
    this.said.add(topic);
  }
}
