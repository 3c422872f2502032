import { AsyncLocalStorage } from 'node:async_hooks';

const muted = new AsyncLocalStorage<true>();
let users = 0;
let original = process.stdout.write;

/**
 * @actions/tool-cache writes workflow commands to stdout, and has no switch for it.
 * This drops what `work` writes there, and nothing that is written meanwhile by anything else.
 */
export async function quietly<T>(work: () => Promise<T>): Promise<T> {
  if (users++ === 0) {
    original = process.stdout.write;
    process.stdout.write = (...args: unknown[]) => muted.getStore() ?? Reflect.apply(original, process.stdout, args);
  }
  try {
    return await muted.run(true, work);
  } finally {
    if (--users === 0) process.stdout.write = original;
  }
}
