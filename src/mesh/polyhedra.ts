/** Meshes of flat faces. Each face has vertices of its own, so that its normal and its colour end at its edges. */
import { normalize, vectorAt, type Vec3 } from '../base/index.ts';
import { areaVector, facesOf, triangulateFace, volumeOf, type Solid } from '../solid/index.ts';
import { renumbered, type Mesh } from './mesh.ts';

/** `faces` has, for each face, its count of corners and then their numbers. */
export interface Polygons {
  readonly vertices: ArrayLike<number>;
  readonly faces: ArrayLike<number>;
}

export function* ringsOf({ faces }: Polygons): Generator<number[]> {
  for (let at = 0; at < faces.length; at += faces[at] + 1)
    yield Array.from({ length: faces[at] }, (_, n) => faces[at + 1 + n]);
}

interface FlatFace {
  /** Of numbers of points, counter-clockwise. */
  readonly rings: readonly (readonly number[])[];
  readonly color?: Vec3;
}

/** `corners` is at least the count of all rings' corners, plus two for each hole. It has a part for each face only if `apart`. */
function meshOfFaces(
  points: ArrayLike<number>,
  faces: Iterable<FlatFace>,
  corners: number,
  apart: boolean,
): Mesh {
  const [positions, normals] = [new Float64Array(3 * corners), new Float32Array(3 * corners)];
  const [places, indices, parts] = [
    new Uint32Array(corners),
    new Uint32Array(3 * corners),
    [] as Mesh['parts'][number][],
  ];
  const paint = apart ? new Uint8Array(4 * corners) : undefined;
  let [vertex, end] = [0, 0];
  for (const { rings, color } of faces) {
    const [start, placed] = [end, rings.map((ring) => ring.map((n) => vectorAt(points, 3 * n)))];
    const [normal, numbers, triangles] = [
      normalize(areaVector(placed[0])),
      rings.flat(),
      triangulateFace(placed),
    ];
    for (let at = 0; at < triangles.length; at += 3) {
      const [a, b, c] = triangles.slice(at, at + 3);
      if (numbers[a] !== numbers[b] && numbers[b] !== numbers[c] && numbers[c] !== numbers[a])
        indices.set([vertex + a, vertex + b, vertex + c], (end += 3) - 3);
    }
    for (const number of numbers) {
      positions.set(vectorAt(points, 3 * number), 3 * vertex);
      normals.set(normal.some(Boolean) ? normal : [0, 0, 1], 3 * vertex);
      if (color)
        paint?.set(
          [...color.map((part) => Math.round(255 * Math.min(1, Math.max(0, part)))), 255],
          4 * vertex,
        );
      places[vertex++] = number;
    }
    if (apart) parts.push({ start, end });
  }
  return {
    positions: positions.slice(0, 3 * vertex),
    normals: normals.slice(0, 3 * vertex),
    paint: paint?.slice(0, 4 * vertex),
    places: renumbered(places.subarray(0, vertex), points.length / 3),
    indices: indices.slice(0, end),
    parts: apart ? parts : [{ start: 0, end }],
  };
}

export function meshOfPolygons(polygons: Polygons): Mesh {
  function* faces(): Generator<FlatFace> {
    for (const ring of ringsOf(polygons)) yield { rings: [ring] };
  }
  return meshOfFaces(polygons.vertices, faces(), polygons.faces.length, false);
}

/** With a part for each of `facesOf`, in its colour. It faces outward, even if the solid is inside out. */
export function meshOfSolids(solids: readonly Solid[]): Mesh {
  const vertices = solids.flatMap((solid) => [...solid.vertices.values()]);
  const numbers = new Map(vertices.map((vertex, n) => [vertex, n]));
  const faces = solids.flatMap((solid) => {
    const turned = volumeOf(solid) < 0;
    return facesOf(solid).map(({ face, rings }) => ({
      color: face.color,
      rings: rings.map((ring) =>
        (turned ? ring : ring.toReversed()).map((corner) => numbers.get(corner) ?? 0),
      ),
    }));
  });
  const corners = faces.flatMap(({ rings }) => rings).reduce((sum, { length }) => sum + length + 2, 0);
  return meshOfFaces(
    vertices.flatMap(({ at = [0, 0, 0] }) => at),
    faces,
    corners,
    true,
  );
}
