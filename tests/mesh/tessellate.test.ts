import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addScaled, cross, distance, dot, length, subtract, vectorAt } from '../../src/base/index.ts';
import { measureMesh, tessellate } from '../../src/mesh/index.ts';
import { clampedKnots, controlPoint, evaluate, sheet, surfaceFrom } from '../../src/spline/index.ts';
import { expectClosed, inspectTriangles, trianglesOf } from '../support/checks.ts';
import {
  cone,
  mapPoints,
  moved,
  parametersAt,
  periodicRing,
  share,
  sphere,
  surfaces,
  torus,
  wavy,
} from '../support/surfaces.ts';

function distanceToTriangle(point, corners) {
  const normal = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
  const edges = corners.map((from, n) => [from, subtract(corners[(n + 1) % 3], from)]);
  if (edges.every(([from, along]) => dot(cross(along, subtract(point, from)), normal) > 0)) {
    return Math.abs(dot(subtract(point, corners[0]), normal)) / length(normal);
  }
  const onEdge = ([from, along]) =>
    addScaled(from, along, Math.min(1, Math.max(0, dot(subtract(point, from), along) / dot(along, along))));
  return Math.min(...edges.map((edge) => distance(point, onEdge(edge))));
}

const distanceToMesh = (point, triangles) =>
  triangles.reduce((least, corners) => Math.min(least, distanceToTriangle(point, corners)), Infinity);

describe('closed surfaces', () => {
  it.each([
    ['sphere', sphere(), 0, 4 * Math.PI, (4 / 3) * Math.PI],
    ['torus', torus(2, 0.5), 1, 4 * Math.PI ** 2, Math.PI ** 2],
    ['cone', cone(), 0, Math.PI * (1 + Math.sqrt(5)), (2 / 3) * Math.PI],
  ])('a %s is welded, faces outward, and has its area and volume', (_, surface, genus, area, volume) => {
    const mesh = tessellate([surface], 0.002);
    const found = expectClosed(trianglesOf(mesh), genus);
    expect(Math.abs(found.area / area - 1)).toBeLessThan(0.004);
    expect(Math.abs(found.volume / volume - 1)).toBeLessThan(0.006);
    expect(measureMesh(mesh)).toEqual({
      closed: true,
      vertices: found.vertices,
      triangles: mesh.indices.length / 3,
      area: expect.closeTo(found.area, 9),
      volume: expect.closeTo(found.volume, 9),
    });
  });

  it('a periodic surface closes in both directions', () => {
    expectClosed(trianglesOf(tessellate([periodicRing()], 0.02)), 1);
  });

  it('one whose normals point inward is turned over', () => {
    const mesh = tessellate([mapPoints(sphere(), ([x, y, z, w]) => [-x, y, z, w])], 0.01);
    expectClosed(trianglesOf(mesh));
    expect(dot(vectorAt(mesh.normals, 300), vectorAt(mesh.positions, 300))).toBeCloseTo(1, 5);
  });

  it.each([1e-9, 1e-3, 1e9])('a sphere of radius %d gives the same mesh', (radius) => {
    const measures = measureMesh(tessellate([moved(sphere(), [0, 0, 0], radius)], 0.01 * radius));
    expect(measures).toMatchObject({
      closed: true,
      triangles: measureMesh(tessellate([sphere()], 0.01)).triangles,
    });
  });

  it('a sphere far from the origin keeps its volume', () => {
    expect(measureMesh(tessellate([moved(sphere(), [1e6, 1e6, 1e6])], 0.001))).toMatchObject({
      closed: true,
      volume: expect.closeTo(4.1888, 1),
    });
  });

  it('six faces of unlike curvature, lying any way round, make one shell', () => {
    const knots = clampedKnots(4, 3);
    const faces = [0, 1, 2, 3, 4, 5].map((face) =>
      surfaceFrom({ degree: [3, 3], size: [4, 4], knots: [knots, knots] }, (i, j) => {
        const point = [];
        point[face % 3] = (face < 3 ? 0 : 3) + (i % 3 !== 0 && j % 3 !== 0 ? (face - 2.5) * face * 0.1 : 0);
        point[(face + 1) % 3] = face % 2 === 0 ? i : 3 - j;
        point[(face + 2) % 3] = face % 2 === 0 ? j : i;
        return point;
      }),
    );
    expectClosed(trianglesOf(tessellate(faces, 0.01)));
  });
});

describe('the tolerance', () => {
  it('holds on any surface', () => {
    fc.assert(
      fc.property(
        surfaces({ mostDegree: 4 }),
        fc.array(fc.tuple(share, share), { minLength: 4, maxLength: 4 }),
        (surface, places) => {
          const triangles = trianglesOf(tessellate([surface], 0.05));
          for (const [s, t] of places) {
            expect(
              distanceToMesh(evaluate(surface, ...parametersAt(surface, s, t)).point, triangles),
            ).toBeLessThanOrEqual(0.05);
          }
        },
      ),
      { numRuns: 25 },
    );
  });

  it.each([0.05, 0.002])('of %d holds on a sphere, without wasting triangles', (tolerance) => {
    const middles = trianglesOf(tessellate([sphere()], tolerance)).map((corners) =>
      distanceToTriangle([0, 0, 0], corners),
    );
    const deepest = 1 - middles.reduce((a, b) => Math.min(a, b));
    expect(deepest).toBeLessThanOrEqual(tolerance);
    expect(deepest).toBeGreaterThan(tolerance / 5);
  });

  it('holds beside a heavy weight', () => {
    const heavy = mapPoints(wavy([4, 4]), (point, n) => (n === 5 ? [point[0], point[1], 3, 60] : point));
    const triangles = trianglesOf(tessellate([heavy], 0.05));
    for (const t of [0.002, 0.01, 0.05, 0.3])
      expect(distanceToMesh(evaluate(heavy, t, 0.3).point, triangles)).toBeLessThanOrEqual(0.05);
  });

  it('is refused where it needs too many triangles', () => {
    expect(() => tessellate([sphere()], 1e-9)).toThrow('past the limit of 20,000,000');
  });
});

describe('an open surface', () => {
  it('that is flat takes two triangles a patch', () => {
    const mesh = tessellate([sheet([6, 5], [3, 3], (u, v) => [3 * u, 2 * v, 0])], 1e-6);
    expect(measureMesh(mesh)).toMatchObject({
      triangles: 12,
      vertices: 12,
      closed: false,
      area: expect.closeTo(6, 12),
    });
  });

  it('keeps two normals along a crease, at one place', () => {
    const roof = surfaceFrom(
      {
        degree: [1, 1],
        size: [3, 2],
        knots: [
          [0, 0, 1, 2, 2],
          [0, 0, 1, 1],
        ],
      },
      (i, j) => [i, j, i % 2],
    );
    const mesh = tessellate([roof], 0.1);
    expect([mesh.places.length, measureMesh(mesh).vertices]).toEqual([8, 6]);
  });

  it('is not bridged where its knots break it', () => {
    const broken = surfaceFrom(
      {
        degree: [1, 1],
        size: [4, 2],
        knots: [
          [0, 0, 1, 1, 2, 2],
          [0, 0, 1, 1],
        ],
      },
      (i, j) => [i, j, 0],
    );
    expect(controlPoint(broken.net, 7)).toEqual([3, 1, 0, 1]);
    expect(inspectTriangles(trianglesOf(tessellate([broken], 0.1))).area).toBeCloseTo(2, 12);
  });
});
