import { tr, type Phrase } from '../language/index.ts';
import type { Meshing } from '../mesh/index.ts';
import { equationObject } from './equation-object.ts';
import type { Example } from './examples.ts';
import { cubeBounds } from './field-base.ts';
import { withValue } from './parameters.ts';
import { EMPTY_SCENE } from './scene.ts';

type Options = Partial<Meshing> & {
  values?: Record<string, number>;
  exact?: boolean;
  colors?: [outer: string, inner: string];
};

function example(
  title: Phrase,
  source: string,
  reach: number,
  { values = {}, colors, exact = false, ...meshing }: Options = {},
): Example {
  const parameters = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      withValue({ min: 0, max: 2 * Math.abs(value) || 1 }, value),
    ]),
  );
  const look = colors && { color: colors[0], innerColor: colors[1] };
  const details = {
    id: 's1',
    name: tr(title),
    parameters,
    exact,
    ...look,
    meshing: { bounds: cubeBounds(reach), ...meshing },
  };
  return {
    id: title.toLowerCase().replaceAll(' ', '-'),
    title: tr(title),
    create: () => ({ ...EMPTY_SCENE, objects: [equationObject(source, details)] }),
  };
}

const BALL: Options = { clip: 'sphere', cells: 160 };
const PERIODIC: Options = { colors: ['#6cc5a1', '#e9d8a6'] };
const ROSE: Options['colors'] = ['#e0506c', '#f2c4a0'];

export const EQUATION_EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  [tr('Quadrics')]: [
    example('Ellipsoid', 'x²/a² + y²/b² + z²/c² = 1', 2.2, { values: { a: 2, b: 1.4, c: 1 } }),
    example('Hyperboloid', 'x² + y² − z² = k', 2, { values: { k: 0.5 }, clip: 'sphere' }),
    example('Two sheets', 'z² − x² − y² = k', 2, { values: { k: 0.3 }, clip: 'sphere' }),
    example('Cone', 'x² + y² = a z²', 1.5, { values: { a: 0.8 } }),
    example('Paraboloid', 'z + 1 = a(x² + y²)', 1.6, { values: { a: 1 } }),
    example('Saddle', 'z = a(x² − y²)', 1.5, { values: { a: 0.6 } }),
  ],
  [tr('Other equations')]: [
    example('Torus', '(√(x² + y²) − R)² + z² = r²', 3, { values: { R: 1.8, r: 0.7 } }),
    example('Heart', '(x² + 9/4 y² + z² − 1)³ = x²z³ + 9/80 y²z³', 1.4, { colors: ROSE, cells: 128 }),
    example('Tanglecube', 'x⁴ + y⁴ + z⁴ − 5(x² + y² + z²) + k = 0', 2.6, { values: { k: 11.8 } }),
    example(
      'Drilled solid',
      'box = max(|x|, |y|, |z|) − 1\nball = hypot(x, y, z) − R\nholes = min(hypot(x, y), hypot(y, z), hypot(z, x)) − r\nmax(box, ball, −holes) = 0',
      1.2,
      { values: { R: 1.35, r: 0.5 }, mesher: 'dual' },
    ),
    example('Pond', 'r = hypot(x, y)\nz = a cos(4r − πt) exp(−r/2)', 3, {
      values: { a: 0.8 },
      colors: ['#62c9c3', '#3d6f9e'],
    }),
  ],
  [tr('Periodic surfaces')]: [
    example('Gyroid', 'sin x cos y + sin y cos z + sin z cos x = k', 6.3, { ...PERIODIC, values: { k: 0 } }),
    example('Schwarz P', 'cos x + cos y + cos z = k', 6.3, { ...PERIODIC, values: { k: 0 } }),
    example('Schwarz D', 'cos x cos y cos z = sin x sin y sin z', 3.2, PERIODIC),
    example('Neovius', '3(cos x + cos y + cos z) + 4 cos x cos y cos z = 0', 3.14, PERIODIC),
    example('Scherk', 'exp(z) cos x = cos y', 4.7, PERIODIC),
    example('Gyroid lattice', '|sin x cos y + sin y cos z + sin z cos x| < w', 5, {
      ...PERIODIC,
      values: { w: 0.4 },
      cap: true,
      cells: 128,
    }),
  ],
  [tr('Algebraic surfaces')]: [
    example('Barth sextic', '4(φ²x² − y²)(φ²y² − z²)(φ²z² − x²) = (1 + 2φ)(x² + y² + z² − w²)² w²', 2.2, {
      ...BALL,
      values: { w: 1 },
      colors: ROSE,
    }),
    example('Clebsch cubic', 'x³ + y³ + z³ + 1 = (x + y + z + 1)³', 3.5, BALL),
    example('Cayley cubic', 'x² + y² + z² + 2xyz = 1', 3, { ...BALL, exact: true }),
    example(
      'Kummer quartic',
      'p = (1 − z)² − 2x²; q = (1 + z)² − 2y²\n(x² + y² + z² − m)² = (3m − 1)/(3 − m) p q',
      2.6,
      { ...BALL, values: { m: 1.4 } },
    ),
    example('Chmutov quartic', 'T(u) = 8u⁴ − 8u² + 1\nT(x) + T(y) + T(z) + k = 0', 1.2, {
      values: { k: 0.5 },
    }),
  ],
};
