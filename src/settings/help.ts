import { INPUTS, type Input } from './inputs.ts';

const WIDTH = 100;
const COLUMN = 32;

export function helpText(): string {
  const flags = Object.entries<Input>(INPUTS).map(([name, input]) => {
    const fallback = name === 'token' ? undefined : (input.default ?? input.otherwise);
    const flag = input.value ? `--${name} ${input.value}` : `--[no-]${name}`;
    return entry(flag, `${input.description}${fallback ? ` (default: ${fallback})` : ''}`);
  });
  return `Usage: cmake-matrix [run|plan|report] [flags]

Builds and tests a CMake project in every configuration of a matrix.

  cmake-matrix --build-types Debug,Release --compilers gcc,clang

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
