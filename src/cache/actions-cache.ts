import { randomBytes } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Recipe } from '../cmake/recipe.ts';
import type { Progress } from '../results/progress.ts';
import type { Settings } from '../settings/settings.ts';
import { debug } from '../system/debug.ts';
import { digest, readBytes } from '../system/files.ts';
import { type Environment, type Launch, readProcess } from '../system/process.ts';
import { findProgram } from '../system/programs.ts';
import { clip } from '../text/words.ts';
import { CACHE_FOLDER, cachePath, projectKeyOf } from './layout.ts';

/** Starts the line on which the client tells the result of a try. */
export const ANSWER = 'cmake-matrix-answer: ';

export interface ClientRequest {
  action: 'restore' | 'save';
  folder: string;
  /**
   * Made in turn until one succeeds or meets trouble, as the client is slow to start. To restore, each has the starts of
   * keys, best first. To save, the one try has the one key.
   */
  tries: string[][];
}

/** The client reports most failures only in its log, and a failed upload still returns an id. */
export const complaintsIn = (log: string): string[] =>
  [...log.matchAll(/^(?:::(?:warning|error)::|\[warning\]|(?=Failed to save))(.*)/gm)].map(([, text = '']) => text);

interface Answer {
  key?: string;
  /** How many tries found nothing. */
  misses?: number;
  problem?: string;
  /** Set if the problem is the service's rate limit: the seconds that it asks to wait, or 0 if it does not say. */
  retryAfter?: number;
}

/** In seconds: the least wait before each further try at a rate limit, and the most that a job waits in all. */
const PAUSES = [2, 10];
const MOST_WAITING = 75;

/** For each of the prefixes. */
const ORIGINS = ['', '', ', which other cells saved', ', which another toolchain saved'];

/** The cache folder in GitHub's cache service. Whatever goes wrong there costs one warning. */
export class ActionsCache {
  /** For the summary. */
  readonly notes: string[] = [];
  private readonly prefixes: string[] = [];
  private gaveUp = false;
  private waited = 0;
  /** Trouble with another folder ends only the requests for those. */
  private othersFailed = false;
  usable: boolean;

  /** `launch.env` must hold the runner's service token. */
  constructor(
    recipes: readonly Recipe[],
    private readonly settings: Settings,
    private readonly launch: Launch,
    private readonly progress: Progress,
  ) {
    const { env } = launch;
    // act's cache server needs no token.
    const hasAccess = settings.onRunner || !!env.ACTIONS_RUNTIME_TOKEN;
    this.usable = settings.cache && hasAccess && !!(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL);
    if (this.usable) this.prefixes = keyPrefixes(recipes, settings, env);
    else if (settings.cache && settings.onRunner) this.giveUp('the runner offers no cache service');
  }

  async restore(): Promise<void> {
    if (!this.usable) return;
    if (this.forbids('read')) return void this.notes.push('Not restored: ACTIONS_CACHE_MODE forbids reading.');
    // Given several keys at once, GitHub prefers the worst match on this branch to the best on the base branch.
    const tries = this.prefixes.map((prefix) => [prefix]);
    let missed = 0;
    const { key, problem, retryAfter } = await this.patiently(async () => {
      const answer = await this.ask('restore', cachePath(this.settings), tries.slice(missed));
      missed += answer.misses ?? 0;
      return answer;
    });
    // The limit is by the minute, so saving may well work.
    if (retryAfter !== undefined) this.warn("Not restored: the Actions cache's rate limit was reached.");
    else if (problem) this.giveUp(problem);
    else if (key) this.notes.push(`Restored ${key}${ORIGINS[missed]}.`);
    else if (!this.launch.signal.aborted) this.notes.push('Nothing to restore: no earlier run saved under these keys.');
  }

  /** `prepare` runs only if the folder is going to be saved. */
  async save(changed: boolean, prepare: () => Promise<void>): Promise<void> {
    if (!this.usable) return;
    const obstacle = this.obstacleToSaving() || (!changed && 'nothing changed');
    if (obstacle) return void this.notes.push(`Not saved: ${obstacle}.`);
    await prepare();
    const { key, problem } = await this.patiently(() => this.upload(cachePath(this.settings), this.prefixes[0] ?? ''));
    if (problem) this.giveUp(problem);
    if (key) this.notes.push(`Saved ${key}.`);
  }

  /** Restores a folder that the run can do without. Returns the key that was found. */
  async restoreFolder(folder: string, prefixes: string[]): Promise<string | undefined> {
    if (!this.usable || this.othersFailed || this.forbids('read')) return undefined;
    return this.keyOfOther(await this.ask('restore', folder, [prefixes]));
  }

  /** Saves such a folder. Not after a restore has failed, as it would then hide the entry that it was to add to. */
  async saveFolder(folder: string, prefix: string): Promise<void> {
    if (this.usable && !this.othersFailed && !this.obstacleToSaving())
      this.keyOfOther(await this.upload(folder, prefix));
  }

  private keyOfOther({ key, problem }: Answer): string | undefined {
    if (problem && !this.othersFailed) this.notes.push(`The record of earlier runs is not kept up: ${problem}.`);
    this.othersFailed ||= !!problem;
    return key;
  }

  private async upload(folder: string, prefix: string): Promise<Answer> {
    // Entries cannot be replaced, so each save has a key of its own, and a restore takes the newest by its prefix.
    const key = `${prefix}${Date.now().toString(36)}-${randomBytes(4).toString('hex')}`;
    const answer = await this.ask('save', folder, [[key]]);
    const isClear = answer.key || answer.problem || this.launch.signal.aborted;
    return isClear ? answer : { problem: 'the service did not accept the entry' };
  }

  /** The client itself gives up at a rate limit. */
  private async patiently(request: () => Promise<Answer>): Promise<Answer> {
    let answer = await request();
    for (const pause of PAUSES) {
      const seconds = Math.max(pause, answer.retryAfter ?? 0);
      if (answer.retryAfter === undefined || this.waited + seconds > MOST_WAITING) break;
      this.waited += seconds;
      this.progress.info(`The Actions cache's rate limit was reached; trying again in ${seconds} s.`);
      const isOver = await sleep(seconds * 1000, true, { signal: this.launch.signal }).catch(() => false);
      answer = isOver ? await request() : {};
    }
    return answer;
  }

  private obstacleToSaving(): string | false {
    return (
      (!this.settings.cacheSave && 'cache-save is off') ||
      (this.forbids('write') && 'ACTIONS_CACHE_MODE forbids writing') ||
      (this.launch.signal.aborted && 'the run was cancelled')
    );
  }

  private forbids(access: 'read' | 'write'): boolean {
    const mode = this.launch.env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    return mode === 'none' || mode === (access === 'read' ? 'write-only' : 'read');
  }

  /**
   * The client runs in a process of its own, where it can be ended on cancel, and where the errors that it logs do not
   * become annotations. It gets a relative path, as the service tells entries apart by the path's text.
   */
  private async ask(action: ClientRequest['action'], folder: string, tries: string[][]): Promise<Answer> {
    const cwd = dirname(folder);
    const client = fileURLToPath(new URL('./cache-client.js', import.meta.url));
    const request: ClientRequest = { action, folder: basename(folder), tries };
    const launch = { ...this.launch, cwd, env: { ...this.launch.env, GITHUB_WORKSPACE: cwd } };
    debug(`Actions cache: ${action} ${tries.map((keys) => keys.join(', ')).join('; then ')}`);
    const exit = await readProcess([process.execPath, ...process.execArgv, client, JSON.stringify(request)], launch);
    if (launch.signal.aborted) return {};
    const answers = exit.output.split('\n').filter((line) => line.startsWith(ANSWER));
    const misses = answers.filter((line) => line === ANSWER).length;
    const complaints = complaintsIn(exit.output);
    const problem = complaints[0] ?? (exit.ok ? undefined : `its client ${exit.description}`);
    if (problem) {
      const said = complaints.join('\n');
      // The client says no more of a 429 at the start of an upload. Our keys are unique, so no other job holds one.
      const isLimit = /(?:\(|with )429\b|rate limit|Unable to reserve cache/i.test(said);
      const retryAfter = isLimit ? Number(/reset in (\d+) seconds/.exec(said)?.[1] ?? 0) : undefined;
      return { problem: clip(problem, 300).replace(/\.$/, ''), retryAfter, misses };
    }
    return { key: answers.at(-1)?.slice(ANSWER.length) || undefined, misses };
  }

  private giveUp(reason: string): void {
    if (this.gaveUp) return;
    this.gaveUp = true;
    this.usable = false;
    this.warn(`The Actions cache is not used: ${reason}.`);
  }

  private warn(note: string): void {
    this.notes.push(note);
    this.progress.warn(note);
  }
}

/** Nearest first: the same job, cells, toolchain, project. */
function keyPrefixes(recipes: readonly Recipe[], settings: Settings, env: Environment): string[] {
  const compilers = new Set(
    recipes.map(({ toolchain }) => toolchain.compilers.cxx ?? toolchain.compilers.c ?? env.CXX ?? 'c++'),
  );
  const toolchain = keyPart([
    [...new Set(recipes.map((recipe) => recipe.toolchain.cmakeVersion))],
    [...compilers].map((name) => digest(readBytes(findProgram(name, env) ?? '') ?? name)),
  ]);
  const cells = keyPart([
    recipes.map(({ cell }) => cell.axes),
    settings.configureArgs,
    settings.buildTargets,
    settings.coverage,
  ]);
  const base = keyBaseOf(CACHE_FOLDER, settings);
  const ofCells = `${base}${toolchain}-${cells}-`;
  // Two jobs can give the same cells other variables, or run them in other containers.
  return [`${ofCells}${keyPart([settings.job])}-`, ofCells, `${base}${toolchain}-`, base];
}

/** How every key of a folder starts. In lower case, as act's server stores keys. */
export function keyBaseOf(folder: string, settings: Settings): string {
  const label = settings.cacheKey
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, '-')
    .slice(0, 100);
  const parts = [folder, process.platform, process.arch, label, keyPart([projectKeyOf(settings), settings.cacheKey])];
  return `${parts.filter(Boolean).join('-')}-`;
}

export const keyPart = (parts: unknown[]): string => digest(JSON.stringify(parts)).slice(0, 12);
