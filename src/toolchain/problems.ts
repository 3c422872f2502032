import { messageOf, UsageError } from '../errors.ts';

/** Like Promise.all, but waits for every task, and then fails with all that went wrong. */
export async function allOf<T extends readonly unknown[] | []>(tasks: T): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  const settled = await Promise.allSettled(tasks);
  const errors = settled.flatMap((result): unknown[] => (result.status === 'rejected' ? [result.reason] : []));
  if (errors.length === 0) return Promise.all(tasks);
  const message = [...new Set(errors.flatMap((error) => messageOf(error).split('\n')))].join('\n');
  throw errors.some((error) => error instanceof UsageError) ? new UsageError(message) : new Error(message);
}
