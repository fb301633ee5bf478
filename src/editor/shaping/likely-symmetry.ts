import { AXES, centreOf, rounded } from '../../base/index.ts';
import { AXIS_NAMES, placesOf, type Symmetry } from '../../scene/index.ts';
import { positionOf, reflected, searchNet } from '../../spline/index.ts';
import { boundsOf, selectedSplines, visibleSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';

/** So many of each object's points are tried. */
const TRIED = 24;

/** The first plane through the middle of the selection, or of everything, in which its points have mirror images. */
export function likelySymmetry(state: EditorState): Symmetry | undefined {
  const objects = selectedSplines(state).length > 0 ? selectedSplines(state) : visibleSplines(state);
  const box = boundsOf(objects);
  const tried = objects.flatMap(({ net }) =>
    Array.from({ length: TRIED }, (_, n) => positionOf(net, Math.floor(((n + 0.4) * net.count) / TRIED))),
  );
  const axis = AXES.find((candidate) => {
    if (box.min[candidate] === box.max[candidate]) return false;
    const mirror = { axis: candidate, at: centreOf(box)[candidate] };
    const { grid } = placesOf(objects, Float64Array.from(tried.flatMap((point) => reflected(point, mirror))));
    const found = new Set([-1]);
    for (const { net } of objects)
      searchNet(
        net,
        () => true,
        (_, x, y, z) => found.add(grid.find(x, y, z)),
      );
    return found.size > grid.count;
  });
  return axis === undefined
    ? undefined
    : { axis: AXIS_NAMES[axis], at: rounded(centreOf(box)[axis], 14) + 0 };
}
