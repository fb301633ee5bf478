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
  normalize,
  subtract,
  type Vec3,
} from '../base/index.ts';
import { facesOf, type Edge, type Element, type Log, type Loop, type Solid } from './elements.ts';
import { pointsOf } from './geometry.ts';
import { triangulateFace } from './polygon.ts';

type Known = Required<Edge>;

function howTheyMeet(a: Known, b: Known, tolerance: number): string | undefined {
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

/** Where the edge passes through the triangle, or lies in it. */
function meetings([from, to]: readonly Vec3[], corners: readonly Vec3[], tolerance: number): Vec3[] {
  const normal = normalize(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
  const [start, end] = [from, to].map((point) => dot(subtract(point, corners[0]), normal));
  const onPlane = [from, to].filter((_, n) => Math.abs(n ? end : start) <= tolerance);
  const points =
    onPlane.length === 2
      ? [...onPlane, meanOf(onPlane)]
      : onPlane.length === 1 || start * end > 0
        ? onPlane
        : [addScaled(from, subtract(to, from), start / (start - end))];
  const isInside = (point: Vec3): boolean =>
    corners.every(
      (corner, n) =>
        dot(cross(normalize(subtract(corners[(n + 1) % 3], corner)), subtract(point, corner)), normal) >=
        -tolerance / 1000,
    );
  return length(normal) > 0 ? points.filter(isInside) : [];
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
          `the edges ${excerpt(edges[other].name)} and ${excerpt(edge.name)} ${how}`,
        );
    }),
  );

  const faceOf = (name: string): Loop | undefined => solid.loops.get(name)?.face ?? solid.loops.get(name);
  const sides = edges.map(({ fields }) => fields.slice(2, 4).flatMap((name) => faceOf(name) ?? []));
  for (const { face, rings } of facesOf(solid)) {
    const [own, points, corners] = [
      new Set(rings.flat()),
      pointsOf(rings.flat()),
      triangulateFace(rings.map(pointsOf)),
    ];
    const listed = new Set([face, ...face.holes].flatMap(({ fields }) => fields));
    for (let at = 0; at < corners.length; at += 3) {
      const triangle = corners.slice(at, at + 3).map((corner) => points[corner]);
      nearEdges(boundsOfPoints(triangle.flat(), 3), tolerance, (n) => {
        const { ends, name } = edges[n];
        const other = sides[n].find((each) => each !== face);
        if (!other || listed.has(name)) return;
        // An edge may end at the face's corner.
        const free = ends.filter((end) => !own.has(end));
        const tried =
          free.length === 1
            ? [free[0].at, addScaled(free[0].at, subtract(meanOf(pointsOf(ends)), free[0].at), 1.99)]
            : pointsOf(ends);
        if (
          meetings(tried, triangle, tolerance).some(
            (point) => !ends.some((end) => own.has(end) && end.at === point),
          )
        )
          tell(
            [face, other],
            `the faces ${excerpt(face.name)} and ${excerpt(other.name)} cut each other, at the edge ${excerpt(name)}`,
          );
      });
    }
  }
}
