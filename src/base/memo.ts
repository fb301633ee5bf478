/** Remembers a result for as long as its immutable argument lives. */
export function memoByIdentity<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** Remembers the latest result, until an argument changes its identity. */
export function memoLatest<Inputs extends unknown[], Value>(
  compute: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Value {
  let latest: { inputs: Inputs; result: Value } | undefined;
  return (...inputs) => {
    if (!latest || !sameItems(latest.inputs, inputs)) latest = { inputs, result: compute(...inputs) };
    return latest.result;
  };
}
