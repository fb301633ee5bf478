import type { Bounds } from './bounds.ts';

const LEAF_BOXES = 6;

/** Deeper than this, boxes are halved as they come, so that no spacing can make the tree a chain. */
const DEEPEST_CUT = 40;

export type BoxSearch = (near: Bounds, margin: number, visit: (index: number) => void) => void;

/** Gives a search for the numbers of the boxes that lie within `margin` of another. It takes about the logarithm of their count. */
export function boxSearch(boxes: readonly Bounds[]): BoxSearch {
  const ends = new Float64Array(6 * boxes.length);
  boxes.forEach(({ min, max }, n) => {
    ends.set(min, 6 * n);
    ends.set(max, 6 * n + 3);
  });
  const order = Uint32Array.from(boxes.keys());
  /** Nine numbers each: its box; its range of `order`; and where the nodes below it end. */
  const nodes: number[] = [];

  function build(start: number, end: number, depth: number): void {
    const node = nodes.length;
    let [axis, widest, cut] = [0, -1, 0];
    nodes.push(0, 0, 0, 0, 0, 0, start, end, 0);
    for (let k = 0; k < 3; k++) {
      let [low, high, first, last] = [Infinity, -Infinity, Infinity, -Infinity];
      for (let n = start; n < end; n++) {
        const min = ends[6 * order[n] + k];
        const max = ends[6 * order[n] + 3 + k];
        if (min < low) low = min;
        if (max > high) high = max;
        if (min + max < first) first = min + max;
        if (min + max > last) last = min + max;
      }
      nodes[node + k] = low;
      nodes[node + 3 + k] = high;
      // Cut where the middles spread most. The boxes themselves may all be long in one direction.
      if (last - first > widest) [axis, widest, cut] = [k, last - first, (first + last) / 2];
    }
    if (end - start > LEAF_BOXES) {
      let middle = start;
      for (let n = start; n < end; n++) {
        const box = order[n];
        if (ends[6 * box + axis] + ends[6 * box + 3 + axis] >= cut) continue;
        order[n] = order[middle];
        order[middle++] = box;
      }
      if (middle === start || middle === end || depth > DEEPEST_CUT) middle = (start + end) >> 1;
      build(start, middle, depth + 1);
      build(middle, end, depth + 1);
    }
    nodes[node + 8] = nodes.length;
  }
  build(0, boxes.length, 0);

  const tree = Float64Array.from(nodes);
  const meets = (values: Float64Array, at: number, { min, max }: Bounds, margin: number): boolean => {
    for (let k = 0; k < 3; k++)
      if (values[at + k] > max[k] + margin || values[at + 3 + k] < min[k] - margin) return false;
    return true;
  };
  return (near, margin, visit) => {
    for (let node = 0; node < tree.length;) {
      const isNear = meets(tree, node, near, margin);
      if (isNear && tree[node + 8] === node + 9)
        for (let n = tree[node + 6]; n < tree[node + 7]; n++)
          if (meets(ends, 6 * order[n], near, margin)) visit(order[n]);
      node = isNear ? node + 9 : tree[node + 8];
    }
  };
}
