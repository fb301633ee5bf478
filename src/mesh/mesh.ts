/** Triangles that wind counter-clockwise seen from outside. */
export interface Mesh {
  /** x, y, z of each vertex. A place has several vertices only where it has several normals: at a crease. */
  readonly positions: Float64Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  /** For each vertex, the number of its place. Places are numbered in the order of their first vertices. */
  readonly places: Uint32Array;
  /** The triangles of each source surface, as a range of `indices`. */
  readonly parts: readonly { readonly start: number; readonly end: number }[];
}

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
