import { basename, delimiter, dirname, join, relative } from 'node:path';
import { innerBuildAround, ownFilesOf } from '../../cmake/build-folder.ts';
import { type BuildTree, type CompileGroup, type Compiler, readBuildTree } from '../../cmake/file-api.ts';
import type { Project } from '../../cmake/project.ts';
import { objectGroupOf, type Recipe } from '../../cmake/recipe.ts';
import { digest, readBytes, readText, realPath, slashes, stampOf, writeAtomically } from '../../system/files.ts';
import { memoize } from '../../system/memoize.ts';
import type { Environment, Launch } from '../../system/process.ts';
import { splitWords } from '../../text/quoting.ts';
import { type CompilerIdentity, identifyCompilers } from '../compiler-identity.ts';
import { Listing, systemFileNames } from './file-names.ts';
import { generatorInputsOf, hasCustomCommands } from './generator-inputs.ts';
import { type Caching, type Compilation, filesNamedBy, HiddenInputs } from './hidden-inputs.ts';
import { type DirectMode, directModeFor, withoutDirectMode } from './name-records.ts';

const FOLDER_FLAG = /^(?:[-/](?:I|external:I|imsvc)|-F|-i[a-z]+)?((?:\/|\w:).+)/;

export interface CachedBuild {
  recipe: Recipe;
  tree: BuildTree;
  groups: CompileGroup[];
  project: Project;
  folder: string;
  ownFiles: string;
  launch: Launch;
  /** If they have been asked already. */
  compilers?: CompilerIdentity;
  /** Whether the tree is an earlier run's. */
  isKept?: boolean;
}

/** The cell's tree or an inner one. `systemNames` is a digest of the files in its compilers' folders. */
type Configured = Pick<CachedBuild, 'tree' | 'groups' | 'project' | 'folder'> & { systemNames: string };

/**
 * Judges each compilation by the tree that it belongs to. An ExternalProject's is configured during the build, so what
 * the cell's own key file holds is found at its first compilation, and goes into the preprocessor's output.
 */
export class Trees {
  private readonly root: string;
  private readonly inputs: HiddenInputs;
  private readonly outer: DirectMode;
  private readonly inner: DirectMode[] = [];

  /** `store` is for listings. `keepsRecords` says that ccache's entries come and go together with it. */
  constructor(
    private readonly build: CachedBuild,
    systemNames: string,
    private readonly store: string,
    private readonly keepsRecords: boolean,
  ) {
    this.root = realPath(build.folder) ?? build.folder;
    this.inputs = this.inputsFor(build.groups);
    if (build.isKept) {
      this.outer = withoutDirectMode();
      return;
    }
    // A command that no compilation is seen to wait for can still write a header, so the tree is worth a second look.
    const { code = '', data = hasCustomCommands(build.tree) ? 'unknown' : undefined } =
      generatorInputsOf(build.project, build.tree) ?? {};
    this.outer = this.directModeOf({ ...build, folder: this.root, systemNames }, code, data);
  }

  /** That of the cell's own tree. */
  get token(): string {
    return this.outer.token;
  }

  async judge(compilation: Compilation): Promise<Caching> {
    const { cwd, env } = compilation;
    const folder = innerBuildAround(realPath(cwd) ?? cwd, this.root);
    if (!folder) {
      this.outer.note(compilation);
      return this.inputs.judge(compilation);
    }
    if (!env) return { refusal: "a check or a command of an inner build runs the project's own ccache" };
    const { key, inputs, directMode } = await this.inspect({ folder, env });
    // inner-builds.cmake has the other side of this.
    const token = env.CMAKE_MATRIX_INNER;
    if (token === 'asking') {
      writeAtomically(join(ownFilesOf(folder), 'token'), `${env.CMAKE_MATRIX_GUARD}\n${directMode()?.token ?? ''}\n`);
      return { addition: '' };
    }
    if (token) {
      if (directMode()?.token !== token) return { refusal: 'an inner build was configured again while it compiled' };
      directMode()?.note(compilation);
    }
    const verdict = inputs.judge(compilation);
    return 'refusal' in verdict ? verdict : { addition: `${verdict.addition}\n/* ${key} */\n` };
  }

  /** As `DirectMode` has it. An inner build has a token only if it generates nothing. */
  close(isComplete: boolean): string | undefined {
    for (const mode of this.inner) mode.close(isComplete);
    return this.outer.close(isComplete);
  }

  private readonly inspect = memoize(
    async ({ folder, env }: { folder: string; env: Environment }) => {
      const tree = readBuildTree(folder);
      const configurations = tree.configurations.flatMap((name) => tree.read(name) ?? []);
      const groups = configurations.flatMap((configuration) => configuration.groups);
      const project = { ...this.build.project, targets: configurations.flatMap(({ targets }) => targets) };
      // Clang would name the token in its account, and all the objects would then miss with each new one.
      const OBJCPLUS_INCLUDE_PATH = withoutToken(env.OBJCPLUS_INCLUDE_PATH);
      const launch = { ...this.build.launch, env: { ...env, OBJCPLUS_INCLUDE_PATH } };
      const { identity, searched } = await identifyCompilers(tree, groups, folder, launch);
      const key = digest([identity, ...unhashedIn(flagsOf(groups), { folder, project })].join('\n'));
      const directMode = memoize(() => {
        if (hasCustomCommands(tree) || generatorInputsOf({ ...project, files: () => [] }, tree)) return undefined;
        const systemNames = systemFileNames([...headerFoldersOf(tree.compilers), ...searched], this.store);
        const mode = this.directModeOf({ tree, groups, project, folder, systemNames }, key);
        this.inner.push(mode);
        return mode;
      });
      return { key, inputs: this.inputsFor(groups), directMode };
    },
    // Each configure writes a new reply.
    ({ folder }) => stampOf(join(folder, '.cmake/api/v1/reply')),
  );

  private inputsFor(groups: readonly CompileGroup[]): HiddenInputs {
    return new HiddenInputs({
      ignoresTime: [...this.build.groups, ...groups].some((group) => group.precompiles),
      warningsAreErrors: flagsOf(groups).some((flag) => /^(-Werror|-pedantic-errors|[-/]WX)/.test(flag)),
    });
  }

  private directModeOf(
    { tree, groups, project, folder, systemNames }: Configured,
    code: string,
    data?: string,
  ): DirectMode {
    const { workspace, sourceDir, buildDir, targets } = project;
    const folders = [
      sourceDir,
      tree.cache.get('CMAKE_HOME_DIRECTORY')?.value ?? sourceDir,
      ...groups.flatMap(({ includes }) => includes),
      ...flagsOf(groups).flatMap((flag) => FOLDER_FLAG.exec(flag)?.[1] ?? []),
      ...targets.flatMap(({ sources }) => sources.map(dirname)),
    ];
    const fixed = systemNames + code;
    const list = () => new Listing(buildDir, workspace, folders);
    // Generators put what is built in different places, which each would find surprising in the other's record.
    const cell = [objectGroupOf(this.build.recipe), data && tree.generator];
    const key = [workspace, sourceDir, ...cell, relative(this.root, folder)].join();
    return directModeFor({ fixed, list, data }, this.keepsRecords ? join(this.store, 'sought') : undefined, key);
  }
}

/** A token travels as the last folder of a search path. */
export const withToken = (path: string | undefined, token: string) =>
  [path, `/cmake-matrix-${token}`].filter(Boolean).join(delimiter);

const withoutToken = (path = '') => path.replace(/[:;]?\/cmake-matrix-[\w-]+$/, '');

export const headerFoldersOf = (compilers: readonly Compiler[]) =>
  compilers.flatMap(({ implicit }) => implicit?.includeDirectories ?? []);

export const flagsOf = (groups: readonly CompileGroup[]) =>
  [...new Set(groups.map(({ flags }) => flags))].flatMap((line) => splitWords(line) ?? []);

/** What a tree's objects depend on, and neither ccache nor the guard sees. */
export function unhashedIn(flags: string[], { folder, project }: Pick<CachedBuild, 'folder' | 'project'>): string[] {
  const forAssembler = flags.filter((flag, index) => flag.startsWith('-Wa,') || flags[index - 1] === '-Xassembler');
  // Plain assembly is not preprocessed. It meets ccache only through a project's own launcher.
  const assembly = project.targets.flatMap(({ sources }) => sources.filter((path) => path.endsWith('.s')));
  const files = new Set([...filesNamedBy(forAssembler, folder)]);
  const readers = new Set([...assembly, ...files]);
  for (const reader of readers) {
    for (const [, name = ''] of (readText(reader) ?? '').matchAll(/\.(?:include|incbin)\s*"(.+?)"/gi)) {
      const found = project.files().filter((path) => basename(path) === basename(name));
      for (const path of found) for (const set of [files, readers]) set.add(path);
    }
  }
  return [
    ...[...files].map((path) => digest(readBytes(path) ?? '')),
    ...flags
      .filter((flag) => /^-f\w+-prefix-map=/.test(flag))
      .map((flag) => flag.replaceAll(slashes(folder), '<tree>').replaceAll(slashes(project.workspace), '<workspace>')),
    // These objects name files in the tree that compiled them.
    ...(flags.some((flag) => /^-(gsplit-dwarf|fprofile-arcs|-?coverage)/.test(flag)) ? [folder] : []),
  ];
}
