import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { hookRan, type Launchers } from '../../cmake/build-folder.ts';
import type { BuildTree, Compiler } from '../../cmake/file-api.ts';
import { objectGroupOf, type Recipe } from '../../cmake/recipe.ts';
import type { ObjectCacheUse } from '../../results/model.ts';
import type { Settings } from '../../settings/settings.ts';
import { digest, entriesOf, readBytes, readText, realPath, statOf, writeAtomically } from '../../system/files.ts';
import type { Environment, Launch } from '../../system/process.ts';
import { probe } from '../../system/programs.ts';
import { groupBy } from '../../text/lists.ts';
import type { Toolchain } from '../../toolchain/model.ts';
import { identifyCompilers } from '../compiler-identity.ts';
import { cachePath, obstacleIn } from '../layout.ts';
import { systemFileNames, systemNamesFor } from './file-names.ts';
import { Guard } from './guard.ts';
import { objectUseOf } from './stats.ts';
import { type CachedBuild, flagsOf, headerFoldersOf, Trees, unhashedIn, withToken } from './trees.ts';
import { type Offers, TwinObjects } from './twin-objects.ts';

/** Earlier versions have false hits that the guard cannot prevent, or no `stats_log`. */
const OLDEST = '4.4.2';
const DEFAULT_MAX_SIZE = '2G';
const PRECOMPILED_HEADER_SLOPPINESS = 'pch_defines,time_macros,include_file_mtime,include_file_ctime';
/** Runs a compiler with OBJCPLUS_INCLUDE_PATH as the user had it. */
const WITHOUT_NAMES = `own=\${OBJCPLUS_INCLUDE_PATH%/cmake-matrix-*}\nOBJCPLUS_INCLUDE_PATH=\${own%:} exec "$@"\n`;

interface BuildWithCache {
  env: Environment;
  /** To call once the build has ended. `doubt` says why its objects cannot be trusted. */
  finish(isComplete: boolean): { use: ObjectCacheUse; doubt?: string };
}

/** The run's use of ccache. A setting that the user has made is never replaced, except through an input. */
export class Ccache {
  /** For every step of every cell. It turns ccache off, as only the build step is guarded against stale objects. */
  readonly env: Environment = {};
  /** Why its folder cannot be used. ccache fails a compilation when it cannot write there. */
  obstacle: string | undefined;
  private program: Toolchain['ccache'];
  private user = new Map<string, UserSetting>();
  private readonly buildEnv: Environment = {};
  private startedEmpty = true;
  /** Why builds go without ccache. */
  private unused: string | undefined;
  /** Not in the cache or the build tree: the address of a remote storage can hold a password. */
  private scratch = '';
  /** For each group of cells that differ only in generator. */
  private readonly offers = new Map<string, Offers>();

  /** `noFolder` says why cache-dir cannot be used at all. */
  constructor(
    recipes: readonly Recipe[],
    private readonly settings: Settings,
    private readonly launch: Launch,
    private readonly noFolder?: string,
  ) {
    this.unused = settings.cache ? 'ccache is not installed' : 'cache is off';
    for (const [, twin] of groupBy(recipes, objectGroupOf)) if (twin) this.offers.set(objectGroupOf(twin), new Map());
  }

  /** Starts to use the toolchain's ccache, unless one is in use. A cell's `setup` may be what installs it. */
  async adopt({ ccache: program }: Pick<Toolchain, 'ccache'>): Promise<void> {
    const { settings, noFolder } = this;
    if (!program || this.program || !settings.cache) return;
    const user = await readUserSettings(program.path, this.launch);
    [this.program, this.user, this.unused] = [program, user, undefined];
    this.startedEmpty = entriesOf(this.usersFolder ?? cachePath(settings, 'ccache')).length === 0;
    // The guard's script goes here too, and ccache splits its path at spaces.
    const temp = tmpdir().includes(' ') && process.platform !== 'win32' ? '/tmp' : tmpdir();
    if (temp.includes(' ')) this.unused = `ccache cannot work from ${temp}; set TEMP to a path without spaces`;
    if (satisfies(program.version, `<${OLDEST}`)) {
      this.unused = `ccache ${program.version} can serve stale objects; use ${OLDEST} or newer, or set ccache-version`;
    }
    const folders = this.usersFolder
      ? [this.usersFolder]
      : [cachePath(settings, 'ccache'), cachePath(settings, 'inherited')];
    const onlyReads = user.get('read_only')?.value === 'true' && user.has('temporary_dir');
    this.obstacle = noFolder ?? (onlyReads ? undefined : folders.map(obstacleIn).find(Boolean));
    this.unused ??= this.obstacle;
    // Only a release that kept the compiler's identity out of the keys leaves objects without this folder.
    if (this.isOwn && !noFolder && !this.startedEmpty && !statOf(cachePath(settings, 'headers'))) {
      mkdirSync(cachePath(settings, 'inherited'), { recursive: true });
    }
    this.scratch = mkdtempSync(join(temp, 'cmake-matrix-'));
    const env = this.buildEnv;
    this.env.CCACHE_CONFIGPATH = join(this.scratch, 'off.conf');
    writeFileSync(this.env.CCACHE_CONFIGPATH, 'disable = true\n');
    env.CCACHE_CONFIGPATH = join(this.scratch, 'ccache.conf');
    writeFileSync(env.CCACHE_CONFIGPATH, configFileOf(user));
    // The depend mode never preprocesses, and so would go around the guard.
    env.CCACHE_NODEPEND = '1';
    env.CCACHE_DIR = this.usersFolder ?? cachePath(settings, 'ccache');
    if (settings.cacheMaxSize || !(user.has('max_size') || this.usersFolder)) {
      env.CCACHE_MAXSIZE = settings.cacheMaxSize ?? DEFAULT_MAX_SIZE;
    }
    // Runners give the same compiler a new time on every machine.
    if (!user.has('compiler_check')) env.CCACHE_COMPILERCHECK = 'content';
  }

  /** The user's own ccache folder, where that is used instead of the one in cache-dir. */
  get usersFolder(): string | undefined {
    return this.settings.cacheDirChosen ? undefined : this.user.get('cache_dir')?.value;
  }

  /** Whether all objects are in cache-dir, and so come and go with what else the run keeps there. */
  private get isOwn(): boolean {
    return !this.usersFolder && !this.user.has('remote_storage') && !this.user.has('secondary_storage');
  }

  /** Visual Studio and Xcode ignore launchers. Their toolchain arranges ccache itself. */
  launchersFor({ toolchain, generator }: Recipe): Launchers | undefined {
    if (this.unused || !toolchain.ccache || /^(Visual Studio|Xcode)/.test(generator ?? '')) return undefined;
    return {
      ccache: toolchain.ccache.path,
      // An inner build's sources are not there when the cell's files are listed. This is for those with no token of their own.
      inner: ['CCACHE_NODIRECT=1'],
      innerPrecompiled: [`CCACHE_SLOPPINESS=${this.extended('sloppiness', PRECOMPILED_HEADER_SLOPPINESS, ',')}`],
    };
  }

  /** Lists the compilers' header folders ahead of the build, which then finds the listing stored. */
  listHeadersOf(compilers: readonly Compiler[]): void {
    if (!this.unused) systemFileNames(headerFoldersOf(compilers), cachePath(this.settings, 'headers'));
  }

  async forBuild(build: CachedBuild): Promise<BuildWithCache> {
    const unused = build.recipe.toolchain.whyNoCcache ?? this.unused;
    if (unused) return { env: {}, finish: () => ({ use: { ...objectUseOf(''), reason: unused } }) };
    const { tree, groups, folder, ownFiles, launch } = build;
    const flags = flagsOf(groups);
    const statsLog = join(ownFiles, 'ccache-stats.log');
    const env: Environment = { ...this.buildEnv, CCACHE_STATSLOG: statsLog };
    if (build.isKept) rmSync(statsLog, { force: true });
    // Else -g makes the working folder a part of each object's key, and no two generators share one. Sources have
    // absolute paths, so nothing but the debug information's compilation folder can differ.
    if (!this.user.has('hash_dir') && !build.recipe.settings.coverage) env.CCACHE_NOHASHDIR = '1';
    const precompiles = groups.some((group) => group.precompiles);
    if (precompiles) env.CCACHE_SLOPPINESS = this.extended('sloppiness', PRECOMPILED_HEADER_SLOPPINESS, ',');

    const identifying = build.compilers ?? identifyCompilers(tree, groups, folder, launch);
    // Meanwhile. The compilers mostly name the folders that CMake has found.
    const systemNamesIn = build.isKept ? () => '' : systemNamesFor(cachePath(this.settings, 'headers'));
    systemNamesIn(headerFoldersOf(tree.compilers));
    const { identity, searched } = await identifying;
    const systemNames = systemNamesIn([...headerFoldersOf(tree.compilers), ...searched]);
    const unhashed = unhashedIn(flags, build);
    const key = digest([identity, ...unhashed].join('\n'));
    if (unhashed.length > 0 || !this.isInherited(tree, identity)) {
      const keyFile = join(ownFiles, 'ccache-key.txt');
      writeFileSync(keyFile, key);
      env.CCACHE_EXTRAFILES = this.extended('extra_files_to_hash', keyFile, delimiter);
    }

    // The direct mode misses a header that appears, hiding another or turning a __has_include. It alone hashes this
    // variable, so with a new token the preprocessor mode decides. Compilers pass over an absent folder.
    const trees = new Trees(build, systemNames, cachePath(this.settings, 'headers'), this.isOwn);
    env.OBJCPLUS_INCLUDE_PATH = withToken(launch.env.OBJCPLUS_INCLUDE_PATH, trees.token);
    // On Windows ccache starts a long command as `PROGRAM @FILE`, which no interpreter of a script understands.
    const takesPrefix = process.platform !== 'win32';
    const offers = takesPrefix ? this.offers.get(objectGroupOf(build.recipe)) : undefined;
    const twins = offers && new TwinObjects(this.scratch, folder, key, offers);
    const prefixes = twins ? [twins.command] : [];
    // Clang would write the folder into a precompiled header, and all that use the header would miss.
    if (precompiles && takesPrefix) {
      const withoutNames = join(this.scratch, 'compile.sh');
      writeAtomically(withoutNames, WITHOUT_NAMES);
      prefixes.unshift(`/bin/sh ${withoutNames}`);
    }
    if (prefixes.length > 0) env.CCACHE_PREFIX = this.extended('prefix_command', prefixes.join(' '), ' ');

    const guard = new Guard(this.scratch, async (compilation) => {
      const verdict = await trees.judge(compilation);
      twins?.note(compilation, 'addition' in verdict ? verdict.addition : undefined);
      return verdict;
    });
    env.CMAKE_MATRIX_GUARD = guard.command;
    env.CCACHE_PREFIX_CPP = this.extended('prefix_command_cpp', guard.command, ' ');
    return {
      env,
      finish: (isComplete) => {
        guard.close();
        twins?.close();
        const generated = trees.close(isComplete);
        const use = objectUseOf(readText(statsLog, 1 << 28) ?? '', guard.refused, twins?.taken);
        const doubt = generated && `the build made or removed ${generated}, which cached objects may have looked for`;
        return { use: { ...use, reason: this.explain(use, build) }, doubt };
      },
    };
  }

  /** Enforces the size bound, after dropping what was not used since `usedSince`, if that is given. */
  async trim(usedSince?: number): Promise<void> {
    if (!this.program || this.unused || this.usersFolder) return;
    const launch = { ...this.launch, env: { ...this.launch.env, ...this.buildEnv } };
    if (usedSince)
      await probe([this.program.path, '--evict-older-than', `${Math.ceil((Date.now() - usedSince) / 1000)}s`], launch);
    await probe([this.program.path, '--cleanup'], launch);
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  /** A setting with the user's value after the run's own. */
  private extended(key: string, own: string, separator: string): string {
    return [own, this.user.get(key)?.value].filter(Boolean).join(separator);
  }

  /** In an inherited folder, objects without an identity count as those of the first one that their driver shows. */
  private isInherited({ compilers }: BuildTree, identity: string): boolean {
    const drivers = compilers.map(({ path }) => realPath(path) ?? path);
    const folder = cachePath(this.settings, 'inherited');
    // A shim is neither GCC's driver nor the Clang that ends up running.
    const isReal = (path: string) => identity.includes(`"${path}" -cc1`) || readBytes(path)?.includes('%(cc1_options)');
    if (this.usersFolder || !statOf(folder) || !drivers.every(isReal)) return false;
    const file = join(folder, digest(drivers.join()));
    if (!statOf(file)) writeAtomically(file, digest(identity));
    return readText(file) === digest(identity);
  }

  private explain(
    { hits, misses, uncacheable }: ObjectCacheUse,
    { groups, folder, isKept }: CachedBuild,
  ): string | undefined {
    if (misses > 0)
      return this.startedEmpty ? 'the cache was empty' : 'sources, headers, flags or the compiler are new to the cache';
    const unseen =
      !isKept &&
      hits + Object.keys(uncacheable).length === 0 &&
      groups.some(({ language }) => /^(OBJ)?C/.test(language));
    const cause = hookRan(folder) ? 'the project has its own launcher' : 'the hook that adds it did not run';
    return unseen ? `ccache logged no compilation: ${cause}` : undefined;
  }
}

interface UserSetting {
  value: string;
  fromFile: boolean;
}

/** The ccache settings that the user has made, in the environment or in a file. */
async function readUserSettings(ccache: string, launch: Launch): Promise<Map<string, UserSetting>> {
  const { output } = await probe([ccache, '--show-config'], launch);
  const lines = [...output.matchAll(/^\((.+?)\) (\w+) = (.*)$/gm)].filter(([, origin]) => origin !== 'default');
  return new Map(lines.map(([, origin, key = '', value = '']) => [key, { value, fromFile: origin !== 'environment' }]));
}

/** The settings from files, as one file. ccache looks for the user's file in its cache folder, once that is moved. */
function configFileOf(settings: Map<string, UserSetting>): string {
  const lines = [...settings].filter(([, { fromFile }]) => fromFile);
  return lines.map(([key, { value }]) => `${key} = ${value.replaceAll('$', '$$$$')}\n`).join('');
}
