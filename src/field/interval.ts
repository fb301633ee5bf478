import { COORDINATES, Op, type Graph } from './graph.ts';

/** What a field does within a box. Rounding is not directed, so callers leave a margin. */
export interface Enclosure {
  /** Every defined value lies between these. If none is defined, `low` is above `high`. */
  low: number;
  high: number;
  /** False only if the field is certainly defined and continuous throughout. */
  broken: boolean;
  /** The largest bound on the size of any intermediate value, and the smallest that is not zero. */
  largest: number;
  smallest: number;
}

const TURN = 2 * Math.PI;

/** In an interval, 0 · ∞ stands for a product of finite numbers. */
const product = (a: number, b: number): number => a * b || 0;

const holdsPhase = (low: number, high: number, phase: number): boolean =>
  Math.ceil((low - phase) / TURN) <= (high - phase) / TURN;

/** The function that it returns takes a box as x, y, z of its lower corner and then of its upper, and reuses its result. */
export function intervalEvaluator(
  { nodes, outputs: [output] }: Graph,
  inputs: Float64Array,
): (box: ArrayLike<number>) => Enclosure {
  const lows = new Float64Array(nodes.length);
  const highs = new Float64Array(nodes.length);
  const breaks = new Uint8Array(nodes.length);
  const result: Enclosure = { low: 0, high: 0, broken: false, largest: 0, smallest: 0 };

  function set(n: number, low: number, high: number, broken = false): void {
    // ∞ − ∞ could be anything.
    lows[n] = Number.isNaN(low) ? -Infinity : low;
    highs[n] = Number.isNaN(high) ? Infinity : high;
    if (broken) breaks[n] = 1;
  }

  const setUndefined = (n: number): void => set(n, Infinity, -Infinity, true);

  function spanning(n: number, p: number, q: number, r: number, s: number, broken = false): void {
    set(n, Math.min(p, q, r, s), Math.max(p, q, r, s), broken);
  }

  function unary(n: number, op: Op, low: number, high: number): void {
    if (op === Op.negate) set(n, -high, -low);
    else if (op === Op.square || op === Op.abs) {
      const least = Math.max(0, low, -high);
      const most = Math.max(-low, high);
      if (op === Op.abs) set(n, least, most);
      else set(n, least * least, most * most);
    } else if (op === Op.floor)
      set(n, Math.floor(low), Math.floor(high), Math.floor(low) !== Math.floor(high));
    else if (op === Op.exp) set(n, Math.exp(low), Math.exp(high));
    else if (op === Op.sin || op === Op.cos) {
      const peak = op === Op.sin ? TURN / 4 : 0;
      const p = Math.cos(low - peak);
      const q = Math.cos(high - peak);
      if (high - low < TURN)
        set(
          n,
          holdsPhase(low, high, peak + TURN / 2) ? -1 : Math.min(p, q),
          holdsPhase(low, high, peak) ? 1 : Math.max(p, q),
        );
      else set(n, -1, 1);
    } else if (high < 0) setUndefined(n);
    else if (op === Op.sqrt) set(n, Math.sqrt(Math.max(0, low)), Math.sqrt(high), low < 0);
    else set(n, Math.log(Math.max(0, low)), Math.log(high), low <= 0);
  }

  function power(n: number, a0: number, a1: number, b0: number, b1: number): void {
    const pole = b0 < 0 && a0 <= 0 && a1 >= 0;
    if (a0 >= 0) spanning(n, a0 ** b0, a0 ** b1, a1 ** b0, a1 ** b1, pole);
    else if (b0 !== b1 || pole) set(n, -Infinity, Infinity, true);
    else if (Number.isInteger(b0)) spanning(n, a0 ** b0, a1 ** b0, a1 ** b0, Math.min(0, a1) ** b0);
    else if (a1 < 0) setUndefined(n);
    else set(n, 0, a1 ** b0, true);
  }

  function binary(n: number, op: Op, a0: number, a1: number, b0: number, b1: number): void {
    if (op === Op.add) set(n, a0 + b0, a1 + b1);
    else if (op === Op.subtract) set(n, a0 - b1, a1 - b0);
    else if (op === Op.multiply)
      spanning(n, product(a0, b0), product(a0, b1), product(a1, b0), product(a1, b1));
    else if (op === Op.divide) {
      if (b0 <= 0 && b1 >= 0) set(n, -Infinity, Infinity, true);
      else spanning(n, a0 / b0, a0 / b1, a1 / b0, a1 / b1);
    } else if (op === Op.min) set(n, Math.min(a0, b0), Math.min(a1, b1));
    else if (op === Op.max) set(n, Math.max(a0, b0), Math.max(a1, b1));
    else if (op === Op.pow) power(n, a0, a1, b0, b1);
    else if (op === Op.less) set(n, Number(a1 < b0), Number(a0 < b1), a1 >= b0 && a0 < b1);
    // atan2 jumps across the negative half of its second operand's axis.
    else if (b0 <= 0 && a0 <= 0 && a1 >= 0) set(n, -Math.PI, Math.PI, true);
    else spanning(n, Math.atan2(a0, b0), Math.atan2(a0, b1), Math.atan2(a1, b0), Math.atan2(a1, b1));
  }

  function select(n: number, a: number, b: number, c: number): void {
    const first = lows[a] === 0 && highs[a] === 0 ? c : b;
    const second = lows[a] > 0 || highs[a] < 0 ? b : c;
    const broken = first !== second || breaks[first] === 1;
    set(n, Math.min(lows[first], lows[second]), Math.max(highs[first], highs[second]), broken);
  }

  return (box) => {
    let largest = 0;
    let smallest = Infinity;
    for (let n = 0; n < nodes.length; n++) {
      const { op, a, b, c } = nodes[n];
      breaks[n] = op <= Op.input ? 0 : op < Op.add || op === Op.select ? breaks[a] : breaks[a] | breaks[b];
      if (op === Op.constant) {
        if (Number.isNaN(a)) setUndefined(n);
        else set(n, a, a);
      } else if (op === Op.input) {
        if (a < COORDINATES) set(n, box[a], box[a + COORDINATES]);
        else set(n, inputs[a], inputs[a]);
      } else if (lows[a] > highs[a]) setUndefined(n);
      else if (op < Op.add) unary(n, op, lows[a], highs[a]);
      else if (op === Op.select) select(n, a, b, c);
      else if (lows[b] > highs[b]) setUndefined(n);
      else binary(n, op, lows[a], highs[a], lows[b], highs[b]);

      const size = Math.max(-lows[n], highs[n]);
      if (size > largest) largest = size;
      if (size > 0 && size < smallest) smallest = size;
    }
    result.low = lows[output];
    result.high = highs[output];
    result.broken = breaks[output] === 1;
    result.largest = largest;
    result.smallest = smallest;
    return result;
  };
}
