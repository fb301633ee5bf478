import { overlap, unionOf, type Bounds } from './bounds.ts';
import { AXES } from './vector.ts';

const LEAF_BOXES = 8;

/** Gives a search for the numbers of the boxes that lie within `margin` of another. It takes about the logarithm of their count. */
export function boxSearch(
  boxes: readonly Bounds[],
): (near: Bounds, margin: number, visit: (index: number) => void) => void {
  const build = (members: number[]): ReturnType<typeof boxSearch> => {
    const whole = unionOf(members.map((n) => boxes[n]));
    if (members.length <= LEAF_BOXES)
      return (near, margin, visit) => {
        if (overlap(whole, near, margin))
          for (const n of members) if (overlap(boxes[n], near, margin)) visit(n);
      };
    // Cut where the middles spread most. The boxes themselves may all be long in one direction.
    const spreads = AXES.map((axis) => {
      const middles = members.map((n) => boxes[n].min[axis] + boxes[n].max[axis]);
      return middles.reduce((a, b) => Math.max(a, b)) - middles.reduce((a, b) => Math.min(a, b));
    });
    const axis = spreads.indexOf(Math.max(...spreads));
    members.sort((a, b) => boxes[a].min[axis] + boxes[a].max[axis] - boxes[b].min[axis] - boxes[b].max[axis]);
    const [first, second] = [members.slice(0, members.length >> 1), members.slice(members.length >> 1)].map(
      build,
    );
    return (near, margin, visit) => {
      if (!overlap(whole, near, margin)) return;
      first(near, margin, visit);
      second(near, margin, visit);
    };
  };
  return build([...boxes.keys()]);
}
