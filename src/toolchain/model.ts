import type { Target } from './platform/target.ts';

/** The tools of one cell. Every path is absolute. */
export interface Toolchain {
  cmake: string;
  ctest: string;
  cmakeVersion: string;
  /** Undefined when a preset, the environment or CMake chooses. */
  generator: string | undefined;
  /** Undefined when only configuring will tell. */
  multiConfig: boolean | undefined;
  /** Empty without a compiler axis, and when the generator chooses the compiler. One of a pair can be absent. */
  compilers: { c?: string; cxx?: string };
  /** The Fortran compiler of the same family and version, if it is installed. */
  fortran?: string;
  /** The flags for the cell's `arch` and `stdlib`, by language. */
  targetFlags?: Record<string, string>;
  ccache?: { path: string; version: string };
  /** Why ccache, though installed, cannot serve this cell. */
  whyNoCcache?: string;
  /** What the platform needs besides the generator, the compilers and ccache as a launcher. */
  configureArgs: string[];
  /** Additions to the environment of configure, build and test. */
  env: Record<string, string>;
}

export interface ToolchainOptions {
  ninjaVersion?: string;
  ccacheVersion?: string;
  cmakeVersion?: string;
  /** The items of the list inputs, by the input's name. */
  lists?: Partial<Record<string, string[]>>;
  /** The generator and the CMAKE_MAKE_PROGRAM that configure-args name. */
  generator?: string;
  makeProgram?: string;
  /** Their -A and -T. */
  target?: Target;
  wantCcache: boolean;
  /** A tool that would have to be downloaded is then an error. */
  onlyLooks?: true;
  /** A missing gcc-N or clang-N is then no error, and gets the paths that apt will give it. */
  installCompilers?: boolean;
  onRunner: boolean;
  /** Relative compiler paths start here. */
  cwd: string;
  env: Record<string, string>;
  signal?: AbortSignal;
  /** Sent to api.github.com alone, where it lifts the rate limit on listing releases. */
  token?: string;
  info(message: string): void;
  warn(message: string): void;
}

/** What a cell's preset says about its tools. It can be read only once they have been looked for without it. */
export interface PresetChoices {
  generator?: string;
  target: Target;
  external: Target;
  variables: Record<string, string>;
  env?: { configure: Partial<Record<string, string>> };
}

/** As Node names them. */
export interface Host {
  platform: string;
  arch: string;
}
