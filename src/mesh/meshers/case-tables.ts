/**
 * What each of the 256 cases of a cell turns into, derived from the cube's topology. Corner x + 2y + 4z
 * stands at (x, y, z), and its bit in a case is set if it is inside. An edge is 8 · from + to, with `from`
 * the corner nearer the origin.
 */

export interface CaseTable {
  /** For each case, where its entry starts in `entries`. */
  readonly starts: Uint16Array;
  /** The count of edges, the edges, the count of triangles' corners, and those corners as indices of the edges. */
  readonly entries: Uint8Array;
}

const edgeBetween = (a: number, b: number): number => 8 * Math.min(a, b) + Math.max(a, b);
const isInside = (signs: number, corner: number): boolean => ((signs >> corner) & 1) === 1;

/** A solid's faces, each as its corners counter-clockwise seen from outside. */
type Faces = readonly (readonly number[])[];

const CUBE: Faces = [1, 2, 4].flatMap((normal, n) => {
  const [a, b] = [1 << ((n + 1) % 3), 1 << ((n + 2) % 3)];
  return [
    [0, b, a + b, a],
    [normal, normal + a, normal + a + b, normal + b],
  ];
});

/** One for each way to walk from corner 0 to corner 7. Every face's diagonal then matches the neighbouring cell's. */
const TETRAHEDRA: readonly Faces[] = [1, 2, 4].flatMap((first, n) =>
  [1, 2].map((turn) => {
    const second = first + (1 << ((n + turn) % 3));
    const [b, c] = turn === 1 ? [first, second] : [second, first];
    return [
      [0, c, b],
      [0, b, 7],
      [0, 7, c],
      [b, c, 7],
    ];
  }),
);

/**
 * The rings of edges along which the surface meets the faces. Each run of inside corners is cut off by
 * itself. That depends on the face alone, so both cells resolve an ambiguous face alike.
 */
function ringsOf(faces: Faces, signs: number): number[][] {
  const following = new Map<number, number>();
  for (const face of faces) {
    const corner = (n: number): number => face[n % face.length];
    face.forEach((_, n) => {
      if (isInside(signs, corner(n)) || !isInside(signs, corner(n + 1))) return;
      let last = n + 1;
      while (isInside(signs, corner(last + 1))) last++;
      following.set(edgeBetween(corner(n), corner(n + 1)), edgeBetween(corner(last), corner(last + 1)));
    });
  }
  const rings: number[][] = [];
  for (const [start] of following) {
    const ring: number[] = [];
    for (
      let edge: number | undefined = start;
      edge !== undefined && !ring.includes(edge);
      edge = following.get(edge)
    )
      ring.push(edge);
    for (const edge of ring) following.delete(edge);
    rings.push(ring);
  }
  return rings;
}

/** Triangles whose inner edges avoid the solid's faces, where the neighbour might draw the same edge. */
function triangulate(ring: readonly number[], faces: Faces): number[] | undefined {
  if (ring.length < 3) return [];
  const mayJoin = (from: number, to: number): boolean =>
    to - from === 1 ||
    !faces.some((face) =>
      [ring[from], ring[to]].every((edge) => face.includes(edge >> 3) && face.includes(edge & 7)),
    );
  const last = ring.length - 1;
  for (let apex = 1; apex < last; apex++) {
    if (!mayJoin(0, apex) || !mayJoin(apex, last)) continue;
    const [before, after] = [
      triangulate(ring.slice(0, apex + 1), faces),
      triangulate(ring.slice(apex), faces),
    ];
    if (before && after) return [...before, ring[0], ring[apex], ring[last], ...after];
  }
  return undefined;
}

function deriveTable(solids: readonly Faces[]): CaseTable {
  const starts = new Uint16Array(256);
  const entries: number[] = [];
  for (let signs = 0; signs < 256; signs++) {
    const corners = solids.flatMap((faces) =>
      ringsOf(faces, signs).flatMap((ring) => {
        const triangles = triangulate(ring, faces);
        if (!triangles) throw new Error(`Case ${signs} has a ring that cannot be filled`);
        return triangles;
      }),
    );
    const edges = [...new Set(corners)];
    starts[signs] = entries.length;
    entries.push(edges.length, ...edges, corners.length, ...corners.map((edge) => edges.indexOf(edge)));
  }
  return { starts, entries: Uint8Array.from(entries) };
}

let cubes: CaseTable | undefined;
let tetrahedra: CaseTable | undefined;

export const cubesTable = (): CaseTable => (cubes ??= deriveTable([CUBE]));
export const tetrahedraTable = (): CaseTable => (tetrahedra ??= deriveTable(TETRAHEDRA));
