import { UsageError } from '../errors.ts';
import { didYouMean } from '../text/nearest.ts';
import { INPUT_NAMES, INPUTS, type Input, type InputName, type RawInputs } from './inputs.ts';
import { SWITCH_WORDS } from './values.ts';

const MODES = ['run', 'plan', 'report'];
const FLAGS = [...INPUT_NAMES, 'help', 'version'].map((name) => `--${name}`);

const inputNamed = (name: string) => INPUT_NAMES.find((known) => known === name);
const placeholderOf = (name: InputName) => (INPUTS[name] as Input).value;

/**
 * Reads a command line. Node's parseArgs cannot take both `--fail-fast` and `--fail-fast true`, and a flag here
 * must accept whatever its input does.
 */
export function readFlags(args: readonly string[]): RawInputs | 'help' | 'version' {
  const raw: RawInputs = {};
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--help' || arg === '-h') return 'help';
    if (arg === '--version') return 'version';
    if (MODES.includes(arg)) {
      raw.mode = arg;
      continue;
    }
    const [, word, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (!word) throw new UsageError(`unexpected argument "${arg}"${didYouMean(arg, MODES) || '; see --help'}`);

    const negated = attached === undefined && word.startsWith('no-') ? inputNamed(word.slice(3)) : undefined;
    if (negated && !placeholderOf(negated)) {
      raw[negated] = 'false';
      continue;
    }
    const name = inputNamed(word);
    if (!name) throw new UsageError(`unknown flag --${word}${didYouMean(`--${word}`, FLAGS) || '; see --help'}`);

    const placeholder = placeholderOf(name);
    const value = attached ?? (placeholder ? takeValue(name, rest) : takeSwitch(rest));
    const adds = raw[name] !== undefined && (placeholder === 'LIST' || placeholder === 'ARGS');
    raw[name] = adds ? `${raw[name]}\n${value}` : value;
  }
  return raw;
}

function takeValue(name: InputName, rest: string[]): string {
  const value = rest.shift();
  if (value === undefined || (FLAGS.includes(value) && placeholderOf(name) !== 'ARGS')) {
    throw new UsageError(`--${name} needs a value`);
  }
  return value;
}

function takeSwitch(rest: string[]): string {
  const next = rest[0] ?? '-';
  const isValue = SWITCH_WORDS.has(next.toLowerCase()) || !(next.startsWith('-') || MODES.includes(next));
  return (isValue && rest.shift()) || 'true';
}
