/** Returns a function that makes names unique: a second `parse` becomes `parse (2)`. ctest allows equal names. */
export function labeller(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let use = uses.get(name) ?? 0;
    let label = name;
    if (use === 0) use = 1;
    else {
      do label = `${name} (${++use})`;
      while (uses.has(label));
      uses.set(label, 1);
    }
    uses.set(name, use);
    return label;
  };
}
