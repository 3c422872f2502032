import { entriesOf, statOf } from '../../system/files.ts';

/** The file names under which a linker looks for a library. */
export function libraryFileNames(name: string): string[] {
  return [
    name,
    `${name}.lib`,
    `${name}.framework/${name}`,
    ...['so', 'a', 'dylib', 'tbd', 'dll.a'].map((ending) => `lib${name}.${ending}`),
  ];
}

/** Finds every file that a search of these folders could reach under a name. Each folder is listed once. */
export function searcherOf(folders: readonly string[]): (name: string) => string[] {
  // In lower case, for the file systems that ignore it.
  const holders = new Map<string, string[]>();
  for (const folder of folders) {
    for (const name of new Set(['.', '..', ...entriesOf(folder).map((entry) => entry.name.toLowerCase())])) {
      holders.set(name, [...(holders.get(name) ?? []), folder]);
    }
  }
  return (name) =>
    (holders.get(name.split('/', 1)[0]?.toLowerCase() ?? '') ?? [])
      .map((folder) => `${folder}/${name}`)
      .filter((path) => statOf(path)?.isFile());
}
