import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Edits } from '../run/watch/edits.ts';
import { WatchedFiles } from '../run/watch/files.ts';
import type { Settings } from '../settings/settings.ts';
import { messageOf, some } from '../system/errors.ts';
import { shown } from '../system/files.ts';
import { keepSecrets } from '../system/secrets.ts';
import { matrixCells } from './plan.ts';

/** A checkout, or an editor's "save all", is several changes. */
const QUIET_MS = 100;
const IS_WATCHED = 'CMAKE_MATRIX_WATCHED';

/** In a process that a watch has started: aborts once its run is outdated, or the watch is gone. */
export function outdatedSignal(): AbortSignal | undefined {
  if (!process.env[IS_WATCHED]) return undefined;
  delete process.env[IS_WATCHED];
  const controller = new AbortController();
  process.on('disconnect', () => controller.abort());
  if (!process.connected) controller.abort();
  return controller.signal;
}

/** Runs this process's own command again and again, each time in a process of its own, until `signal` aborts. */
export async function watch(settings: Settings, say: (line: string) => void, signal: AbortSignal): Promise<void> {
  const { env } = keepSecrets(process.env, settings.secrets);
  const changes = new EventEmitter();
  const changed = new Set<string>();
  let lastChange = 0;
  let run: ChildProcess | undefined;
  let isOutdated = false;
  // A signal would end a process on Windows without letting it end its commands.
  const endRun = () => run?.connected && run.disconnect();

  const onChange = (path: string) => {
    const reaction = run ? edits.duringRun(path) : edits.whileIdle(path);
    if (reaction === 'none') return;
    changed.add(shown(path, settings.cwd));
    lastChange = Date.now();
    changes.emit('change');
    if (reaction !== 'now' || !run) return;
    isOutdated = true;
    endRun();
  };
  const onError = (error: unknown) => say(`warning: some files are not watched: ${messageOf(error)}`);
  const files = await WatchedFiles.open(matrixCells(settings), settings, onChange, onError);
  const edits = new Edits(files, (path) =>
    say(`${shown(path, settings.cwd)} changes in every run, so a change to it counts only between runs.`),
  );
  signal.addEventListener('abort', endRun);

  while (!signal.aborted) {
    await files.refresh(env);
    if (signal.aborted) break;
    if (changed.size > 0) say(`\n${some([...changed], 3)} changed, so the cells run again.`);
    changed.clear();
    isOutdated = false;
    run = fork(process.argv[1] ?? '', process.argv.slice(2), { env: { ...process.env, [IS_WATCHED]: '1' } });
    await once(run, 'exit');
    // The last of the run's own changes are still on their way.
    await sleep(QUIET_MS);
    run = undefined;
    edits.runEnded(!isOutdated);
    if (signal.aborted) break;
    if (changed.size === 0) {
      say('\nWatching for changes. Press Ctrl+C to stop.');
      await once(changes, 'change', { signal }).catch(() => {});
    }
    while (Date.now() - lastChange < QUIET_MS) await sleep(QUIET_MS / 4);
  }
  await files.close();
}
