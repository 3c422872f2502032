/** Runs `compute` once per key, however many cells ask at the same time. */
export function once<T>(compute: (key: string) => Promise<T>): (key?: string) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (key = '') => {
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}
