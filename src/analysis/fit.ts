import {
  add,
  centreOf,
  diagonalOf,
  dot,
  InputError,
  length,
  PointGrid,
  scale,
  subtract,
  unionOf,
  ZERO,
  type Vec3,
} from '../base/index.ts';
import type { Field } from '../field/index.ts';
import { tr } from '../language/index.ts';
import {
  basisAt,
  COINCIDENT,
  controlPoint,
  createNet,
  domainOf,
  evaluate,
  evaluateOnPatch,
  firstPointOf,
  greville,
  netBounds,
  patchSpans,
  perDirection,
  positionOf,
  type Net,
  type Surface,
  evenSamples,
} from '../spline/index.ts';
import { compare, type Comparison } from './deviation.ts';
import { foldFinder } from './folds.ts';
import { solveFitStep, type Observation, type Unknown } from './least-squares.ts';
import { nearestPointFinder } from './nearest.ts';
import { reachOf } from './reach.ts';

export interface FitTarget extends Surface {
  /** Indices of the points that stay. */
  readonly pinned: readonly number[];
}

export interface Fit {
  readonly nets: Net[];
  readonly before: Comparison;
  readonly after: Comparison;
}

/** With no surface near more than this share of the splines, a fit would only be a guess. */
const MOST_MISSING = 0.5;

const MOST_POINTS = 40_000;

/**
 * How strongly neighbours are held to move alike, round by round. The first rounds carry the sheet over as
 * a whole, which keeps it from folding where its samples see different parts of the surface.
 */
const STIFFNESS = [10, 3, 1, 0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 0, 0, 0];

const STEP_SHARES = [1, 0.4, 0.1];

/** A step may raise the squared error by this factor, since it also undoes sliding. */
const MOST_SETBACK = 1.3;

const SMOOTHING_PASSES = 4;

/** A spike's own normal points sideways. With its neighbours' normal, it goes back the way it came. */
function withSmoothNormals(unknowns: readonly Unknown[], links: readonly [number, number][]): Unknown[] {
  let normals = unknowns.map(({ normal }) => normal);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    const sums = [...normals];
    for (const [a, b] of links) {
      // Neighbouring patches may face opposite ways.
      const sign = Math.sign(dot(normals[a], normals[b]));
      sums[a] = add(sums[a], scale(normals[b], sign));
      sums[b] = add(sums[b], scale(normals[a], sign));
    }
    normals = sums.map((sum) => scale(sum, 1 / (length(sum) || 1)));
  }
  return unknowns.map(({ pinned }, n) => ({ pinned, normal: normals[n] }));
}

/** For each control point of each surface, the number of its unknown. */
function findUnknowns(targets: readonly FitTarget[]): {
  numbers: number[][];
  unknowns: Unknown[];
  links: [number, number][];
} {
  const box = unionOf(targets.map(({ net }) => netBounds(net)));
  const places = new PointGrid(
    targets.reduce((sum, { net }) => sum + net.count, 0),
    COINCIDENT * diagonalOf(box) || Number.EPSILON,
    centreOf(box),
  );
  const unknowns: Unknown[] = [];
  const links: [number, number][] = [];
  const numbers = targets.map((target) => {
    const { net, size, knots, degree } = target;
    const domain = domainOf(target);
    const own = Array.from({ length: net.count }, (_, index) => places.intern(...positionOf(net, index)));
    own.forEach((number, index) => {
      const place = [Math.floor(index / size[1]), index % size[1]];
      const [u, v] = perDirection((d) =>
        Math.min(domain[d][1], Math.max(domain[d][0], greville(knots[d], degree[d], place[d]))),
      );
      unknowns[number] ??= { normal: evaluate(target, u, v).normal, pinned: false };
      if (place[0] > 0) links.push([number, own[index - size[1]]]);
      if (place[1] > 0) links.push([number, own[index - 1]]);
    });
    for (const index of target.pinned) unknowns[own[index]].pinned = true;
    return own;
  });
  return { numbers, unknowns: withSmoothNormals(unknowns, links), links };
}

/** Samples, each with its point and the share that every unknown has in it. */
function samplesOf(
  surface: Surface,
  numbers: readonly number[],
): (Pick<Observation, 'unknowns' | 'shares'> & { start: Vec3 })[] {
  const { degree, knots, size, net } = surface;
  const [rows, columns] = perDirection((d) => {
    const spans = patchSpans(surface)[d].length;
    return evenSamples(surface, d, Math.max(3 * size[d], 2 * (degree[d] + 1), spans)).map(({ span, t }) => {
      const basis = new Float64Array(degree[d] + 1);
      basisAt(knots[d], degree[d], span, t, 0, basis);
      return { span, t, basis };
    });
  });
  return rows.flatMap((u) =>
    columns.map((v) => {
      const first = firstPointOf(surface, u.span, v.span);
      const indices = Array.from(u.basis).flatMap((_, i) =>
        Array.from(v.basis, (_, j) => first + i * size[1] + j),
      );
      const weights = indices.map(
        (index, n) =>
          u.basis[Math.floor(n / v.basis.length)] * v.basis[n % v.basis.length] * controlPoint(net, index)[3],
      );
      const total = weights.reduce((sum, weight) => sum + weight);
      const start = evaluateOnPatch(surface, u.span, v.span, u.t, v.t).point;
      return {
        start,
        unknowns: indices.map((index) => numbers[index]),
        shares: weights.map((weight) => weight / total),
      };
    }),
  );
}

/**
 * Moves control points onto a field's surface by least squares. Only distance across the surface counts, and
 * sliding along the sheet is held back, so it keeps its extent. The result is never further off than the start.
 */
export function fit(targets: readonly FitTarget[], field: Field, onProgress?: (share: number) => void): Fit {
  if (targets.reduce((sum, { net }) => sum + net.count, 0) > MOST_POINTS)
    throw new InputError(tr('a fit is limited to 40,000 control points'));
  const before = compare(targets, field);
  if (!before || before.missing > MOST_MISSING)
    throw new InputError(tr("the equation's surface is not near the spline, so nothing was changed"));

  const { numbers, unknowns, links } = findUnknowns(targets);
  const samples = targets.flatMap((target, n) => samplesOf(target, numbers[n]));
  const nearest = nearestPointFinder(field, reachOf(targets));
  const observe = (moves: Float64Array): { observations: Observation[]; error: number } => {
    let error = 0;
    const observations = samples.map(({ start, unknowns, shares }): Observation => {
      const [x, y, z] = start.map((value, c) =>
        unknowns.reduce((sum, number, k) => sum + shares[k] * moves[3 * number + c], value),
      );
      const foot = nearest([x, y, z]);
      error += (foot?.distance ?? before.max) ** 2;
      return {
        unknowns,
        shares,
        normal: foot?.normal ?? ZERO,
        height: foot ? dot(subtract(foot.point, start), foot.normal) : 0,
      };
    });
    return { observations, error };
  };

  const netsAfter = (moves: Float64Array): Net[] =>
    targets.map(({ net }, n) =>
      createNet(net.count, (index) =>
        controlPoint(net, index).map((value, c) =>
          c < 3 ? value + moves[3 * numbers[n][index] + c] : value,
        ),
      ),
    );
  const folds = targets.map(foldFinder);

  let moves: Float64Array = new Float64Array(3 * unknowns.length);
  let current = observe(moves);
  STIFFNESS.forEach((stiffness, round) => {
    // Tangent planes hold only nearby, so a step that does not help, or folds the sheet, is shortened.
    const [from, wanted] = [
      moves,
      solveFitStep({ observations: current.observations, unknowns, links, stiffness }, moves),
    ];
    for (const share of STEP_SHARES) {
      const tried = wanted.map((move, at) => from[at] + share * (move - from[at]));
      if (netsAfter(tried).some((net, n) => folds[n](net))) continue;
      const outcome = observe(tried);
      if (outcome.error >= MOST_SETBACK * current.error) continue;
      [moves, current] = [tried, outcome];
      break;
    }
    onProgress?.((round + 1) / STIFFNESS.length);
  });

  const nets = netsAfter(moves);
  const after = compare(
    targets.map((target, n) => ({ ...target, net: nets[n] })),
    field,
  );
  return after && after.rms < before.rms
    ? { nets, before, after }
    : { nets: targets.map(({ net }) => net), before, after: before };
}
