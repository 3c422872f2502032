import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENGLISH } from '../build/cell-run.ts';
import { buildTreeOf } from '../diagnose/build-command.ts';
import type { Project } from '../diagnose/project.ts';
import { digest } from '../system/files.ts';
import { cmakeString } from '../text/cmake.ts';
import type { TestDefinition } from './model.ts';

/**
 * Two build tools in one tree corrupt it, so tests that build there get one RESOURCE_LOCK. ctest adds to a test's
 * locks and environment when they are set again, which leaves the project's own in force.
 */
export function lockBuildingTests(tests: readonly TestDefinition[], project: Project, testDir: string): void {
  const english = Object.entries(ENGLISH).map(([name, value]) => `${name}=${value}`);
  const lines = tests.flatMap((test) => {
    const tree = buildTreeOf(test, project);
    if (!tree) return [];
    const environment = test.properties.WILL_FAIL ? ` ENVIRONMENT "${english.join(';')}"` : '';
    const properties = `RESOURCE_LOCK cmake-matrix-${digest(tree)}${environment}`;
    return [`set_tests_properties(${cmakeString(test.name)} PROPERTIES ${properties})\n`];
  });
  if (lines.length > 0) appendFileSync(join(testDir, 'CTestTestfile.cmake'), `\n${lines.join('')}`);
}
