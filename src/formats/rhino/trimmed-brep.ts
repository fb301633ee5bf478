/** rhino3dm has no call that makes a trimmed face. It does decode one, so this lays out the records of an ON_Brep. */
import { diagonalOf, distance, fromBase64, toBase64, vectorAt, type Vec3 } from '../../base/index.ts';
import { boundaryOf, type SpaceEdge } from '../../faces/index.ts';
import { controlPoints, domainOf, endOf, netBounds, withPoints, type Surface } from '../../spline/index.ts';
import { withCount, doubles, integers, object, table, type Content } from './archive.ts';
import type { Geometry, Rhino } from './library.ts';
import { curveToRhino, surfaceToRhino } from './nurbs.ts';

const BREP_CLASS = [
  0xc5, 0xdb, 0xb5, 0x60, 0x60, 0xe6, 0xd3, 0x11, 0xbf, 0xe4, 0x00, 0x10, 0x83, 0x01, 0x22, 0xf0,
];
const UNSET = -1.23432101234321e308;
const [TRIM, LOOP] = [
  { boundary: 1, seam: 3, singular: 4 },
  { outer: 1, inner: 2 },
];

/** Of the face's size: what is stated as the gap between an edge and its trim. */
const EDGE_TOLERANCE = 1e-5;

/** Of the domain: openNURBS's own tolerance for a parameter. */
const SAME_PARAMETER = 8 * 2 ** -26;

/** 0 unless it keeps u (1) or v (2); and along the border 3 to 6, from the start of u counter-clockwise. */
function isoOf(surface: Surface, trace: Surface): number {
  const { min, max } = netBounds(trace.net);
  const d = max[0] - min[0] <= max[1] - min[1] ? 0 : 1;
  const [start, end] = domainOf(surface)[d];
  const keeps = (t: number): boolean => Math.max(t - min[d], max[d] - t) <= SAME_PARAMETER * (end - start);
  return keeps(start) ? 3 + d : keeps(end) ? 5 + d : keeps((min[d] + max[d]) / 2) ? 1 + d : 0;
}

/** Rhino wants each trim to start exactly where the one before it ends. */
const meeting = (loop: readonly SpaceEdge[]): SpaceEdge[] =>
  loop.map((edge, n) => {
    const [{ net }, [u, v]] = [edge.trace, endOf(loop[(n + loop.length - 1) % loop.length].trace)];
    return {
      ...edge,
      trace: { ...edge.trace, net: withPoints(net, [0], Float64Array.of(u, v, 0, controlPoints(net)[0][3])) },
    };
  });

/** Whether one runs back along the other. */
function isSameEdge(a: SpaceEdge, b: SpaceEdge, gap: number): boolean {
  const [own, theirs] = [a, b].map(({ curve }) => (curve ? controlPoints(curve.net) : []));
  return (
    own.length === theirs.length &&
    own.every((point, n) => distance(vectorAt(point, 0), vectorAt(theirs[theirs.length - 1 - n], 0)) <= gap)
  );
}

export function trimmedBrep(rhino: Rhino, surface: Surface): Geometry | null {
  const held = (geometry: Geometry): Content[] => [
    ...integers(1),
    { nested: fromBase64(geometry.encode().data) },
  ];
  const box = netBounds(surface.net);
  const tolerance = EDGE_TOLERANCE * diagonalOf(box);
  const [traces, curves, edges, trims, loops, faces]: Content[][][] = [[], [], [], [], [], []];
  const vertices: { at: Vec3; edges: number[]; gap: number }[] = [];

  function addLoop(all: readonly SpaceEdge[], type: number): number {
    // Only a pole may lack an edge. Any other trim without one is a speck, which its neighbours close.
    const given = all.filter(({ curve, trace }) => curve ?? isoOf(surface, trace) > 2);
    const [loop, firstVertex, firstTrim] = [meeting(given), vertices.length, trims.length];
    const starts = loop.map(({ ends: [at] }) => {
      const known = vertices.findLastIndex(
        (vertex, n) => n >= firstVertex && distance(vertex.at, at) <= tolerance / 100,
      );
      return known >= 0 ? known : vertices.push({ at, edges: [], gap: 0 }) - 1;
    });
    const endsOf = (n: number): number[] => [starts[n], starts[(n + 1) % loop.length]];
    // The two sides of a seam share one edge.
    const sides = loop.map(({ trace, curve }) => (curve ? isoOf(surface, trace) : 0));
    const mateOf = (n: number): number =>
      sides.findIndex(
        (side, k) =>
          Math.min(side, sides[n]) > 2 &&
          Math.abs(side - sides[n]) === 2 &&
          isSameEdge(loop[n], loop[k], tolerance / 100),
      );
    const edgeOf: number[] = [];
    const members = loop.map(({ trace, curve, ends }, n) => {
      const [own, domain, trim, mate] = [endsOf(n), domainOf(trace)[0], trims.length, mateOf(n)];
      const isSecond = mate >= 0 && mate < n;
      const edge = (edgeOf[n] = isSecond ? edgeOf[mate] : curve ? edges.length : -1);
      traces.push(held(curveToRhino(rhino, trace, 2)));
      if (curve && !isSecond) {
        curves.push(held(curveToRhino(rhino, curve, 3)));
        const users = mate < 0 ? [trim] : [trim, firstTrim + mate];
        edges.push([
          ...integers(edge, edge, 0),
          ...doubles(...domain),
          ...integers(...own),
          ...withCount(users),
          ...doubles(tolerance, ...domain),
        ]);
        for (const vertex of own) vertices[vertex].edges.push(edge);
        vertices[own[1]].gap = distance(vertices[own[1]].at, ends[1]);
      }
      const kind = mate >= 0 ? TRIM.seam : curve ? TRIM.boundary : TRIM.singular;
      const links = integers(edge, ...own, Number(isSecond), kind, isoOf(surface, trace), loops.length);
      trims.push([
        ...integers(trim, trim),
        ...doubles(...domain),
        ...links,
        ...doubles(0, 0, ...domain),
        ...Array<number>(32).fill(0),
        ...doubles(UNSET, UNSET),
      ]);
      return trim;
    });
    return (
      loops.push([...integers(loops.length), ...withCount(members), ...integers(type, faces.length)]) - 1
    );
  }

  for (const region of boundaryOf(surface)) {
    const members = region.map((loop, n) => addLoop(loop, n === 0 ? LOOP.outer : LOOP.inner));
    faces.push([...integers(faces.length), ...withCount(members), ...integers(0, 0, 0)]);
  }
  const carrier = surfaceToRhino(rhino, surface);
  const corners = vertices.map(({ at, edges, gap }, n) => [
    ...integers(n),
    ...doubles(...at),
    ...withCount(edges),
    ...doubles(gap + tolerance),
  ]);
  const tables = [traces, curves, [held(carrier)], corners, edges, trims, loops, faces].map(table);
  return rhino.CommonObject.decode({
    ...carrier.encode(),
    data: toBase64(object(BREP_CLASS, [0x30, ...tables, ...doubles(...box.min, ...box.max)])),
  });
}
