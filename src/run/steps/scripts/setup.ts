import { setAsidePrepared } from '../../../cmake/build-folder.ts';
import { cellCommands } from '../../../cmake/command-lines.ts';
import { messageOf } from '../../../system/errors.ts';
import type { Outcome, Step, StepInput } from '../step.ts';
import { runScripts } from './script.ts';

/** Runs the cell's `setup`, and only then looks for its tools and reads its preset, which the script may have made. */
export const setup: Step = {
  phase: 'setup',
  applies: ({ lacksTools }) => lacksTools === true,
  run: (input) => input.runner.timed('setup', 1, () => setUp(input)),
};

async function setUp(input: StepInput): Promise<Outcome> {
  const { folder, cell, services, kept } = input.runner;
  kept?.setAside();
  const { ok, errors, added, reproduce } = await runScripts('setup', input);
  if (!ok) return { ok, errors, reproduce };
  try {
    const found = await services.recipeAfterSetup(cell, added);
    if (!found) return { ok: false, reproduce };
    if (typeof found === 'string') return { ok: false, skipped: found };
    await services.ccache.adopt(found.toolchain);
    const recipe = { ...found, setupCommands: reproduce, preparedFiles: setAsidePrepared(folder) };
    return { ok, recipe, reproduce: cellCommands(recipe, recipe.buildType ?? 'Release') };
  } catch (error) {
    return { ok: false, reproduce, errors: input.runner.cancelled ? [] : [{ message: messageOf(error) }] };
  }
}
