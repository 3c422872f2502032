import type { Location } from '../results/model.ts';
import type { Place } from './formats/format.ts';
import { byKey, per } from './memo.ts';
import { type Origin, ownFileFinder } from './own-file.ts';
import { slashed } from './paths.ts';
import type { Project } from './project.ts';
import { lineOfSymbol } from './symbol-line.ts';
import { targetNamed } from './targets.ts';

/** The first of the places that lies in the project's own code. */
export type Locator = (places: readonly Place[]) => Location | undefined;

// A copy of a test framework or of a Python package is in the workspace, but it is not where the fault is.
const FRAMEWORK_FOLDER =
  /(?:^|\/)(?:include\/(?:gtest|gmock)|google(?:test|mock)\/src|(?:src|include)\/(?:catch2|CppUTest(?:Ext)?)|boost\/test|(?:site|dist)-packages)\//;
const FRAMEWORK_FILE =
  /(?:^|\/)(?:catch\.hpp|catch_amalgamated\.[ch]pp|doctest\.h|(?:[Uu]nity|src)\/unity\.[ch]|(?:cmocka|src)\/cmocka\.c|g(?:test|mock)(?:\.h|-all\.cc))$/;

const findersOf = per((_: Project) => new Map<string, (written: string) => string | undefined>());

function finderFor(project: Project, origin: Origin) {
  const key = [origin.target?.name, origin.listFolder, ...origin.folders].join('\n');
  const finder = findersOf(project).get(key) ?? byKey(ownFileFinder(project, origin));
  findersOf(project).set(key, finder);
  return finder;
}

export function locatorFor(project: Project, origin: Origin, frameworks: 'skip' | 'keep'): Locator {
  const usual = finderFor(project, origin);
  return (places) => {
    for (const place of places) {
      const target = place.target === undefined ? undefined : targetNamed(project, place.target);
      const file = (target ? finderFor(project, { ...origin, target }) : usual)(place.file);
      if (file === undefined) continue;
      if (frameworks === 'skip' && (FRAMEWORK_FOLDER.test(file) || FRAMEWORK_FILE.test(file))) continue;
      if (place.line > 0) return { file, line: place.line };
      const text = place.symbol === undefined ? undefined : project.read(`${slashed(project.workspace)}/${file}`);
      return { file, line: text === undefined ? 1 : lineOfSymbol(text, place) };
    }
    return undefined;
  };
}
