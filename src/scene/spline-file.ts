import * as v from 'valibot';
import { InputError, within } from '../base/index.ts';
import { buildNet, buildSurface, type Net } from '../spline/index.ts';
import type { Easing, Motion, SplineFile } from './file-types.ts';
import { EASINGS } from './keys.ts';
import { AXIS_NAMES, DURATION_RANGE, type ObjectBase } from './scene.ts';
import { between, byKind, finite, keyword, parseWith, positive } from './schema.ts';
import { splineObject, type SplineObject } from './spline-object.ts';

/** How nets stand in a file. Scene files list the points; an autosave refers to blocks stored beside it. */
export type NetWriter = (net: Net) => unknown[];
export type NetReader = (stored: unknown[]) => Parameters<typeof buildNet>[1];

const pair = <Item extends v.GenericSchema>(item: Item): v.StrictTupleSchema<[Item, Item], undefined> =>
  v.strictTuple([item, item]);

/** `buildNet` checks the points, without copying a million small arrays. */
const points = v.custom<unknown[]>(Array.isArray, 'a list of points');

const oscillation = {
  axis: keyword(AXIS_NAMES),
  amplitude: finite,
  wavelength: positive,
  frequency: finite,
};

const motion = byKind<Motion>(
  v.variant('kind', [
    v.object({ kind: v.literal('wave'), ...oscillation, heading: finite }),
    v.object({
      kind: v.literal('ripple'),
      ...oscillation,
      centre: v.strictTuple([finite, finite, finite]),
      reach: positive,
    }),
    v.object({
      kind: v.literal('spring'),
      radius: positive,
      frequency: positive,
      damping: between({ min: 0.05, max: 1 }),
      mould: between({ min: 0, max: 1 }),
    }),
  ]),
);

/** Throws an `InputError` for values that a scene file could not hold. */
export const checkMotion = (candidate: unknown): Motion => parseWith(motion, candidate);

const key = v.object({
  time: between({ min: 0, max: DURATION_RANGE.max }),
  easing: v.optional(keyword(Object.keys(EASINGS) as Easing[]), 'ease-in-out'),
  points,
});

export const splineSchema = v.object({
  degree: pair(v.number()),
  size: pair(v.number()),
  knots: pair(v.array(v.number())),
  points,
  keys: v.optional(v.array(key), []),
  motions: v.optional(v.array(motion), []),
});

export function readSpline(
  base: ObjectBase,
  data: v.InferOutput<typeof splineSchema>,
  readNet: NetReader,
): SplineObject {
  const surface = buildSurface(data, readNet(data.points));
  const keys = data.keys.map(({ time, easing, points }, k) =>
    within(`keys[${k}]`, () => {
      if (k > 0 && time <= data.keys[k - 1].time) {
        throw new InputError(
          `its time is ${time}, after ${data.keys[k - 1].time}; the times of keys must increase`,
        );
      }
      return { time, easing, net: buildNet(surface, readNet(points)) };
    }),
  );
  return splineObject(surface, { ...base, keys, motions: data.motions });
}

/** Nothing in the result is shared with the scene, so a caller may change it. */
export function writeSpline(
  object: SplineObject,
  writeNet: NetWriter,
): Omit<SplineFile, keyof ObjectBase | 'kind'> {
  const pointsOf = (net: Net): SplineFile['points'] => writeNet(net) as SplineFile['points'];
  const { degree, size, knots, keys, motions } = object;
  return {
    degree: [...degree],
    size: [...size],
    knots: [[...knots[0]], [...knots[1]]],
    points: pointsOf(object.net),
    ...(keys.length > 0 && {
      keys: keys.map(({ time, easing, net }) => ({ time, easing, points: pointsOf(net) })),
    }),
    ...(motions.length > 0 && { motions: JSON.parse(JSON.stringify(motions)) as Motion[] }),
  };
}
