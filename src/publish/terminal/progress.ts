import { count } from '../../text/words.ts';
import { inert, oneLine } from '../plain-text.ts';
import { type Progress, WAITING } from '../progress.ts';
import { cellOutcome } from '../wording.ts';
import { LiveArea } from './live-area.ts';
import { coloursFor, isInteractive, STATUS_COLOURS } from './style.ts';

/** In a terminal, a live line for each running cell. Piped, a line whenever a cell starts a step or finishes. */
export function terminalProgress(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): Progress & { close(): void } {
  const colours = coloursFor(stream, env);
  const running = new Map<string, string>();
  const warned = new Set<string>();
  let total = 0;
  let finished = 0;

  const nameOf = (name: string) => inert(oneLine(name, 200));
  const liveLines = () => {
    // The activity is what changes, so that a long name gives way to it.
    const room = Math.max(10, (stream.columns || 80) - 24);
    const lines = [...running].map(([name, activity]) => inert(`  ${oneLine(name, room)}: ${oneLine(activity, 100)}`));
    return finished < total ? [`${finished} of ${count(total, 'cell')} done`, ...lines] : [];
  };
  let live = isInteractive(stream, env) ? new LiveArea(stream, liveLines) : undefined;
  const say = (line: string) => {
    if (live) live.print(`${line}\n`);
    else stream.write(`${line}\n`);
  };

  return {
    begin(cells) {
      total = cells.length;
      say(`Running ${count(total, 'cell')}`);
    },
    update({ name }, activity) {
      const before = running.get(name);
      running.set(name, activity);
      if (live) live.redrawSoon();
      else if (activity !== WAITING && stepOf(before ?? '') !== stepOf(activity)) {
        say(inert(`${oneLine(name, 200)}: ${oneLine(stepOf(activity), 100)}`));
      }
    },
    finish(cell) {
      running.delete(cell.name);
      finished++;
      const outcome = colours[STATUS_COLOURS[cell.status]](inert(cellOutcome(cell)));
      say(`[${finished}/${Math.max(total, finished)}] ${nameOf(cell.name)}: ${outcome}`);
    },
    info: (message) => say(inert(message)),
    warn(message) {
      if (!warned.has(message)) say(`${colours.yellow('warning:')} ${inert(message)}`);
      warned.add(message);
    },
    close() {
      total = 0;
      live?.print('');
      live = undefined;
    },
  };
}

/** "building" of "building 12/80". */
function stepOf(activity: string): string {
  return activity.replace(/ \d.*/s, '');
}
