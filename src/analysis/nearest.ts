import {
  add,
  addScaled,
  distance,
  dot,
  length,
  scale,
  subtract,
  UNIT,
  vectorAt,
  type Vec3,
} from '../base/index.ts';
import { evaluatorOf, type Field } from '../field/index.ts';
import type { FieldMesh } from '../mesh/index.ts';

export interface Foot {
  readonly point: Vec3;
  readonly normal: Vec3;
  /** Negative inside. */
  readonly distance: number;
}

/** Of the reach: a step shorter than this has arrived. */
const ARRIVED = 1e-9;

/** Of the distance. The error in the distance is the square of what is left of the slide. */
const SLID = 1e-3;

const MOST_NEWTON_STEPS = 60;
const MOST_SLIDES = 30;

/** Of the reach. Where Newton's method fails from a point, as at a centre of symmetry, it starts again this far off. */
const RESTARTS = [1e-3, 0.1];

/** After this many points in a row with no surface, restarts are given up until one is found: each costs twelve searches. */
const MOST_FAILURES = 8;

/** A function from a point to the nearest point of the surface, or `undefined` if it finds none within `reach`. */
export function nearestPointFinder(field: Field, reach: number): (from: Vec3) => Foot | undefined {
  const evaluate = evaluatorOf(field, true);

  /** Newton's method, with a step halved until it lowers the value. */
  function land(start: Vec3): { point: Vec3; normal: Vec3 } | undefined {
    let [point, step, size] = [start, start, Infinity];
    for (let round = 0; round < MOST_NEWTON_STEPS; round++) {
      const values = evaluate(point[0], point[1], point[2]);
      const steepness = Math.hypot(values[1], values[2], values[3]);
      if (Math.abs(values[0]) < size && steepness > 0 && steepness < Infinity) {
        const [normal, gap] = [scale(vectorAt(values, 1), 1 / steepness), values[0] / steepness];
        if (Math.abs(gap) < ARRIVED * reach + 4 * Number.EPSILON * length(point))
          return { point: addScaled(point, normal, -gap), normal };
        size = Math.abs(values[0]);
        step = scale(normal, -Math.sign(gap) * Math.min(Math.abs(gap), reach / 4));
        point = add(point, step);
      } else if (round === 0) return undefined;
      else point = subtract(point, (step = scale(step, 0.5)));
    }
    return undefined;
  }

  function landAnywhere(from: Vec3): ReturnType<typeof land> {
    for (const share of RESTARTS) {
      const feet = UNIT.flatMap((axis) =>
        [1, -1].flatMap((sign) => land(addScaled(from, axis, sign * share * reach)) ?? []),
      );
      if (feet.length > 0)
        return feet.reduce((a, b) => (distance(a.point, from) <= distance(b.point, from) ? a : b));
    }
    return undefined;
  }

  let failures = 0;
  return (from) => {
    let foot = land(from) ?? (failures < MOST_FAILURES ? landAnywhere(from) : undefined);
    failures = foot ? 0 : failures + 1;
    if (!foot) return undefined;
    // Slide along the surface until the way back is square to it.
    for (let round = 0, share = 1; round < MOST_SLIDES; round++) {
      const back = subtract(from, foot.point);
      const slide = scale(addScaled(back, foot.normal, -dot(back, foot.normal)), share);
      if (length(slide) <= SLID * length(back) + ARRIVED * reach) break;
      const next = land(add(foot.point, slide));
      if (next && distance(next.point, from) < length(back)) foot = next;
      else share /= 2;
    }
    const back = subtract(from, foot.point);
    return length(back) > reach
      ? undefined
      : { ...foot, distance: Math.sign(dot(back, foot.normal)) * length(back) };
  };
}

/** Enough triangles to find the worst region, and few enough to take a moment. */
const MOST_MEASURED = 20_000;

/** The largest distance from the middle of a triangle to the surface, over an even sample of a large mesh. */
export function largestError(field: Field, { positions, indices }: FieldMesh, reach: number): number {
  const nearest = nearestPointFinder(field, reach);
  let largest = 0;
  for (let corner = 0; corner < indices.length; corner += 3 * Math.ceil(indices.length / 3 / MOST_MEASURED)) {
    const middle = scale(
      [0, 1, 2].map((k) => vectorAt(positions, 3 * indices[corner + k])).reduce(add),
      1 / 3,
    );
    largest = Math.max(largest, Math.abs(nearest(middle)?.distance ?? 0));
  }
  return largest;
}
