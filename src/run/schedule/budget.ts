import type { Phase } from '../../results/phases.ts';

/** How long a step waits for all the cores that it can use before it settles for half, and then how often it thinks again. */
const PATIENCE_MS = 3000;

/** What cores are wanted for. A build with ccache names the objects that it compiles, which other cells may then find cached. */
interface Purpose {
  phase?: Phase;
  objects?: string;
}

interface Cells {
  /** Whether some are yet to start, and could then run beside another. */
  areQueued(): boolean;
  /** The objects of those that have not finished. */
  objectsToCome(): string[];
}

interface Request extends Purpose {
  want: number;
  /** Whether no build has compiled its objects yet, so that it may be long. */
  isFirst: boolean;
  patient: boolean;
  grant(step: Running): void;
}

interface Running {
  phase?: Phase;
  cores: number;
  start: number;
}

/**
 * The cores of the whole run. A build tool cannot be given more cores once it runs, so the last builds, which have
 * nothing after them to fill the rest of the machine, wait for all of it.
 */
export class Budget {
  private free: number;
  private readonly waiting = new Set<Request>();
  private readonly running = new Set<Running>();
  private readonly compiled = new Set<string>();
  /** The most that a build has taken, in milliseconds of one core. */
  private longestBuild = 0;

  constructor(
    private readonly cores: number,
    private readonly cells: Cells,
  ) {
    this.free = cores;
  }

  async use<T>(want: number, work: (cores: number) => Promise<T>, purpose: Purpose = {}): Promise<T> {
    const { phase, objects } = purpose;
    const isFirst = objects !== undefined && !this.compiled.has(objects);
    if (isFirst) this.compiled.add(objects);
    let timer: NodeJS.Timeout | undefined;
    const step = await new Promise<Running>((grant) => {
      const request = { ...purpose, want: Math.max(1, Math.min(want, this.cores)), isFirst, patient: true, grant };
      timer = setInterval(() => {
        request.patient = false;
        this.serve();
      }, PATIENCE_MS);
      this.waiting.add(request);
      this.serve();
    });
    clearInterval(timer);
    try {
      return await work(step.cores);
    } finally {
      if (phase === 'build') this.longestBuild = Math.max(this.longestBuild, (Date.now() - step.start) * step.cores);
      this.running.delete(step);
      this.free += step.cores;
      this.serve();
    }
  }

  private serve(): void {
    for (const request of this.waiting) {
      if (this.free < (this.waitsForAll(request) ? request.want : Math.ceil(request.want / 2))) continue;
      const step = { phase: request.phase, cores: Math.min(this.free, request.want), start: Date.now() };
      this.free -= step.cores;
      this.running.add(step);
      this.waiting.delete(request);
      request.grant(step);
    }
  }

  private waitsForAll({ want, objects, isFirst, patient }: Request): boolean {
    if (!isFirst) return patient && !this.cells.areQueued();
    const others = this.cells.objectsToCome().filter((other) => other !== objects);
    // Cells with the same objects wait for the first build, and so cannot fill the other cores.
    if (this.cells.areQueued() && others.length > 0) return false;
    if (patient) return true;
    if (others.some((other) => !this.compiled.has(other))) return false;
    // It can take minutes, and is taken to be as long as the longest so far. So are those that run, until far overdue.
    const gain = this.longestBuild / Math.max(1, this.free) - this.longestBuild / want;
    const isDue = ({ cores, start }: Running) => Math.abs(start + this.longestBuild / cores - Date.now()) < gain;
    return [...this.running].every(
      (step) => step.phase === 'setup' || step.phase === 'configure' || (step.phase === 'build' && isDue(step)),
    );
  }
}
