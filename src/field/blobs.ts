/** The front end for blobs: `threshold − Σ strength · falloff(r)`, with r in radii of each primitive. */
import { AXES, rotated, UNIT, type Vec3 } from '../base/index.ts';
import type { Field } from './field.ts';
import { GraphBuilder, type Graph } from './graph.ts';
import type { BoundedSum } from './sum.ts';
import { termsOf, type Terms } from './terms.ts';

export interface Primitive {
  readonly centre: Vec3;
  /** Along its own axes. */
  readonly radii: Vec3;
  /** In degrees about x, then y, then z. */
  readonly rotation: Vec3;
  /** A superquadric's, along its z axis and around it. At 1 it is round, below that boxy, and at 2 an octahedron. */
  readonly exponents: readonly [number, number];
  readonly strength: number;
  /** sRGB, from 0 to 1. */
  readonly color: Vec3;
}

/** Keeps roots and logarithms, and their slopes, finite at a centre. */
const TINY = 1e-12;

/** Makes Blinn's falloff a half at half the radius, as Wyvill's is. */
const BLINN_RATE = 4 * Math.LN2;

/** `of` takes r². It is 1 at the centre, and past `reach` it is zero or below 1e-7. */
export const FALLOFFS = {
  wyvill: {
    reach: 1,
    of({ times, square, minus, min, constant, one }: Terms, squared: number): number {
      const s = min(squared, one);
      return times(square(minus(one, s)), minus(one, times(constant(4 / 9), s)));
    },
  },
  nishimura: {
    reach: 1,
    // Its two pieces, as one formula without a branch.
    of({ times, square, minus, max, sqrt, constant, zero }: Terms, squared: number): number {
      const r = sqrt(max(squared, constant(TINY ** 2)));
      const upTo = (end: number, factor: number): number =>
        times(constant(factor), square(max(zero, minus(constant(end), r))));
      return minus(upTo(1, 1.5), upTo(1 / 3, 4.5));
    },
  },
  blinn: {
    reach: 2.42,
    of: ({ exp, times, constant }: Terms, squared: number): number =>
      exp(times(constant(-BLINN_RATE), squared)),
  },
};
export type Falloff = keyof typeof FALLOFFS;

/** In the order of a row's values. `m` takes an offset into the primitive's own axes and radii. */
const COLUMNS = 'm00 m01 m02 m10 m11 m12 m20 m21 m22 along around strength red green blue weight'.split(' ');

/** On the surface the weights then add up to well over 1, so that none of the object's own colour shows. */
const PAINT_WEIGHT = 100;

function graphsFor(falloff: Falloff, round: boolean): Pick<BoundedSum, 'term' | 'paint'> {
  const builder = new GraphBuilder(COLUMNS);
  const terms = termsOf(builder);
  const { dot, plus, times, over, exp, log, max, square, negate, constant, one } = terms;
  const column = (name: string): number => builder.parameter(name);
  const offset = AXES.map((axis) => builder.input(axis));
  const [x, y, z] = AXES.map((i) =>
    square(
      dot(
        AXES.map((j) => column(`m${i}${j}`)),
        offset,
      ),
    ),
  );
  // A norm of squares, taken relative to the larger so that no power of it overflows or vanishes.
  const norm = (a: number, b: number, exponent: number): number => {
    const largest = max(a, b, constant(TINY ** 2));
    const raised = (part: number): number =>
      exp(over(log(max(over(part, largest), constant(TINY))), exponent));
    return times(largest, exp(times(exponent, log(max(plus(raised(a), raised(b)), constant(TINY))))));
  };
  const share = FALLOFFS[falloff].of(
    terms,
    round ? plus(x, y, z) : norm(norm(x, y, column('around')), z, column('along')),
  );
  const weight = times(share, column('weight'));
  return {
    term: builder.finish([negate(times(column('strength'), share))], true),
    paint: builder.finish(
      [column('red'), column('green'), column('blue'), one].map((part) => times(part, weight)),
      true,
    ),
  };
}

const knownGraphs = new Map<string, ReturnType<typeof graphsFor>>();

const isRound = ({ exponents }: Primitive): boolean => exponents[0] === 1 && exponents[1] === 1;

export const axesOf = ({ rotation }: Pick<Primitive, 'rotation'>): Vec3[] =>
  UNIT.map((own) =>
    AXES.reduce((way, axis) => rotated(way, UNIT[axis], (rotation[axis] * Math.PI) / 180), own),
  );

/** The half sides of the box around all points within so many radii. */
export function reachOf(primitive: Primitive, radii: number): number[] {
  const axes = axesOf(primitive);
  return AXES.map((axis) => {
    const parts = axes.map((way, own) => Math.abs(way[axis]) * primitive.radii[own]);
    return (
      radii * (Math.min(...primitive.exponents) >= 1 ? Math.hypot(...parts) : parts[0] + parts[1] + parts[2])
    );
  });
}

function rowOf(primitive: Primitive, falloff: Falloff, threshold: number): Float64Array {
  const { centre, radii, exponents, strength, color } = primitive;
  const matrix = axesOf(primitive).flatMap((way, own) => way.map((part) => part / radii[own]));
  const weight = (PAINT_WEIGHT * Math.max(0, strength)) / threshold;
  return Float64Array.of(
    ...centre,
    ...reachOf(primitive, FALLOFFS[falloff].reach),
    ...matrix,
    ...exponents,
    strength,
    ...color,
    weight,
  );
}

const BASE = ((): Record<'graph' | 'paint', Graph> => {
  const builder = new GraphBuilder(['threshold']);
  return {
    graph: builder.finish([builder.parameter('threshold')], true),
    paint: builder.finish(new Array<number>(4).fill(builder.constant(0)), true),
  };
})();

export function blobField(primitives: readonly Primitive[], falloff: Falloff, threshold: number): Field {
  const sums = [true, false].flatMap((round): BoundedSum[] => {
    const rows = primitives
      .filter((each) => isRound(each) === round)
      .map((each) => rowOf(each, falloff, threshold));
    if (rows.length === 0) return [];
    const key = `${falloff} ${String(round)}`;
    const graphs = knownGraphs.get(key) ?? graphsFor(falloff, round);
    knownGraphs.set(key, graphs);
    return [{ ...graphs, rows }];
  });
  return { ...BASE, parameters: { threshold }, sums };
}
