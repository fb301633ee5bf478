/**
 * Trimmed faces cut a shared edge each in its own way, and files let them miss each other a little. Here each side takes the
 * other's vertices, so that a solid's mesh is closed.
 */
import {
  boundsOfPoints,
  boxSearch,
  distance,
  distanceToSegment,
  dot,
  meanOf,
  subtract,
  vectorAt,
  type Vec3,
} from '../../base/index.ts';
import { forEachEdge } from '../edges.ts';
import { nextCorner, renumbered, type Mesh } from '../mesh.ts';
import { partOfCorner } from '../orient.ts';

/** Of the reach. Vertices of two faces that are this close become one. */
const MERGED = 0.25;

interface RimEdge {
  readonly corner: number;
  readonly part: number;
  readonly places: readonly number[];
  readonly ends: readonly Vec3[];
}

function rimOf(mesh: Mesh): RimEdge[] {
  const rim: RimEdge[] = [];
  forEachEdge(mesh, (corners) => {
    if (corners.length % 2 === 0) return;
    // One face's edge may be a chord within the other, which has more vertices along it.
    const parts = corners.map((corner) => partOfCorner(mesh, corner));
    const corner = corners.find((_, n) => parts.indexOf(parts[n]) === parts.lastIndexOf(parts[n]));
    if (corner === undefined) return;
    const vertices = [mesh.indices[corner], mesh.indices[nextCorner(corner)]];
    rim.push({
      corner,
      part: partOfCorner(mesh, corner),
      places: vertices.map((vertex) => mesh.places[vertex]),
      ends: vertices.map((vertex) => vectorAt(mesh.positions, 3 * vertex)),
    });
  });
  return rim;
}

interface Stop {
  readonly place: number;
  readonly at: Vec3;
  /** Those that meet here. */
  readonly parts: Set<number>;
  /** Nearby, of the parts that lie across its own edges. */
  readonly edges: RimEdge[];
}

/** The rim's places. Asking which part lies across an edge keeps the two sides of a thin wedge apart. */
function stopsOf(rim: readonly RimEdge[], reach: number): Stop[] {
  const search = boxSearch(rim.map(({ ends }) => boundsOfPoints([...ends[0], ...ends[1]], 3)));
  const stops = new Map<number, Stop & { across: number[] }>();
  for (const { places, ends, part } of rim) {
    const middle = meanOf(ends);
    let [across, least] = [-1, reach];
    search({ min: middle, max: middle }, reach, (n) => {
      const gap = rim[n].part === part ? Infinity : distanceToSegment(middle, rim[n].ends[0], rim[n].ends[1]);
      if (gap <= least) [across, least] = [rim[n].part, gap];
    });
    places.forEach((place, end) => {
      const stop = stops.get(place) ?? { place, at: ends[end], parts: new Set(), edges: [], across: [] };
      stops.set(place, stop);
      stop.parts.add(part);
      if (across >= 0) stop.across.push(across);
    });
  }
  for (const { at, parts, edges, across } of stops.values())
    if (across.length > 0)
      search({ min: at, max: at }, reach, (n) => {
        if (across.includes(rim[n].part) && !parts.has(rim[n].part)) edges.push(rim[n]);
      });
  return [...stops.values()];
}

/** For each place, the one that it becomes. The nearest pairs go first, and two of one face are made one only along an edge. */
function merges(rim: readonly RimEdge[], whole: number): Map<number, { place: number; at: Vec3 }> {
  const [stops, reach] = [stopsOf(rim, whole), MERGED * whole];
  const clusters = new Map(stops.map((stop) => [stop.place, { ...stop, members: [stop.place] }]));
  const pairs = stops
    .flatMap(({ place, at, edges }) =>
      edges.flatMap(({ places, ends }) =>
        places.map((other, end) => ({ place, other, isSpeck: false, gap: distance(at, ends[end]) })),
      ),
    )
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap);
  // An edge that is far shorter than the reach may be one that the face across it lacks.
  const specks = rim
    .filter(({ ends }) => distance(ends[0], ends[1]) <= reach / 2)
    .map(({ places: [place, other] }) => ({ place, other, isSpeck: true }));
  for (const { place, other, isSpeck } of [...specks, ...pairs]) {
    const [own, theirs] = [clusters.get(place), clusters.get(other)];
    if (!own || !theirs || own === theirs) continue;
    if (
      isSpeck
        ? distance(own.at, theirs.at) > reach / 2
        : [...theirs.parts].some((part) => own.parts.has(part))
    )
      continue;
    for (const part of theirs.parts) own.parts.add(part);
    for (const member of theirs.members) clusters.set(member, own);
    own.members.push(...theirs.members);
  }
  return clusters;
}

/** With what is left of the rim. */
function merged(mesh: Mesh, rim: readonly RimEdge[], reach: number): { mesh: Mesh; rim: RimEdge[] } {
  const [targets, positions] = [merges(rim, reach), mesh.positions.slice()];
  const moved = Uint32Array.from(mesh.places.keys());
  for (const [place, target] of targets) moved[place] = target.place;
  const places = mesh.places.map((place, vertex) => {
    if (moved[place] !== place) positions.set(targets.get(place)?.at ?? [], 3 * vertex);
    return moved[place];
  });
  const open = new Map<number, RimEdge>();
  for (const edge of rim) {
    const [a, b] = edge.places.map((place) => moved[place]);
    const key = Math.min(a, b) * places.length + Math.max(a, b);
    if (a !== b && !open.delete(key))
      open.set(key, {
        ...edge,
        places: [a, b],
        ends: edge.places.map((place, end) => targets.get(place)?.at ?? edge.ends[end]),
      });
  }
  return { mesh: { ...mesh, positions, places }, rim: [...open.values()] };
}

/** For each edge of the rim, by its corner, the places that lie on it, in order. */
function insertions(
  rim: readonly RimEdge[],
  reach: number,
): Map<number, { place: number; at: Vec3; along: number }[]> {
  const added: ReturnType<typeof insertions> = new Map();
  for (const { place, at, edges } of stopsOf(rim, reach)) {
    const gapTo = ({ ends }: RimEdge): number => distanceToSegment(at, ends[0], ends[1]);
    const nearest = edges.sort((a, b) => gapTo(a) - gapTo(b)).at(0);
    if (!nearest || gapTo(nearest) > reach) continue;
    const { corner, ends } = nearest;
    const along = dot(subtract(at, ends[0]), subtract(ends[1], ends[0]));
    added.set(
      corner,
      [...(added.get(corner) ?? []), { place, at, along }].sort((a, b) => a.along - b.along),
    );
  }
  return added;
}

function split(mesh: Mesh, added: ReturnType<typeof insertions>): Mesh {
  const [positions, normals, places, indices]: number[][] = [[], [], [], []];
  const vertexLike = (model: number, { place, at }: { place: number; at: Vec3 }): number => {
    positions.push(...at);
    normals.push(...vectorAt(mesh.normals, 3 * model));
    return mesh.places.length + places.push(place) - 1;
  };
  const placeOf = (vertex: number): number =>
    vertex < mesh.places.length ? mesh.places[vertex] : places[vertex - mesh.places.length];
  /** Unless merging has collapsed it. */
  const keep = (a: number, b: number, c: number): void => {
    if (placeOf(a) !== placeOf(b) && placeOf(b) !== placeOf(c) && placeOf(c) !== placeOf(a))
      indices.push(a, b, c);
  };
  const isSplit = new Uint8Array(mesh.indices.length / 3);
  for (const corner of added.keys()) isSplit[Math.floor(corner / 3)] = 1;
  /** `sides[k]` are the vertices between corner k and the next. */
  const emit = (corners: number[], sides: number[][]): void => {
    const k = sides.findIndex((side) => side.length > 0);
    if (k < 0) {
      keep(corners[0], corners[1], corners[2]);
      return;
    }
    const [a, b, c] = [k, (k + 1) % 3, (k + 2) % 3];
    const half = sides[a].length >> 1;
    emit([corners[a], sides[a][half], corners[c]], [sides[a].slice(0, half), [], sides[c]]);
    emit([sides[a][half], corners[b], corners[c]], [sides[a].slice(half + 1), sides[b], []]);
  };
  const parts = mesh.parts.map(({ start, end }) => {
    const first = indices.length;
    for (let corner = start; corner < end; corner += 3) {
      const corners = [mesh.indices[corner], mesh.indices[corner + 1], mesh.indices[corner + 2]];
      if (!isSplit[corner / 3]) keep(corners[0], corners[1], corners[2]);
      else
        emit(
          corners,
          corners.map((model, k) => (added.get(corner + k) ?? []).map((stop) => vertexLike(model, stop))),
        );
    }
    return { start: first, end: indices.length };
  });
  const extended = <Values extends Float64Array | Float32Array | Uint32Array>(
    values: Values,
    more: number[],
  ): Values => {
    const longer = new (values.constructor as new (length: number) => Values)(values.length + more.length);
    longer.set(values);
    longer.set(more, values.length);
    return longer;
  };
  return {
    positions: extended(mesh.positions, positions),
    normals: extended(mesh.normals, normals),
    places: renumbered(extended(mesh.places, places), mesh.places.length),
    indices: Uint32Array.from(indices),
    parts,
  };
}

/** Closes the gaps between parts that are no wider than `reach`. */
export function stitched(mesh: Mesh, reach: number): Mesh {
  const rim = mesh.parts.length > 1 ? rimOf(mesh) : [];
  if (rim.length === 0) return mesh;
  const welded = merged(mesh, rim, reach);
  return split(welded.mesh, insertions(welded.rim, reach));
}
