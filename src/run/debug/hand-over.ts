import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readText } from '../../system/files.ts';
import { makeScratchFolder, removeTree } from '../../system/folders.ts';
import type { Environment } from '../../system/process.ts';
import { findProgram } from '../../system/programs.ts';
import { shellLine } from '../../text/quoting.ts';

const POLL_MS = 25;

/** How a program was going to be started. */
export interface Start {
  command: string[];
  cwd: string;
  env: Environment;
}

/**
 * A script to start in a program's place. It tells how it was started and then waits, so that whatever started it
 * keeps things ready while the program is debugged.
 */
export class HandOver {
  private readonly folder = makeScratchFolder();
  private readonly bash: string;

  constructor(env: Environment) {
    this.bash = findProgram('bash', env) ?? '/bin/bash';
  }

  scriptFor(program: string): string {
    // The test's PATH may lead to none of these programs. Of several starts, only the first is told.
    return `#!${this.bash}
_folder=${shellLine([this.folder])}
if /bin/mkdir "$_folder/first" 2>/dev/null; then
  /usr/bin/env -0 >"$_folder/env"
  printf '%s\\0' "$PWD" ${shellLine([program])} "$@" >"$_folder/draft" && /bin/mv "$_folder/draft" "$_folder/start"
fi
while [[ -d $_folder ]]; do /bin/sleep 0.1; done
`;
  }

  /** The script as a command, to which the arguments can be added. */
  commandFor(program: string): string[] {
    const file = join(this.folder, 'script');
    writeFileSync(file, this.scriptFor(program));
    return [this.bash, file];
  }

  /** Undefined if `starter` has ended without starting the script. */
  async wait(starter: Promise<unknown>): Promise<Start | undefined> {
    const ended = starter.then(
      () => true,
      () => true,
    );
    const wordsOf = (name: string) => readText(join(this.folder, name))?.split('\0').slice(0, -1) ?? [];
    while (!(await Promise.race([ended, sleep(POLL_MS, false)]))) {
      const [cwd, ...command] = wordsOf('start');
      if (cwd) return { cwd, command, env: Object.fromEntries(wordsOf('env').map((pair) => pair.split(/=(.*)/s, 2))) };
    }
    return undefined;
  }

  /** Lets the script end. */
  release(): void {
    removeTree(this.folder);
  }
}
