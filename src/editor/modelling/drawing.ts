/** Drawing a curve by clicks, on a plane across one of the axes. */
import {
  AXES,
  distance,
  memoByIdentity,
  UNIT,
  withCoordinate,
  ZERO,
  type Axis,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { pixelSizeAt, rayThrough, rgba, screenProjector, type Line, type Marks } from '../../render/index.ts';
import { asNewcomers, splineObject } from '../../scene/index.ts';
import { checked, curveByPoints, isCurve, isocurve, type Surface } from '../../spline/index.ts';
import { insertion, selectNewcomers } from '../actions/object.ts';
import { cameraAxes, visibleHeight } from '../camera.ts';
import { gridStep, posedSplines } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { Sample } from '../input/strokes.ts';
import { paneView } from '../panes.ts';
import { pickAnyPoint } from '../picking.ts';
import { AXIS_COLORS } from '../shaping/gizmo.ts';
import { meetPlane, snapped } from '../shaping/constraint.ts';
import type { EditorState } from '../state.ts';

export const CURVE_COLOR = '#7fd6e8';

/** In CSS pixels: how close a click must come to a point, or to a line through one, to land on it. */
const REACH = { point: 10, line: 6 };

export const polylineOf = memoByIdentity((curve: Surface): Vec3[] => isocurve(curve, 0));

export const linesThrough = (points: readonly Vec3[], look: Omit<Line, 'from' | 'to'>): Line[] =>
  points.slice(1).map((to, n) => ({ from: points[n], to, ...look }));

/** The axis across the plane: the one that was chosen, or else the one that points most at the camera. */
export function drawingAxis(state: EditorState): Axis {
  const { back } = cameraAxes(state);
  return (
    state.drawing.axis ??
    AXES.reduce((best, axis) => (Math.abs(back[axis]) > Math.abs(back[best]) ? axis : best))
  );
}

/** Where a click would put a point. It lines up with the axes, the curve's earlier points and the ends of other curves. */
export function drawnPoint(state: EditorState, at: Sample): Vec3 | undefined {
  const { drawing, preferences } = state;
  const [axis, view] = [drawingAxis(state), paneView(state, at.pane)];
  const other = preferences.snapToPoints ? pickAnyPoint(state, at, REACH.point, () => true) : undefined;
  const free = meetPlane(rayThrough(view, at.x, at.y), withCoordinate(ZERO, axis, drawing.at), UNIT[axis]);
  if (other ?? !free) return other;
  const onGrid = preferences.snap !== at.mod ? snapped(free, ZERO, gridStep(state)) : free;
  const ends = posedSplines(state)
    .filter(isCurve)
    .flatMap((curve) => [polylineOf(curve)[0], polylineOf(curve).at(-1) ?? ZERO]);
  const [x, y, z] = AXES.map((along) => {
    if (along === axis) return drawing.at;
    const guide = [ZERO, ...ends, ...drawing.points].find(
      (point) => Math.abs(point[along] - free[along]) <= REACH.line * pixelSizeAt(view, free),
    );
    return (guide ?? onGrid)[along];
  });
  return [x, y, z];
}

export function finishCurve(editor: Editor, closed = editor.state.drawing.closed): void {
  const { state } = editor;
  const { points } = state.drawing;
  editor.set({ tool: null, drawing: { ...state.drawing, points: [], cursor: null } });
  if (points.length < 2) return;
  const curve = splineObject(checked(curveByPoints(points, { ...state.drawing, closed })), {
    id: '',
    name: tr('Curve'),
    color: CURVE_COLOR,
  });
  const { objects, inserts } = insertion(state, asNewcomers(state.scene, [curve]));
  editor.edit(tr('Draw a curve'), inserts);
  selectNewcomers(editor, objects);
}

/** A click on the last point ends the curve, as a double click does, and one on the first closes it. */
export function addCurvePoint(editor: Editor, at: Sample): void {
  const { state } = editor;
  const { points } = state.drawing;
  const project = screenProjector(paneView(state, at.pane));
  const isAt = (point: Vec3): boolean =>
    Math.hypot(project(...point)[0] - at.x, project(...point)[1] - at.y) <= REACH.line;
  const point = drawnPoint(state, at);
  if (points.length > 2 && isAt(points[0])) finishCurve(editor, true);
  else if (points.length > 1 && isAt(points[points.length - 1])) finishCurve(editor);
  else if (!point)
    editor.shell.notify({
      kind: 'info',
      text: tr('The plane is seen edge-on. Orbit the view, or choose another plane.'),
    });
  else if (!points.some(isAt)) editor.set({ drawing: { ...state.drawing, points: [...points, point] } });
}

/** The two axes of the plane that is drawn on. */
function planeAxes(state: EditorState): Line[] {
  const across = drawingAxis(state);
  const origin = withCoordinate(ZERO, across, state.drawing.at);
  const reach = distance(origin, state.camera.target) + visibleHeight(state);
  return AXES.filter((axis) => axis !== across).flatMap((axis) =>
    [-reach, reach].map((end) => ({
      from: origin,
      to: withCoordinate(origin, axis, end),
      color: rgba(AXIS_COLORS[axis], 0.7),
      endColor: rgba(AXIS_COLORS[axis], 0),
      width: 1.2,
    })),
  );
}

export function drawingMarks(state: EditorState): Marks {
  const { tool, drawing } = state;
  if (tool !== 'draw') return { lines: [], dots: [] };
  const { points, cursor } = drawing;
  const all = cursor && cursor.join() !== points.at(-1)?.join() ? [...points, cursor] : points;
  const color = rgba(CURVE_COLOR);
  return {
    lines: [
      ...planeAxes(state),
      ...(drawing.through ? [] : linesThrough(all, { color: rgba('#4584fa', 0.8), width: 1 })),
      ...(all.length > 1
        ? linesThrough(isocurve(curveByPoints(all, drawing), 0), { color, width: 2.5 })
        : []),
    ],
    dots: all.map((at) => ({ at, color: at === cursor ? color : rgba('#f2f5fa'), diameter: 9.5 })),
  };
}
