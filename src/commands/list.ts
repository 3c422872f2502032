import { inert, oneLine } from '../publish/plain-text.ts';
import { type Colours, columns } from '../publish/terminal/style.ts';
import type { Progress } from '../results/progress.ts';
import { prospectsOf } from '../run/recipes.ts';
import type { Settings } from '../settings/settings.ts';
import { keepSecrets } from '../system/secrets.ts';
import { shellLine } from '../text/quoting.ts';
import { count } from '../text/words.ts';
import { wantedCells } from './plan.ts';

/** A table of the cells, their values, and whether each can run here. It builds, installs and writes nothing. */
export async function list(
  settings: Settings,
  progress: Progress,
  signal: AbortSignal,
  colours: Colours,
): Promise<string> {
  const cells = wantedCells(settings);
  const { env, redact } = keepSecrets(process.env, settings.secrets);
  const prospects = await prospectsOf(cells, settings, { cwd: settings.cwd, env, signal }, progress);
  signal.throwIfAborted();
  const found = cells.map((cell) => ({ ...cell, ...prospects.get(cell) }));
  const rows = found.map(({ name, axes, canRun }) => {
    const values = Object.entries(axes).map(([axis, value]) => `${axis}=${shellLine([value])}`);
    return [name, canRun ? 'yes' : 'no', values.join(' ')].map((text) => inert(oneLine(redact(text), 1000)));
  });
  const paints = found.map(({ canRun }) => (canRun ? colours.green : colours.yellow));
  const [head, ...lines] = columns(['Cell', 'Runs here', 'Values'], rows, paints, colours);
  const remarks = found.map(({ remark }) => remark?.split('\n').map((line) => colours.dim(`  ${inert(redact(line))}`)));
  const total = `${found.filter(({ canRun }) => canRun).length} of ${count(cells.length, 'cell')} can run on this machine.`;
  return [head, ...lines.flatMap((line, index) => [line, ...(remarks[index] ?? [])]), '', total].join('\n');
}
