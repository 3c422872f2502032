/** Returns a checked copy of a value from untrusted JSON, or throws a ShapeError. */
export type Reader<T> = (value: unknown) => T;

export class ShapeError extends Error {
  override name = 'ShapeError';
  /** Built on the way out, so that valid data pays nothing for it. */
  path = '';
}

export function expected(what: string): never {
  throw new ShapeError(`is not ${what}`);
}

export function numberUpTo(most: number): Reader<number> {
  return (value) => (typeof value === 'number' && value >= 0 && value <= most ? value : expected(`from 0 to ${most}`));
}

export const whole: Reader<number> = (value) =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : expected('a whole number');

export function oneOf<const T extends string>(...choices: T[]): Reader<T> {
  return (value) => choices.find((choice) => choice === value) ?? expected(`one of ${choices.join(', ')}`);
}

export function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return (value) => (value === undefined ? undefined : read(value));
}

export function list<T>(read: Reader<T>, most: number): Reader<T[]> {
  return (value) =>
    Array.isArray(value) && value.length <= most
      ? value.map((item, index) => inside(index, read, item))
      : expected(`a list of at most ${most} items`);
}

export function dictionary<T>(readKey: Reader<string>, read: Reader<T>, most: number): Reader<Record<string, T>> {
  return (value) => {
    const entries = Object.entries(asRecord(value));
    if (entries.length > most) expected(`an object of at most ${most} keys`);
    return Object.fromEntries(entries.map(([key, item]) => [readKey(key), inside('*', read, item)]));
  };
}

/** Unknown fields are dropped: a later release may add some without a new version. */
export function object<T>(fields: { [Key in keyof Required<T>]: Reader<T[Key]> }): Reader<T> {
  const readers = Object.entries<Reader<unknown>>(fields);
  return (value) => {
    const source = asRecord(value);
    const copy: Record<string, unknown> = {};
    for (const [key, read] of readers) {
      const field = inside(key, read, source[key]);
      if (field !== undefined) copy[key] = field;
    }
    return copy as T;
  };
}

function asRecord(value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) expected('an object');
  return value as Record<string, unknown>;
}

function inside<T>(key: string | number, read: Reader<T>, value: unknown): T {
  try {
    return read(value);
  } catch (error) {
    if (error instanceof ShapeError) error.path = (typeof key === 'number' ? `[${key}]` : `.${key}`) + error.path;
    throw error;
  }
}
