import { centreOf, diagonalOf, PointGrid, unionOf } from '../../base/index.ts';
import { directionsOf } from '../curve.ts';
import { greville } from '../knots.ts';
import { COINCIDENT, controlPoint, createNet, netBounds, positionOf, type Net } from '../net.ts';
import { isPeriodic } from '../structure/ends.ts';
import type { Surface } from '../surface.ts';

export interface SmoothingTarget {
  readonly surface: Surface;
  /** How far each point may follow, from 0 to 1. */
  readonly shares: Float32Array;
}

/** Four places in a row, and the factors of their third difference, whose sizes add up to 2. `onBorder` if the row is one. */
interface Bend {
  readonly places: readonly number[];
  readonly factors: readonly number[];
  readonly onBorder: boolean;
}

const WINDOW = [0, 1, 2, 3];

/** Also counts, for each place, the borders that it lies on: 2 or more at a corner. */
function bendsOf(surface: Surface, places: Uint32Array, borders: Uint8Array): Bend[] {
  const { size, knots, degree } = surface;
  const open = directionsOf(surface).map((d) => !isPeriodic(surface, d));
  const atEnd = (d: number, row: number): boolean => open[d] && (row === 0 || row === size[d] - 1);
  const bends: Bend[] = [];
  places.forEach((place, index) => {
    const rows = [Math.floor(index / size[1]), index % size[1]];
    // The end of a curve is as fixed as a corner.
    const ends = (Number(atEnd(0, rows[0])) + Number(atEnd(1, rows[1]))) * (size[1] === 1 ? 2 : 1);
    borders[place] = Math.max(borders[place], ends);
    for (const d of directionsOf(surface)) {
      const [row, step] = [rows[d], d === 0 ? size[1] : 1];
      const at = WINDOW.map((k) => greville(knots[d], degree[d], row + k));
      // Rows on a crease keep it.
      const onCrease = (inner: number): boolean =>
        degree[d] > 1 && knots[d][inner + 1] === knots[d][inner + degree[d]];
      if (row + 3 >= size[d] || onCrease(row + 1) || onCrease(row + 2) || new Set(at).size < 4) continue;
      const factors = at.map(
        (t) =>
          1 / at.reduce((product, other) => product * (other === t ? 1 : (t - other) / (at[3] - at[0])), 1),
      );
      const total = factors.reduce((sum, factor) => sum + Math.abs(factor), 0);
      bends.push({
        places: WINDOW.map((k) => places[index + k * step]),
        factors: factors.map((factor) => (2 * factor) / total),
        onBorder: atEnd(1 - d, rows[1 - d]),
      });
    }
  });
  return bends;
}

/**
 * Lowers the squares of the nets' third differences, by rounds of Jacobi's method: wiggles go, and an even bend stays. Coincident points stay
 * together, corners stay, and a border is smoothed only along itself.
 */
export function smooth(targets: readonly SmoothingTarget[], rounds: number): Net[] {
  const box = unionOf(targets.map(({ surface }) => netBounds(surface.net)));
  const grid = new PointGrid(
    targets.reduce((sum, { shares }) => sum + shares.length, 0),
    COINCIDENT * diagonalOf(box) || 1,
    centreOf(box),
  );
  const places = targets.map(({ surface: { net } }) =>
    Uint32Array.from({ length: net.count }, (_, index) => grid.intern(...positionOf(net, index))),
  );
  const [borders, freedom] = [new Uint8Array(grid.count), new Float32Array(grid.count).fill(1)];
  targets.forEach(({ shares }, n) =>
    places[n].forEach((place, index) => (freedom[place] = Math.min(freedom[place], shares[index]))),
  );
  const bends = targets
    .flatMap(({ surface }, n) => bendsOf(surface, places[n], borders))
    .filter((bend) => bend.places.some((place) => freedom[place] > 0));

  const positions = grid.positions.slice(0, 3 * grid.count);
  const [pulls, stiffness] = [new Float64Array(positions.length), new Float64Array(grid.count)];
  for (let round = 0; round < rounds; round++) {
    pulls.fill(0);
    stiffness.fill(0);
    for (const { places: own, factors, onBorder } of bends) {
      for (let c = 0; c < 3; c++) {
        let excess = 0;
        for (let k = 1; k < 4; k++)
          excess += factors[k] * (positions[3 * own[k] + c] - positions[3 * own[0] + c]);
        for (let k = 0; k < 4; k++) {
          if (borders[own[k]] > Number(onBorder)) continue;
          pulls[3 * own[k] + c] -= factors[k] * excess;
          // Gershgorin's bound, under which no round can overshoot.
          if (c === 0) stiffness[own[k]] += 2 * Math.abs(factors[k]);
        }
      }
    }
    pulls.forEach(
      (pull, at) =>
        (positions[at] += pull && (pull * freedom[Math.floor(at / 3)]) / stiffness[Math.floor(at / 3)]),
    );
  }
  return targets.map(({ surface: { net } }, n) =>
    createNet(net.count, (index) => {
      const at = 3 * places[n][index];
      return controlPoint(net, index).map((value, c) =>
        c === 3 ? value : value + (positions[at + c] - grid.positions[at + c]),
      );
    }),
  );
}
