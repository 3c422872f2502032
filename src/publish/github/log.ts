import { randomBytes } from 'node:crypto';
import { type AnnotationProperties, error, info, notice, setOutput, warning } from '@actions/core';
import type { Progress } from '../../results/progress.ts';
import { listCells } from '../../results/spread.ts';
import { count } from '../../text/words.ts';
import { inert, oneLine, printable } from '../plain-text.ts';
import { cellOutcome } from '../wording.ts';

/** The runner shows ten annotations of each level per step. A step is one process, so that the count is the process's. */
export const freeSlots = { error: 10, warning: 10, notice: 10 };

export function annotateInLog(level: keyof typeof freeSlots, message: string, where?: AnnotationProperties): void {
  freeSlots[level]--;
  ({ error, warning, notice })[level](inert(message), where);
}

/** A warning annotation while there are slots, and a plain line after that. */
export function warnInLog(message: string): void {
  if (freeSlots.warning > 0) annotateInLog('warning', message);
  else info(inert(`Warning: ${message}`));
}

/** The runner reads a step's outputs also when it has killed the step, and of two values it keeps the later. */
function setEarlyOutputs(paths: Record<string, string>): void {
  if (!process.env.GITHUB_OUTPUT) return;
  try {
    for (const [name, value] of Object.entries({ conclusion: 'cancelled', ...paths })) setOutput(name, value);
  } catch {
    // The final outputs warn of a file that cannot be written.
  }
}

const HEARTBEAT_MS = 60_000;

/** The log of a workflow step: a folded group for each cell as it finishes. */
export function runnerProgress(): Progress {
  const warned = new Set<string>();
  let lastLine = Date.now();
  const say = (text: string) => {
    lastLine = Date.now();
    info(text);
  };
  return {
    reportOpened: setEarlyOutputs,
    begin: (cells) => say(inert(`Running ${count(cells.length, 'cell')}: ${listCells(cells, 24)}`)),
    update(cell, activity) {
      // Output waits for its cell's end, and a long silence looks like a hang.
      if (Date.now() - lastLine >= HEARTBEAT_MS) say(inert(oneLine(`${cell.name}: ${activity}`, 300)));
    },
    finish(cell, transcript) {
      const title = inert(`${oneLine(cell.name, 200)}: ${cellOutcome(cell)}`).replaceAll('%', '%25');
      const token = randomBytes(16).toString('hex');
      const body = printable(transcript).trimEnd();
      const quoted = body ? [`::stop-commands::${token}`, body, `::${token}::`] : [];
      // One write, so that nothing can come between the lines.
      say([`::group::${title}`, ...quoted, '::endgroup::'].join('\n'));
    },
    info: (message) => say(inert(message)),
    warn(message) {
      if (!warned.has(message)) warnInLog(message);
      warned.add(message);
    },
  };
}
