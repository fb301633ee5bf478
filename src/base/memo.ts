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

/** Short enough to compute anew on every frame, and long enough for a list of thousands to have few. */
const RUN_ITEMS = 48;

/** A result for each run of a list. Runs that an earlier list had too are not computed again, so a change of one item costs one. */
export function memoByRuns<Item extends object, Part>(
  compute: (run: readonly Item[]) => Part,
): (items: readonly Item[]) => Part[] {
  const known = new WeakMap<Item, { run: readonly Item[]; part: Part }>();
  return (items) => {
    const parts: Part[] = [];
    for (let start = 0; start < items.length; start += RUN_ITEMS) {
      let entry = known.get(items[start]);
      let same = entry?.run.length === Math.min(RUN_ITEMS, items.length - start) ? entry.run : undefined;
      for (let n = 1; same && n < same.length; n++) if (same[n] !== items[start + n]) same = undefined;
      if (!entry || !same) {
        const run = items.slice(start, start + RUN_ITEMS);
        known.set(run[0], (entry = { run, part: compute(run) }));
      }
      parts.push(entry.part);
    }
    return parts;
  };
}

/** Like `filter`, by runs. Where all pass, it gives the list itself. */
export function memoFilter<Item extends object, Kept extends Item>(
  test: (item: Item) => item is Kept,
): (items: readonly Item[]) => readonly Kept[];
export function memoFilter<Item extends object>(
  test: (item: Item) => boolean,
): <Own extends Item>(items: readonly Own[]) => readonly Own[];
export function memoFilter<Item extends object>(
  test: (item: Item) => boolean,
): (items: readonly Item[]) => readonly Item[] {
  const runsOf = memoByRuns((run: readonly Item[]) => run.filter(test));
  return memoByIdentity((items: readonly Item[]) => {
    const runs = runsOf(items);
    return runs.reduce((sum, { length }) => sum + length, 0) === items.length
      ? items
      : ([] as Item[]).concat(...runs);
  });
}
