import { basename, parse } from 'node:path';
import type { Project } from '../../cmake/project.ts';
import { isInside, readBytes, realPath, statOf } from '../../system/files.ts';
import { memoize } from '../../system/memoize.ts';
import { escapeRegExp } from '../../text/words.ts';
import type { Suspect } from './suspect.ts';

const executablesOf = memoize((project: Project) =>
  project.targets.filter(({ type }) => type === 'EXECUTABLE').flatMap(({ artifacts }) => artifacts.slice(0, 1)),
);

export function isOwnProgram(path: string, project: Project): boolean {
  return isInside(path, realPath(project.buildDir) ?? project.buildDir) || executablesOf(project).includes(path);
}

export const isScript = (path: string) => readBytes(path, 1 << 20)?.toString('latin1', 0, 2) === '#!';

/**
 * The programs to debug: the one that the test runs, else those that its script is told of. Failing that, all for a
 * crash, and otherwise the one that the script is named after.
 */
export function programsOf(
  { test, invocation, symptom }: Pick<Suspect, 'test' | 'invocation' | 'symptom'>,
  project: Project,
): string[] {
  const [program = /command: ((?:\\ |\S)+)/.exec(invocation)?.[1]?.replaceAll('\\ ', ' ') ?? ''] = test.command;
  // ctest itself would have seen a crash.
  if (isOwnProgram(program, project) && !isScript(program)) return symptom === 'unknown' ? [] : [program];
  const all = executablesOf(project).filter(statOf);
  const text = `${invocation}\n${isScript(program) ? project.read(program) : ''}`;
  const named = all.filter((path) => new RegExp(`(?<![\\w.-])${escapeRegExp(basename(path))}(?![\\w./-])`).test(text));
  if (named.length > 0) return named;
  const scripts = test.command.filter(isScript).map((path) => parse(path).name);
  return all.filter((path) => symptom === 'crash' || scripts.includes(basename(path)));
}
