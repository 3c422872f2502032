interface Syntax {
  /** The options whose value is the next word. */
  valued?: RegExp;
  /** How many words come between the options and the command: a duration, a lock file. */
  operands?: number;
}

/** Programs that run the rest of their command line and pass its exit code on. */
const WRAPPERS = new Map<string, Syntax>([
  ['env', { valued: /^(?:-[uC]|--(?:unset|chdir|modify))$/ }],
  ['timeout', { valued: /^(?:-[sk]|--(?:signal|kill-after))$/, operands: 1 }],
  ['flock', { valued: /^(?:-[a-z]*[wE]|--(?:wait|timeout|conflict-exit-code))$/, operands: 1 }],
  ['nice', { valued: /^(?:-n|--adjustment)$/ }],
  ['ionice', { valued: /^(?:-[cn]|--class(?:data)?)$/ }],
  ['stdbuf', { valued: /^(?:-[ioe]|--(?:input|output|error))$/ }],
  ['time', { valued: /^(?:-[fo]|--(?:format|output))$/ }],
  ['exec', { valued: /^-a$/ }],
  ['taskset', { operands: 1 }],
  ['chrt', { operands: 1 }],
  ['command', {}],
  ['nohup', {}],
  ['prlimit', {}],
  ['setsid', {}],
]);

/** Splits a wrapper's arguments into its own and the command that it runs. Undefined for any other program. */
export function unwrap(program: string, args: string[]): { own: string[]; command: string[] } | undefined {
  // Homebrew puts a "g" before the names of GNU's tools.
  const syntax = WRAPPERS.get(program) ?? WRAPPERS.get(program.replace(/^g/, ''));
  if (!syntax) return undefined;
  let start = 0;
  while (/^-|^\w+=/.test(args[start] ?? '')) start += syntax.valued?.test(args[start] ?? '') ? 2 : 1;
  start += syntax.operands ?? 0;
  if (args[start] === '--') start++;
  return { own: args.slice(0, start), command: args.slice(start) };
}
