import picocolors from 'picocolors';
import type { Standing } from '../wording.ts';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const NO_COLOURS: Colours = picocolors.createColors(false);

export const STATUS_COLOURS = {
  passed: 'green',
  built: 'green',
  failed: 'red',
  allowed: 'yellow',
  skipped: 'dim',
  cancelled: 'yellow',
} as const satisfies Record<Standing, keyof Colours>;

export function isInteractive(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): boolean {
  return Boolean(stream.isTTY) && env.TERM !== 'dumb';
}

export function coloursFor(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): Colours {
  const wanted = env.FORCE_COLOR ? !['0', 'false'].includes(env.FORCE_COLOR) : isInteractive(stream, env);
  return picocolors.createColors(wanted && !env.NO_COLOR);
}

/** The lines of a table, its head first. `paints` colour the second column of each row. */
export function columns(head: string[], rows: string[][], paints: Colours['red'][], colours: Colours): string[] {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const padded = (row: string[]) => row.map((text, column) => text.padEnd(widths[column] ?? 0));
  const lines = rows.map((row, index) => {
    const [name, status, ...rest] = padded(row);
    return [name, paints[index]?.(status), ...rest].join('  ').trimEnd();
  });
  return [colours.bold(padded(head).join('  ').trimEnd()), ...lines];
}
