/** How a test framework's output tells its cases apart. What a failure says, and where, is for `formats/` to read. */
export interface Framework {
  name: string;
  /** Matches the first line by which the framework can be told. It runs on all output: keep to literals, no flags. */
  opening: RegExp;
  /** Matches the first line of a failed assertion's report. */
  failure: RegExp;
  /** For a framework that prints an expected failure like any other: how many a case's declaration allows. */
  allowedFailures?(declaration: string): number;
  /** The program's arguments, changed so that it runs one case. */
  select?(name: string, args: readonly string[]): string[];
  /** For one that can select: words that its programs hold, such as an option's name or that of its shared library. */
  signs?: string[];
  /** What has it stop a debugger at a failed assertion, if it does not by itself. */
  toStop?: { args?: string[]; env?: Record<string, string> };
  /** The variable that selects a case, unless an argument that `overriddenBy` matches does. */
  variable?: { name: string; overriddenBy: RegExp };
  /** For one that says when it starts, but need not print totals: matches the flags, variables and code that can stop them. */
  totalsSilencedBy?: RegExp;
  /** Set if its cases run other programs, whose own cases then do not count. */
  drives?: true;
}

/** The number before `word` in a line of totals. */
export function amountOf(word: string, line: string): number {
  return Number(new RegExp(`(\\d{1,9}) ${word}`).exec(line)?.[1] ?? 0);
}
