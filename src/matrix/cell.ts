/**
 * Keys are in canonical form: `generator`, `build-type`, `compiler`, `preset`, `cxx-standard`, `c-standard`,
 * `sanitizer`, `toolchain-file`, `cmake-version`, `os`, `env.NAME` and `-DNAME`.
 */
export type Axes = Readonly<Record<string, string>>;

/** One configuration of the matrix. */
export interface Cell {
  /** Unique within the matrix, and the same on every machine. */
  name: string;
  axes: Axes;
}
