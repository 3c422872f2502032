import { parseArgs } from 'node:util';
import { UsageError } from '../system/errors.ts';
import { afterDashes, joinWords, splitAtDashes, splitWords } from '../text/quoting.ts';
import { parseSwitch } from '../text/scalars.ts';
import { didYouMean } from '../text/words.ts';
import { INPUT_NAMES, INPUTS, type Input, type InputName, placeholderOf, type RawInputs } from './inputs.ts';

/** The first three are values of `mode`. */
export const COMMANDS = {
  run: { description: 'Build and test the cells. This is the default.' },
  plan: { description: 'Print the jobs of a matrix that is spread over several machines.' },
  report: { description: "Merge those jobs' reports." },
  list: { description: 'Show the cells, and which of them can run on this machine.' },
  debug: {
    operands: 'TEST [CASE]',
    description: 'Build one cell, and open gdb or lldb on a test or one of its cases.',
  },
  completion: { operands: 'SHELL', description: 'Print the completion script for bash or zsh.' },
} as const satisfies Record<string, { description: string; operands?: string }>;

type Command = keyof typeof COMMANDS;

export interface CommandLine {
  /** Absent for those that are a `mode`. */
  command?: Exclude<Command, 'run' | 'plan' | 'report'>;
  operands: string[];
  flags: RawInputs;
}

const COMMAND_NAMES = Object.keys(COMMANDS) as Command[];
const FLAGS = [...INPUT_NAMES, 'help', 'version'].map((name) => `--${name}`);

/** The strict mode of parseArgs would refuse `--fail-fast false` and `--configure-args -DA=1`. */
export function readCommandLine(args: string[]): CommandLine | 'help' | 'version' {
  const options = Object.fromEntries(
    INPUT_NAMES.filter(placeholderOf).map((name) => [name, { type: 'string' as const }]),
  );
  const raw: RawInputs = {};
  const line: CommandLine = { operands: [], flags: raw };
  let lastSwitch: { name: InputName; index: number } | undefined;
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    const arg = args[token.index] ?? '';
    if (arg === '--help' || arg === '-h') return 'help';
    if (arg === '--version') return 'version';
    if (token.kind === 'option-terminator') {
      raw['test-args'] = withTestArgs(raw['test-args'], args.slice(token.index + 1));
      break;
    }
    if (token.kind !== 'option' || !arg.startsWith('--')) {
      const isWord = !arg.startsWith('-');
      const switched = lastSwitch?.index === token.index - 1 && isWord ? lastSwitch.name : undefined;
      const hasRoom = isWord && line.operands.length < operandsOf(line.command).length;
      const command = line.command || hasRoom ? undefined : COMMAND_NAMES.find((name) => name === arg);
      if (command === 'run' || command === 'plan' || command === 'report') raw.mode = command;
      else if (command) line.command = command;
      else if (switched && (!hasRoom || parseSwitch(arg) !== undefined)) raw[switched] = arg || 'true';
      else if (hasRoom) line.operands.push(arg);
      else throw new UsageError(`unexpected argument "${arg}"${adviceOn(arg, line)}`);
      continue;
    }
    const { rawName, value, inlineValue, index } = token;
    const negated = INPUT_NAMES.find((name) => arg === `--no-${name}` && !placeholderOf(name));
    const name = negated ?? INPUT_NAMES.find((known) => known === token.name);
    if (!name) throw new UsageError(`unknown flag ${rawName}${didYouMean(rawName, FLAGS) || '; see --help'}`);

    const placeholder = placeholderOf(name);
    const tookFlag = !inlineValue && placeholder !== 'ARGS' && FLAGS.includes(value ?? '');
    if (placeholder && (value === undefined || tookFlag)) throw new UsageError(`${rawName} needs a value`);
    if (value === undefined && !negated) lastSwitch = { name, index };
    const adds = raw[name] !== undefined && (placeholder === 'LIST' || placeholder === 'ARGS');
    raw[name] = adds ? `${raw[name]}\n${value}` : (value ?? String(!negated));
  }
  const [needed] = operandsOf(line.command);
  if (needed && line.operands.length === 0) throw new UsageError(`${line.command} needs a ${needed}; see --help`);
  if (line.command && raw.mode) throw new UsageError(`${line.command} cannot be combined with ${raw.mode}`);
  return line;
}

function operandsOf(command: Command = 'run'): string[] {
  const about = COMMANDS[command];
  return 'operands' in about ? about.operands.split(' ') : [];
}

function adviceOn(arg: string, { command }: CommandLine): string {
  if (/^-\w/.test(arg)) return '; arguments for ctest come after --';
  return (!command && didYouMean(arg, COMMAND_NAMES)) || '; see --help';
}

/** Either list can have a `--` of its own, after which ctest passes words on to the tests. */
function withTestArgs(given = '', more: readonly string[]): string {
  const words = splitWords(given);
  // The quote that is never closed is reported later.
  if (!words) return given;
  const [[own, passed], [moreOwn, morePassed]] = [splitAtDashes(words), splitAtDashes(more)];
  return joinWords([...own, ...moreOwn, ...afterDashes([...passed, ...morePassed])]);
}

/** The reverse of `readCommandLine`. */
export function asArguments(flags: RawInputs): string[] {
  return INPUT_NAMES.flatMap((name) => {
    const value = flags[name];
    if (value === undefined) return [];
    if (placeholderOf(name)) return [`--${name}`, value];
    const isOn = parseSwitch(value);
    return isOn === undefined ? [`--${name}=${value}`] : [`--${isOn ? '' : 'no-'}${name}`];
  });
}

const WIDTH = 100;
const COLUMN = 32;

export function helpText(): string {
  const flags = Object.entries<Input>(INPUTS).map(([name, input]) => {
    const fallback = name === 'token' ? undefined : (input.default ?? input.otherwise);
    const flag = input.value ? `--${name} ${input.value}` : `--[no-]${name}`;
    return entry(flag, `${input.description}${fallback ? ` (default: ${fallback})` : ''}`);
  });
  const commands = COMMAND_NAMES.map((name) =>
    entry([name, ...operandsOf(name)].join(' '), COMMANDS[name].description),
  );
  return `Usage: cmake-matrix [COMMAND] [FLAG...] [-- CTEST_ARG...]

Builds and tests a CMake project in every configuration of a matrix.

  cmake-matrix --build-types Debug,Release --compilers gcc,clang
  cmake-matrix --watch --only debug -- -R parser

${commands.join('\n')}

A LIST is separated by commas or newlines.

${flags.join('\n')}
${entry('--help', 'Show this text.')}
${entry('--version', 'Show the version.')}

Exits 0 on success, 1 on a failed or cancelled run, and 2 on wrong use. NO_COLOR turns colour off.
`;
}

function entry(flag: string, description: string): string {
  const lines = description.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  return `  ${flag}`.padEnd(COLUMN) + lines.join(`\n${' '.repeat(COLUMN)}`);
}
