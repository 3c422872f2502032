import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import { findProgram, realPath, slashes } from '../system/files.ts';
import type { Environment } from '../system/process.ts';
import { shellLine } from '../text/shell.ts';
import type { CellRun } from './cell-run.ts';
import type { Configured } from './configure.ts';
import { excerptOf } from './failure.ts';
import type { Compiler } from './file-api.ts';
import { ownFilesOf } from './tree.ts';

interface GcovrReport {
  files: {
    file: string;
    lines: { line_number: number; count: number; 'gcovr/noncode'?: boolean; 'gcovr/excluded'?: boolean }[];
  }[];
}

export function findGcovr(env: Environment): string {
  const gcovr = findProgram('gcovr', env);
  if (!gcovr) throw new UsageError('coverage: gcovr is not on PATH; install it, for example with "pip install gcovr"');
  return gcovr;
}

/** The cell's line coverage of the workspace's own files, as lcov text. */
export function measureCoverage(run: CellRun, { tree, project }: Configured): Promise<string | undefined> {
  return run.step('test', 1, async () => {
    const launch = { ...run.launch('test'), cwd: run.folder };
    const compiler = tree.compilers.find(({ language }) => language === 'C' || language === 'CXX');
    if (!compiler) return undefined;
    // JSON, because gcovr writes lcov only from version 7 on, which distributions do not all have.
    const json = join(ownFilesOf(run.folder), 'coverage.json');
    const gcov = shellLine(gcovFor(compiler, launch.env).map(slashes));
    const args = ['--root', project.sourceDir, '--gcov-executable', gcov, '--gcov-ignore-parse-errors', '--json', json];
    const log = run.newLog('coverage.log');
    const exit = await run.exec(
      [findGcovr(launch.env), ...args, '--object-directory', run.folder, run.folder],
      launch,
      log,
    );
    if (!exit.ok) {
      if (!run.cancelled)
        run.result.errors.push({ phase: 'test', message: `gcovr ${exit.description}.`, output: excerptOf(log) });
      return undefined;
    }
    const report: GcovrReport = JSON.parse(readFileSync(json, 'utf8'));
    const records = report.files.flatMap(({ file, lines }) => {
      const own = project.ownFile(resolve(project.sourceDir, file));
      const code = lines.filter((line) => !line['gcovr/noncode'] && !line['gcovr/excluded']);
      return own ? [`SF:${own}`, ...code.map((line) => `DA:${line.line_number},${line.count}`), 'end_of_record'] : [];
    });
    return `${records.join('\n')}\n`;
  });
}

/** Only the compiler's own gcov reads its data files. */
function gcovFor({ id, path, version = '' }: Compiler, env: Environment): string[] {
  if (id === 'AppleClang') return ['xcrun', 'llvm-cov', 'gcov'];
  if (id !== 'GNU' && id !== 'Clang') throw new Error(`Coverage needs GCC or Clang, but the compiler is ${id}.`);
  const tool = id === 'GNU' ? 'gcov' : 'llvm-cov';
  const real = realPath(path) ?? path;
  const sibling = basename(real).replace(/gcc|g\+\+|clang(\+\+)?/, tool);
  const names = [
    ...(sibling.includes(tool) ? [join(dirname(real), sibling)] : []),
    `${tool}-${version.split('.')[0]}`,
    join(dirname(real), tool),
    tool,
  ];
  const found = names.map((name) => findProgram(name, env)).find(Boolean);
  if (!found) throw new Error(`Coverage needs the ${tool} that belongs to ${path}, and it is not installed.`);
  return id === 'GNU' ? [found] : [found, 'gcov'];
}
