import type { TestDefinition } from '../ctest/model.ts';
import { type Build, buildOf, configuredBy } from './build-tools.ts';
import { type Command, commandsIn } from './commands.ts';
import { byKey, per } from './memo.ts';
import { isWithin, resolve } from './paths.ts';
import type { Project } from './project.ts';
import { workingFolder } from './targets.ts';

export interface BuildCommand extends Build {
  /** Whether the test does nothing but chores, a configure and a build, so that its exit code is the build's. */
  alone: boolean;
}

const BUILD_FLAG = /--build(?:-and-test)?(?![\w-])/;
const SCRIPT = /\.(?:cmake|sh|bash|py|pl|ps1|bat|cmd)$/i;
const CHORE =
  /^(?:set|export|unset|umask|ulimit|source|\.|:|true|cd|pushd|popd|pwd|echo|printf|cat|tee|date|sleep|rm|rmdir|del|mkdir|touch|cp|mv|ln|chmod)$/;
const CMAKE_CHORE = /^(?:rm|remove|touch|make_directory|copy|rename|create_|echo|cat|sleep|true)/;

const runsBuild = per((project: Project) => byKey((script) => BUILD_FLAG.test(project.read(script) ?? '')));

/** A folder of the cell's tree has CMakeFiles but no cache of its own. */
const isOwnTree = per((project: Project) =>
  byKey((folder) => {
    const exists = (name: string) => project.realPath(`${folder}/${name}`) !== undefined;
    const real = project.realPath(folder);
    if (real !== undefined && real === project.realPath(project.buildDir)) return true;
    if (!isWithin(folder, project.buildDir)) return false;
    return (
      project.targets.some((target) => isWithin(target.buildDir, folder)) ||
      isWithin(project.buildDir, folder) ||
      (exists('CMakeFiles') && !exists('CMakeCache.txt'))
    );
  }),
);

function commandsOf(definition: TestDefinition, project: Project): Command[] {
  return commandsIn(definition.command, workingFolder(definition, project));
}

/** A command that prepares or tidies up, and whose failure is not what a test expects. */
function isChore({ program, words }: Command): boolean {
  return CHORE.test(program) || (/^cmake\d?$/.test(program) && words[1] === '-E' && CMAKE_CHORE.test(words[2] ?? ''));
}

function exitsAsItsBuild(commands: Command[]): boolean {
  const later = commands.slice(commands.findLastIndex(buildOf) + 1);
  return (
    commands.every((command) => buildOf(command) ?? configuredBy(command) ?? isChore(command)) &&
    !later.some((command) => command.masks)
  );
}

/** The build that a test's command line runs. Its folder is the cell's `buildDir` for any part of that tree. */
export function buildCommandOf(definition: TestDefinition, project: Project): BuildCommand | undefined {
  const commands = commandsOf(definition, project);
  const build = commands.map(buildOf).findLast((each) => each !== undefined);
  if (!build) return undefined;
  const sourceDir = build.sourceDir ?? commands.map(configuredBy).find((each) => each !== undefined);
  // A nested project that failed to configure leaves CMakeFiles without a cache.
  const nested = sourceDir !== undefined && build.folder !== resolve(project.buildDir, '.');
  const own = build.folder === undefined || (!nested && isOwnTree(project)(build.folder));
  return {
    targets: build.targets,
    folder: own ? project.buildDir : build.folder,
    sourceDir,
    alone: exitsAsItsBuild(commands),
  };
}

function scriptBuilds({ words, folder }: Command, project: Project): boolean {
  return words.some((word, index) => {
    if (BUILD_FLAG.test(word)) return true;
    // A program outside the build tree but inside the sources is a script, whatever its name.
    const committed = index === 0 && isWithin(word, project.sourceDir) && !isWithin(word, project.buildDir);
    return (committed || SCRIPT.test(word)) && runsBuild(project)(resolve(folder, word.replace(/^-P/, '')));
  });
}

/** The folder in which a test runs a build, if it does. Two builds in one tree at once corrupt it. */
export function buildTreeOf(definition: TestDefinition, project: Project): string | undefined {
  const folder = buildCommandOf(definition, project)?.folder;
  if (folder !== undefined) return folder;
  const scripted = commandsOf(definition, project).some((command) => scriptBuilds(command, project));
  return scripted ? project.buildDir : undefined;
}
