import { basisAt } from '../basis.ts';
import { findSpan } from '../knots.ts';
import { sizeOf, wrapRows, type Basis, type Rows } from './rows.ts';

/** A pull between neighbouring rows, against a sample's. It places rows that no sample sees, and bends the rest by about as much. */
const TIE = 1e-14;

/** The lower half of a symmetric matrix, each row from its first entry that is not zero. A periodic basis fills only the last few. */
class Envelope {
  readonly firsts: number[];
  readonly rows: Float64Array[];

  constructor(count: number, band: number, cyclic: boolean) {
    this.firsts = Array.from({ length: count }, (_, i) =>
      cyclic && i >= count - band ? 0 : Math.max(0, i - band),
    );
    this.rows = this.firsts.map((first, i) => new Float64Array(i - first + 1));
  }

  add(i: number, j: number, value: number): void {
    if (j <= i) this.rows[i][j - this.firsts[i]] += value;
  }

  /** Cholesky's method, in place, for every column of `values` at once. */
  solve({ width, values }: Rows): void {
    const { firsts, rows } = this;
    const subtract = (to: number, from: number, factor: number): void => {
      for (let n = 0; n < width; n++) values[to * width + n] -= factor * values[from * width + n];
    };
    const divide = (i: number): void => {
      for (let n = 0; n < width; n++) values[i * width + n] /= rows[i][i - firsts[i]];
    };
    rows.forEach((row, i) => {
      for (let j = firsts[i]; j <= i; j++) {
        let rest = row[j - firsts[i]];
        for (let k = Math.max(firsts[i], firsts[j]); k < j; k++)
          rest -= row[k - firsts[i]] * rows[j][k - firsts[j]];
        row[j - firsts[i]] = j < i ? rest / rows[j][j - firsts[j]] : Math.sqrt(Math.max(rest, TIE));
        if (j < i) subtract(i, j, row[j - firsts[i]]);
      }
      divide(i);
    });
    for (let i = rows.length - 1; i >= 0; i--) {
      divide(i);
      for (let j = firsts[i]; j < i; j++) subtract(j, i, rows[i][j - firsts[i]]);
    }
  }
}

/**
 * The rows that come closest to the samples at their parameters, and pass through them if there are as many. With
 * `pinned` ends, the first and last rows are the first and last samples.
 */
export function fitRows(
  samples: Rows,
  parameters: readonly number[],
  basis: Basis,
  ends: 'pinned' | 'free' | 'periodic',
): Rows {
  const [{ degree, knots }, { width }, size] = [basis, samples, sizeOf(basis)];
  const count = ends === 'periodic' ? size - degree : size;
  const matrix = new Envelope(count, degree, ends === 'periodic');
  const result = { width, values: new Float64Array(size * width) };
  // All is measured from the first sample, so a column that is constant stays exactly so.
  const offsetOf = (sample: number, n: number): number =>
    samples.values[sample * width + n] - samples.values[n];
  const last = parameters.length - 1;
  const isPinned = (row: number): boolean => ends === 'pinned' && (row === 0 || row === size - 1);

  const target = new Float64Array(width);
  const observe = (first: number, shares: ArrayLike<number>): void => {
    const lastShare = size - 1 - first;
    if (ends === 'pinned' && lastShare < shares.length)
      for (let n = 0; n < width; n++) target[n] -= shares[lastShare] * offsetOf(last, n);
    for (let a = 0; a < shares.length; a++) {
      const row = (first + a) % count;
      if (isPinned(row)) continue;
      for (let b = 0; b < shares.length; b++)
        if (!isPinned(first + b)) matrix.add(row, (first + b) % count, shares[a] * shares[b]);
      for (let n = 0; n < width; n++) result.values[row * width + n] += shares[a] * target[n];
    }
  };
  const shares = new Float64Array(degree + 1);
  parameters.forEach((t, sample) => {
    const span = findSpan(knots, degree, t);
    basisAt(knots, degree, span, t, 0, shares);
    for (let n = 0; n < width; n++) target[n] = offsetOf(sample, n);
    observe(span - degree, shares);
  });
  for (let row = 0; row + 1 < count; row++) {
    target.fill(0);
    observe(row, [Math.sqrt(TIE), -Math.sqrt(TIE)]);
  }
  for (const row of [0, size - 1].filter(isPinned)) matrix.add(row, row, 1);
  matrix.solve(result);

  for (let at = 0; at < result.values.length; at++) result.values[at] += samples.values[at % width];
  if (ends === 'pinned') result.values.set(samples.values.subarray(last * width), (size - 1) * width);
  if (ends === 'periodic') wrapRows(result, degree);
  return result;
}
