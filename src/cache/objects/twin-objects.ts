import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { debug } from '../../system/debug.ts';
import { digest, readBytes, realPath } from '../../system/files.ts';
import { type Compilation, withFilesRenamed } from './hidden-inputs.ts';
import { type Question, Questions, SHELL_FUNCTIONS } from './questions.ts';

// CALLER.note exists if the compilation can be shared, and is filled if a twin has offered its object. The preprocessor
// then runs with the real flags, which writes this cell's dependency file and shows a warning that only this cell has.
const CLIENT = `${SHELL_FUNCTIONS}note=\${0%/*}/$PPID.note
[ -e "$note" ] || exec "$@"
preprocess() {
  last=
  for word; do
    shift
    [ "$word" = -c ] || [ "$word" = -o ] || [ "$last" = -o ] || set -- "$@" "$word"
    last=$word
  done
  "$@" -E >/dev/null
}
tell() { ask "$@" && is_granted; } 2>/dev/null
[ -s "$note" ] && said=$(preprocess "$@" 2>&1) && [ -z "$said" ] && tell take "$@" && exit
{ said=$("$@" 2>&1 >&3 3>&-); } 3>&1
ended=$?
if [ -n "$said" ]; then printf '%s\\n' "$said" >&2; elif [ $ended = 0 ]; then tell offer "$@"; fi
exit $ended
`;

/** Their effect shows in the preprocessor's output, or they name what is written. */
const SPENT = /^-([DUI]|i(system|quote|dirafter|nclude)$|M(M?D|[FT])$|[cEo]$|f(file|macro)-prefix-map=)/;
/** Many projects give these to Ninja alone. */
const COLOURS = /^-f(no-)?(diagnostics-color|color-diagnostics)/;
const TAKES_VALUE = /^-([DUIox]|M[FT]|i(system|quote|dirafter|nclude|sysroot)|-sysroot|target)$/;
/** Flags that are known to put no path into an object. Debug information, sanitizers, coverage and LTO do. */
const PATH_FREE = [
  /^-(O\w*|g0|w|W[^,]*|m(?!llvm).*|pipe|pthread|ansi|pedantic.*|nostdinc.*|-?(std|stdlib|target|i?sysroot|x)\b.*)$/,
  /^-f(no-.*|pi[ce]|PI[CE]|common|rtti|exceptions|permissive|coroutines|char8_t|(un)?signed-char|wrapv|fast-math)$/,
  /^-f(visibility|strict-|stack-(protector|clash)|cf-protection|inline|unroll-|tree-|template-|constexpr-|concepts)/,
  /^-f(omit-frame-pointer|(function|data)-sections|(asynchronous-)?unwind-tables|diagnostics-)/,
];
/** The compiler itself turns these into a path, or into the name of a lambda, which has one. */
const NAMES_ITS_FILE = /__builtin_(FILE|FUNCSIG|source_location)|__(PRETTY_FUNCTION|FUNCSIG)__/;

/** The objects that a run's cells have compiled and that their twins may take, by what they were compiled from. */
export type Offers = Map<string, { flags: string; path: string; content: string }>;

/** The flags that still count once a source is preprocessed. Undefined if one may put a path into the object. */
function flagsThatCount(flags: readonly string[]): string | undefined {
  const kept: string[] = [];
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index] ?? '';
    const value = TAKES_VALUE.test(flag) ? flags[++index] : undefined;
    if (SPENT.test(flag) || COLOURS.test(flag)) continue;
    if (!PATH_FREE.some((pattern) => pattern.test(flag))) return undefined;
    kept.push(flag, value ?? '');
  }
  return kept.join('\0');
}

/**
 * Lets a cell take an object from a twin: a cell of this run that differs only in generator. ccache cannot, if the
 * source or a header lies in the cell's folder, as those of dependencies do. This is ccache's `prefix_command`, so it
 * meets only misses, and ccache stores what it takes. See docs/design/object-cache.md.
 */
export class TwinObjects {
  readonly command: string;
  /** How many of ccache's misses were not compiled. */
  taken = 0;
  private readonly questions: Questions;
  private readonly spellings: string[];
  private readonly noted = new Map<string, { key: string; call: string }>();

  /** `compilers` is what all objects of the build in `folder` depend on. */
  constructor(
    scratch: string,
    folder: string,
    private readonly compilers: string,
    private readonly offers: Offers,
  ) {
    this.spellings = [folder, realPath(folder) ?? folder];
    this.questions = new Questions(scratch, (question) => this.answer(question));
    const script = join(this.questions.folder, 'client.sh');
    writeFileSync(script, CLIENT);
    this.command = `/bin/sh ${script}`;
  }

  /** To call with each verdict of the guard. `addition` is undefined if it has refused. */
  note({ cwd, caller, program, flags, source, text }: Compilation, addition: string | undefined): void {
    const file = join(this.questions.folder, `${caller}.note`);
    if (this.noted.delete(caller)) rmSync(file, { force: true });
    const counting = flagsThatCount(flags);
    if (addition === undefined || counting === undefined || NAMES_ITS_FILE.test(text)) return;
    let readsTree = false;
    // A path that __FILE__ or a definition has put into the code stays, and so no twin has the same key.
    const portable = withFilesRenamed(text + addition, (name) => {
      const folder = this.spellings.find((spelling) => name.startsWith(`${spelling}/`));
      readsTree ||= folder !== undefined;
      return folder ? `\0${name.slice(folder.length)}` : name;
    });
    if (!readsTree) return;
    const key = digest([this.compilers, program, counting, portable].join('\n'));
    this.noted.set(caller, { key, call: [cwd, program, source].join() });
    writeFileSync(file, this.offers.has(key) ? 'offered' : '');
  }

  close(): void {
    this.questions.close();
  }

  private answer({ cwd, caller, words: [wish, program, ...args] }: Question): boolean {
    const noted = this.noted.get(caller);
    const flags = flagsThatCount(args.slice(0, -1));
    // Without the last two, the preprocessor would write another dependency file than the compiler.
    const namesOutputs = ['-o', '-MF', '-MT'].every((flag) => args.includes(flag));
    if (noted?.call !== [cwd, program, args.at(-1)].join() || flags === undefined || !namesOutputs) return false;
    const path = resolve(cwd, args[args.lastIndexOf('-o') + 1] ?? '');
    return wish === 'take' ? this.take(noted.key, flags, path) : this.offer(noted.key, flags, path);
  }

  private take(key: string, flags: string, path: string): boolean {
    const offer = this.offers.get(key);
    const bytes = offer?.flags === flags ? readBytes(offer.path) : undefined;
    // The twin's build may have gone on to strip or remove it.
    if (!offer || !bytes || digest(bytes) !== offer.content) return false;
    writeFileSync(path, bytes);
    debug(`ccache: ${path} is a copy of ${offer.path}`);
    this.taken++;
    return true;
  }

  private offer(key: string, flags: string, path: string): boolean {
    const bytes = readBytes(path);
    // A compiler can be set up to add flags of its own.
    if (!bytes || this.spellings.some((folder) => bytes.includes(folder))) return false;
    this.offers.set(key, { flags, path, content: digest(bytes) });
    return true;
  }
}
