/** A shape's distance and colour, as graphs. */
import { AXES } from '../../base/index.ts';
import type { Graph, GraphBuilder } from '../graph.ts';
import { termsOf, type Terms } from '../terms.ts';
import { ROTATION_AXES, walker, type Shape, type Visit } from './shape.ts';
import { checkSize } from './size.ts';

type Nodes = readonly number[];

interface Lowered {
  readonly distance: number;
  /** Red, green and blue times the cover, and the cover. Absent where nothing is painted. */
  readonly paint?: Nodes;
}

/** Stands in for a divisor that an animation takes to zero. */
const TINY = 1e-20;

/** `extrude`, as the point to look at the operand from and what to add to its distance. */
function elongated(
  { plus, minus, min, max, abs, zero }: Terms,
  p: Nodes,
  halves: Nodes,
): { point: Nodes; depth: number } {
  return {
    // This is p − clamp(p, −v, v), in a form whose intervals are tight.
    point: AXES.map((k) => plus(max(minus(p[k], halves[k]), zero), min(plus(p[k], halves[k]), zero))),
    depth: min(zero, max(...AXES.map((k) => minus(abs(p[k]), halves[k])))),
  };
}

/** The distance to a box in any number of dimensions, from how far the point stands beyond each pair of its sides. */
const boxDistance = ({ plus, length, min, max, zero }: Terms, ...beyond: number[]): number =>
  plus(length(...beyond.map((part) => max(part, zero))), min(zero, max(...beyond)));

function primitive(terms: Terms, form: Shape['form'], n: Nodes, p: Nodes): number {
  const { minus, times, over, abs, min, max, dot, length, constant, zero, one } = terms;
  switch (form) {
    case 'sphere':
      return minus(length(...p), n[0]);
    case 'box':
      return boxDistance(terms, ...AXES.map((k) => minus(abs(p[k]), n[k])));
    case 'roundbox':
      return minus(
        boxDistance(terms, ...AXES.map((k) => minus(abs(p[k]), max(zero, minus(n[1 + k], n[0]))))),
        n[0],
      );
    case 'cylinder':
      return boxDistance(terms, minus(length(p[0], p[2]), n[0]), minus(abs(p[1]), n[1]));
    case 'torus':
      return minus(length(minus(length(p[0], p[2]), n[0]), p[1]), n[1]);
    case 'capsule': {
      const [offset, along] = [
        AXES.map((k) => minus(p[k], n[1 + k])),
        AXES.map((k) => minus(n[4 + k], n[1 + k])),
      ];
      const share = max(zero, min(one, over(dot(offset, along), max(dot(along, along), constant(TINY)))));
      return minus(length(...AXES.map((k) => minus(offset[k], times(along[k], share)))), n[0]);
    }
    case 'plane':
      return minus(over(dot(p, n), length(n[0], n[1], n[2])), n[3]);
    default:
      return length(...p);
  }
}

/** The point within the nearest copy's cell. Counted copies are centred on the origin. */
function repeated(
  { plus, minus, times, over, floor, min, max, constant, zero, one }: Terms,
  p: Nodes,
  n: Nodes,
): Nodes {
  const half = constant(0.5);
  return AXES.map((k) => {
    if (n[k] === zero) return p[k];
    const cells = over(p[k], max(n[k], constant(TINY)));
    if (n.length === 3) return minus(p[k], times(n[k], floor(plus(cells, half))));
    const last = max(zero, minus(floor(plus(n[3 + k], half)), one));
    const middle = times(half, last);
    return minus(p[k], times(n[k], minus(max(zero, min(last, floor(plus(cells, middle, half)))), middle)));
  });
}

/** The smaller of two distances, or with `blend` their cubic smooth minimum. The colours follow. */
function joined(terms: Terms, a: Lowered, b: Lowered, blend: number | undefined): Lowered {
  const { minus, times, over, abs, min, max, less, select, mix, square, constant, zero, one } = terms;
  let [distance, other] = [min(a.distance, b.distance), zero];
  if (blend !== undefined) {
    const near = over(
      max(zero, minus(blend, abs(minus(a.distance, b.distance)))),
      max(blend, constant(TINY)),
    );
    other = times(square(near), near, constant(0.5));
    distance = minus(distance, times(other, over(blend, constant(3))));
  }
  if (!a.paint && !b.paint) return { distance };
  const share = select(less(b.distance, a.distance), minus(one, other), other);
  return { distance, paint: [0, 1, 2, 3].map((k) => mix(a.paint?.[k] ?? zero, b.paint?.[k] ?? zero, share)) };
}

function combined(
  terms: Terms,
  form: Shape['form'],
  [blend]: readonly (number | undefined)[],
  parts: readonly Lowered[],
): Lowered {
  if (form === 'union' || form === 'smoothUnion') return parts.reduce((a, b) => joined(terms, a, b, blend));
  const outside = (part: Lowered): Lowered => ({ ...part, distance: terms.negate(part.distance) });
  const cuts = form === 'difference' || form === 'smoothDifference';
  // A cut has the colour of what makes it, where that has one.
  return parts.reduce((a, b) =>
    outside(joined(terms, outside(a), cuts ? { ...b, paint: b.paint ?? a.paint } : outside(b), blend)),
  );
}

/** `nodeOf` turns one of the shape's numbers into a node. Both graphs have all of the builder's parameters. */
export function lower(
  builder: GraphBuilder,
  root: Shape,
  nodeOf: (number: number) => number,
): { graph: Graph; paint?: Graph } {
  checkSize(root);
  const terms = termsOf(builder);
  const { plus, minus, times, over, abs, min, max, dot, sin, cos, constant, zero, one } = terms;
  const lowered = walker(function* ({ form, numbers, operands }, p): Visit<Lowered> {
    const [n, [operand]] = [numbers.map(nodeOf), operands];
    const changed = (part: Lowered, change: (distance: number) => number): Lowered => ({
      ...part,
      distance: change(part.distance),
    });
    switch (form) {
      case 'translate':
        return yield [operand, AXES.map((k) => minus(p[k], n[k]))];
      case 'scale':
        return changed(yield [operand, p.map((part) => over(part, n[0]))], (d) => times(d, n[0]));
      case 'rotateX':
      case 'rotateY':
      case 'rotateZ': {
        const [i, j] = [1, 2].map((step) => (ROTATION_AXES[form] + step) % 3);
        const [c, s] = [cos(n[0]), sin(n[0])];
        return yield [
          operand,
          p.with(i, plus(times(c, p[i]), times(s, p[j]))).with(j, minus(times(c, p[j]), times(s, p[i]))),
        ];
      }
      case 'inflate':
        return changed(yield [operand, p], (d) => minus(d, n[0]));
      case 'extrude': {
        const { point, depth } = elongated(terms, p, n);
        return changed(yield [operand, point], (d) => plus(d, depth));
      }
      case 'shell':
        return changed(yield [operand, p], (d) => minus(abs(d), times(n[0], constant(0.5))));
      case 'mirror': {
        const twice = times(dot(p, n), over(constant(2), dot(n, n)));
        const image = AXES.map((k) => (n[k] === zero ? p[k] : minus(p[k], times(twice, n[k]))));
        return joined(terms, yield [operand, p], yield [operand, image], undefined);
      }
      case 'repeat':
        return yield [operand, repeated(terms, p, n)];
      case 'color':
        return { ...(yield [operand, p]), paint: [...n.map((part) => max(zero, min(one, part))), one] };
      default: {
        const parts: Lowered[] = [];
        for (const each of operands) parts.push(yield [each, p]);
        return parts.length > 0
          ? combined(terms, form, n, parts)
          : { distance: primitive(terms, form, n, p) };
      }
    }
  });
  const { distance, paint } = lowered(
    root,
    AXES.map((axis) => builder.input(axis)),
  );
  return { graph: builder.finish([distance], true), ...(paint && { paint: builder.finish(paint, true) }) };
}
