import { describe, expect, it, vi } from 'vitest';
import { cross, dot, length, subtract, vectorAt } from '../../src/base/index.ts';
import { meshField, parseEquation } from '../../src/index.ts';
import { meshField as meshWithDetails } from '../../src/mesh/index.ts';
import { expectClosed, expectNear, inspectTriangles, trianglesOf } from '../support/checks.ts';
import { readSample } from '../support/samples.ts';

const cube = (reach, centre = 0) => ({
  min: Array(3).fill(centre - reach),
  max: Array(3).fill(centre + reach),
});
const verticesOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, n) => vectorAt(positions, 3 * n));
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Each edge is run as often one way as the other. Unlike `expectClosed`, sheets may touch. */
function expectWatertight({ indices }) {
  const balance = new Map();
  indices.forEach((from, corner) => {
    const to = indices[corner % 3 === 2 ? corner - 2 : corner + 1];
    const edge = `${Math.min(from, to)} ${Math.max(from, to)}`;
    balance.set(edge, (balance.get(edge) ?? 0) + Math.sign(to - from));
  });
  expect([...balance.values()].filter(Boolean)).toEqual([]);
}

describe.each(['cubes', 'tetrahedra', 'nets', 'dual'])('%s', (mesher) => {
  const mesh = (text, bounds, cells) => meshField(parseEquation(text), { bounds, cells, mesher });

  it('closes a sphere across words and tiles, with radial normals', async () => {
    const result = await mesh('x^2 + y^2 + z^2 = 1', { min: [-1.1, -1.3, -1.2], max: [1.6, 1.1, 1.2] }, 67);
    expect(expectClosed(trianglesOf(result)).volume / ((4 / 3) * Math.PI)).toBeCloseTo(1, 2);
    expect(largest(verticesOf(result).map((point) => length(point) - 1))).toBeLessThan(1e-3);
    expect(
      largest(
        verticesOf(result).map((point, n) => dot(point, vectorAt(result.normals, 3 * n)) / length(point) - 1),
      ),
    ).toBeLessThan(1e-6);
  });

  it('gives a torus its hole', async () => {
    expect(
      expectClosed(trianglesOf(await mesh('(hypot(x, y) - 1)^2 + z^2 = 0.16', cube(1.5), 40)), 1).volume,
    ).toBeCloseTo(0.32 * Math.PI ** 2, 0);
  });

  it('is watertight in all 256 cases of a cell, and in their neighbours', async () => {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7];
    const field = parseEquation(
      `min(${corners.map((c) => `(x - ${c & 1})^2 + (y - ${(c >> 1) & 1})^2 + (z - ${c >> 2})^2 + a_${c}`)})`,
    );
    for (let signs = 1; signs < 256; signs++) {
      const parameters = Object.fromEntries(
        corners.map((c) => [`a_${c}`, (signs >> c) & 1 ? -0.3 - 0.01 * c : 0.4]),
      );
      const result = await meshField({ ...field, parameters }, { bounds: cube(1.5, 0.5), cells: 3, mesher });
      const found = inspectTriangles(trianglesOf(result));
      expectWatertight(result);
      expect([found.volume > 0, found.smallest > 0], `case ${signs}`).toEqual([true, true]);
      if (mesher === 'cubes' || mesher === 'tetrahedra') expect(found.border, `case ${signs}`).toEqual([]);
    }
  });

  it('is watertight in noise', async () => {
    const result = await mesh(
      'max(sin(917x + 31yz) + sin(713y + 57xz) + sin(811z), x^2 + y^2 + z^2 - 1)',
      cube(1.2),
      20,
    );
    expectWatertight(result);
    if (mesher === 'cubes' || mesher === 'tetrahedra')
      expect(inspectTriangles(trianglesOf(result)).border).toEqual([]);
  });

  it('loses no triangle, and makes none without area, where the surface passes through grid points', async () => {
    expect(expectClosed(trianglesOf(await mesh('|x| + |y| + |z| = 1', cube(2), 32))).volume).toBeCloseTo(
      4 / 3,
      1,
    );
    const plane = inspectTriangles(trianglesOf(await mesh('x = 0', cube(1), 20)));
    expect(plane.area).toBeCloseTo(mesher === 'nets' || mesher === 'dual' ? 1.9 ** 2 : 4, 1);
    expect(plane.smallest).toBeGreaterThan(0);
  });

  it.each([
    ['z = tan(x)', ([x, , z]) => Math.sin(x - Math.atan(z))],
    ['z = 1/(xy)', ([x, y, z]) => (x * y * z - 1) / Math.hypot(x * y, y * z, x * z)],
    ['z = floor(x) + 0.3', ([, , z]) => Math.sin(Math.PI * (z - 0.3))],
    ['z = sqrt(4 - x^2 - y^2)', (point) => length(point) - 2],
    ['z = log(x)', ([x, , z]) => (x - Math.exp(z)) / Math.hypot(1, x)],
  ])('%s has no false sheet and no junk', async (text, distanceOf) => {
    const result = await mesh(text, cube(3), 48);
    const middles = trianglesOf(result).map((corners) =>
      [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 3, 0)),
    );
    expect(inspectTriangles(trianglesOf(result)).area).toBeGreaterThan(20);
    expect(largest(middles.map(distanceOf))).toBeLessThan(0.04);
    expect(
      largest(verticesOf(result).map((_, n) => length(vectorAt(result.normals, 3 * n)) - 1)),
    ).toBeLessThan(1e-6);
  });

  it('holds a field that overflows float32', async () => {
    const { volume } = expectClosed(trianglesOf(await mesh('x^100 + y^100 + z^100 = 1', cube(3.05), 61)));
    expect(Math.abs(volume / 8 - 1)).toBeLessThan(0.2);
  });

  it.each([
    [1e-9, 0],
    [1e9, 0],
    [1, 1e6],
  ])('meshes a sphere of radius %d at %d', async (radius, centre) => {
    const text = `(x - ${centre})^2 + (y - ${centre})^2 + (z - ${centre})^2 = ${radius}^2`;
    const result = await mesh(text, cube(1.3 * radius, centre), 24);
    const unit = { ...result, positions: result.positions.map((value) => (value - centre) / radius) };
    expect(Math.abs(expectClosed(trianglesOf(unit)).volume / ((4 / 3) * Math.PI) - 1)).toBeLessThan(0.02);
  });

  it.each(['x^2 + y^2 + z^2 = 1', 'z = tan(2x)'])(
    'meshes %s in blocks to the same triangles as whole',
    async (text) => {
      const meshing = { bounds: cube(1.3), cells: 21, mesher, refinement: { angle: 8, length: null } };
      const keysOf = (part) =>
        trianglesOf(part).map((corners) =>
          corners
            .flat()
            .map((value) => (value + 0.123456789).toFixed(6))
            .join(),
        );
      const blocks = await Promise.all(
        [0, 1, 2].map((index) =>
          meshWithDetails(parseEquation(text), meshing, { block: { index, count: 3 } }),
        ),
      );
      expect(blocks.flatMap(keysOf).sort()).toEqual(
        keysOf(await meshWithDetails(parseEquation(text), meshing)).sort(),
      );
    },
  );

  it.each([
    ['box', 4 * 1.3],
    ['sphere', (Math.PI * 1.3 ** 2 * (3 - 1.3)) / 3],
  ])('caps a half space at a %s', async (clip, volume) => {
    const result = await meshWithDetails(parseEquation('1e6 z < 3e5'), {
      bounds: cube(1),
      cells: 32,
      mesher,
      clip,
      cap: true,
    });
    const found = expectClosed(trianglesOf(result));
    expect(Math.abs(found.volume / volume - 1)).toBeLessThan(0.02);
    expectNear(found.min, [-1, -1, -1], 0.01);
  });

  it('clips a plane to a disc', async () => {
    const result = await meshWithDetails(parseEquation('z = 0.6'), {
      bounds: cube(1),
      cells: 31,
      mesher,
      clip: 'sphere',
    });
    expect(inspectTriangles(trianglesOf(result))).toMatchObject({
      area: expect.closeTo(0.64 * Math.PI, 2),
      euler: 1,
    });
  });

  it('is refined by angle and by length, and simplified to a budget, and stays closed', async () => {
    const ball = (options) =>
      meshWithDetails(parseEquation('x^2 + y^2 + z^2 = 1'), {
        bounds: cube(1.3),
        cells: 6,
        mesher,
        ...options,
      });
    const errorOf = (result) => Math.abs(expectClosed(trianglesOf(result)).volume / ((4 / 3) * Math.PI) - 1);
    expect(errorOf(await ball({ refinement: { angle: 6, length: null } }))).toBeLessThan(
      errorOf(await ball({})) / 4,
    );
    const short = trianglesOf(await ball({ refinement: { angle: 90, length: 0.15 } }));
    expect(
      largest(
        short.flatMap((corners) =>
          corners.map((corner, k) => length(subtract(corner, corners[(k + 1) % 3]))),
        ),
      ),
    ).toBeLessThanOrEqual(0.15);
    const simple = await ball({ cells: 40, budget: 600 });
    expect(simple.indices.length / 3).toBeLessThanOrEqual(600);
    expect(errorOf(simple)).toBeLessThan(0.04);
  });

  it('is empty where the field never changes its sign', async () => {
    expect(await mesh('(x^2 + y^2 - 1)^2', cube(2), 16)).toEqual({
      positions: new Float64Array(),
      normals: new Float32Array(),
      indices: new Uint32Array(),
    });
  });
});

it('dual contouring keeps the volume of a tilted box to 0.1% on a coarse grid, and folds only slivers at its corners', async () => {
  const text = 'max(|0.8x + 0.6y| - 1, |-0.48x + 0.64y + 0.6z| - 0.8, |0.36x - 0.48y + 0.8z| - 0.6)';
  const result = await meshField(parseEquation(text), { bounds: cube(1.6), cells: 32, mesher: 'dual' });
  expectWatertight(result);
  expect(Math.abs(inspectTriangles(trianglesOf(result)).volume / 3.84 - 1)).toBeLessThan(1e-3);
  const folded = trianglesOf(result).filter(
    ([a, b, c]) => dot(a, cross(subtract(b, a), subtract(c, a))) <= 0,
  );
  expect(inspectTriangles(folded).area).toBeLessThan(2 * 0.1 ** 2);
});

describe('the lanes', () => {
  const lanesFor = async (text, bounds) =>
    (await meshWithDetails(parseEquation(text), { bounds, cells: 64, mesher: 'nets' })).lanes;

  it('are float32 where that is enough, and float64 where terms cancel', async () => {
    expect(await lanesFor('sin(x) cos(y) + sin(y) cos(z) + sin(z) cos(x)', cube(6))).toBe('float32');
    const cancelling = '(x + 1000)^2 - 2000x - 1000000 + y^2 + z^2 = 1';
    expect(await lanesFor(cancelling, cube(1.5))).toBe('float64');
    expect(
      largest(
        verticesOf(await meshField(parseEquation(cancelling), { bounds: cube(1.5) })).map(
          (point) => length(point) - 1,
        ),
      ),
    ).toBeLessThan(1e-3);
  });

  it('are float64 for the Labs septic', async (context) => {
    const [, text] = /surface_equation=(.*)/.exec(
      readSample(context, 'jsurf/record_labsseptic.jsurf').toString(),
    );
    expect(await lanesFor(text, cube(9.55))).toBe('float64');
  });
});

describe('meshField', () => {
  it('takes new parameters without compiling again, and its bounds from the text', async () => {
    const field = parseEquation('ContourPlot3D[x^2 + y^2 + z^2 == r^2, {x, -9, 9}, {y, -9, 9}, {z, 0, 9}]');
    await meshField(field);
    const compilers = [vi.spyOn(WebAssembly, 'Module'), vi.spyOn(WebAssembly, 'compile')];
    const { min, max } = inspectTriangles(trianglesOf(await meshField({ ...field, parameters: { r: 7 } })));
    expectNear([...min, ...max], [-7, -7, 0, 7, 7, 7], 0.01);
    expect(compilers.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  });

  it('refuses a mesh that would pass the limit', async () => {
    await expect(meshField(parseEquation('cos(9x) + cos(9y) + cos(9z)'), { cells: 1024 })).rejects.toThrow(
      '20,000,000',
    );
  });

  it.each([
    [{ cells: 1025 }, 'from 1 to 1,024'],
    [{ cells: 2.5 }, 'cells is 2.5'],
    [{ bounds: { min: [0, 0, 0], max: [1, 0, 1] } }, 'the bounds of y are 0 and 0'],
    [{ bounds: { min: [0, 0], max: [1, 1] } }, 'the bounds of z'],
    [{ mesher: 'toString' }, 'there is no mesher "toString"'],
  ])('refuses %j', async (options, message) => {
    await expect(meshField(parseEquation('x'), options)).rejects.toThrow(message);
  });
});
