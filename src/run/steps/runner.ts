import { mkdirSync, rmSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import type { CheckCache } from '../../cache/checks/check-cache.ts';
import type { Downloads } from '../../cache/downloads/downloads.ts';
import type { VcpkgCache } from '../../cache/downloads/vcpkg.ts';
import type { History } from '../../cache/history/history.ts';
import type { Ccache } from '../../cache/objects/ccache.ts';
import type { Project, Target } from '../../cmake/project.ts';
import type { Recipe } from '../../cmake/recipe.ts';
import { stepEnvOf } from '../../cmake/step-environment.ts';
import type { Cell } from '../../matrix/cell.ts';
import type { Part } from '../../matrix/shard.ts';
import type { StepTime } from '../../results/model.ts';
import { PHASES, type Phase } from '../../results/phases.ts';
import { type Progress, WAITING } from '../../results/progress.ts';
import { Capture, Transcript } from '../../system/capture.ts';
import { mergeEnv } from '../../system/environment.ts';
import { readText, realPath } from '../../system/files.ts';
import type { Mutex } from '../../system/mutex.ts';
import { type Environment, type Exit, type Launch, runProcess } from '../../system/process.ts';
import type { Secrets } from '../../system/secrets.ts';
import type { Workspace } from '../../system/workspace.ts';
import { shellLine } from '../../text/quoting.ts';
import type { Investigation } from '../investigate/investigation.ts';
import type { KeptTree } from '../kept-tree.ts';
import type { Budget } from '../schedule/budget.ts';
import type { SourceTree, Visit } from '../schedule/source-tree/turns.ts';

/** What all cells of a run share. */
export interface Services {
  secrets: Secrets;
  progress: Progress;
  workspace: Workspace;
  reportFolder: string;
  ccache: Ccache;
  checks: CheckCache;
  downloads: Downloads;
  vcpkg: VcpkgCache;
  history: History;
  /** Which part of each cell's tests to run. */
  part?: Part;
  signal: AbortSignal;
  budget: Budget;
  mutex: Mutex;
  sources: SourceTree;
  investigation?: Investigation;
  /** By folder. Empty without --incremental. */
  keptTrees: Map<string, KeptTree>;
  /** A cell's share of the job's log, in UTF-16 units. */
  logShare: number;
  /** How many cases that did not fail a cell may list. */
  caseShare: number;
  /** For `setup` and `after` alone. */
  scriptSecret: string;
  /** Looks for a cell's tools. Gives the reason if the cell is to be skipped, and nothing if it was cancelled. */
  recipeAfterSetup(cell: Cell, added: Environment): Promise<Recipe | string | undefined>;
}

/** The means by which one cell's steps wait their turn, start commands and keep logs. */
export class Runner {
  readonly times: StepTime[] = [];
  readonly transcript: Transcript;
  /** Relative to the report folder. */
  readonly logs: string;
  /** The cell's build folder, which `folder` is or lies in. */
  readonly cellFolder: string;
  /** With --incremental. A consumer's tree is always fresh. */
  readonly kept: KeptTree | undefined;

  constructor(
    readonly cell: Cell,
    readonly folder: string,
    readonly visit: Visit,
    readonly services: Services,
    outer?: Pick<Runner, 'logs' | 'transcript' | 'cellFolder'>,
  ) {
    this.logs = outer?.logs ?? posix.join('logs', basename(folder));
    this.transcript = outer?.transcript ?? new Transcript(services.logShare);
    this.cellFolder = outer?.cellFolder ?? folder;
    this.kept = services.keptTrees.get(folder);
  }

  /** For another project that is built in the cell's folder. It has its own times, and a folder among the logs. */
  inner(folder: string, logs: string): Runner {
    const { cell, visit, services, transcript, cellFolder } = this;
    return new Runner(cell, folder, visit, services, { logs: posix.join(this.logs, logs), transcript, cellFolder });
  }

  get cancelled(): boolean {
    return this.services.signal.aborted;
  }

  /** Waits for the lock, and until the source tree holds this cell's files. */
  inTurn<T>(phase: Phase, lock: string | undefined, work: () => Promise<T>): Promise<T> {
    const { mutex, sources } = this.services;
    const turn = () => sources.turn(this.visit, phase, work);
    this.show(WAITING);
    return lock === undefined ? turn() : mutex.hold(lock, turn);
  }

  /** Waits for cores, and notes the time of the work. A build says which `objects` it compiles. */
  timed<T>(phase: Phase, wantedCores: number, work: (cores: number) => Promise<T>, objects?: string): Promise<T> {
    this.show(WAITING);
    const noted = async (cores: number) => {
      const start = Date.now();
      this.show(PHASES[phase].activity);
      try {
        return await work(cores);
      } finally {
        this.times.push({ phase, start, seconds: (Date.now() - start) / 1000 });
      }
    };
    return this.services.budget.use(wantedCores, noted, { phase, objects });
  }

  show(activity: string): void {
    this.services.progress.update(this.cell, activity);
  }

  launch(recipe: Recipe, phase: 'configure' | 'build' | 'test', extraEnv: Environment = {}): Launch {
    const { secrets, signal, ccache, downloads, vcpkg } = this.services;
    const given = stepEnvOf(recipe, phase, secrets.env, ccache.env);
    const forDependencies = phase === 'test' ? [] : [downloads.envFor(this.cell), vcpkg.envBeside(given)];
    const env = mergeEnv(given, ...forDependencies, extraEnv);
    return { cwd: recipe.settings.cwd, env, signal, redact: secrets.redact };
  }

  /** An empty log in the report folder. */
  newLog(name: string): Capture {
    const folder = join(this.services.reportFolder, this.logs);
    mkdirSync(folder, { recursive: true });
    rmSync(join(folder, name), { force: true });
    return new Capture(join(folder, name));
  }

  announce(command: readonly string[]): void {
    this.transcript.add(this.services.secrets.redact(`$ ${shellLine(command)}`));
  }

  /** Tells the reader of the job's log why something is done again. */
  explain(reason: string): void {
    this.transcript.add(`cmake-matrix: ${reason}`);
  }

  async exec(command: readonly string[], launch: Launch, log: Capture): Promise<Exit> {
    this.announce(command);
    const exit = await runProcess(command, launch, (text, continues) => {
      log.add(text, continues);
      this.transcript.add(text, continues);
      const done = /^\[ *(\d+\/\d+|\d+%)\]/.exec(text)?.[1];
      if (done) this.show(`building ${done}`);
    });
    log.save();
    return exit;
  }

  project({ settings }: Recipe, targets: readonly Target[] = []): Project {
    const { workspace } = this.services;
    return {
      workspace: workspace.root,
      sourceDir: settings.sourceDir,
      buildDir: this.folder,
      targets,
      files: () => workspace.files(),
      ownFile: (path) => workspace.ownFile(path),
      realPath,
      read: (path) => readText(path),
    };
  }
}
