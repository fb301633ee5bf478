import * as v from 'valibot';
import { InputError, within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { buildNet, buildSurface, curveStructure, isCurve, type Net, type Surface } from '../spline/index.ts';
import type { CurveFile, Motion, SplineFile } from './file-types.ts';
import { checkKeyOrder, keyEntries } from './key-file.ts';
import { formulaOf } from './motions.ts';
import { AXIS_NAMES, type ObjectBase } from './scene.ts';
import { between, byKind, color, finite, keyword, parseWith, positive } from './schema.ts';
import { splineObject, type SplineObject } from './spline-object.ts';
import { readTrims, trimsSchema, writeTrims } from './trims-file.ts';

/** How nets stand in a file. Scene files list the points; an autosave refers to blocks stored beside it. */
export type NetWriter = (net: Net) => unknown[];
export type NetReader = (stored: unknown[]) => Parameters<typeof buildNet>[1];

const pair = <Item extends v.GenericSchema>(item: Item): v.StrictTupleSchema<[Item, Item], undefined> =>
  v.strictTuple([item, item]);

/** `buildNet` checks the points, without copying a million small arrays. */
const points = v.custom<unknown[]>(Array.isArray, () => tr('a list of points'));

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
    v.object({ kind: v.literal('formula'), axis: keyword(AXIS_NAMES), source: v.string() }),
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
export function checkMotion(candidate: unknown): Motion {
  const checked = parseWith(motion, candidate);
  if (checked.kind === 'formula') formulaOf(checked.source);
  return checked;
}

const key = v.object({ ...keyEntries, points });

const netEntries = {
  points,
  keys: v.optional(v.array(key), []),
  motions: v.optional(v.array(motion), []),
  pinned: v.optional(v.array(v.number()), []),
};

export const splineSchema = v.object({
  degree: pair(v.number()),
  size: pair(v.number()),
  knots: pair(v.array(v.number())),
  ...netEntries,
  trims: trimsSchema,
  capped: v.optional(v.boolean(), false),
  thickness: v.optional(finite, 0),
  innerColor: v.nullish(color, null),
});

export const curveSchema = v.object({ degree: v.number(), knots: v.array(v.number()), ...netEntries });

export function readCurve(
  base: ObjectBase,
  data: v.InferOutput<typeof curveSchema>,
  readNet: NetReader,
): SplineObject {
  const list = readNet(data.points);
  const structure = curveStructure(data.degree, data.knots, 'blocks' in list ? list.count : list.length);
  return withDetails(buildSurface(structure, list, { curves: true }), base, data, readNet);
}

export function readSpline(
  base: ObjectBase,
  data: v.InferOutput<typeof splineSchema>,
  readNet: NetReader,
): SplineObject {
  const surface = buildSurface(data, readNet(data.points));
  return {
    ...withDetails(surface, base, data, readNet),
    trims: readTrims(data.trims),
    capped: data.capped,
    thickness: data.thickness + 0,
    innerColor: data.innerColor,
  };
}

function withDetails(
  surface: Surface,
  base: ObjectBase,
  data: Pick<v.InferOutput<typeof splineSchema>, keyof typeof netEntries>,
  readNet: NetReader,
): SplineObject {
  checkKeyOrder(data.keys);
  const keys = data.keys.map(({ time, easing, points }, k) =>
    within(`keys[${k}]`, () => ({ time, easing, net: buildNet(surface, readNet(points)) })),
  );
  const motions = data.motions.map((each, k) => within(`motions[${k}]`, () => checkMotion(each)));
  const stray = data.pinned.find(
    (index) => !Number.isInteger(index) || index < 0 || index >= surface.net.count,
  );
  if (stray !== undefined) throw new InputError(tr('pinned: there is no point {0}', stray));
  return splineObject(surface, { ...base, keys, motions, pinned: data.pinned });
}

/** Nothing in the result is shared with the scene, so a caller may change it. */
export function writeSpline(
  object: SplineObject,
  writeNet: NetWriter,
): Omit<SplineFile, keyof ObjectBase> | Omit<CurveFile, keyof ObjectBase> {
  const pointsOf = (net: Net): SplineFile['points'] => writeNet(net) as SplineFile['points'];
  const { degree, size, knots, keys, motions, pinned, capped, thickness, innerColor, trims } = object;
  const content = {
    points: pointsOf(object.net),
    ...(keys.length > 0 && {
      keys: keys.map(({ time, easing, net }) => ({ time, easing, points: pointsOf(net) })),
    }),
    ...(motions.length > 0 && { motions: JSON.parse(JSON.stringify(motions)) as Motion[] }),
    ...(pinned.length > 0 && { pinned: [...pinned] }),
  };
  if (isCurve(object)) return { kind: 'curve', degree: degree[0], knots: [...knots[0]], ...content };
  return {
    kind: 'spline',
    degree: [...degree],
    size: [...size],
    knots: [[...knots[0]], [...knots[1]]],
    ...content,
    ...(trims.length > 0 && { trims: writeTrims(trims) }),
    ...(innerColor !== null && { innerColor }),
    ...(capped && { capped }),
    ...(thickness !== 0 && { thickness }),
  };
}
