import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Target } from '../../../cmake/project.ts';
import type { Phase } from '../../../results/phases.ts';
import type { Settings } from '../../../settings/settings.ts';
import { entriesOf, isInside, statOf } from '../../../system/files.ts';
import { memoize } from '../../../system/memoize.ts';
import type { Environment } from '../../../system/process.ts';
import { namedFiles } from './named-files.ts';
import { filesAt, linkStatOf } from './paths.ts';
import { SourceWatch } from './watch.ts';

/** Variables that name a folder which tools share safely, and which people put in the workspace. */
const SHARED_FOLDER = /^(TMPDIR|TE?MP|HOME|RUNNER_\w+|\w*_CACHE(_HOME|_DIR)?|S?CCACHE_DIR|CONAN_\w*HOME|VCPKG_\w+)$/i;
export const LOG_NAME = /\.log(\.\d+)?$/i;
/** These are read sooner or later, and the sooner that is known, the less is done twice. */
export const CODE = /\.([ch](c|h|pp|xx)?|in[cl]|[it]pp|def|mm?|cu|s|f|f90|rc|ld|cmake|sh|py)$/i;

export type Places = Pick<Settings, 'buildDir' | 'cacheDir' | 'cwd' | 'onRunner'> & {
  sourceDirs: readonly string[];
  cells: number;
};

/** Where to watch, and what a change that is seen there means. */
export class Changes {
  readonly watch: SourceWatch;
  /** Where a new file is taken for the project's. */
  private readonly checkout: string[];
  /** What the cells' targets build outside their folders. */
  private readonly declared = new Set<string>();
  private readonly names = memoize(() => namedFiles((pattern) => this.watch.filesNamed(pattern)));

  constructor(
    private readonly places: Places,
    env: Environment,
  ) {
    const { sourceDirs, buildDir, cacheDir, cwd, onRunner } = places;
    this.checkout = [...sourceDirs, buildDir, ...sourceDirs.map(repositoryAround)];
    const roots = [...this.checkout, ...(onRunner || sourceDirs.some((folder) => isInside(folder, cwd)) ? [cwd] : [])];
    const shared = Object.entries(env).filter(([name, path]) => SHARED_FOLDER.test(name) && isAbsolute(path));
    this.watch = new SourceWatch(
      roots,
      [cacheDir, ...shared.map(([, path]) => resolve(path))].filter(
        (folder) => !roots.some((root) => isInside(root, folder)),
      ),
      places.cells === 1,
    );
  }

  /** Widens the watch to where a configured cell reads and writes. Returns a file that its build is set to write. */
  expect(targets: readonly Target[], includes: readonly string[], folder: string): string | undefined {
    const outside = (paths: readonly string[]) => [...new Set(paths)].filter((path) => !isInside(path, folder));
    const sources = outside(targets.flatMap((target) => target.sources));
    const outputs = [
      ...outside(targets.flatMap(({ artifacts }) => artifacts)),
      // A source that is still missing is generated. Rules are listed as sources too.
      ...sources.filter((path) => !path.endsWith('.rule') && !statOf(path)),
    ];
    this.declare(outputs);
    for (const read of outside([...includes.map((path) => resolve(path)), ...sources.map(dirname)])) {
      this.watch.coverFolder(read);
      if (this.watch.isListed(read)) continue;
      for (const { name } of entriesOf(read)) if (this.isNamed(name)) this.watch.coverFile(join(read, name));
    }
    return outputs[0];
  }

  /** Widens the watch to the programs among `words` that the run has made outside the cell's folder, if any. */
  expectPrograms(words: readonly string[], folder: string): boolean {
    const programs = [...new Set(words)]
      .filter((word) => isAbsolute(word) && !isInside(word, folder) && this.watch.isYoung(word) && isProgram(word))
      .map((word) => resolve(word));
    this.declare(programs);
    return programs.length > 0;
  }

  private declare(outputs: readonly string[]): void {
    for (const path of outputs) {
      this.declared.add(path);
      this.watch.coverFile(path);
    }
  }

  /** False for a log: a file with content that nothing has read or asks about. */
  matters(path: string): boolean {
    const files = filesAt(path);
    return (
      files.length === 0 ||
      files.some((file) => {
        const stat = linkStatOf(file);
        if (LOG_NAME.test(file)) return this.watch.wasRead(file) === true;
        if (!stat?.isFile() || stat.size === 0 || this.isOutput(file)) return true;
        return this.watch.wasRead(file) !== false || this.names().sought.has(basename(file));
      })
    );
  }

  /** Whether configure or build is a likelier source of the path than a test. */
  isMadeByBuilds(path: string): boolean {
    return filesAt(path).some((file) => this.isOutput(file)) || this.isNamed(basename(path));
  }

  private isOutput(file: string): boolean {
    return this.declared.has(file) || CODE.test(file) || isProgram(file);
  }

  isNamedLikeLog(path: string): boolean {
    const files = filesAt(path);
    return files.length > 0 && files.every((file) => LOG_NAME.test(file));
  }

  /** Whether a change made during `phases` is the project's work, as opposed to that of a person or another program. */
  isProjects(path: string, phases: readonly Phase[]): boolean {
    if (this.places.onRunner || phases.includes('setup')) return true;
    const files = filesAt(path);
    const isNewInCheckout = !this.watch.existed(path) && this.checkout.some((root) => isInside(path, root));
    if (isNewInCheckout && !files.some((file) => basename(file) === 'CMakeCache.txt')) return true;
    return this.isKnownOutput(path, phases);
  }

  /** Whether the project's targets or its code say that it writes the path. */
  isKnownOutput(path: string, phases?: readonly Phase[]): boolean {
    return [path, ...filesAt(path)].some((file) => this.declared.has(file)) || this.isNamed(basename(path), phases);
  }

  private isNamed(name: string, phases: readonly Phase[] = ['configure', 'build']): boolean {
    return phases.some((phase) => this.names().written.get(phase)?.has(name));
  }
}

function isProgram(path: string): boolean {
  const stat = statOf(path);
  return !!stat?.isFile() && ((stat.mode & 0o111) !== 0 || /\.(exe|dll|bat)$/i.test(path));
}

/** People keep their home folder in git too. */
export function repositoryAround(sourceDir: string): string {
  for (let folder = sourceDir; folder !== homedir() && folder !== dirname(folder); folder = dirname(folder)) {
    if (statOf(join(folder, '.git'))) return folder;
  }
  return sourceDir;
}
