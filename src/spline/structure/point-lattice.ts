/** Points in rows and columns, each with a parameter: what a surface is fitted to, and measured against. */
import { distance } from '../../base/index.ts';
import { directionsOf } from '../curve.ts';
import { closestPlace } from '../derivatives.ts';
import { createNet, positionOf, type Net } from '../net.ts';
import { perDirection, type Direction, type Pair, type Surface } from '../surface.ts';
import { sampled } from './blend.ts';
import { fitRows } from './least-squares.ts';
import { rowsOf, sizeOf, surfaceOfRows, withBasis, type Basis } from './rows.ts';

export interface PointLattice {
  /** Their weights are 1. */
  readonly net: Net;
  readonly parameters: Pair<readonly number[]>;
}

const sizeOfLattice = ({ parameters }: PointLattice): Pair<number> =>
  perDirection((d) => parameters[d].length);

/** A surface with a row for each of the lattice's, which `rowsOf` can take apart. It is not one to evaluate. */
const asRows = (lattice: PointLattice): Surface => ({
  degree: [0, 0],
  size: sizeOfLattice(lattice),
  knots: [[], []],
  net: lattice.net,
});

export function sampleLattice(surface: Surface, parameters: Pair<readonly number[]>): PointLattice {
  const { net } = directionsOf(surface).reduce((each, d) => sampled(each, d, parameters[d]), surface);
  return { net: createNet(net.count, (index) => positionOf(net, index)), parameters };
}

/** From 0 to 1, by the mean length of the steps between rows. Rows that coincide still get parameters of their own. */
export function chordParameters(net: Net, size: Pair<number>, d: Direction): number[] {
  const steps = Array.from({ length: size[d] - 1 }, (_, row) => {
    let sum = 0;
    for (let n = 0; n < size[1 - d]; n++) {
      const index = d === 0 ? row * size[1] + n : n * size[1] + row;
      sum += distance(positionOf(net, index), positionOf(net, index + (d === 0 ? size[1] : 1)));
    }
    return sum;
  });
  const least = (1e-3 * steps.reduce((sum, step) => sum + step, 0)) / steps.length || 1;
  let total = 0;
  const sums = [0, ...steps.map((step) => (total += Math.max(step, least)))];
  return sums.map((sum) => sum / total || 0);
}

/** A polynomial surface, fitted along u and then along v. With one column it is a curve. */
export function fitLattice(
  lattice: PointLattice,
  bases: Pair<Basis>,
  ends: Pair<Parameters<typeof fitRows>[3]>,
): Surface {
  const structure = withBasis(
    { degree: [1, bases[1].degree], size: [2, sizeOf(bases[1])], knots: [[], bases[1].knots] },
    0,
    bases[0],
  );
  const { net } = directionsOf(structure).reduce((fitted, d) => {
    const size = perDirection((each) => (each === d ? structure.size[d] : fitted.size[each]));
    return surfaceOfRows(
      { ...fitted, size },
      d,
      fitRows(rowsOf(fitted, d), lattice.parameters[d], bases[d], ends[d]),
    );
  }, asRows(lattice));
  return { ...structure, net };
}

/** The true distances of this many points are found, those whose places on the surface lie furthest off. */
const MOST_PROJECTED = 4000;

/** The largest distance from the lattice's points to the surface, whose parameters are about the lattice's. */
export function largestDistance(lattice: PointLattice, surface: Surface): number {
  const { net, parameters } = lattice;
  const on = sampleLattice(surface, parameters).net;
  const gaps = Float64Array.from({ length: net.count }, (_, index) =>
    distance(positionOf(net, index), positionOf(on, index)),
  );
  const order = Uint32Array.from(gaps.keys()).sort((a, b) => gaps[b] - gaps[a]);
  let largest = 0;
  for (const [rank, index] of order.entries()) {
    // A gap at equal parameters is a bound on the true distance.
    if (gaps[index] <= largest || rank === MOST_PROJECTED) return Math.max(largest, gaps[index]);
    const columns = parameters[1].length;
    const start = [parameters[0][Math.floor(index / columns)], parameters[1][index % columns]] as const;
    largest = Math.max(largest, closestPlace(surface, positionOf(net, index), start).gap);
  }
  return largest;
}
