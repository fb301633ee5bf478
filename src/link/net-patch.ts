/** A net on the wire: the points in which it differs from a net that the receiver has. */
import * as v from 'valibot';
import { InputError, LIMITS, within } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';
import { isSpline, parseWith, type SceneObject } from '../scene/index.ts';
import { BLOCK_POINTS, checkPointAt, createNet, readPoints, withPoints, type Net } from '../spline/index.ts';

/** The rest pose, or the key at this time. Unlike a key's number, its time outlasts other keys' coming and going. */
type Slot = 'rest' | number;

const slotSchema = v.union([v.literal('rest'), v.number()]);
const numbers = v.custom<unknown[]>(Array.isArray, () => tr('a list of numbers'));

/** It stands where a scene file has a list of points. */
const schema = v.strictTuple([
  v.strictObject({
    /** With `null` all points are given, in order. */
    from: v.nullable(slotSchema),
    /** The slot of a new key. If the receiver has that already, from another page or an earlier try, it builds on that. */
    to: v.optional(slotSchema),
    count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.netPoints)),
    indices: v.optional(numbers, []),
    values: v.optional(numbers, []),
  }),
]);

export function netsOf(object: SceneObject | undefined): Map<Slot, Net> {
  if (!object || !isSpline(object)) return new Map();
  return new Map<Slot, Net>([
    ['rest', object.net],
    ...object.keys.map(({ time, net }) => [time, net] as const),
  ]);
}

/** Blocks that were found to hold the same values. Two copies of a net would otherwise be compared on every frame. */
const twins = new WeakMap<Float64Array, WeakRef<Float64Array>>();

/** `undefined` as soon as there are more than `most`. */
function changedPoints(from: Net, to: Net, most: number): number[] | undefined {
  const indices: number[] = [];
  for (let b = 0; b < to.blocks.length; b++) {
    const [old, block, found] = [from.blocks[b], to.blocks[b], indices.length];
    if (old === block || twins.get(block)?.deref() === old) continue;
    for (let at = 0; at < block.length; at += 4) {
      if (
        old[at] !== block[at] ||
        old[at + 1] !== block[at + 1] ||
        old[at + 2] !== block[at + 2] ||
        old[at + 3] !== block[at + 3]
      )
        indices.push(b * BLOCK_POINTS + at / 4);
    }
    if (indices.length === found) twins.set(block, new WeakRef(old));
    if (indices.length > most) return undefined;
  }
  return indices;
}

/** Against the net of the same slot, so that it merges with others' changes; or for a new key, the most similar. */
export function writeNetPatch(net: Net, slot: Slot, known: ReadonlyMap<Slot, Net>): unknown[] {
  const own = known.get(slot);
  const { count } = net;
  let best: { from: Slot; indices: number[] } | undefined;
  for (const [from, base] of own?.count === count ? [[slot, own] as const] : known) {
    const indices =
      base.count === count ? changedPoints(base, net, best?.indices.length ?? count) : undefined;
    if (indices) best = { from, indices };
  }
  if (!best) return [{ from: null, count, values: net.blocks.flatMap((block) => Array.from(block)) }];
  const { from, indices } = best;
  const changes = indices.length > 0 && { indices, values: Array.from(readPoints(net, indices)) };
  return [{ from, ...(from !== slot && { to: slot }), count, ...changes }];
}

export function readNetPatch(stored: unknown[], known: ReadonlyMap<Slot, Net>): Net {
  const [{ from, to = from, count, indices, values }] = within('points', () => parseWith(schema, stored));
  const length = from === null ? count : indices.length;
  if (values.length !== 4 * length)
    throw new InputError(
      tr(
        'points: {0} need {1} values, not {2}',
        formatCount(length),
        formatCount(4 * length),
        formatCount(values.length),
      ),
    );
  const points = { length, at: (n: number) => values.slice(4 * n, 4 * n + 4) };
  if (from === null) return createNet(count, (n) => checkPointAt(points, n));

  const own = to === null ? undefined : known.get(to);
  const base = own?.count === count ? own : known.get(from);
  if (base?.count !== count)
    throw new InputError(tr('its control net or its keys have been changed meanwhile'));
  indices.forEach((index, n) => {
    if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= count)
      throw new InputError(tr('points: indices[{0}] names no point of this net', n));
    checkPointAt(points, n);
  });
  return length === 0 ? base : withPoints(base, indices as number[], Float64Array.from(values as number[]));
}
