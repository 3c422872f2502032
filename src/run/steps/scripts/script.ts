import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPrefixOf, portableFolderOf } from '../../../cmake/command-lines.ts';
import type { Recipe } from '../../../cmake/recipe.ts';
import { type Environment, mergeEnv, normalEnv } from '../../../system/environment.ts';
import { readText, slashes, statOf } from '../../../system/files.ts';
import { makeScratchFolder, removeTree } from '../../../system/folders.ts';
import { runProcess } from '../../../system/process.ts';
import { findProgram } from '../../../system/programs.ts';
import { lastLines } from '../../../text/lists.ts';
import { shellLine } from '../../../text/quoting.ts';
import { clip } from '../../../text/words.ts';
import { excerptOf, type StepError } from '../failures.ts';
import type { StepInput } from '../step.ts';
import { variablesIn } from './runner-files.ts';

const BASH_FLAGS = ['-e', '-o', 'pipefail'];
/** The axes that a script may want to pass on, as to a package manager. */
const TOLD_AXES = ['preset', 'compiler', 'arch', 'stdlib', 'build-type', 'generator', 'cxx-standard', 'c-standard'];
const LAST_LINES = 8;

export interface ScriptsEnd {
  ok: boolean;
  errors: StepError[];
  /** What they have added through GITHUB_ENV and GITHUB_PATH. */
  added: Environment;
  /** Shell commands that do the same in another checkout. */
  reproduce: string[];
}

/** Runs the cell's `setup` or `after` scripts in order, until one fails. `told` are more variables for them. */
export async function runScripts(
  name: 'setup' | 'after',
  { recipe, runner }: StepInput,
  told: Environment = {},
): Promise<ScriptsEnd> {
  if (recipe.settings[name].length === 0) return { ok: true, errors: [], added: {}, reproduce: [] };
  const { scriptSecret, secrets, signal } = runner.services;
  const given = mergeEnv(secrets.env, recipe.toolchain.env, recipe.env);
  const launch = { cwd: recipe.settings.cwd, env: given, signal, redact: secrets.redact };
  const bash = findBash(launch.env);
  const log = runner.newLog(`${name}.log`);
  const own = { ...variablesOf(recipe), ...told };
  const end: ScriptsEnd = { ok: true, errors: [], added: {}, reproduce: preambleOf(recipe, own) };
  for (const script of recipe.settings[name]) {
    const scratch = makeScratchFolder();
    const file = (kind: string) => slashes(join(scratch, kind));
    try {
      // On the first line, so that bash's numbers are those of the user's text.
      const trap = shellLine(['trap', `echo "$LINENO: $BASH_COMMAND" >${shellLine([file('failed')])}`, 'ERR']);
      writeFileSync(file(name), `${trap}; ${script.replaceAll('\r\n', '\n')}\n`);
      for (const kind of ['env', 'path']) writeFileSync(file(kind), '');
      const env = mergeEnv(launch.env, end.added, own, {
        CMAKE_MATRIX_BUILD_DIR: slashes(runner.folder),
        CMAKE_MATRIX_INSTALL_PREFIX: slashes(installPrefixOf(runner.folder)),
        ...(scriptSecret && { CMAKE_MATRIX_SECRET: scriptSecret }),
        GITHUB_ENV: file('env'),
        GITHUB_PATH: file('path'),
      });
      const command = ['bash', ...BASH_FLAGS, '-c', script];
      runner.announce(command);
      // Servers that the script starts are meant to stay.
      const exit = await runProcess([bash, ...BASH_FLAGS, file(name)], { ...launch, env }, (text, continues) => {
        log.add(text, continues);
        runner.transcript.add(text, continues);
      });
      log.save();
      const [variables = '', folders = '', failed] = ['env', 'path', 'failed'].map((kind) => readText(file(kind)));
      end.reproduce.push(shellLine(command), ...importsOf(variables, folders));
      if (!exit.ok) {
        const place = failed ? ` at line ${clip(failed.trim(), 300)}` : '.';
        const message = [`The ${name} script ${exit.description}${place}`, ...lastLines([...log], LAST_LINES)].join(
          '\n',
        );
        const errors = runner.cancelled ? [] : [{ message: clip(message, 2000), output: excerptOf(log) }];
        return { ...end, ok: false, errors };
      }
      end.added = mergeEnv(end.added, variablesIn(variables, folders, env));
    } finally {
      removeTree(scratch);
    }
  }
  return end;
}

/** On Windows the first bash on PATH may be the one that starts WSL. */
function findBash(env: Environment): string {
  const gits = process.platform === 'win32' && join(normalEnv(env).PROGRAMFILES ?? '', 'Git', 'bin', 'bash.exe');
  const bash = gits && statOf(gits) ? gits : findProgram('bash', env);
  if (bash) return bash;
  throw new Error('The setup and after scripts need bash, which is not on PATH.');
}

function variablesOf({ cell }: Recipe): Environment {
  const axes = TOLD_AXES.flatMap((axis) => {
    const value = cell.axes[axis];
    return value ? [[`CMAKE_MATRIX_${axis.toUpperCase().replace('-', '_')}`, value]] : [];
  });
  return { CMAKE_MATRIX_CELL: cell.name, ...Object.fromEntries(axes) };
}

function preambleOf(recipe: Recipe, own: Environment): string[] {
  const folder = portableFolderOf(recipe);
  const inCheckout = (path: string) => `"$PWD"/${shellLine([slashes(path)])}`;
  return [
    `export ${shellLine([], mergeEnv(recipe.env, own))} GITHUB_ENV="$(mktemp)" GITHUB_PATH="$(mktemp)"`,
    `export CMAKE_MATRIX_BUILD_DIR=${inCheckout(folder)} CMAKE_MATRIX_INSTALL_PREFIX=${inCheckout(installPrefixOf(folder))}`,
    shellLine(['mkdir', '-p', folder]),
  ];
}

function importsOf(variables: string, folders: string): string[] {
  const each = (file: string, action: string) => `while IFS= read -r line; do ${action}; done <"$${file}"`;
  // A shell cannot read a value of several lines so simply.
  const exported = /^[^=\n]+<</m.test(variables)
    ? `export ${shellLine([], variablesIn(variables, '', {}))}`
    : each('GITHUB_ENV', 'export "${line:-_=}"');
  return [...(variables ? [exported] : []), ...(folders ? [each('GITHUB_PATH', 'PATH="$line:$PATH"')] : [])];
}
