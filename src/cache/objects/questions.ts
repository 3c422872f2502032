import { appendFileSync, type FSWatcher, mkdirSync, mkdtempSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, readText, realPath } from '../../system/files.ts';

/** For where a folder cannot be watched, or its events come late. */
const POLL_MS = 50;

/** The start of a client that lies in the folder. `ask` puts its words as a question, and `is_granted` awaits the answer. */
export const SHELL_FUNCTIONS = `id=\${0%/*}/$$ asking=\${0%/*}/asking/$$
ask() { true >"$id.ok" && printf '%s\\0' "$PWD" "$PPID" "$@" >"$id.args" && true >"$asking"; }
is_granted() {
  while [ -e "$asking" ]; do kill -0 ${process.pid} && sleep 0.002 || return; done
  [ -s "$id.ok" ]
}
`;

export interface Question {
  /** The client's files start with this. */
  id: string;
  cwd: string;
  /** The id of the process that started the client. Each compilation has a ccache of its own. */
  caller: string;
  words: string[];
}

/**
 * A folder through which scripts that ccache starts ask the run something. A client writes ID.args, makes asking/ID and
 * waits until that is gone. The answer is yes if ID.ok has been filled by then.
 */
export class Questions {
  readonly folder: string;
  private readonly timer: NodeJS.Timeout;
  private readonly watcher: FSWatcher | undefined;

  constructor(
    scratch: string,
    private readonly grants: (question: Question) => Promise<boolean> | boolean,
    onError: () => void = () => {},
  ) {
    this.folder = mkdtempSync(join(scratch, 'questions-'));
    const asking = join(this.folder, 'asking');
    mkdirSync(asking);
    const begun = new Set<string>();
    const answerAll = () => {
      for (const { name } of entriesOf(asking).filter((entry) => !begun.has(entry.name))) {
        begun.add(name);
        void this.answer(join(this.folder, name))
          .catch(onError)
          .then(() => {
            rmSync(join(asking, name), { force: true });
            // Windows lists a removed file while another process has it open. Only the shell's names come again.
            if (process.platform !== 'win32') begun.delete(name);
          });
      }
    };
    this.timer = setInterval(answerAll, POLL_MS).unref();
    try {
      // libuv can abort on a folder with an 8.3 name in its path, as the runners' TEMP has.
      this.watcher = watch(realPath(asking) ?? asking, { persistent: false }, answerAll).on('error', () => {});
    } catch {
      // The user has no watches left.
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.watcher?.close();
  }

  private async answer(id: string): Promise<void> {
    const [cwd = '', caller = '', ...words] = readText(`${id}.args`)?.split('\0').slice(0, -1) ?? [];
    // Replacing or truncating the file would make ext4 write it to disk at once.
    if (await this.grants({ id, cwd, caller, words })) appendFileSync(`${id}.ok`, 'ok');
    rmSync(`${id}.args`, { force: true });
  }
}
