import {
  add,
  addScaled,
  UNIT,
  type Axis,
  AXES,
  centreOf,
  cornersOf,
  memoByIdentity,
  rounded,
  scale,
  subtract,
  withCoordinate,
  type Bounds,
  type Vec3,
} from '../../base/index.ts';
import { clipRadius, type Meshing } from '../../mesh/index.ts';
import { meshFlags, rgba, type Line, type Marks, type ShownMesh } from '../../render/index.ts';
import { cameraAxes } from '../camera.ts';
import { comparedPair, selectedEquation, visibleEquations } from '../derived.ts';
import { AXIS_COLORS } from '../shaping/gizmo.ts';
import type { EditorState } from '../state.ts';

/** Laid over a spline, an equation is at most this solid, so that the map on the spline shows. */
const COMPARED_OPACITY = 0.35;

const BOX_COLOR = rgba('#9aa5ba', 0.4);

/** In shares of the way from the box's middle: labels stand outside their edge. */
const LABEL_OFFSET = 0.09;

export function shownMeshes(state: EditorState): ShownMesh[] {
  const overlaid = state.sideBySide ? undefined : comparedPair(state)?.equation;
  return visibleEquations(state).flatMap((object) => {
    const mesh = state.meshes.get(object.id);
    const outer = rgba(object.color, Math.min(object.opacity, object === overlaid ? COMPARED_OPACITY : 1));
    const inner = rgba(
      object.innerColor,
      meshFlags(state.selection.objects.has(object.id), object.meshing.mesher === 'dual'),
    );
    return mesh ? [{ ...mesh, outer, inner, edges: object.edges || state.preferences.wireframe }] : [];
  });
}

const boxMarks = memoByIdentity((bounds: Bounds): Marks => {
  const corners = cornersOf(bounds);
  const lines = corners.flatMap((from, k) =>
    AXES.flatMap((axis): Line[] =>
      (k >> axis) & 1 ? [] : [{ from, to: corners[k + (1 << axis)], color: BOX_COLOR, width: 1 }],
    ),
  );
  return { lines, dots: [] };
});

/** The two ends of a sphere's diameter along an axis. */
function diameter(bounds: Bounds, axis: Axis, stretch = 1): Vec3[] {
  return [-stretch, stretch].map((sign) =>
    addScaled(centreOf(bounds), UNIT[axis], sign * clipRadius(bounds)),
  );
}

const sphereMarks = memoByIdentity((bounds: Bounds): Marks => {
  const lines = AXES.map((axis): Line => {
    const [from, to] = diameter(bounds, axis);
    return { from, to, color: rgba(AXIS_COLORS[axis], 0.7), width: 1.2 };
  });
  return { lines, dots: [] };
});

const figure = (value: number): string => String(rounded(value, 3)).replace('-', '−');

function shownBounds(state: EditorState): Meshing | undefined {
  const object = selectedEquation(state);
  return object && state.preferences.bounds && visibleEquations(state).includes(object)
    ? object.meshing
    : undefined;
}

export function boundsMarks(state: EditorState): Marks | undefined {
  const meshing = shownBounds(state);
  return meshing && (meshing.clip === 'sphere' ? sphereMarks : boxMarks)(meshing.bounds);
}

/** Each axis's name and ends, along an edge of the selected equation's box that lies toward the camera. */
export function axisLabels(state: EditorState): { at: Vec3; text: string; color?: string }[] {
  const meshing = shownBounds(state);
  if (!meshing) return [];
  const { bounds, clip } = meshing;
  const { back, right } = cameraAxes(state);
  const up = state.scene.up === 'z' ? 2 : 1;
  const centre = centreOf(bounds);
  return AXES.filter((axis) => Math.abs(back[axis]) < 0.97).flatMap((axis) => {
    if (clip === 'sphere') {
      const text = `${'xyz'[axis]} = ${figure(diameter(bounds, axis)[1][axis])}`;
      return [{ at: diameter(bounds, axis, 1 + LABEL_OFFSET)[1], text, color: AXIS_COLORS[axis] }];
    }
    // The upright axis goes on the left of the box, and the others along its foot.
    const side = (other: 0 | 1 | 2): number =>
      bounds[other !== up && (axis === up ? -right[other] : back[other]) > 0 ? 'max' : 'min'][other];
    const middle = withCoordinate([side(0), side(1), side(2)], axis, centre[axis]);
    const outside = (share: number): Vec3 => add(middle, scale(subtract(middle, centre), share));
    const ends = [bounds.min[axis], bounds.max[axis]].map((end) => ({
      at: withCoordinate(outside(LABEL_OFFSET), axis, end + 0.14 * (centre[axis] - end)),
      text: figure(end),
    }));
    return [{ at: outside(LABEL_OFFSET), text: 'xyz'[axis], color: AXIS_COLORS[axis] }, ...ends];
  });
}
