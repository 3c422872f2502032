import type { TestDefinition } from '../ctest/model.ts';
import { per } from './memo.ts';
import { resolve, slashed } from './paths.ts';
import type { Project, Target } from './project.ts';

const indexOf = per((project: Project) => ({
  byName: new Map(project.targets.map((target) => [target.name, target])),
  byArtifact: new Map(project.targets.flatMap((target) => target.artifacts.map((file) => [slashed(file), target]))),
}));

export function targetNamed(project: Project, name: string): Target | undefined {
  return indexOf(project).byName.get(name);
}

export function targetProducing(project: Project, path: string): Target | undefined {
  return indexOf(project).byArtifact.get(resolve(project.buildDir, path));
}

export function workingFolder(definition: TestDefinition, project: Project): string {
  const folder = definition.properties.WORKING_DIRECTORY;
  return resolve(project.buildDir, typeof folder === 'string' ? folder : '.');
}

/** The target whose executable a test runs, also behind an emulator or as `-DTEST_EXECUTABLE=…`. */
export function targetOfTest(definition: TestDefinition, project: Project): Target | undefined {
  const folder = workingFolder(definition, project);
  for (const word of definition.command) {
    const path = word.replace(/^[-\w:]+=/, '');
    const target = targetProducing(project, resolve(folder, path));
    if (target?.type === 'EXECUTABLE') return target;
  }
  // Test discovery leaves this placeholder when it has no executable to ask.
  const unbuilt = /^(.+)_NOT_BUILT(?:-\w+)?$/.exec(definition.name)?.[1];
  return unbuilt === undefined ? undefined : targetNamed(project, unbuilt);
}

/** The targets and what they depend on, nearest first. Only those that `follow` accepts are looked into. */
export function withDependencies(project: Project, roots: Target[], follow = (_: Target) => true): Target[] {
  const found = new Set(roots);
  for (const target of found) {
    for (const name of follow(target) ? target.dependencies : []) {
      const dependency = targetNamed(project, name);
      if (dependency) found.add(dependency);
    }
  }
  return [...found];
}
