import {
  boundsOfPoints,
  centreOf,
  diagonalOf,
  rounded,
  vectorAt,
  type Bounds,
  type Vec3,
} from '../base/index.ts';
import { evaluatorOf, type Field } from '../field/index.ts';
import { tr } from '../language/index.ts';
import { meshField } from '../mesh/index.ts';
import { nearestPointFinder } from './nearest.ts';

/** Why an equation shows nothing, and bounds in which it would. */
export interface Diagnosis {
  readonly reason: string;
  readonly bounds?: Bounds;
}

const TRIAL_CELLS = 25;

/** The sizes at which a surface is looked for, in sizes of the present bounds. */
const ZOOMS = [3, 10, 0.1, 30, 0.01, 100, 1000, 1e-3];

const cubeAround = (centre: Vec3, reach: number): Bounds =>
  boundsOfPoints(
    [-reach, reach].flatMap((offset) =>
      centre.map((value) =>
        rounded((rounded(reach, 1) * Math.round(((value + offset) / rounded(reach, 1)) * 10)) / 10, 12),
      ),
    ),
    3,
  );

async function surfaceWithin(field: Field, bounds: Bounds): Promise<Bounds | undefined> {
  const { positions } = await meshField(field, { bounds, cells: TRIAL_CELLS, mesher: 'cubes' });
  if (positions.length === 0) return undefined;
  const box = boundsOfPoints(positions, 3);
  const reach =
    Math.max(...box.max.map((value, axis) => value - box.min[axis])) / 2 + diagonalOf(bounds) / TRIAL_CELLS;
  return cubeAround(centreOf(box), reach);
}

/** For a field whose mesh within `bounds` came out empty. */
export async function diagnose(field: Field, bounds: Bounds): Promise<Diagnosis> {
  const [centre, reach] = [centreOf(bounds), diagonalOf(bounds) / Math.sqrt(12)];
  const start = vectorAt(
    centre.map((value, axis) => value + 0.1 * (axis + 1) * reach),
    0,
  );
  const foot = nearestPointFinder(field, 1e6 * reach)(start)?.point;
  for (const middle of foot ? [centre, foot] : [centre]) {
    for (const zoom of ZOOMS) {
      const found = await surfaceWithin(field, cubeAround(middle, zoom * reach));
      if (found)
        return {
          reason: tr('The surface lies outside the bounds, or is smaller than a cell.'),
          bounds: found,
        };
    }
  }

  const evaluate = evaluatorOf(field);
  const values = Array.from({ length: 512 }, (_, n) => {
    const [x, y, z] = [n & 7, (n >> 3) & 7, n >> 6].map(
      (step, axis) => bounds.min[axis] + ((step + 0.43) / 8) * (bounds.max[axis] - bounds.min[axis]),
    );
    return evaluate(x, y, z)[0];
  }).filter((value) => !Number.isNaN(value));
  if (values.length === 0)
    return {
      reason: tr('The equation is undefined here, as the root or the logarithm of a negative number is.'),
    };
  if (values.every((value) => value === values[0]))
    return { reason: tr('The equation does not depend on x, y or z.') };
  if (foot)
    return {
      reason: tr(
        'The two sides touch, but never cross. Write f = 0 for f² = 0, or set it equal to a small number.',
      ),
    };
  return {
    reason: tr(
      'No point was found where the two sides are equal: the left is always {0}, or jumps across.',
      values[0] < 0 ? tr('smaller') : tr('larger'),
    ),
  };
}
