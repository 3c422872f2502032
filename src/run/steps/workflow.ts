import { cellCommands, packageCommand } from '../../cmake/command-lines.ts';
import { movedTo } from '../../cmake/presets/binary-dir.ts';
import type { WorkflowStep } from '../../cmake/presets/preset.ts';
import type { Recipe } from '../../cmake/recipe.ts';
import { atStep, workflowOf } from '../../cmake/workflow.ts';
import { build } from './build.ts';
import { pack } from './package.ts';
import { type Configured, hasFailures, type Step, type StepInput } from './step.ts';
import { test as runTests } from './test/test.ts';

/** A build and then the tests, or else the steps of the cell's workflow preset. */
export function buildAndTest(recipe: Recipe, test = runTests): Step[] {
  const workflow = workflowOf(recipe);
  if (!workflow) return [build, test];
  return workflow.map((step): Step => {
    const kind = { build, test, package: pack }[step.type];
    return {
      phase: kind.phase,
      lock: (input) => kind.lock?.(input),
      async run(given) {
        // A workflow ends at failed tests, while the cell's later steps, such as coverage, go on.
        if (hasFailures(given.soFar)) return { ok: true };
        const input = inputFor(step, given);
        const outcome = await kind.run(input);
        if (step.type !== 'package' || !outcome.errors) return outcome;
        const commands = cellCommands(given.recipe, given.configured().configuration);
        return { ...outcome, reproduce: [...commands, packageCommand(input.recipe)] };
      },
    };
  });
}

function inputFor(step: WorkflowStep, input: StepInput): StepInput {
  const { recipe: whole, runner, configured } = input;
  const preset = movedTo(runner.folder, step.preset);
  const recipe = atStep(whole, { ...step, preset });
  const usual = configured();
  const configuration = recipe.buildType ?? usual.configuration;
  if (configuration === usual.configuration) return { ...input, recipe };
  const { targets = [], groups = [] } = usual.tree.read(configuration) ?? {};
  const own: Configured = { ...usual, configuration, groups, project: runner.project(recipe, targets) };
  return { ...input, recipe, configured: () => own };
}
