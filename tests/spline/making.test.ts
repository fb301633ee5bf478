import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureSolids, seamsOf } from '../../src/analysis/index.ts';
import { distance, rotated } from '../../src/base/index.ts';
import { meshSolids } from '../../src/mesh/index.ts';
import { EXAMPLES } from '../../src/scene/index.ts';
import * as splines from '../../src/spline/index.ts';
import { angleBetween, expectClosed, expectNear, trianglesOf } from '../support/checks.ts';
import { flatNet, mapPoints, moved, parametersAt, share, surfaces, wavy } from '../support/surfaces.ts';

const {
  checked,
  circle,
  closestPlace,
  coons,
  curveByPoints,
  curveFrom,
  evaluate,
  extrude,
  loft,
  outlineOf,
  revolve,
  sweep,
} = splines;
const STAND = { foot: [0, 0, 0], up: 2 };
const Z_AXIS = { origin: [0, 0, 0], direction: [0, 0, 1] };
const polyline = (points, closed = false) => curveByPoints(points, { degree: 1, closed, through: false });
const samplesOf = (surface) =>
  Array.from(
    { length: 15 ** 2 },
    (_, n) =>
      evaluate(checked(surface), ...parametersAt(surface, (n % 15) / 14, Math.floor(n / 15) / 14)).point,
  );
const solid = (surface, details = {}) => ({
  ...surface,
  name: 'It',
  capped: false,
  thickness: 0,
  ...details,
});
const largest = (points, error) => Math.max(...points.map((point) => Math.abs(error(...point))));

/** From the nearest of a grid of starts. */
function gapTo(surface, point) {
  const starts = Array.from({ length: 169 }, (_, n) =>
    parametersAt(surface, (n % 13) / 12, Math.floor(n / 13) / 12),
  ).map((at) => [at, distance(splines.jetAt(surface, at).point, point)]);
  const nearest = starts
    .sort((a, b) => a[1] - b[1])
    .slice(0, surface.size[1] > 1 ? 3 : 40)
    .map(([at]) => at);
  return Math.min(...nearest.map((at) => closestPlace(surface, point, at).gap));
}

describe('a primitive is exact, faces outward, and has its area and volume:', () => {
  const π = Math.PI;
  it.each([
    ['sphere', splines.sphere(STAND, 2), (x, y, z) => Math.hypot(x, y, z - 2) - 2, 16 * π, (32 * π) / 3],
    [
      'torus',
      splines.torus(STAND, 3, 1),
      (x, y, z) => Math.hypot(Math.hypot(x, y) - 3, z - 1) - 1,
      12 * π * π,
      6 * π * π,
    ],
    [
      'cylinder',
      splines.cylinder(STAND, 1, 3, true),
      (x, y, z) => z * (z - 3) * (Math.hypot(x, y) - 1),
      8 * π,
      3 * π,
    ],
    [
      'cone',
      splines.cone(STAND, 3, 4, true),
      (x, y, z) => z * (Math.hypot(x, y) - 3 + 0.75 * z),
      24 * π,
      12 * π,
    ],
  ])('%s', (_, surface, equation, area, volume) => {
    expect(largest(samplesOf(surface), equation)).toBeLessThan(1e-13);
    // Where it lies furthest along x, its normal does not point back.
    const outermost = Array.from({ length: 40 }, (_, n) => evaluate(surface, 0, (n + 0.5) / 40)).reduce(
      (a, b) => (a.point[0] > b.point[0] ? a : b),
    );
    expect(outermost.normal[0]).toBeGreaterThan(0.5);
    const measures = measureSolids([solid(surface)], 1 / 30_000);
    expectNear([measures.area / area, measures.volume / volume], [1, 1], 4e-4);
  });
});

describe('from curves:', () => {
  it('a drawn curve passes through its points, open or closed, at any degree', () => {
    const points = [
      [0, 0, 0],
      [2, 0.2, 0],
      [3, 2, 1],
      [2.9, 2.3, 0],
      [0, 3, 0],
      [-1, 1, 0.5],
    ];
    for (const degree of [1, 2, 3, 5]) {
      for (const closed of [false, true]) {
        const curve = checked(curveByPoints(points, { degree, closed, through: true }));
        expect(splines.isPeriodic(curve, 0)).toBe(closed);
        expect(Math.max(...points.map((point) => gapTo(curve, point)))).toBeLessThan(1e-6);
      }
    }
  });

  it('revolving and extruding are exact, at any angle', () => {
    const slanted = polyline([
      [1, 0, 0],
      [1, 1, 1],
    ]);
    fc.assert(
      fc.property(share, (turn) => {
        const angle = 0.01 + turn * 6.27;
        const surface = revolve(slanted, Z_AXIS, angle);
        expect(largest(samplesOf(surface), (x, y, z) => x * x + y * y - z * z - 1)).toBeLessThan(1e-13);
        expectNear(evaluate(surface, 1, 0).point, [Math.cos(angle), Math.sin(angle), 0]);
      }),
    );
    expect(
      largest(samplesOf(extrude(circle(STAND, 1), [2, 0, 2])), (x, y, z) => Math.hypot(x - z, y) - 1),
    ).toBeLessThan(1e-13);
    expect(() =>
      revolve(
        polyline([
          [0, 0, 0],
          [0, 0, 1],
        ]),
        Z_AXIS,
        1,
      ),
    ).toThrow('lies on the axis');
  });

  it('a circle swept around a circle is a closed torus', () => {
    const surface = sweep(circle({ foot: [9, 9, 9], up: 0 }, 0.5), circle(STAND, 2), { normal: [1, 0, 0] });
    expect(largest(samplesOf(surface), (x, y, z) => Math.hypot(Math.hypot(x, y) - 2, z) - 0.5)).toBeLessThan(
      2e-3,
    );
    expectClosed(trianglesOf(meshSolids([solid(surface)], 0.02).mesh), 1);
  });

  it('a loft holds every section, whatever their degrees, weights, order and directions', () => {
    const sections = [
      curveFrom(
        2,
        [0, 0, 0, 1, 1, 1],
        [
          [2, 0, 0],
          [2, 1, 0, Math.SQRT1_2],
          [2, 1, 1],
        ],
      ),
      polyline([
        [0, 1, 1],
        [0, 0.7, 0.2],
        [0, 0, 0],
      ]),
      curveByPoints(
        [
          [5, 0, 0],
          [5, 0.2, 0.1],
          [5, 0.3, 0.5],
          [5, 0.2, 0.8],
          [5, 0.4, 1],
        ],
        { degree: 3, closed: false, through: false },
      ),
      polyline([
        [3.5, 0, 0],
        [3.5, 1, 1],
      ]),
    ];
    const surface = checked(loft(sections, false));
    expect(
      Math.max(
        ...sections
          .flatMap(outlineOf)
          .filter((_, n) => n % 3 === 0)
          .map((point) => gapTo(surface, point)),
      ),
    ).toBeLessThan(1e-5);
    const keel = [0, 1]
      .map((u) => Array.from({ length: 9 }, (_, n) => evaluate(surface, u, n / 8).point))
      .find(([start]) => start[1] === 0);
    expect(largest(keel, (_, y, z) => Math.hypot(y, z))).toBeLessThan(1e-15);
    expect(keel.map(([x]) => x)).toEqual(
      keel.map(([x]) => x).sort((a, b) => (keel[0][0] === 0 ? a - b : b - a)),
    );
    expect(() => loft([sections[0], sections[0]], false)).toThrow('on top of each other');
  });

  it('a Coons patch has its four curves as borders, and is the saddle between four lines', () => {
    const corners = [
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 1],
      [0, 1, 0],
    ];
    const lines = [
      [0, 1],
      [3, 2],
      [1, 2],
      [0, 3],
    ].map((ends) =>
      splines.refine(splines.elevateDegree(polyline(ends.map((n) => corners[n])), 0), 0, 1 + ends[0]),
    );
    expect(largest(samplesOf(coons(lines)), (x, y, z) => z - x * y)).toBeLessThan(1e-13);
    const arc = curveFrom(
      2,
      [3, 3, 3, 4, 4, 4],
      [
        [0, 0, 0, 1],
        [0.5, -1, 0, 3],
        [1, 0, 0, 5],
      ],
    );
    const patch = checked(coons(lines.with(0, arc)));
    expect(Math.max(...outlineOf(arc).map((point) => gapTo(patch, point)))).toBeLessThan(1e-6);
    expect(() => coons(lines.with(0, moved(arc, [0, 0, 1])))).toThrow('ends meet');
  });
});

it('a matched edge has no gap and no angle, and its neighbour keeps its shape', () => {
  fc.assert(
    fc.property(surfaces({ mostDegree: 3 }), surfaces({ mostDegree: 3 }), (a, b) => {
      const [moving, fixed] = splines.matchEdge(moved(a, [9, 1, 0]), b, true).map(checked);
      expectNear(samplesOf(fixed).flat(), samplesOf(b).flat(), 1e-8);
      const on = (surface, border, s) =>
        evaluate(
          surface,
          ...splines.placeOnBorder(surface, border, parametersAt(surface, s, s)[border.along]),
        );
      const misses = splines.BORDERS.flatMap((own) =>
        splines.BORDERS.flatMap((other) =>
          [false, true].map((back) =>
            Math.max(
              ...[0.137, 0.581].map((s) => {
                const [p, q] = [on(moving, own, s), on(fixed, other, back ? 1 - s : s)];
                return distance(p.point, q.point) + Math.sin(angleBetween(p.normal, q.normal));
              }),
            ),
          ),
        ),
      );
      expect(Math.min(...misses)).toBeLessThan(1e-6);
    }),
    { numRuns: 25 },
  );
});

it('shared edges give their gap and their angle, also where one meets two', () => {
  const bent = mapPoints(flatNet(4), ([x, y, z]) => rotated([-x, y, z], [0, 1, 0], Math.PI / 6));
  expect(seamsOf([moved(flatNet(4), [0, 0, -0.01]), bent])).toMatchObject([
    { gap: expect.closeTo(0.01, 9), angle: expect.closeTo(30, 9) },
  ]);
  expect(
    seamsOf([flatNet(4), ...splines.split(bent, 1, 0.4)])
      .map(({ angle }) => Math.round(angle))
      .sort(),
  ).toEqual([0, 30, 30]);
  expect(seamsOf([splines.sphere(STAND, 1)])).toMatchObject([
    { gap: expect.closeTo(0, 12), angle: expect.closeTo(0, 6) },
  ]);
});

it('smoothing takes a bump out, leaves an even bend alone, and moves only the points that may follow', () => {
  const plane = splines.sheet([9, 9], [3, 3], (u, v) => [u, v, u * u + v]);
  const all = new Float32Array(81).fill(1);
  const pointsOf = (surface, shares) => splines.controlPoints(splines.smooth([{ surface, shares }], 40)[0]);
  expectNear(pointsOf(plane, all).flat(), splines.controlPoints(plane.net).flat());
  const bump = mapPoints(plane, (point, n) => point.with(2, point[2] + Number(n === 40)));
  expectNear(
    pointsOf(
      bump,
      all.map((_, n) => Number(n === 40)),
    ).flat(),
    splines.controlPoints(plane.net).flat(),
    1e-6,
  );
  expect(largest(pointsOf(bump, all), (x, y, z) => z - x * x - y)).toBeLessThan(0.2);
});

describe('a closed mesh comes from', () => {
  function closedMesh(surfaces, genus) {
    const { mesh, warnings } = meshSolids(surfaces, 0.003);
    const { volume, area } = measureSolids(surfaces, 1 / 5000);
    expectClosed(trianglesOf(mesh), genus);
    return { volume, warnings, area };
  }

  it('caps on a U, which no fan could fill, turned any way', () => {
    const outline = [
      [0, 0],
      [3, 0],
      [3, 3],
      [2, 3],
      [2, 1],
      [1, 1],
      [1, 3],
      [0, 3],
    ].map(([x, y]) => [x, y, 0]);
    for (const [points, angle] of [
      [outline, 0],
      [outline.toReversed(), 1],
    ]) {
      const wall = splines.refine(extrude(polyline(points, true), [0, 0, 2]), 0, 5);
      const turned = mapPoints(wall, (point) => rotated(point.slice(0, 3), [0.6, 0, 0.8], angle));
      expect(closedMesh([solid(turned, { capped: true })], 0)).toEqual({
        volume: expect.closeTo(14, 9),
        area: expect.closeTo(46, 9),
        warnings: [],
      });
    }
  });

  it('caps between two tubes, which leave the hole', () => {
    const tubes = [2, 1].map((radius) => solid(splines.cylinder(STAND, radius, 1, false), { capped: true }));
    expect(closedMesh(tubes, 1).volume).toBeCloseTo(3 * Math.PI, 1);
  });

  it("a hull's flat transom and deck, and with a warning from a deck that is not flat", () => {
    const { objects } = EXAMPLES.find(({ id }) => id === 'hull').create();
    expect(closedMesh(objects, 0).warnings).toEqual([]);
    const sheer = objects.map((half) => mapPoints(half, ([x, y, z, w]) => [x, y, z * (1 + x * x * 0.03), w]));
    expect(closedMesh(sheer, 0).warnings).toEqual([expect.stringContaining('1 opening that is not planar')]);
  });

  it('thickness, on either side, with a mitre at a crease and a warning where it folds', () => {
    const ball = splines.sphere(STAND, 1);
    for (const thickness of [0.2, -0.2]) {
      expect(
        measureSolids([solid(ball, { thickness })], 1 / 5000).volume /
          ((4 / 3) * Math.PI * Math.abs((1 + thickness) ** 3 - 1)),
      ).toBeCloseTo(1, 2);
      expect(closedMesh([solid(flatNet(4), { thickness })], 0).volume).toBeCloseTo(9 * 0.2, 9);
    }
    const walls = [
      polyline([
        [2, 0, 0],
        [0, 0, 0],
      ]),
      polyline([
        [0, 2, 0],
        [0, 0, 0],
      ]),
    ].map((line) => solid(extrude(line, [0, 0, 1]), { thickness: 0.5 }));
    expect(closedMesh(walls, 0).volume).toBeCloseTo(4 - 1.5 ** 2, 6);
    expect(meshSolids([solid(wavy([8, 8]), { thickness: 3 })], 0.01).warnings).toEqual([
      expect.stringContaining('cuts itself'),
    ]);
  });
});
