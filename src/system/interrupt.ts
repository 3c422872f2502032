import { setMaxListeners } from 'node:events';

let isTerminalLent = false;

/** Aborts on the signals that ask the process to stop, and with `also`. Later ones change nothing: the reports must get written. */
export function interruptSignal(also?: AbortSignal): AbortSignal {
  const controller = new AbortController();
  if (also?.aborted) controller.abort();
  also?.addEventListener('abort', () => controller.abort());
  setMaxListeners(0, controller.signal);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(name, () => (name === 'SIGINT' && isTerminalLent) || controller.abort());
  // A reader that went away, as with `| head`, must not leave builds running without an owner.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  return controller.signal;
}

/** During `work`, Ctrl+C is meant for the program that has the terminal. */
export async function lendingTerminal<T>(work: () => Promise<T>): Promise<T> {
  isTerminalLent = true;
  try {
    return await work();
  } finally {
    isTerminalLent = false;
  }
}

/** The work's result, or undefined as soon as the signal aborts. */
export function unlessInterrupted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => resolve(undefined), { once: true });
    work.then(resolve, reject);
  });
}

/** Exits once the output is written, whatever an interrupted run has left waiting. */
export function exitWith(code: number): void {
  process.exitCode = code;
  process.stderr.write('', () => process.stdout.write('', () => process.exit()));
}
