import type { Project } from '../diagnose/project.ts';
import { escapeRegExp } from '../text/words.ts';
import type { Tree } from './file-api.ts';

/** CMake accepts any name, and has no list of those that mean something. So the project's files are searched for it. */
export function knowsBuildType(buildType: string, tree: Tree, project: Project): boolean {
  const name = escapeRegExp(buildType);
  const flags = new RegExp(`^CMAKE_\\w+_FLAGS_${name}$`, 'i');
  if ([...tree.cache.values()].some((entry) => flags.test(entry.name) && entry.value.trim())) return true;
  const mention = new RegExp(
    `_FLAGS_${name}(_INIT)?\\b|\\$<CONFIG(:|>,)[^>]{0,200}\\b${name}\\b|(BUILD_?TYPE|CONFIGURATION)[^()]{0,300}(?<![\\w/])${name}(?![\\w/])`,
    'i',
  );
  return tree.inputs.some((file) => mention.test(project.read(file)?.replace(/#.*/g, '') ?? ''));
}
