export type Environment = Record<string, string>;

const IGNORES_CASE = process.platform === 'win32';

/** The one spelling of all that mean the same variable. Windows ignores the case of names, so `Path` is `PATH`. */
export const normalName = (name: string): string => (IGNORES_CASE ? name.toUpperCase() : name);

/**
 * Later layers replace the values of earlier ones. A name keeps its first spelling, which a shell script can tell
 * from the others even on Windows.
 */
export function mergeEnv(...layers: (Readonly<Environment> | undefined)[]): Environment {
  if (!IGNORES_CASE) return Object.assign({}, ...layers);
  const variables = new Map<string, [name: string, value: string]>();
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    variables.set(normalName(name), [variables.get(normalName(name))?.[0] ?? name, value]);
  }
  return Object.fromEntries(variables.values());
}

/** The same under normal names, for looking variables up. */
export function normalEnv(...layers: (Readonly<Environment> | undefined)[]): Environment {
  if (!IGNORES_CASE) return mergeEnv(...layers);
  return Object.fromEntries(Object.entries(mergeEnv(...layers)).map(([name, value]) => [normalName(name), value]));
}
