import { basename } from 'node:path';
import { CODE, LOG_NAME } from '../schedule/source-tree/changes.ts';

/** A person may save a file during several runs in a row. One that changes in more is written by them. */
const MOST_RESTARTS = 3;
const CONFIGURATION = /^(CMakeLists\.txt|CMake(User)?Presets\.json|cmake-matrix\.ya?ml)$/;

export interface Known {
  /** Whether git has the file, or, where there is no repository, whether it was there at the start. */
  isTracked(path: string): boolean;
  /** Whether the project's code says that it writes a file of this name. */
  isWritten(name: string): boolean;
  /** Undefined if there is no such file. */
  contentOf(path: string): string | undefined;
}

/** What a change calls for: a run `now`, a run once the current one has ended, or none. */
export type Reaction = 'now' | 'later' | 'none';

/** Tells a person's edits from what the runs themselves write into the source tree, which must not start another. */
export class Edits {
  private readonly contents = new Map<string, string | undefined>();
  /** In how many runs in a row each file has changed. */
  private readonly streaks = new Map<string, number>();
  private inThisRun = new Set<string>();

  constructor(
    private readonly known: Known,
    private readonly onIgnored: (path: string) => void,
  ) {}

  whileIdle(path: string): Reaction {
    this.contents.set(path, this.known.contentOf(path));
    this.streaks.delete(path);
    return 'now';
  }

  duringRun(path: string): Reaction {
    const content = this.known.contentOf(path);
    const isSame = this.contents.has(path) && this.contents.get(path) === content;
    this.contents.set(path, content);
    if (isSame || this.isOutput(path)) return 'none';
    const isFirst = !this.inThisRun.has(path);
    const streak = (this.streaks.get(path) ?? 0) + Number(isFirst);
    this.inThisRun.add(path);
    this.streaks.set(path, streak);
    if (streak === MOST_RESTARTS + 2 && isFirst) this.onIgnored(path);
    return streak <= MOST_RESTARTS ? 'now' : streak === MOST_RESTARTS + 1 ? 'later' : 'none';
  }

  /** A run that was cut short may not have got to a file that it writes. */
  runEnded(isComplete: boolean): void {
    for (const path of isComplete ? this.streaks.keys() : []) if (!this.inThisRun.has(path)) this.streaks.delete(path);
    this.inThisRun = new Set();
  }

  private isOutput(path: string): boolean {
    const name = basename(path);
    if (LOG_NAME.test(name)) return true;
    if (CONFIGURATION.test(name) || this.known.isTracked(path)) return false;
    return !CODE.test(name) || this.known.isWritten(name);
  }
}
