import fc from 'fast-check';
import { parseEquation } from '../../src/field/index.ts';

/** What every back end must pass, each with its meaning in JavaScript. Together they use every operation, and terms of every set of coordinates. */
export const CASES = {
  'x^5 - a y/(3 + z^2) + -(xy)': (x, y, z) => x ** 5 - (0.7 * y) / (3 + z * z) - x * y,
  'sin(9x + 2y) cos(7z) + cos(40yz) + sin(a)': (x, y, z) =>
    Math.sin(9 * x + 2 * y) * Math.cos(7 * z) + Math.cos(40 * y * z) + Math.sin(0.7),
  'exp(3xy - z) + 2^z': (x, y, z) => Math.exp(3 * x * y - z) + 2 ** z,
  'log(xy + 1) + sqrt(z + 1)': (x, y, z) => Math.log(x * y + 1) + Math.sqrt(z + 1),
  'min(|x|, y, max(z, -y)) + floor(xz)': (x, y, z) =>
    Math.min(Math.abs(x), y, Math.max(z, -y)) + Math.floor(x * z),
  'atan2(y, x) + (z + 1)^(xy) + y^a': (x, y, z) => Math.atan2(y, x) + (z + 1) ** (x * y) + y ** 0.7,
  'if(x < y, sqrt(y - x), z) + if(sqrt(z) > 1, 1, x)': (x, y, z) =>
    (x < y ? Math.sqrt(y - x) : z) + (z < 0 ? NaN : z > 1 ? 1 : x),
  'tan(x) - 1/y': (x, y) => Math.tan(x) - 1 / y,
  'y^(a + 2.3) + x^(a - 2.7)': (x, y) => y ** 3 + x ** -2,
  z: (x, y, z) => z,
  a: () => 0.7,
};

export const fieldOf = (text) => ({ ...parseEquation(text), parameters: { a: 0.7 } });
const coordinate = fc.integer({ min: -2000, max: 2000 }).map((n) => Math.fround(n / 1000 + 0.00037));
export const POINTS = fc
  .sample(fc.tuple(coordinate, coordinate, coordinate), 300)
  .filter(([x, y]) => x !== y);
