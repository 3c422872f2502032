import { randomBytes } from 'node:crypto';
import { info } from '@actions/core';
import { listCells } from '../results/spread.ts';
import { count } from '../text/words.ts';
import { warnInLog } from './log-slots.ts';
import { inert, oneLine, printable } from './plain-text.ts';
import type { Progress } from './progress.ts';
import { cellOutcome } from './wording.ts';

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
