import { dirname, isAbsolute } from 'node:path';
import { entriesOf, memoizeByFolder, readBytes, statOf } from '../../../system/files.ts';

const NAMED_INCLUDE =
  /(?:#[ \t]*(?:include(?:_next)?|import|embed)|__has_(?:include(?:_next)?|embed)[ \t]*\()[ \t]*([<"])([^>"\n]{1,300})[>"]/g;
const MODULE_IMPORT = /@import[ \t]+(\w+)/g;
const COMMENT_IN_DIRECTIVE = /(#[ \t]*(?:include\w*)?)[ \t]*(?:\/\*.{0,200}?\*\/|\\\r?\n)/g;
const COMPUTED_INCLUDE = /^[ \t]*#[ \t]*include[ \t]+(\w+)/gm;
const DEFINITION = /(?:#[ \t]*define[ \t]+|-D)(\w+)([ \t=(].*)/g;
const LIBRARY_PRAGMA = /comment\s*\(\s*(?:lib\s*,\s*"|linker\s*,\s*"[^)\n]*?defaultlib:\\?"?)([^"\n]*[^"\\\n])/gi;
/** An object for MSVC's linker holds the flags that its source's pragmas ask for. */
const DEFAULT_LIBRARY = /defaultlib:"?([\w.+-]+)/gi;
const NO_SOURCE = /\.(a|o|obj|lib|dll|exe|dylib|so[.\d]*|cmake|txt)$/;
/** Tables of dynamic dependencies are at the start of a library. */
const LIBRARY_HEAD = 1 << 20;

interface Dependencies {
  /** Looked for in every search folder. */
  names: Set<string>;
  /** Looked for in one place. */
  files: Set<string>;
}

/** Microsoft's tools also take UTF-16. */
export function readSource(path: string): string {
  const bytes = readBytes(path, 8 << 20) ?? Buffer.alloc(0);
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'feff' && bytes.length % 2 === 0) bytes.swap16();
  return bytes.toString(mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}

/**
 * Adds all that the texts and files include, and all that this includes, whatever the #ifs around it. Headers that
 * are absent count too: their arrival changes a check. Returns a macro that names a header in a way not understood.
 * `libraries` gets those that a `#pragma comment` links.
 */
export function addHeaders(
  texts: readonly string[],
  folders: readonly string[],
  { names, files, libraries }: Dependencies & { libraries: Set<string> },
): string | undefined {
  const search = searcherOf(folders);
  const waiting = new Set([...files, ...[...names].flatMap(search)]);
  const macros = new Set<string>();
  const scanned: string[] = [];
  const want = (written: string, beside?: string, includer?: string) => {
    const name = forward(written);
    const places = [...(isAbsolute(name) ? [name] : []), ...(beside ? [`${dirname(beside)}/${name}`] : [])];
    const umbrella = /^.*?\.framework(?=\/)/.exec(includer ?? '')?.[0];
    if (umbrella) places.push(...inFramework(name).map((header) => `${umbrella}/Frameworks/${header}`));
    for (const place of places) files.add(normalise(place));
    for (const path of [...places, ...(names.has(name) ? [] : search(name))]) waiting.add(normalise(path));
    if (!isAbsolute(name)) names.add(name);
  };
  const scan = (raw: string, file?: string) => {
    // A comment may stand between a directive and the header's name.
    const text = raw.replace(COMMENT_IN_DIRECTIVE, '$1 ');
    scanned.push(text);
    for (const [, quote, name = ''] of text.matchAll(NAMED_INCLUDE)) want(name, quote === '"' ? file : undefined, file);
    for (const [, name = ''] of text.matchAll(MODULE_IMPORT)) {
      for (const part of [`${name}/${name}.h`, `${name}.framework/Modules/module.modulemap`]) want(part);
    }
    for (const [, macro = ''] of text.matchAll(COMPUTED_INCLUDE)) macros.add(macro);
    for (const [, name = ''] of text.matchAll(LIBRARY_PRAGMA)) {
      for (const spelling of [name, `${name}.lib`].map(forward)) (isAbsolute(name) ? files : libraries).add(spelling);
    }
  };

  for (const text of texts) scan(text);
  const done = new Set<string>();
  do {
    for (const file of waiting) {
      if (!done.has(file) && !NO_SOURCE.test(file)) scan(readSource(file), file);
      done.add(file);
    }
    const definitions = macros.size > 0 ? scanned.flatMap((text) => [...text.matchAll(DEFINITION)]) : [];
    for (const macro of macros) {
      for (const [, , body = ''] of definitions.filter(([, name]) => name === macro)) {
        const [, name, alias] = /^[\s=]+(?:\\?[<"]((?:[^>"\\]|\\(?!"))+)|(\w+)\s*$)/.exec(body) ?? [];
        if (name) want(name);
        else if (alias) macros.add(alias);
        else return macro;
      }
    }
  } while (done.size < waiting.size);
  return undefined;
}

/** The folders that hold the headers. */
export function foldersOfHeaders(folders: readonly string[], { names, files }: Dependencies): string[] {
  const paths = [...files, ...[...names].flatMap(searcherOf(folders))];
  return paths.filter((path) => !NO_SOURCE.test(path) && statOf(path)?.isFile()).map((path) => dirname(path));
}

/** Compilers for Windows take either slash, and C's strings double a backslash. Only a share begins with two. */
const forward = (path: string) => path.replace(/^\\{2,}/, '//').replace(/\\+/g, '/');

/** Keeps a cycle of "../x.h" includes from growing without end. */
function normalise(path: string): string {
  const shorter = path.replace(/\/\.(?=\/)|\/(?!\.\.\/)[^/]+\/\.\.(?=\/)/, '');
  return shorter === path ? path : normalise(shorter);
}

/** Adds the libraries that these need in turn: those that a linker script or an object names, and a shared one's. */
export function addLibraries(folders: readonly string[], { names, files }: Dependencies): void {
  const search = searcherOf(folders);
  const find = (name: string) => libraryFileNames(name).flatMap(search);
  const waiting = new Set([...files, ...[...names].flatMap(find)]);
  for (const file of waiting) {
    for (const word of new Set(librariesNamedIn(file))) {
      const name = word.replace(/^-l/, '');
      (isAbsolute(name) ? files : names).add(name);
      for (const path of isAbsolute(name) ? [name] : find(name)) waiting.add(path);
    }
  }
}

function librariesNamedIn(file: string): string[] {
  if (/\.(lib|obj)$/i.test(file))
    return [...(readBytes(file)?.toString('latin1') ?? '').matchAll(DEFAULT_LIBRARY)].map(([, name = '']) => name);
  const head = /\.so[.\d]*$/.test(file) ? (readBytes(file)?.toString('latin1', 0, LIBRARY_HEAD) ?? '') : '';
  const mention = head.startsWith('\x7fELF')
    ? /(?<=\0)lib[\w+.-]{1,80}\.so[.\d]*(?=\0)/g
    : /(?<=[\s(])(?:-l[\w+.-]+|[\w+./-]+\.(?:a|so[.\d]*))(?=[\s)])/g;
  return head.match(mention) ?? [];
}

/** The file names under which a linker looks for a library. */
export function libraryFileNames(name: string): string[] {
  return [
    name,
    ...['lib', 'dll', 'dll.a'].map((ending) => `${name}.${ending}`),
    ...['', '.tbd'].map((ending) => `${name}.framework/${name}${ending}`),
    ...['so', 'a', 'dylib', 'tbd', 'dll.a', 'dll', 'lib'].map((ending) => `lib${name}.${ending}`),
  ];
}

/** Where a folder of frameworks has the header `Name/file.h`. */
function inFramework(name: string): string[] {
  const [, framework, header] = /^([^/.][^/]*)\/(.+)/.exec(name) ?? [];
  return framework ? ['Headers', 'PrivateHeaders'].map((part) => `${framework}.framework/${part}/${header}`) : [];
}

/** In lower case, for the file systems that ignore it. */
const namesIn = memoizeByFolder((folder) => {
  const names = entriesOf(folder).map(({ name }) => name.toLowerCase());
  return { names: new Set(names), hasFrameworks: names.some((name) => name.endsWith('.framework')) };
});

/** Finds every file that a search of these folders could reach under a name. Each folder is listed once. */
export function searcherOf(folders: readonly string[]): (name: string) => string[] {
  const listed = folders.map((folder) => ({ folder, ...namesIn(folder) }));
  const [full, hasFrameworks] = [listed.filter(({ names }) => names.size > 0), listed.some((one) => one.hasFrameworks)];
  const find = (name: string) => {
    const first = name.split('/', 1)[0]?.toLowerCase() ?? '';
    return (first === '.' || first === '..' ? listed : full.filter(({ names }) => names.has(first)))
      .map(({ folder }) => `${folder}/${name}`)
      .filter((path) => statOf(path)?.isFile());
  };
  return hasFrameworks ? (name) => [name, ...inFramework(name)].flatMap(find) : find;
}
