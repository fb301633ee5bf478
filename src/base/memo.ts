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

/** Enough for every text of a scene, so that each keeps its compiled code. */
const MOST_REMEMBERED = 64;

/** A memory for the results of the keys that it was asked for last. */
export function remembering<Value>(): (key: string, compute: (key: string) => Value) => Value {
  const results = new Map<string, Value>();
  return (key, compute) => {
    const result = results.get(key) ?? compute(key);
    results.delete(key);
    results.set(key, result);
    if (results.size > MOST_REMEMBERED) results.delete(results.keys().next().value ?? '');
    return result;
  };
}
