import { resolve } from 'node:path';
import { digest, readBytes, slashes, stampOf, statOf } from '../../system/files.ts';
import { memoize } from '../../system/memoize.ts';
import type { Environment } from '../../system/process.ts';

export interface Compilation {
  cwd: string;
  /** The id of ccache's process. */
  caller: string;
  program: string;
  /** With response files expanded. ccache keeps back -Werror and the assembler's flags. */
  flags: string[];
  source: string;
  /** The preprocessor's output, a character for each byte. */
  text: string;
  /** The compiler's environment, in an inner build or with ccache's direct mode off. */
  env?: Environment;
}

/** Why the object must not be cached, or what to add to the preprocessor's output so that it can be. */
export type Caching = { refusal: string } | { addition: string };

export const INCBIN = '.incbin or .include';

const MODULE_FLAG = /^[-/](f(module-(file|output|header)|prebuilt-module-path|implicit-module)|reference|headerUnit)/;
const MODULE_LINE =
  /^[ \t]*(?:(?:export[ \t]+)?(?:import|module)\b[ \t]*(?:;|(?:[\w<"]|:\s*\w).*;)|#pragma clang module )/m;
const SIDE_OUTPUT =
  /^--?(f(callgraph-info|time-trace|save-optimization-record|optimization-record-|opt-info.*=|proc-stat-report|diagnostics-(format=.*-file|add-output|set-output))|aux-info|save-(stats|temps)|stats-file)/;
/** Listings, browse information, documentation and analysis. For other compilers, `-Fa` names a framework folder. */
const MSVC_SIDE_OUTPUT = /^[-/](F[AaRr]|doc|analyze(?!-))/;
const MSVC_DRIVER = /(^|[\\/-])cl(-[\d.]+)?(\.exe)?$/i;
const LINE_MARKER = /^#(?:(?:line)? \d+|pragma GCC pch_preprocess) "(.+)"/gm;
const BETWEEN_STRING_PIECES = /"(?:\s|^#.*$)*"/gm;
const ASSEMBLER_READS = /\.(?:incbin\b|include(?:\s|\\t)*["\\])/i;
/** How such a directive must begin, even if it is cut into pieces. Few sources have this, and it is quick to find. */
const ASSEMBLER_MAY_READ = /\.(?:inc|(?:in?)?")/i;
const EMBED = /(?:^|\*\/)[ \t]*(?:#|%:)(?:[ \t]|\/\*[\s\S]*?\*\/)*embed\b|__has_embed\b/m;
const DATE_OR_TIME = /"(?:\w{3} [ \d]\d \d{4}|(?:\w{3} \w{3} [ \d]\d )?\d\d:\d\d:\d\d(?: \d{4})?)"/;
const READS_LAYOUT = /__builtin_(COLUMN|source_location)/;
const ONE_LINE_MACRO = /^[ \t]*(?:#[ \t]*define|\/\* #undef) .*/gm;
/** ccache follows these flags' files itself, and a macro's value is no input. */
const FOLLOWED = /^([-/](D|FI|Fp|Yu)|-(M[FTQ]|include|imacros))|\.[gp]ch$/;

/** The existing files that flags name, as in `-fplugin=a.so`, `-Wa,@list` and `--config file`. */
export function filesNamedBy(flags: readonly string[], cwd: string): string[] {
  const words = flags
    .filter((flag, index) => !FOLLOWED.test(flag) && !/^-(D|M[FTQ]|include|imacros)$/.test(flags[index - 1] ?? ''))
    .flatMap((flag) => [flag, flag.slice(flag.indexOf('=') + 1), ...flag.split(/[=,@]/)]);
  const paths = new Set([...new Set(words)].map((word) => resolve(cwd, word)));
  return [...paths].filter((path) => statOf(path)?.isFile());
}

/** A line marker's file name is a C string, in which Clang writes each byte beyond ASCII in octal. */
function unescaped(name: string): string {
  const bytes = name.replace(/\\([0-7]{3}|[\\"])/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : code,
  );
  return Buffer.from(bytes, 'latin1').toString();
}

/** The files that the preprocessor's line markers name. */
export const filesReadBy = memoize(({ cwd, text }: Compilation): string[] => {
  const names = new Set([...text.matchAll(LINE_MARKER)].map(([, name = '']) => name));
  return [...names].map((name) => resolve(cwd, unescaped(name)));
});

/** The preprocessor's output with other names in its line markers. It is only good for comparing. */
export function withFilesRenamed(text: string, rename: (name: string) => string): string {
  const renamed = memoize((name: string) => rename(unescaped(name)));
  return text.replace(LINE_MARKER, (marker, name: string) => `${marker.slice(0, -name.length - 1)}${renamed(name)}"`);
}

export const isPrecompiling = (flags: readonly string[]): boolean =>
  flags.some((flag) => /^(-x)?(objective-)?c(\+\+)?-header$/.test(flag));

/** Finds what a compilation reads or writes without ccache's knowledge. One serves a whole build. */
export class HiddenInputs {
  /** GCC's precompiled headers that hold an .incbin, which the sources that use them do not show. */
  private readonly withAssembly = new Set<string>();

  constructor(private readonly cell: { ignoresTime: boolean; warningsAreErrors: boolean }) {}

  judge(compilation: Compilation): Caching {
    const { cwd, program, flags: given, text } = compilation;
    const flags = given.map((flag) => flag.replace(/^[-/]clang:/, ''));
    const flagged = (pattern: RegExp) => flags.some((flag) => pattern.test(flag));
    const paths = filesReadBy(compilation);
    const sources = paths.map((path) => this.look(path));
    const precompiles = isPrecompiling(flags);

    if (flagged(MODULE_FLAG) || (/import|module/.test(text) && MODULE_LINE.test(text)))
      return { refusal: 'C++ modules' };
    if (flagged(SIDE_OUTPUT) || (MSVC_DRIVER.test(program) && flagged(MSVC_SIDE_OUTPUT)))
      return { refusal: 'a flag writes a file that ccache does not keep' };
    if (paths.length === 0) return { refusal: 'the preprocessor does not name its files' };
    if (flagged(EMBED) || sources.some(({ embeds }) => embeds)) return { refusal: '#embed' };
    if (ASSEMBLER_MAY_READ.test(text) && ASSEMBLER_READS.test(text.replace(BETWEEN_STRING_PIECES, ''))) {
      if (precompiles) for (const path of paths) this.withAssembly.add(`${path}.gch`);
      return { refusal: INCBIN };
    }
    if (paths.some((path) => this.withAssembly.has(path))) return { refusal: INCBIN };
    if (this.cell.ignoresTime && DATE_OR_TIME.test(text)) {
      return { refusal: '__DATE__ or __TIME__ beside precompiled headers' };
    }
    // GCC takes a precompiled header that lies beside a header, but not when it only preprocesses.
    if (!precompiles && !flagged(/^-fpch-preprocess|^-include-pch/) && paths.some((path) => statOf(`${path}.gch`))) {
      return { refusal: 'precompiled header that ccache could not use' };
    }

    // The preprocessor drops macro definitions, comments and spacing, all of which can still count.
    const keepsMacros = precompiles || flagged(/^-g(gdb)?3$|^-fdebug-macro|^-Wunused-macros/);
    const keepsLayout = this.cell.warningsAreErrors || flagged(/^-fcoverage-mapping/) || READS_LAYOUT.test(text);
    const dropped = sources.map(({ whole, layout }) => (keepsMacros ? whole : layout));
    // A line marker makes the direct mode watch the file, and the digest does so for the preprocessor mode.
    const named = filesNamedBy(flags, cwd).map((path) => `# 1 "${slashes(path)}"\n/* ${this.look(path).whole} */\n`);
    const kept = keepsMacros || keepsLayout ? [`/* ${digest(dropped.join(''))} */\n`] : [];
    return { addition: [...kept, ...named].map((lines) => `\n${lines}`).join('') };
  }

  private readonly look = memoize((path: string) => {
    const bytes = readBytes(path) ?? Buffer.alloc(0);
    const text = bytes.toString('latin1').replace(/^\xEF\xBB\xBF|\\\r?\n/g, '');
    return {
      // GCC 15's precompiled headers list __has_embed among their built-in names.
      embeds: !path.endsWith('.gch') && text.includes('embed') && EMBED.test(text),
      whole: digest(bytes),
      // A header of settings changes often, and should miss only where the changed macro is used.
      layout: digest(text.replace(ONE_LINE_MACRO, '')),
    };
  }, stampOf);
}
