/** Runs in a process of its own: one side's time for one case, in milliseconds per call. */
import verb from 'verb-nurbs/build/js/verb.es.js';
import { evaluateSurface } from '../src/library/evaluate-surface.ts';
import { insertKnot } from '../src/library/restructure.ts';
import { controlPoints, pointAt, refine, sheet } from '../src/spline/index.ts';

const ROUNDS = 9;
const ROUND_MS = 150;

function sidesFor(size) {
  const surface = sheet([size, size], [3, 3], (u, v) => [
    u,
    v,
    Math.sin(5 * u) * Math.cos(4 * v),
    1 + 0.3 * Math.sin(7 * u * v),
  ]);
  const spline = { ...surface, points: controlPoints(surface.net) };
  const weighted = spline.points.map(([x, y, z, w]) => [x * w, y * w, z * w, w]);
  const data = new verb.core.NurbsSurfaceData(
    3,
    3,
    ...surface.knots,
    Array.from({ length: size }, (_, i) => weighted.slice(i * size, (i + 1) * size)),
  );
  const middles = Array.from({ length: size - 3 }, (_, n) => (n + 0.5) / (size - 3));
  const places = Array.from({ length: 1000 }, (_, n) => [(n * 0.618034) % 1, (n * 0.754878) % 1]);
  const total = (at) => {
    let sum = 0;
    for (const place of places) sum += at(place[0], place[1]);
    return sum;
  };
  const { Eval, Modify } = verb.eval;
  return {
    refine: {
      loftline: () => refine(refine(surface, 0), 1).net.count,
      verb: () =>
        Modify.surfaceKnotRefine(Modify.surfaceKnotRefine(data, middles, false), middles, true).controlPoints
          .length ** 2,
    },
    insert: {
      loftline: () => insertKnot(spline, 'u', 0.37).size[0],
      verb: () => Modify.surfaceKnotRefine(data, [0.37], false).controlPoints.length,
    },
    point: {
      loftline: () => total((u, v) => pointAt(surface, u, v)[2]),
      verb: () => total((u, v) => Eval.rationalSurfacePoint(data, u, v)[2]),
    },
    normal: {
      loftline: () => total((u, v) => evaluateSurface(spline, u, v).normal[2]),
      verb: () =>
        total((u, v) => {
          const [[, alongV], [alongU]] = Eval.rationalSurfaceDerivatives(data, u, v, 1);
          return verb.core.Vec.normalized(verb.core.Vec.cross(alongU, alongV))[2];
        }),
    },
  };
}

export function timeSide(job, side, size) {
  const work = sidesFor(size)[job][side];
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    let calls = 0;
    do work();
    while (++calls && performance.now() - start < ROUND_MS);
    return (performance.now() - start) / calls;
  });
  return { milliseconds: times.sort((a, b) => a - b)[ROUNDS >> 1], result: work() };
}
