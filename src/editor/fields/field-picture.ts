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
  ZERO,
  type Bounds,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { clipRadius, type Meshing } from '../../mesh/index.ts';
import { meshFlags, rgba, type Line, type Marks, type ShownMesh, type Traced } from '../../render/index.ts';
import { fieldAt, isText, meshingAt, type TextObject } from '../../scene/index.ts';
import { cameraAxes } from '../camera.ts';
import { comparedPair, selectedField, visibleFields } from '../derived.ts';
import { AXIS_COLORS } from '../shaping/gizmo.ts';
import type { EditorState } from '../state.ts';

/** Laid over a spline, an equation is at most this solid, so that the map on the spline shows. */
const COMPARED_OPACITY = 0.35;

const NO_MESH = { parts: [], frame: { centre: ZERO, scale: 1 } };

const BOX_COLOR = rgba('#9aa5ba', 0.4);

/** In shares of the way from the box's middle: labels stand outside their edge. */
const LABEL_OFFSET = 0.09;

/** Why an object that is set to be exact is shown by its mesh for now. */
export function whyNotExact(state: EditorState, object: TextObject): string | undefined {
  // A resolution that changes as the head moves makes people ill.
  if (state.headset) return tr('in a headset');
  if (object.edges || state.preferences.wireframe) return tr('while its edges show');
  if (object.opacity < 1 || (!state.sideBySide && comparedPair(state)?.equation === object))
    return tr('while it is see-through');
  return object.look.material === 'jelly' ? tr('as jelly') : undefined;
}

function tracedOf(object: TextObject, time: number): Traced {
  const { graph, paint, parameters } = fieldAt(object, time);
  const { bounds, clip, cap } = meshingAt(object, time);
  const values = graph.parameters.map((name) => parameters[name]);
  return {
    graph,
    paint,
    values,
    bounds,
    isDistance: object.kind === 'shape',
    isSphere: clip === 'sphere',
    capped: cap,
  };
}

export function shownMeshes(state: EditorState): ShownMesh[] {
  const overlaid = state.sideBySide ? undefined : comparedPair(state)?.equation;
  return visibleFields(state).map((object) => {
    const { id, name, look } = object;
    const { parts, frame } = state.meshes.get(id) ?? NO_MESH;
    const selected = state.selection.objects.has(id);
    return {
      ...{ id, name, look, parts, frame, selected },
      outer: rgba(object.color, Math.min(object.opacity, object === overlaid ? COMPARED_OPACITY : 1)),
      inner: rgba(object.innerColor, meshFlags(selected, object.meshing.mesher === 'dual')),
      edges: object.edges || state.preferences.wireframe,
      traced:
        isText(object) && object.exact && !whyNotExact(state, object)
          ? tracedOf(object, state.time)
          : undefined,
    };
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

/** Bounds that an object finds for itself cut nothing, and are not shown. */
function shownBounds(state: EditorState): Meshing | undefined {
  const object = selectedField(state);
  return object?.meshing.bounds && state.preferences.bounds && visibleFields(state).includes(object)
    ? meshingAt(object, state.time)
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
