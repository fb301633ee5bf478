import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TextError, float64Evaluator, inputsOf, parseEquation } from '../../src/field/index.ts';
import { readSample } from '../support/samples.ts';

const [x, y, z] = [0.3, -0.7, 0.55];
const { sin, cos, sqrt, abs, exp, log, PI } = Math;

function valueOf(text) {
  const field = parseEquation(text);
  return float64Evaluator(field.graph, inputsOf(field))(x, y, z)[0];
}

it('reads the sample equations', (context) => {
  const rows = readSample(context, 'equations.tsv').toString().trim().split('\n').slice(1);
  for (const [written, , value] of rows.map((row) => row.split('\t'))) {
    const text = written.replace(/\\n(?![a-z]{2})/g, '\n');
    if (value === 'error') expect(() => valueOf(text), text).toThrow(TextError);
    else expect(valueOf(text), text).toBeCloseTo(Number(value), 12);
  }
});

describe.each(
  Object.entries({
    'plain text': [
      ['2xy - x(y+1) + 1/2x', 2 * x * y - x * (y + 1) + x / 2],
      ['-2^2^-x z', -(2 ** (2 ** -x)) * z],
      ['x^2y + e^2x', x * x * y + exp(2) * x],
      ['xyz = 1', x * y * z - 1],
      ['kx = 2', x - 2],
      ['kx = 2; kx + y', 2 + y],
      ['x > y', y - x],
      ['1 < x + y <= 2', 1 - x - y],
      ['x < 1 and y < 0 or z > 9', Math.min(Math.max(x - 1, y), 9 - z)],
      ['sin 2x cos y', sin(2 * x) * cos(y)],
      ['SIN(Pi x) + sinx + xexp(y)', sin(PI * x) + sin(x) + x * exp(y)],
      ['|x||y| + ||x| - 1| + 2|z|', abs(x * y) + 0.7 + 2 * z],
      ['max(1,5) + (1,5) + max((2,5), x)', 9],
      ['x + R - r, R = 3, r = 0,5', x + 2.5],
      ['x^2 = a where a = 4', x * x - 4],
      ['x +\n y\n + z\r\n= 1.', x + y + z - 1],
      ['f(x, y, z) = x + y = 1', x + y - 1],
      ['f(a, b, c) = a - 2c', x - 2 * z],
      ['F = x - 1; F = 0', x - 1],
      ['r1 = 2; a_0 = 3; r1 x + a_{0} y + a₀z', 2 * x + 3 * y + 3 * z],
      ['r = 2; unused = 5; F = x - r', x - 2],
      ['Z = EXP(X) + Y', z - exp(x) - y],
      ['x + X + t', x + 1],
      ['t = 2; e = 3; tx + e', 2 * x + 3],
      ['(x > 0) y + (y >= 0) z', y],
    ],
    functions: [
      ['tan(x) + cot(y) + sec(z) + csc(x)', Math.tan(x) + 1 / Math.tan(y) + 1 / cos(z) + 1 / sin(x)],
      [
        'asin(x) + 2arccos(y) + 3atan(z) + 4atan2(y, -x)',
        Math.asin(x) + 2 * Math.acos(y) + 3 * Math.atan(z) + 4 * Math.atan2(y, -x),
      ],
      ['sinh(x) + 2cosh(y) + 3tanh(z) + tanh(1000y)', Math.sinh(x) + 2 * Math.cosh(y) + 3 * Math.tanh(z) - 1],
      ['asinh(y) + 2acosh(1 + x) + 3artanh(z)', Math.asinh(y) + 2 * Math.acosh(1 + x) + 3 * Math.atanh(z)],
      ['ln(x) + log10(z) + 2log2(x) + log(8, 2)', log(x) + Math.log10(z) + 2 * Math.log2(x) + 3],
      [
        'cbrt(y) + hypot(x, y, z) + pow(x, z) + x^1.5 + y^-3',
        Math.cbrt(y) + Math.hypot(x, y, z) + x ** z + x ** 1.5 + y ** -3,
      ],
      [
        'sign(y) + 2floor(y) + 4ceil(x) + 8round(y) + mod(y, 2) + tau + phi',
        -7 + 1.3 + 2 * PI + (1 + sqrt(5)) / 2,
      ],
    ],
    Unicode: [
      ['x³−2×y⁻¹÷z≥½', 0.5 - (x ** 3 - 2 / y / z)],
      ['√2x + ∛y + αβ·θ', sqrt(2) * x + Math.cbrt(y) + 1],
      ['𝑥² + ｙ\u00a0+ sin⁻¹z', x * x + y + Math.asin(z)],
    ],
    LaTeX: [
      [String.raw`\left(R-\sqrt{x^2+y^2}\right)^2+z^2=r^2`, (1 - Math.hypot(x, y)) ** 2 + z * z - 1],
      [String.raw`\[ \frac{x^2}{a^2} \le \tfrac12\,\left|y\right| \]`, x * x - 0.35],
      [
        String.raw`\sin^2 x\cos\pi y+\sqrt[3]{y}+\log_{10} z`,
        sin(x) ** 2 * cos(PI * y) + Math.cbrt(y) + Math.log10(z),
      ],
      [
        String.raw`\operatorname{sgn}(y)\times\mathrm{e}^{-x^2}+\lfloor y\rfloor+\lvert y\rvert+0{,}5`,
        -exp(-x * x) - 1 + 0.7 + 0.5,
      ],
      [String.raw`\begin{align*} \alpha x &= \varphi \\ \alpha &= 2 \end{align*}`, 2 * x - (1 + sqrt(5)) / 2],
      [String.raw`\frac xy + \max\{x, z\} + \sin{x}`, x / y + z + sin(x)],
    ],
    'web pages': [
      [String.raw`{\displaystyle {x^{2} \over 4}+y=1,}`, (x * x) / 4 + y - 1],
      ['x = 0\\', x],
      [String.raw`z=\left\{x<0:1,y<0:2,3\right\}+x\left\{x>0\right\}`, z - 2 - x],
      ['eq1: x sin(30°) = z', x / 2 - z],
      ['x_1 + 2x_2\n - x_3 = 0', x + 2 * y - z],
      [String.raw`\[Pi] GoldenRatio x + Sin[90 Degree] + eps + lg(100)`, (PI * (1 + sqrt(5)) * x) / 2 + 3],
      ['Plot3D[x y, {x, -3, 3}, {y, -2, 2}]', z - x * y],
      ['implicit_plot3d(x, (x,-2,2), (y,-2,2), (z,-2,2), contour=4)', x - 4],
      ['ContourPlot3D[x, {x,-2,2}, {y,-2,2}, {z,-2,2}, Contours -> {1}]', x - 1],
      [
        'np.clip(x, 0.5, 1) + sinc(y) + rem(y, 0.5) + sincos(z) // the rest',
        0.5 + sin(y) / y - 0.2 + sin(cos(z)),
      ],
    ],
    programs: [
      [
        'import numpy as np\n\ndef f(x, y, z):\n    r = np.hypot(x, y)  # radius\n    return np.maximum(r, z) - x % 0.25',
        Math.hypot(x, y) - 0.05,
      ],
      ['f = lambda u, v, w: np.where(u > 0, v**2, w)', y * y],
      ['% A ball\nsyms x y z\nf = @(x,y,z) 2.*x.^2 + ...\n  y./z; % done\nfimplicit3(f)', 2 * x * x + y / z],
      ['[X,Y,Z] = meshgrid(-2:0.1:2);\nV = X.*Y - Z;', x * y - z],
      [
        'g[x_, y_] := x y; (* note *) g[x, z] + E^x + ArcTan[x, y] + Log[2, 8] == 2*^-1',
        x * z + exp(x) + Math.atan2(y, x) + 2.8,
      ],
      ['Math.sin(x) * Math.PI', sin(x) * PI],
    ],
  }),
)('%s', (_, cases) => {
  it.each(cases)('%s', (text, value) => {
    expect(valueOf(text)).toBeCloseTo(value, 12);
  });
});

it.each([
  [
    'ContourPlot3D[x == y, {z, 0, Pi}, {x, -1, 1}, {y, -2, 2}, Mesh -> None, PlotLabel -> "a"]',
    [-1, -2, 0],
    [1, 2, PI],
  ],
  ["fimplicit3(@(x,y,z) x - y, [-1 1 -2 2 0 2*pi], 'EdgeColor', 'none')", [-1, -2, 0], [1, 2, 2 * PI]],
  ['fimplicit3(@(x,y,z) x - y, [-3, 3])', [-3, -3, -3], [3, 3, 3]],
  [
    "u, v, w = var('u v w')\nimplicit_plot3d(u == v, (u, -1, 1), (v, -2, 2), (w, 0, 3), color='red').show()",
    [-1, -2, 0],
    [1, 2, 3],
  ],
])('takes the bounds from %s', (text, min, max) => {
  expect(parseEquation(text).bounds).toEqual({ min, max });
  expect(valueOf(text)).toBeCloseTo(x - y, 12);
});

it('is undefined outside a restriction', () => {
  expect(valueOf(String.raw`z = x\{y > 0\}`)).toBeNaN();
});

it('lists the free letters that the surface uses', () => {
  expect(parseEquation('R x + r_1 y + theta + t; q = k').parameters).toEqual({
    R: 1,
    r_1: 1,
    theta: 1,
    t: 0,
  });
});

it('shares a subexpression however often it is written, and folds constants', () => {
  let text = 'x - sqrt(4)';
  for (let level = 0; level < 10; level++) text = `(${text}) + y - |(${text}) - y|`;
  expect(parseEquation(text).graph.nodes).toHaveLength(4 + 4 * 10);
});

describe('an error', () => {
  it.each([
    ['x^2 + y2', 'y2', 'line 1, column 7: y2 could mean y^2, 2*y or y_2'],
    ['(x+1)2', '2', 'could mean (…)^2'],
    ['z = sni(x)', 'sni', 'write sin(…), or s*n*i*(…)'],
    ['sine(x)', 'sine', 'there is no function sine'],
    ['a = 1\r\nx + (y - [z])) ', ')', 'line 2, column 14: this ) closes nothing'],
    ['x + (y', '(', 'never closed'],
    ['|x + y', '|', 'never closed'],
    ['x + * y', '*', 'expected a value'],
    ['x +', '+', 'a value must follow'],
    ['x ? 1', '?', 'cannot be read'],
    ['z = gamma(x)', 'gamma', 'there is no function gamma'],
    ['z = x // 0.3', '/', 'expected a value'],
    ['1 2 x', '2', 'side by side'],
    ['sin(0,5)', 'sin', 'takes 1 argument, not 2; for a decimal, write a point'],
    [String.raw`\int x`, String.raw`\int`, 'not a command'],
    ['x = 1; y = 2', 'y', 'second equation'],
    ['x = y = 0', '=', 'one ='],
    ['a = b; b = a + x; a = 0', 'a', 'in terms of itself'],
    ['f(a) = a; f + x', 'f', 'needs its arguments'],
    ['1e999 x', '1e999', 'not a finite number'],
    ['fimplicit3(x, [2 1])', '2', 'the range of x'],
    [' ', ' ', 'there is no equation'],
  ])('in %j points at %j', (text, marked, message) => {
    expect(() => parseEquation(text)).toThrow(message);
    try {
      parseEquation(text);
    } catch ({ start, end }) {
      expect(text.slice(start, end)).toBe(marked);
    }
  });

  const doubling = (body) =>
    `f0(a) = ${body}; ${Array.from({ length: 40 }, (_, n) => `f${n + 1}(a) = f${n}(2a) + f${n}(2a + 1)`).join('; ')}; f40(${body.includes('x') ? 'x' : '1'}) = y`;
  it.each([
    ['length', 'x+'.repeat(100_000) + 'x', '200,000 characters'],
    ['brackets', `${'('.repeat(501)}x${')'.repeat(501)}`, '500 levels'],
    ['powers', `${'x^'.repeat(5000)}x`, '500 levels'],
    ['roots', `${'√'.repeat(5000)}x`, '500 levels'],
    ['functions', `${'sin '.repeat(5000)}x`, '500 levels'],
    [
      'definitions',
      `${Array.from({ length: 5000 }, (_, n) => `a${n} = a${n + 1} + 1`).join(';')}; a5000 = x`,
      '500 levels',
    ],
    ['expansion', doubling('sin(a x)'), '1,000,000 nodes'],
  ])('names the limit on %s', (_, text, limit) => {
    expect(() => parseEquation(text)).toThrow(limit);
  });

  it('is not raised just below the limits', () => {
    expect(valueOf(`${'x+'.repeat(99_000)}x`)).toBeCloseTo(99_001 * x, 6);
    expect(valueOf(`${'1+2*-sin('.repeat(499)}x${')'.repeat(499)}`)).toBeLessThan(3);
    expect(
      valueOf(`a0 = x; ${Array.from({ length: 5000 }, (_, n) => `a${n + 1} = a${n} + 1`).join(';')}`),
    ).toBeCloseTo(5000 + x, 9);
  });

  it('is all that any text can raise, and lies within the text', () => {
    const pieces =
      String.raw`x y z X a f 1 2.5 0,5 e + - * / ^ ( ) [ ] { } | , ; = < : @ % . _ ² √ π sin max if log_2 lambda where return fimplicit3 ContourPlot3D \frac \sqrt \left \right \\ ' constructor \{ \} \over ° Contours Plot3D`.split(
        ' ',
      );
    const salad = fc
      .array(fc.constantFrom(...pieces, ' ', '\n', 'f(a)=', '(x)'), { maxLength: 14 })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(fc.oneof({ arbitrary: salad, weight: 9 }, fc.string({ unit: 'binary' })), (text) => {
        try {
          expect(valueOf(text)).toBeTypeOf('number');
        } catch (error) {
          if (!(error instanceof TextError)) throw error;
          expect(0 <= error.start && error.start <= error.end && error.end <= text.length).toBe(true);
        }
      }),
      { numRuns: 20_000 },
    );
  });
});
