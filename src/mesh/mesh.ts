/** Triangles that wind counter-clockwise seen from outside. */
export interface Mesh {
  /** x, y, z of each vertex. A place has several vertices only where it has several normals: at a crease. */
  readonly positions: Float64Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  /** For each vertex, the number of its place. Places are numbered in the order of their first vertices. */
  readonly places: Uint32Array;
  /** Four bytes per vertex: an sRGB colour times the share by which it covers the object's own, and that share. */
  readonly paint?: Uint8Array;
  /** The triangles of each source surface, as a range of `indices`. */
  readonly parts: readonly { readonly start: number; readonly end: number }[];
}

/** A mesh of one part, in which each vertex has a place of its own. */
export const withoutWelds = (triangles: Omit<Mesh, 'places' | 'parts'>): Mesh => ({
  ...triangles,
  places: new Uint32Array(triangles.positions.length / 3).map((_, vertex) => vertex),
  parts: [{ start: 0, end: triangles.indices.length }],
});

/** The first vertex of each place. */
export function weldedVertices({ places }: Mesh): Uint32Array {
  const firsts = new Uint32Array(places.length);
  let count = 0;
  places.forEach((place, vertex) => {
    if (place === count) firsts[count++] = vertex;
  });
  return firsts.subarray(0, count);
}

/** The corner that follows this one in its triangle. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** From any numbers below `most` to those of places: in the order of their first vertices. */
export function renumbered(places: Uint32Array, most: number): Uint32Array {
  const numbers = new Int32Array(most).fill(-1);
  let count = 0;
  return places.map((place) => (numbers[place] < 0 ? (numbers[place] = count++) : numbers[place]));
}
