import * as v from 'valibot';
import { excerpt, InputError, within } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { parseWith, sceneOfSurfaces } from '../scene/index.ts';
import { buildSurface, controlPoints, isRational, type Surface } from '../spline/index.ts';
import type { Reader, Writer } from './format.ts';
import { formatJson, isRecord } from './json.ts';
import { splinesOf } from './still.ts';
import { TextOutput } from './text-output.ts';

const list = v.custom<unknown[]>(Array.isArray, () => tr('a list'));

const shapeSchema = v.object({
  type: v.optional(v.string(), 'surface'),
  count: v.optional(v.number()),
  data: list,
});

const surfaceSchema = v.object({
  name: v.nullish(v.string()),
  degree_u: v.number(),
  degree_v: v.number(),
  size_u: v.number(),
  size_v: v.number(),
  knotvector_u: v.array(v.number()),
  knotvector_v: v.array(v.number()),
  control_points: v.object({ points: list, weights: v.nullish(list) }),
  trims: v.nullish(v.object({ data: list })),
});

/** The surfaces' entries, from inside as many of geomdl's wrappers as the file has. */
function entriesOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  if (isRecord(json) && 'shape' in json) return within('shape', () => entriesOf(json.shape));
  if (!isRecord(json) || !('data' in json)) return [json];
  const { type, count, data } = parseWith(shapeSchema, json);
  if (!/^(surface|spline)$/i.test(type.trim()))
    throw new InputError(tr('type is {0}, but only surfaces can be opened', excerpt(type)));
  if (count !== undefined && count !== data.length) {
    throw new InputError(tr('count is {0}, but data holds {1}', count, counted(data.length, 'surface')));
  }
  if (data.length === 0) throw new InputError(tr('data holds no surface'));
  return data;
}

function readSurface(entry: unknown): Surface & { name?: string; trimCurves: number } {
  const data = parseWith(surfaceSchema, entry);
  const { points, weights } = data.control_points;
  if (weights && weights.length !== points.length) {
    throw new InputError(
      tr('found {0} for {1}', counted(weights.length, 'weight'), counted(points.length, 'control point')),
    );
  }
  const at = (index: number): unknown => {
    const point = points[index];
    if (!Array.isArray(point) || point.length < 2 || point.length > 3) {
      throw new InputError(tr('points[{0}]: expected [x, y, z], but found {1}', index, excerpt(point)));
    }
    return [point[0], point[1], point.length > 2 ? point[2] : 0, weights ? weights[index] : 1];
  };
  const surface = buildSurface(
    {
      degree: [data.degree_u, data.degree_v],
      size: [data.size_u, data.size_v],
      knots: [data.knotvector_u, data.knotvector_v],
    },
    { length: points.length, at },
  );
  return { ...surface, name: data.name ?? undefined, trimCurves: data.trims?.data.length ?? 0 };
}

function isGeomdl(json: unknown): boolean {
  const first: unknown = Array.isArray(json) ? json[0] : json;
  if (!isRecord(first)) return false;
  return (
    isRecord(first.shape) || Array.isArray(first.data) || 'degree_u' in first || 'control_points' in first
  );
}

export const geomdlReader: Reader = {
  name: 'geomdl JSON',
  recognises: ({ json }) => isGeomdl(json),
  read({ json, title }) {
    const surfaces = entriesOf(json).map((entry, n) =>
      within(tr('surface {0}', n + 1), () => readSurface(entry)),
    );
    const trims = surfaces.reduce((count, surface) => count + surface.trimCurves, 0);
    const warnings =
      trims > 0 ? [tr('Left out {0}: the surfaces are shown whole.', counted(trims, 'trim curve'))] : [];
    return { scene: sceneOfSurfaces(title, tr('Surface'), surfaces), warnings };
  },
};

export const geomdlWriter: Writer = {
  extension: '.json',
  write(scene, { time }) {
    const { objects, warnings } = splinesOf(scene, time);
    const data = objects.map(({ name, degree, size, knots, net }) => {
      const points = controlPoints(net);
      const rational = isRational(net) || points[0][3] !== 1;
      return {
        type: 'spline',
        name,
        rational,
        dimension: 3,
        degree_u: degree[0],
        degree_v: degree[1],
        knotvector_u: knots[0],
        knotvector_v: knots[1],
        size_u: size[0],
        size_v: size[1],
        control_points: {
          points: points.map((point) => point.slice(0, 3)),
          ...(rational && { weights: points.map((point) => point[3]) }),
        },
      };
    });
    const text = formatJson({ shape: { type: 'surface', count: data.length, data } });
    return { bytes: new TextOutput().line(text).bytes(), warnings };
  },
};
