import { diagonalOf, distance, InputError, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { borderPoints, BORDERS, type Border } from '../borders.ts';
import { COINCIDENT, controlPoint, netBounds, positionOf } from '../net.ts';
import { surfaceFrom } from '../sheet.ts';
import { compatible } from '../structure/compatible.ts';
import { clampEnds, elevateDegree } from '../structure/reknot.ts';
import { domainOf, type Surface } from '../surface.ts';
import { reversed, swapped, withDomain } from '../turn.ts';

const STEPS = 8;

/** A border, and whether it runs against its partner. */
type Side = Border & { readonly backward: boolean };

function sampledBorders(surface: Surface): { border: Border; points: Vec3[] }[] {
  const least = COINCIDENT * diagonalOf(netBounds(surface.net));
  const all = BORDERS.map((border) => ({ border, points: borderPoints(surface, border, STEPS) }));
  const isPole = (points: Vec3[]): boolean => points.every((point) => distance(point, points[0]) <= least);
  const isSeam = (n: number): boolean =>
    all[n].points.every((point, k) => distance(point, all[n ^ 1].points[k]) <= least);
  return all.filter(({ points }, n) => !isPole(points) && !isSeam(n));
}

function nearestSides(moving: Surface, fixed: Surface): [Side, Side] {
  const pairs = sampledBorders(moving).flatMap((a) =>
    sampledBorders(fixed).flatMap((b) =>
      [false, true].map((backward) => ({
        sides: [
          { ...a.border, backward },
          { ...b.border, backward: false },
        ] as [Side, Side],
        gap: a.points.reduce((sum, point, k) => sum + distance(point, b.points[backward ? STEPS - k : k]), 0),
      })),
    ),
  );
  if (pairs.length === 0) throw new InputError(tr('one of the surfaces is closed, and has no edge to match'));
  return pairs.reduce((a, b) => (a.gap <= b.gap ? a : b)).sides;
}

/** The turns that make a side the border along u at the start of v. Each undoes itself. */
const turnsFor = ({ along, end, backward }: Side): ((surface: Surface) => Surface)[] => [
  (surface) => (along === 1 ? swapped(surface) : surface),
  (surface) => (end === 1 ? reversed(surface, 1) : surface),
  (surface) => (backward ? reversed(surface, 0) : surface),
];

/** The mean distance from the border's row to the next. */
function firstStep({ size, net }: Surface): number {
  let sum = 0;
  for (let i = 0; i < size[0]; i++)
    sum += distance(positionOf(net, i * size[1]), positionOf(net, i * size[1] + 1));
  return sum / size[0];
}

/**
 * Brings the nearest edge of `moving` onto that of `fixed`, exactly. Both get the same knots along it, so that their
 * points weld; the shape of `fixed` stays. With `tangent`, the second row follows too, and they share their tangent planes.
 */
export function matchEdge(
  moving: Surface,
  fixed: Surface,
  tangent: boolean,
): [moving: Surface, fixed: Surface] {
  const turns = nearestSides(moving, fixed).map(turnsFor);
  const turned = [moving, fixed].map((surface, n) =>
    clampEnds(
      turns[n].reduce((each, turn) => turn(each), surface),
      1,
    ),
  );
  // The second row must not be the far edge.
  if (tangent && turned[0].size[1] < 3) turned[0] = elevateDegree(turned[0], 1);
  const [neighbour, own] = compatible(turned.toReversed());

  const reach = firstStep(own) / firstStep(neighbour) || 1;
  if (tangent && reach === Infinity) throw new InputError(tr('the neighbour has no tangent along that edge'));
  const rows = Array.from({ length: own.size[0] }, (_, i) =>
    [0, 1].map((j) => controlPoint(neighbour.net, i * neighbour.size[1] + j)),
  );
  // In weighted points, any multiple of the border may be added to the next row. This one keeps its weights positive.
  const lift = rows.reduce((most, [edge, next]) => Math.max(most, next[3] / edge[3]), 0);
  const matched = surfaceFrom(own, (i, j) => {
    const [edge, next] = rows[i];
    if (j === 0) return edge;
    if (j > 1 || !tangent) return controlPoint(own.net, i * own.size[1] + j);
    const weight = edge[3] + reach * (lift * edge[3] - next[3]);
    return edge.map((value, c) =>
      c === 3 ? weight : value + ((value - next[c]) * reach * next[3]) / weight,
    );
  });
  const [a, b] = [withDomain(matched, 0, domainOf(turned[0])[0]), neighbour].map((surface, n) =>
    turns[n].reduceRight((each, turn) => turn(each), surface),
  );
  return [a, b];
}
