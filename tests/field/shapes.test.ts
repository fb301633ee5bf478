import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  evaluatorOf,
  FORMS,
  paintOf,
  readShape,
  signatureOf,
  TextError,
  withNumbers,
} from '../../src/field/index.ts';
import * as library from '../../src/index.ts';
import { MESHER_NAMES } from '../../src/mesh/index.ts';
import { expectClosed, expectNear, trianglesOf } from '../support/checks.ts';
import { MEANINGS, places, shapes } from '../support/shapes.ts';

const { parseShape, shapeField, compile, meshField, sphere, smoothUnion, translate, union } = library;
const valueOf = (text, ...point) => evaluatorOf(parseShape(text))(...point)[0];
const paintAt = (text, ...point) => evaluatorOf(paintOf(parseShape(text)))(...point);

describe('a shape', () => {
  it('has every form in the library, in these tests, and with an example that works', () => {
    expect(Object.keys(FORMS).filter((form) => !(form in library))).toEqual([]);
    expect(Object.keys(FORMS).filter((form) => !(form in MEANINGS))).toEqual(['point']);
    for (const [form, { arguments: all }] of Object.entries(FORMS))
      expect(
        valueOf(`${form}(${all.map(({ example }) => example).join()})`, 1, 2, 3),
        signatureOf(form),
      ).not.toBeNaN();
  });

  it('has the distance of its definition, from a text as from the library', () => {
    fc.assert(
      fc.property(shapes, fc.array(places, { minLength: 8 }), ({ text, shape, meaning }, points) => {
        for (const evaluate of [parseShape(text), shapeField(shape)].map((field) => evaluatorOf(field)))
          for (const point of points) expect(evaluate(...point)[0]).toBeCloseTo(meaning(point), 10);
      }),
      { numRuns: 200 },
    );
  });

  it('has nothing outside the bounds that it finds', () => {
    fc.assert(
      fc.property(shapes, ({ text, meaning }) => {
        const { min, max } = parseShape(text).bounds;
        const onFaces = Array.from({ length: 600 }, (_, n) =>
          [0.8191, 0.671, 0.5497].map(
            (step, k) => min[k] + (max[k] - min[k]) * (n % 3 === k ? n % 2 : (n * step) % 1),
          ),
        );
        // An empty shape gets any box.
        expect(Math.min(...onFaces.map(meaning))).toBeGreaterThan(0);
      }),
      { numRuns: 150 },
    );
  });

  it.each([
    ['rotateX(1, rotateY(2, rotateZ(3, sphere(2))))', [2, 2, 2]],
    ['rotateZ(pi / 4, box([1, 1, 3]))', [Math.SQRT2, Math.SQRT2, 3]],
    ['scale(1e-4, extrude([1, 0, 0], sphere(1)))', [2e-4, 1e-4, 1e-4]],
    ['repeat([2, 0, 0], [4, 1, 1], sphere(0.5))', [3.5, 0.5, 0.5]],
    ['intersection(sphere(1), repeat([0.3, 0.3, 0.3], sphere(0.1)))', [1, 1, 1]],
  ])('%s gets tight bounds', (text, halves) => {
    const { bounds, endless } = readShape(text).boundsFor({});
    expectNear(
      bounds.max.map((value, k) => value / halves[k]),
      [1.08, 1.08, 1.08],
      1e-9,
    );
    expect(endless).toBe(false);
  });

  it.each([
    'plane([0, 1, 0], 0)',
    'union(sphere(1), plane([0, 1, 0], -1))',
    'repeat([2, 0, 2], sphere(0.5))',
  ])('%s is endless, and shows a part', async (text) => {
    expect(readShape(text).boundsFor({}).endless).toBe(true);
    expect((await meshField(parseShape(text), { cells: 24 })).indices.length).toBeGreaterThan(0);
  });

  it.each(MESHER_NAMES)('gives closed meshes of the right volume by %s', async (mesher) => {
    for (const [text, volume, genus] of [
      ['box([1, 0.5, 0.75])', 3, 0],
      ['torus(1, 0.4)', 2 * Math.PI ** 2 * 0.16, 1],
      ['difference(cylinder(1, 0.5), cylinder(0.5, 1))', 0.75 * Math.PI, 1],
    ]) {
      const mesh = await meshField(parseShape(text), { cells: 32, mesher });
      expect(Math.abs(expectClosed(trianglesOf(mesh), genus).volume / volume - 1)).toBeLessThan(0.025);
    }
  });

  it("has a box's gradient inside it and on its very face", () => {
    for (const text of ['box([1, 1, 1])', 'extrude([1, 1, 1], point)', 'cylinder(1, 1)'])
      for (const x of [0.9, 1, 1.1])
        expectNear(evaluatorOf(parseShape(text), true)(x, 0.2, 0), [x - 1, 1, 0, 0]);
  });

  it('blends its colours through the smooth forms', () => {
    const pair =
      'color([1, 0, 0], translate([-1, 0, 0], sphere(1))), color([0, 0, 1], translate([1, 0, 0], sphere(1)))';
    expectNear(paintAt(`smoothUnion(0.5, ${pair})`, 0, 0.3, 0), [0.5, 0, 0.5, 1]);
    expectNear(paintAt(`smoothUnion(0.5, ${pair})`, -2, 0, 0), [1, 0, 0, 1]);
    expectNear(paintAt(`union(${pair})`, 0.01, 0.3, 0), [0, 0, 1, 1]);
    expectNear(
      paintAt('union(color([1, 0, 0], sphere(1)), translate([5, 0, 0], sphere(1)))', 6, 0, 0),
      [0, 0, 0, 0],
    );
    expectNear(paintAt('difference(color([0, 1, 0], sphere(2)), sphere(1))', 1, 0, 0), [0, 1, 0, 1]);
  });
});

describe('the language', () => {
  it.each([
    ['r = 2\nsphere(r)', 1],
    ['r = 2; half = r / 2 # A note\n// Another\n\nsphere(-half^2 + 2 * 1.5)', 1],
    ['v = [1, 2, 3] * 2 - 1\nbox(min(v, 2))', 2],
    ['box = Box([1, 1, 1,])\r\nUNION(\r\n  box,\r\n  Translate([−9, 0, 0], box),\r\n)', 2],
    ['größe = .5e1\nsphere(größe - sqrt(4) × cos(0))', 0],
    ['a = point\n(inflate(1 + t, a))', 2],
    ['t = 2\nsphere(t)', 1],
    ['constructor = 2\n__proto__ = 1\nsphere(constructor - __proto__)', 2],
  ])('reads %j', (text, value) => {
    expect(valueOf(text, 3, 0, 0)).toBeCloseTo(value, 12);
  });

  it.each([
    ['', 'line 1, column 1: the text must end with the shape'],
    ['a = sphere(1)', 'add a last line such as "a"'],
    ['r = 1\nr', 'line 2, column 1: the last line must be a shape'],
    [
      'sphere([1, 2, 3])',
      'line 1, column 8: argument 1 of sphere(radius) must be a number, but this is a vector',
    ],
    ['translate(sphere(1), [1, 0, 0])', 'column 11: argument 1 of translate(offset, shape) must be a vector'],
    ['box([1, 2])', 'column 5: a vector has three parts, but this has 2'],
    ['sphere(1) + 1', 'column 1: "+" takes numbers and vectors'],
    ['sphere(1, 2)', 'this has 2 arguments, but the form is sphere(radius)'],
    ['\n  sphear(1)', 'line 2, column 3: there is no function "sphear"; did you mean sphere?'],
    ['radius = 1\nsphere(radus)', 'line 2, column 8: "radus" is not defined; did you mean radius?'],
    ['a = union(a, point)\na', '"a" is used before it is defined'],
    ['a = 1\na = 2\nsphere(a)', 'line 2, column 1: "a" is defined twice'],
    ['a = union(point,\nb = point\nb', 'line 1, column 10: this "(" is never closed'],
    ['union(point point)', 'column 13: expected "," or ")"'],
    ['union(sphere(1)', 'column 6: this "(" is never closed'],
    ['sphere(1)\nbox([1, 1, 1])', 'line 2, column 1: only the last line'],
    ['k = 0\nscale(k, point)', 'line 2, column 7: the factor of scale must be above zero, but is 0'],
    ['color([255, 0, 0], point)', 'must have parts from 0 to 1'],
    ['sphere(1 / 0)', 'must be finite'],
    ['mirror([0, 0, 0], point)', 'must not be zero'],
    ['sphere(1) @', 'column 11: "@" has no meaning'],
    [`${'('.repeat(600)}point${')'.repeat(600)}`, 'limit of 500 levels'],
  ])('marks the fault in %j', (text, message) => {
    expect(() => parseShape(text)).toThrow(message);
  });

  it('gives a shape or a located error for any text', () => {
    const damaged = fc
      .tuple(
        shapes,
        fc.nat(),
        fc.nat(6),
        fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), fc.constantFrom(...'(),[]=-^#\n;t')),
      )
      .map(
        ([{ text }, at, cut, more]) =>
          text.slice(0, at % text.length) + more + text.slice((at % text.length) + cut),
      );
    fc.assert(
      fc.property(damaged, (text) => {
        try {
          expect(parseShape(text).bounds.min.every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(TextError);
          expect(error.end).toBeLessThanOrEqual(text.length);
        }
      }),
      { numRuns: 500 },
    );
  });

  it('keeps its graph while named numbers change in its text', () => {
    const text = 'a = 1 # one\nb = -2\nc = a + 1\ntranslate([b, 0, 0], sphere(c))';
    const { field, numbers } = readShape(text);
    const changed = withNumbers(text, numbers, { a: 0.25, b: 3 });
    expect(changed).toBe(text.replace('a = 1', 'a = 0.25').replace('-2', '3'));
    expect(parseShape(changed).graph).toBe(field.graph);
    expect(parseShape(changed).parameters).toEqual({ a: 0.25, b: 3 });
    expect(valueOf(changed, 0, 0, 0)).toBe(1.75);
  });

  it('takes a long chain of definitions, and refuses one that doubles past the limit', () => {
    const chain = (count, step) =>
      [
        's0 = sphere(1)',
        ...Array.from({ length: count }, (_, n) => `s${n + 1} = ${step(`s${n}`, n)}`),
        `s${count}`,
      ].join('\n');
    expect(
      valueOf(
        chain(4000, (s) => `translate([1, 0, 0], ${s})`),
        4000,
        0,
        3,
      ),
    ).toBe(2);
    expect(() => parseShape(chain(40, (s, n) => `union(${s}, translate([${n + 1}, 1, 1], ${s}))`))).toThrow(
      'limit of 1,000,000 nodes',
    );
  });
});

describe('the library', () => {
  it('writes GLSL that grows with the graph, however often a shape is used', () => {
    const lengthAt = (depth) =>
      compile(
        Array.from({ length: depth }).reduce(
          (s, _, n) => smoothUnion(0.1, s, library.inflate(n + 1, s)),
          sphere(1),
        ),
      ).length;
    expect(lengthAt(60) / lengthAt(30)).toBeLessThan(2.2);
    expect(compile(union(sphere(1), translate([1, 0, 0], sphere(1))))).toMatch(
      /^float shape\(vec3 p\) \{[^{}]*\}\n$/,
    );
  });

  it.each([
    [() => sphere('1'), 'argument 1 of sphere(radius) must be a number, not "1"'],
    [() => translate([1, 0], sphere(1)), 'must be a vector, not a list of 2'],
    [() => union(sphere(1), 2), 'must be a shape, not 2'],
    [() => union(), 'wrong number of arguments'],
    [() => sphere(NaN), 'must be finite'],
    [() => compile('sphere(1)'), 'compile takes a shape'],
  ])('refuses bad arguments: %#', (call, message) => {
    expect(call).toThrow(message);
  });
});
