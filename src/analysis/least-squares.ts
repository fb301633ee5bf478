import type { Vec3 } from '../base/index.ts';

/** A control point, or several that coincide. */
export interface Unknown {
  /** Of the sheet at the start. Moving along it is free. */
  readonly normal: Vec3;
  pinned: boolean;
}

/** A sample should move by `height` along `normal`. It moves by its unknowns' moves, in their shares. */
export interface Observation {
  readonly unknowns: readonly number[];
  readonly shares: readonly number[];
  readonly normal: Vec3;
  readonly height: number;
}

interface Problem {
  readonly observations: readonly Observation[];
  readonly unknowns: readonly Unknown[];
  /** Neighbours in a net. */
  readonly links: readonly (readonly [number, number])[];
  readonly stiffness: number;
}

/** The cost of sliding along the sheet, against a sample's distance. Less lets it creep; more keeps it off steep walls. */
const SLIDING = 0.01;

/** The cost of any change within one round, which keeps points that no sample sees where they are. */
const DAMPING = 1e-4;

const MOST_ITERATIONS = 300;
const CONVERGED = 1e-12;

function applyNormalEquations(
  { observations, unknowns, links, stiffness }: Problem,
  moves: Float64Array,
): Float64Array {
  const result = moves.map((move) => (SLIDING + DAMPING) * move);
  for (const { unknowns: own, shares, normal } of observations) {
    const [nx, ny, nz] = normal;
    let height = 0;
    for (let k = 0; k < own.length; k++)
      height +=
        shares[k] * (nx * moves[3 * own[k]] + ny * moves[3 * own[k] + 1] + nz * moves[3 * own[k] + 2]);
    for (let k = 0; k < own.length; k++)
      for (let c = 0; c < 3; c++) result[3 * own[k] + c] += shares[k] * height * normal[c];
  }
  for (const [a, b] of links) {
    for (let c = 0; c < 3; c++) {
      const pull = stiffness * (moves[3 * a + c] - moves[3 * b + c]);
      result[3 * a + c] += pull;
      result[3 * b + c] -= pull;
    }
  }
  unknowns.forEach(({ normal }, n) => {
    const along = normal[0] * moves[3 * n] + normal[1] * moves[3 * n + 1] + normal[2] * moves[3 * n + 2];
    for (let c = 0; c < 3; c++) result[3 * n + c] -= SLIDING * along * normal[c];
  });
  return result;
}

const inner = (a: Float64Array, b: Float64Array): number =>
  a.reduce((sum, value, at) => sum + value * b[at], 0);

/** The moves, x, y, z per unknown, that fit best. Conjugate gradients, from the moves of the round before. */
export function solveFitStep(problem: Problem, start: Float64Array): Float64Array {
  // Without stiffness the sheet has arrived. Sliding then counts from where it is, so nothing pulls it off the surface.
  const wanted =
    problem.stiffness === 0
      ? applyNormalEquations({ ...problem, observations: [] }, start)
      : start.map((move) => DAMPING * move);
  for (const { unknowns, shares, normal, height } of problem.observations) {
    unknowns.forEach((number, k) =>
      normal.forEach((part, c) => (wanted[3 * number + c] += shares[k] * height * part)),
    );
  }
  const free = (values: Float64Array): Float64Array =>
    values.map((value, at) => (problem.unknowns[Math.floor(at / 3)].pinned ? 0 : value));

  let moves = start;
  let residual = free(applyNormalEquations(problem, start).map((value, at) => wanted[at] - value));
  let direction = residual;
  const enough = CONVERGED * inner(residual, residual);
  for (let round = 0, size = inner(residual, residual); round < MOST_ITERATIONS && size > enough; round++) {
    const image = free(applyNormalEquations(problem, direction));
    const step = size / inner(direction, image);
    moves = moves.map((move, at) => move + step * direction[at]);
    residual = residual.map((value, at) => value - step * image[at]);
    const carried = inner(residual, residual) / size;
    direction = direction.map((value, at) => residual[at] + carried * value);
    size *= carried;
  }
  return moves;
}
