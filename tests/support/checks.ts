import { expect } from 'vitest';
import { cross, dot, length } from '../../src/base/index.ts';
import { evaluate } from '../../src/spline/index.ts';
import { parametersAt } from './surfaces.ts';

export const angleBetween = (a, b) => Math.atan2(length(cross(a, b)), dot(a, b));

export function expectNear(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  const gap = Math.hypot(...Array.from(actual, (value: number, n) => value - expected[n]));
  expect(gap, `${Array.from(actual)} should be ${Array.from(expected)}`).toBeLessThanOrEqual(tolerance);
}

export function expectSameSurface(a, b, tolerance = 1e-12) {
  for (const s of [0, 0.23, 0.61, 1]) {
    for (const t of [0, 0.37, 0.82, 1]) {
      expectNear(
        evaluate(a, ...parametersAt(a, s, t)).point,
        evaluate(b, ...parametersAt(b, s, t)).point,
        tolerance,
      );
    }
  }
}

/** Counts from the triangles' coordinates alone, as another program that reads the file would. */
export function inspectTriangles(triangles) {
  // Vertices are numbered by their coordinates, and an edge is named by the numbers of its ends.
  const [edges, byX, vertices] = [new Map(), new Map(), []];
  const MOST = 2 ** 26;
  const within = (map, key) => map.get(key) ?? map.set(key, new Map()).get(key);
  const numberOf = (corner) => {
    const byZ = within(within(byX, corner[0]), corner[1]);
    if (!byZ.has(corner[2])) byZ.set(corner[2], vertices.push(corner) - 1);
    return byZ.get(corner[2]);
  };
  const box = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  let [area, volume, smallest] = [0, 0, Infinity];
  for (const corners of triangles) {
    const [a, b, c] = corners;
    const twice = length(
      cross(
        b.map((value, k) => value - a[k]),
        c.map((value, k) => value - a[k]),
      ),
    );
    area += twice / 2;
    smallest = Math.min(smallest, twice / 2);
    volume += dot(a, cross(b, c)) / 6;
    const numbers = corners.map(numberOf);
    for (let n = 0; n < 3; n++) {
      const edge = numbers[n] * MOST + numbers[(n + 1) % 3];
      edges.set(edge, (edges.get(edge) ?? 0) + 1);
    }
  }
  for (const vertex of vertices)
    for (let k = 0; k < 3; k++)
      [box.min[k], box.max[k]] = [Math.min(box.min[k], vertex[k]), Math.max(box.max[k], vertex[k])];
  const endsOf = (edge) => [Math.floor(edge / MOST), edge % MOST];
  const border = [...edges].filter(
    ([edge, count]) => count !== 1 || edges.get(endsOf(edge)[1] * MOST + endsOf(edge)[0]) !== 1,
  );
  const euler = vertices.length - (edges.size + border.length) / 2 + triangles.length;
  return {
    area,
    volume,
    smallest,
    euler,
    border: border.map(([edge]) => endsOf(edge).map((n) => `${vertices[n]}`)),
    vertices: vertices.length,
    ...box,
  };
}

export function expectClosed(triangles, genus = 0) {
  const found = inspectTriangles(triangles);
  expect(found.border).toEqual([]);
  expect(found.euler).toBe(2 - 2 * genus);
  expect(found.smallest).toBeGreaterThan(0);
  expect(found.volume).toBeGreaterThan(0);
  return found;
}

export const trianglesOf = ({ positions, indices }) =>
  Array.from({ length: indices.length / 3 }, (_, n) =>
    [0, 1, 2].map((k) => [...positions.subarray(3 * indices[3 * n + k], 3 * indices[3 * n + k] + 3)]),
  );

export function stlTriangles(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const count = view.getUint32(80, true);
  expect(bytes.length).toBe(84 + 50 * count);
  return Array.from({ length: count }, (_, n) =>
    [1, 2, 3].map((k) => [0, 1, 2].map((c) => view.getFloat32(84 + 50 * n + 12 * k + 4 * c, true))),
  );
}
