import type { Vec3 } from '../base/index.ts';
import { curveStructure } from './curve.ts';
import { pointAt } from './evaluate.ts';
import { placeOn } from './samples.ts';
import { sampled } from './structure/blend.ts';
import { DIRECTIONS, domainOf, type Direction, type Pair, type Surface } from './surface.ts';

/** A border runs along one direction, at the start (0) or the end (1) of the other. */
export interface Border {
  readonly along: Direction;
  readonly end: 0 | 1;
}

export const BORDERS: readonly Border[] = DIRECTIONS.flatMap((along) =>
  DIRECTIONS.map((end) => ({ along, end })),
);

export const placeOnBorder = (surface: Surface, { along, end }: Border, t: number): Pair<number> =>
  placeOn(along, t, domainOf(surface)[1 - along][end]);

/** Points at equal steps of the parameter. */
export function borderPoints(surface: Surface, border: Border, steps: number): Vec3[] {
  const [start, end] = domainOf(surface)[border.along];
  return Array.from({ length: steps + 1 }, (_, n) =>
    pointAt(surface, ...placeOnBorder(surface, border, start + ((end - start) * n) / steps)),
  );
}

/** The curve along a direction, at `across` in the other. */
export function exactIsocurve(surface: Surface, along: Direction, across: number): Surface {
  const { net } = sampled(surface, DIRECTIONS[1 - along], [across]);
  return { ...curveStructure(surface.degree[along], surface.knots[along], surface.size[along]), net };
}

export const borderCurve = (surface: Surface, { along, end }: Border): Surface =>
  exactIsocurve(surface, along, domainOf(surface)[1 - along][end]);
