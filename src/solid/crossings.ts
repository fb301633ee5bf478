/** Edges that meet, and faces that cut each other. Trees of boxes keep the pairs that are tried few. */
import {
  addScaled,
  boundsOfPoints,
  boxSearch,
  clamp,
  cross,
  distanceToSegment,
  dot,
  excerpt,
  length,
  meanOf,
  subtract,
  type Vec3,
} from '../base/index.ts';
import { tr, type Phrase } from '../language/index.ts';
import { insideTest } from '../spline/index.ts';
import { facesOf, type Edge, type Element, type Log, type Loop, type Solid } from './elements.ts';
import { pointsOf } from './geometry.ts';
import { flattening } from './polygon.ts';

type Known = Required<Edge>;

function howTheyMeet(a: Known, b: Known, tolerance: number): Phrase | undefined {
  const shared = a.ends.filter((end) => b.ends.includes(end)).length;
  if (shared === 2) return 'coincide';
  const [[p, q], [r, s]] = [pointsOf(a.ends), pointsOf(b.ends)];
  const [u, v] = [subtract(q, p), subtract(s, r)];
  const touching = [
    ...a.ends.map((end) => [end, b] as const),
    ...b.ends.map((end) => [end, a] as const),
  ].filter(
    ([end, other]) =>
      !other.ends.includes(end) && distanceToSegment(end.at, other.ends[0].at, other.ends[1].at) <= tolerance,
  ).length;
  const normal = cross(u, v);
  if (touching > 0)
    return touching === 4
      ? 'coincide'
      : length(normal) <= tolerance * (length(u) + length(v))
        ? 'overlap'
        : 'cross';
  const nearest = addScaled(
    p,
    u,
    clamp(dot(cross(subtract(r, p), v), normal) / dot(normal, normal) || 0, 0, 1),
  );
  return shared === 0 && distanceToSegment(nearest, r, s) <= tolerance ? 'cross' : undefined;
}

/** Where an edge passes through a face's plane, or lies in it. Its ends are flattened, and may be the face's own corners. */
function meetings(ends: readonly Vec3[], isCorner: readonly boolean[], tolerance: number): Vec3[] {
  const [from, to] = ends;
  const onPlane = ends.map(([, , height], n) => isCorner[n] || Math.abs(height) <= tolerance);
  const free = ends.filter((_, n) => onPlane[n] && !isCorner[n]);
  if (onPlane.includes(true)) return onPlane.includes(false) ? free : [...free, meanOf(ends)];
  return from[2] * to[2] > 0 ? [] : [addScaled(from, subtract(to, from), from[2] / (from[2] - to[2]))];
}

export function checkCrossings(solid: Solid, tolerance: number, log: Log): void {
  // Each element gets one such error, however many others it meets.
  const told = new Set<Element>();
  const tell = (pair: readonly Element[], message: string): void =>
    pair.forEach((each) => told.size < told.add(each).size && log.error(each, message));
  const edges = [...solid.edges.values()].filter((edge): edge is Known => edge.ends !== undefined);
  const boxes = edges.map(({ ends }) => boundsOfPoints(pointsOf(ends).flat(), 3));
  const nearEdges = boxSearch(boxes);
  edges.forEach((edge, n) =>
    nearEdges(boxes[n], tolerance, (other) => {
      const how =
        other < n &&
        !(told.has(edge) && told.has(edges[other])) &&
        howTheyMeet(edges[other], edge, tolerance);
      if (how)
        tell(
          [edges[other], edge],
          tr('the edges {0} and {1} {2}', excerpt(edges[other].name), excerpt(edge.name), tr(how)),
        );
    }),
  );

  const faceOf = (name: string): Loop | undefined => solid.loops.get(name)?.face ?? solid.loops.get(name);
  const sides = edges.map(({ fields }) => fields.slice(2, 4).flatMap((name) => faceOf(name) ?? []));
  for (const { face, rings } of facesOf(solid)) {
    const [own, flatten] = [new Set(rings.flat()), flattening(pointsOf(rings[0]))];
    const listed = new Set([face, ...face.holes].flatMap(({ fields }) => fields));
    let inside: ReturnType<typeof insideTest> | undefined;
    const isInside = ([x, y]: Vec3): boolean =>
      (inside ??= insideTest(rings.map((ring) => pointsOf(ring).map(flatten))))(x, y);
    nearEdges(boundsOfPoints(pointsOf(rings[0]).flat(), 3), tolerance, (n) => {
      const { ends, name } = edges[n];
      const other = sides[n].find((each) => each !== face);
      if (
        other &&
        !listed.has(name) &&
        meetings(
          pointsOf(ends).map(flatten),
          ends.map((end) => own.has(end)),
          tolerance,
        ).some(isInside)
      )
        tell(
          [face, other],
          tr(
            'the faces {0} and {1} cut each other, at the edge {2}',
            excerpt(face.name),
            excerpt(other.name),
            excerpt(name),
          ),
        );
    });
  }
}
