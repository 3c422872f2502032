import { UsageError } from '../system/errors.ts';
import { shellLine } from '../text/quoting.ts';
import { COMMANDS } from './flags.ts';
import { INPUT_NAMES, type Input, inputNamed } from './inputs.ts';

const SCRIPTS: Record<string, () => string> = { bash, zsh };
const SHELLS = Object.keys(SCRIPTS);

export function completionFor(shell: string): string {
  const script = Object.hasOwn(SCRIPTS, shell) && SCRIPTS[shell];
  if (!script) throw new UsageError(`completion: expected ${SHELLS.join(' or ')}, but got "${shell}"`);
  return script();
}

function flags(): (Input & { flag: string })[] {
  return [
    ...INPUT_NAMES.flatMap((name) => {
      const input = inputNamed(name);
      const negated = { flag: `--no-${name}`, description: `Turn --${name} off.` };
      return [{ ...input, flag: `--${name}` }, ...(input.default === 'true' ? [negated] : [])];
    }),
    { flag: '--help', description: 'Show the flags.' },
    { flag: '--version', description: 'Show the version.' },
  ];
}

function bash(): string {
  const words = (offered: readonly string[]) => `COMPREPLY=($(compgen -W '${offered.join(' ')}' -- "$word"))`;
  // readline's own completion quotes file names, and adds the slash after a folder's.
  const byPlaceholder: Record<string, string> = { DIR: 'compopt -o dirnames', FILE: 'compopt -o default' };
  const values = flags().flatMap(({ flag, value, offers }) =>
    value ? [`    ${flag}) ${offers ? words(offers) : (byPlaceholder[value] ?? ':')} ;;`] : [],
  );
  return `_cmake_matrix() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD - 1]}
  COMPREPLY=()
  [[ " \${COMP_WORDS[*]:1:COMP_CWORD-1} " == *' -- '* ]] && return
  # bash makes three words of --flag=value.
  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=\${COMP_WORDS[COMP_CWORD - 2]}; fi
  case $before in
${values.join('\n')}
    completion) ${words(SHELLS)} ;;
    debug) ;;
    *) if [[ $word == -* ]]; then
      ${words(flags().map(({ flag }) => flag))}
    else
      ${words(Object.keys(COMMANDS))}
    fi ;;
  esac
}
complete -F _cmake_matrix cmake-matrix
`;
}

function zsh(): string {
  const firstSentence = (text: string) => text.replace(/\.( .*|$)/, '').replace(/[[\]:\\]/g, '\\$&');
  const byPlaceholder: Record<string, string> = { DIR: '_files -/', FILE: '_files' };
  const options = flags().map(({ flag, description, value, offers }) => {
    const action = offers ? `(${offers.join(' ')})` : (byPlaceholder[value ?? ''] ?? ' ');
    return `*${flag}${value ? '=' : ''}[${firstSentence(description)}]${value ? `:${value}:${action}` : ''}`;
  });
  const commands = Object.entries(COMMANDS).map(([name, { description }]) => `${name}:${firstSentence(description)}`);
  return `#compdef cmake-matrix
_cmake-matrix() {
  local context state state_descr line
  local -A opt_args
  local -a commands=(${shellLine(commands)})
  (( \${words[(i)--]} < CURRENT )) && return 1
  _arguments -S \\
${options.map((option) => `    ${shellLine([option])} \\`).join('\n')}
    '1:command:->command' '*:operand:->operand' && return
  case $state in
    command) _describe command commands ;;
    operand) [[ $line[1] == completion ]] && compadd ${SHELLS.join(' ')} ;;
  esac
}
# As a file on fpath, this is itself the function that completes.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _cmake-matrix "$@"; else compdef _cmake-matrix cmake-matrix; fi
`;
}
