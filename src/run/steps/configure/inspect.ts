import { freeIncludeVariable, hookRan } from '../../../cmake/build-folder.ts';
import { cellCommands } from '../../../cmake/command-lines.ts';
import { type BuildTree, readBuildTree } from '../../../cmake/file-api.ts';
import { defaultConfiguration } from '../../../cmake/internals/default-configuration.ts';
import { compilerWithArguments } from '../../../cmake/internals/detection.ts';
import { cellEnvOf, type Recipe } from '../../../cmake/recipe.ts';
import type { CheckCacheUse } from '../../../results/model.ts';
import { failedWith } from '../failures.ts';
import type { Outcome, StepInput } from '../step.ts';
import { checkLabel, languageGaps, unreadVariables } from './label.ts';
import { sharedBaseDir } from './shared-dependencies.ts';
import { checkTarget } from './target.ts';

const HOOK_LOST =
  "The project or its toolchain file keeps cmake-matrix's hook from running, so the cell has no ccache and no compile_commands.json, and flags that the project overwrites are not restored.";

/** Reads what CMake has made, and holds it against the cell's label. */
export function inspectTree(input: StepInput, checks: CheckCacheUse, output: Iterable<string>): Outcome {
  const { runner } = input;
  const { folder, services } = runner;
  const tree = readBuildTree(folder);
  const isHooked = hookRan(folder);
  const hookVariable =
    isHooked || input.recipe.hookVariable || runner.cancelled ? undefined : freeIncludeVariable(tree);
  if (hookVariable) {
    const reason = `the hook was lost, so the cell was configured again with it in ${hookVariable}`;
    runner.explain(reason);
    return { ok: false, again: { ...input.recipe, hookVariable, freshChecks: { reason } } };
  }

  const languages = tree.compilers.map(({ language }) => language);
  const recipe = { ...input.recipe, env: cellEnvOf(input.recipe, services.secrets.env, languages) };
  const configuration = recipe.buildType ?? defaultConfiguration(folder, tree);
  const { targets = [], groups = [] } = tree.read(configuration) ?? {};
  const project = runner.project(recipe, targets);
  const target = checkTarget(recipe, tree, groups, folder);
  const gaps = [
    ...languageGaps(recipe, tree, groups, project),
    ...sharedBaseDir(input, tree),
    ...(isHooked ? [] : [HOOK_LOST]),
  ];
  const compiler = tree.compilers.find(({ language }) => language === 'CXX') ?? tree.compilers.find(({ id }) => id);
  const found = {
    toolchain: {
      cmake: recipe.toolchain.cmakeVersion,
      generator: tree.generator,
      compiler: [compiler?.id, compiler?.version].filter(Boolean).join(' '),
    },
    reproduce: cellCommands(withoutHook(recipe, tree), configuration),
    warnings: [...gaps.map((message) => ({ message })), ...target.warnings],
    errors: [...checkLabel(recipe, tree, groups, project), ...target.errors],
  };
  for (const name of recipe.consumer ? [] : unreadVariables(recipe, tree, project, output)) {
    services.progress.warn(`The project does not use the axis -D${name}; check its spelling.`);
  }
  if (found.errors.length > 0) return failedWith('configure', checks, found, input);
  const includes = groups.flatMap((group) => group.includes);
  services.sources.expect(targets, includes, runner.cellFolder);
  return {
    ...found,
    ok: true,
    recipe,
    cache: { checks },
    configured: { tree, configuration, groups, project, checks },
  };
}

/** Commands for another checkout have no hook. Overwritten flags therefore become part of the compiler. */
function withoutHook(recipe: Recipe, { cache, compilers }: BuildTree): Recipe {
  const restored = compilers
    .filter(({ language }) => cache.has(`CMAKE_MATRIX_RESTORED_${language}`))
    .map(({ language, path }) => {
      return compilerWithArguments(cache, { language, path }, recipe.instrumentation[language] ?? '');
    });
  const required = ['C', 'CXX']
    .filter((language) => recipe.cell.axes[`${language.toLowerCase()}-standard`])
    .map((language) => `-DCMAKE_${language}_STANDARD_REQUIRED=ON`);
  return { ...recipe, configureArgs: [...recipe.configureArgs, ...restored, ...required] };
}
