import type { Results } from '../results/model.ts';
import { debug } from '../system/debug.ts';
import { messageOf } from '../system/errors.ts';
import { type WrittenReport, writeReport } from './report.ts';

/** Each write holds every result so far, so together they get only this much, and this share of the run's time. */
const FREE_MS = 250;
const SHARE = 1 / 50;

/** A report folder that is kept current while cells run, for a run that is killed without a signal. */
export class LiveReport {
  readonly paths: WrittenReport['paths'];
  private readonly start = performance.now();
  private spentMs = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly folder: string,
    private readonly resultsSoFar: () => Results,
  ) {
    this.paths = writeReport(resultsSoFar(), folder).paths;
  }

  /** Writes the results so far: after `leastWaitMs`, or as soon as there is time for it. */
  refresh(leastWaitMs = 0): void {
    if (this.timer) return;
    const wait = Math.max(leastWaitMs, (this.spentMs - FREE_MS) / SHARE - (performance.now() - this.start));
    if (wait > 0) this.timer = setTimeout(() => this.tryToWrite(this.resultsSoFar), wait).unref();
    else this.tryToWrite(this.resultsSoFar);
  }

  finish(results: Results): WrittenReport {
    clearTimeout(this.timer);
    return writeReport(results, this.folder);
  }

  /** For a run that ends in an error, which a second one about the disk must not hide. */
  abandon(results: Results): void {
    this.tryToWrite(() => results);
  }

  private tryToWrite(results: () => Results): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const before = performance.now();
    try {
      writeReport(results(), this.folder);
    } catch (error) {
      debug(`The report was not brought up to date: ${messageOf(error)}`);
    }
    this.spentMs += performance.now() - before;
  }
}
