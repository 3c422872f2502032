import type { ConfigureJob } from '../cache/checks/job.ts';
import type { Project } from '../diagnose/project.ts';
import { runProcess } from '../system/process.ts';
import type { CellRun } from './cell-run.ts';
import { configureLine } from './command-lines.ts';
import { errorsOf } from './failure.ts';
import { type CompileGroup, readTree, type Tree } from './file-api.ts';
import { checkLabel, unreadVariables } from './label.ts';
import { withProjectsConfigurations } from './recipe.ts';
import { cellCommands } from './reproduce.ts';
import { ownFilesOf, startTree } from './tree.ts';

export interface Configured {
  tree: Tree;
  configuration: string;
  groups: CompileGroup[];
  project: Project;
}

/** Configures the cell in an empty tree. Undefined if that failed, and the cell's errors then say why. */
export async function configure(run: CellRun, mayReuse: boolean): Promise<Configured | undefined> {
  const { recipe, result, context } = run;
  const job = configureJobOf(run);
  const { ok, use } = mayReuse
    ? await context.checks.configure(job)
    : { ok: await job.step(() => job.run()), use: result.cache.checks };
  result.cache.checks = use;
  if (!ok) {
    const other = !run.cancelled && withProjectsConfigurations(recipe);
    if (!other) return undefined;
    run.recipe = other;
    return configure(run, mayReuse);
  }

  const tree = readTree(run.folder);
  const configuration =
    recipe.buildType ?? tree.configurations.find((name) => name === 'Release') ?? tree.configurations[0] ?? '';
  const { targets = [], groups = [] } = tree.read(configuration) ?? {};
  const project = run.project(targets);
  const compiler = tree.compilers.find(({ language }) => language === 'CXX') ?? tree.compilers.find(({ id }) => id);
  result.toolchain = {
    cmake: recipe.toolchain.cmakeVersion,
    generator: tree.generator,
    compiler: [compiler?.id, compiler?.version].filter(Boolean).join(' '),
  };
  result.reproduce = cellCommands(recipe, context.settings, configuration);
  result.errors = checkLabel(recipe, tree, groups, project).map((error) => ({ ...error, phase: 'configure' }));
  for (const name of unreadVariables(recipe, tree, project, job.output)) {
    context.progress.warn(`The project does not use the axis -D${name}; check its spelling.`);
  }
  return result.errors.length > 0 ? undefined : { tree, configuration, groups, project };
}

function configureJobOf(run: CellRun): ConfigureJob & { output: Iterable<string> } {
  const { recipe, folder, context } = run;
  const launch = run.launch('configure');
  const commandIn = (prepare: () => string[]) => {
    const setup = startTree(folder, recipe, context.ccache.launcherFor(recipe));
    return [
      recipe.toolchain.cmake,
      ...configureLine(recipe, context.settings.sourceDir, folder),
      ...setup,
      ...prepare(),
    ];
  };
  return {
    recipe,
    folder,
    ownFiles: ownFilesOf(folder),
    launch: { ...launch, env: { ...launch.env, ...recipe.preset?.env.configure, ...recipe.env } },
    output: [],
    step: (work) => run.step('configure', 1, work),
    async run(prepare = () => []) {
      const log = run.newLog('configure.log');
      this.output = log;
      const exit = await run.exec(commandIn(prepare), launch, log);
      run.result.errors = exit.ok || run.cancelled ? [] : errorsOf('configure', exit, log, run.project([]));
      return exit.ok;
    },
    rehearse: async (prepare) => (await runProcess(commandIn(prepare), launch, () => {})).ok,
  };
}
