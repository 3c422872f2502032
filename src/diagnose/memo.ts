/** Remembers `compute` for as long as its argument lives. */
export function per<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    if (!values.has(owner)) values.set(owner, compute(owner));
    return values.get(owner) as Value;
  };
}

const MOST_KEYS = 20_000;

/** Remembers `compute` by key. Keys can come from a flood of output, so their number is bounded. */
export function byKey<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) {
      if (values.size >= MOST_KEYS) values.clear();
      values.set(key, compute(key));
    }
    return values.get(key) as Value;
  };
}
