import * as v from 'valibot';
import { within } from '../base/index.ts';
import { buildSurface, controlPoints, curveStructure, type Trims } from '../spline/index.ts';
import type { TrimCurve } from './file-types.ts';

const curve = v.object({
  degree: v.number(),
  knots: v.array(v.number()),
  points: v.array(v.strictTuple([v.number(), v.number(), v.number()])),
});

export const trimsSchema = v.optional(v.array(v.pipe(v.array(curve), v.minLength(1))), []);

export const readTrims = (loops: readonly (readonly TrimCurve[])[]): Trims =>
  loops.map((loop, n) =>
    loop.map(({ degree, knots, points }, k) =>
      within(`trims[${n}][${k}]`, () =>
        buildSurface(
          curveStructure(degree, knots, points.length),
          points.map(([u, v, weight]) => [u, v, 0, weight]),
          { curves: true },
        ),
      ),
    ),
  );

export const writeTrims = (trims: Trims): TrimCurve[][] =>
  trims.map((loop) =>
    loop.map(({ degree, knots, net }) => ({
      degree: degree[0],
      knots: [...knots[0]],
      points: controlPoints(net).map(([u, v, , weight]) => [u, v, weight]),
    })),
  );
