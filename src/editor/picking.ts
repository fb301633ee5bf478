import {
  addScaled,
  cornersOf,
  cross,
  dot,
  length,
  subtract,
  type Bounds,
  type Ray,
  type Vec3,
} from '../base/index.ts';
import { pixelSizeAt, rayThrough, screenProjector, type View } from '../render/index.ts';
import { pointsWhere, type PointSet, type SceneObject, type SplineObject, isSpline } from '../scene/index.ts';
import {
  closestPlace,
  isCurve,
  parametersAlong,
  positionOf,
  raycast,
  searchNet,
  pointAt,
  type Hit,
  type Pair,
} from '../spline/index.ts';
import { cameraAxes } from './camera.ts';
import { meetPlane } from './shaping/constraint.ts';
import { findSpline, nettedObjects, posedSplines, shownObjects, objectsWhere } from './derived.ts';
import { raycastMesh } from './fields/pick-mesh.ts';
import { handlesOf } from './handles.ts';
import { gizmoOf, pickGizmo } from './shaping/gizmo.ts';
import { paneView } from './panes.ts';
import { isCrowded } from './shown-nets.ts';
import type { EditorState, Grip, PointRef, ScreenPoint } from './state.ts';

/** In CSS pixels: within its drawn handle a point wins over the gizmo. */
const HANDLE_RADIUS = 6;

/** In CSS pixels: handles this close on the screen hide each other, and the front one is meant. */
const STACKED = 0.25;

type Rectangle = readonly [left: number, top: number, right: number, bottom: number];

/** Visits the points that show within a rectangle, and skips whole blocks that lie outside it. */
function searchScreen(
  view: View,
  [left, top, right, bottom]: Rectangle,
): {
  mayShow: (box: Bounds) => boolean;
  search: (object: SplineObject, visit: (index: number, projected: Float64Array) => void) => void;
} {
  const project = screenProjector(view);
  const mayShow = (box: Bounds): boolean => {
    let outside = 0b1111;
    for (const corner of cornersOf(box)) {
      const at = project(...corner);
      outside &=
        Number(at[0] < left) |
        (Number(at[0] > right) << 1) |
        (Number(at[1] < top) << 2) |
        (Number(at[1] > bottom) << 3);
    }
    return outside === 0;
  };
  return {
    mayShow,
    search: ({ net }, visit) =>
      searchNet(net, mayShow, (index, x, y, z) => {
        const at = project(x, y, z);
        if (at[0] >= left && at[0] <= right && at[1] >= top && at[1] <= bottom) visit(index, at);
      }),
  };
}

function pickPoint(
  state: EditorState,
  view: View,
  { x, y }: ScreenPoint,
  reach: number,
  objects = nettedObjects(state),
  wanted: (point: PointRef) => boolean = () => true,
): { point: PointRef; gap: number } | undefined {
  const { mayShow, search } = searchScreen(view, [x - reach, y - reach, x + reach, y + reach]);
  let best: { point: PointRef; gap: number; depth: number } | undefined;
  for (const object of objectsWhere(objects, mayShow)) {
    search(object, (index, at) => {
      const gap = Math.hypot(at[0] - x, at[1] - y);
      const better = !best || (Math.abs(gap - best.gap) < STACKED ? at[2] < best.depth : gap < best.gap);
      if (gap <= reach && better && wanted({ id: object.id, index }))
        best = { point: { id: object.id, index }, gap, depth: at[2] };
    });
  }
  return best;
}

/** Where a control point of any visible object stands that shows at this place, for something to snap to. */
export function pickAnyPoint(
  state: EditorState,
  at: ScreenPoint,
  reach: number,
  wanted: (point: PointRef) => boolean,
): Vec3 | undefined {
  const { point } = pickPoint(state, paneView(state, at.pane), at, reach, posedSplines(state), wanted) ?? {};
  const object = point && findSpline(posedSplines(state), point.id);
  return object && positionOf(object.net, point.index);
}

function pickHandle(
  state: EditorState,
  view: View,
  { x, y }: ScreenPoint,
  reach: number,
): PointRef | undefined {
  const project = screenProjector(view);
  let nearest: PointRef | undefined;
  for (const { at, point } of handlesOf(state)) {
    const [left, top] = project(...at);
    if (Math.hypot(left - x, top - y) < reach) [nearest, reach] = [point, Math.hypot(left - x, top - y)];
  }
  return nearest;
}

/** What a press at this place grabs, with a pointer that reaches so many CSS pixels. */
export function pickGrip(state: EditorState, at: ScreenPoint, reach: number): Grip | null {
  const view = paneView(state, at.pane);
  const handle = pickHandle(state, view, at, reach);
  if (handle) return { point: handle };
  if (at.pane?.omits === 'splines') return null;
  const picked = pickPoint(state, view, at, reach);
  const gizmo = gizmoOf(state);
  // A dense net has a point under every pixel, and would leave no way to reach the gizmo.
  const onHandle = picked && picked.gap <= HANDLE_RADIUS && !isCrowded(state);
  const lock = gizmo && !onHandle ? pickGizmo(view, gizmo, at, reach) : undefined;
  return lock ? { lock } : picked ? { point: picked.point } : null;
}

export function pointsInBox(state: EditorState, a: ScreenPoint, b: ScreenPoint): PointSet {
  const { search } = searchScreen(paneView(state, a.pane), [
    Math.min(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
  ]);
  return pointsWhere(nettedObjects(state), (object) => {
    const found: number[] = [];
    search(object, (index) => found.push(index));
    return found;
  });
}

interface SurfaceHit {
  readonly object: SceneObject;
  readonly point: Vec3;
  /** On a spline. */
  readonly at?: Pair<number>;
}

/** In CSS pixels, and for a ray that comes from no screen, as the tangent of an angle. */
const CURVE_REACH = { pixels: 7, slope: 0.02 };

/** A curve counts as this many widths nearer, so that one which lies on a surface can be picked. */
const CURVE_LEAD = 3;

function curveHit(curve: SplineObject, ray: Ray, widthAt: (point: Vec3) => number): Hit | undefined {
  const across = (vector: Vec3): Vec3 => cross(vector, ray.direction);
  const missOf = (t: number): number => length(across(subtract(pointAt(curve, t, 0), ray.origin)));
  const [start] = parametersAlong(curve, 0, 8, 32, 1000)
    .map((t) => [t, missOf(t)])
    .reduce((a, b) => (a[1] <= b[1] ? a : b));
  const { at, point, gap } = closestPlace(curve, ray.origin, [start, 0], across);
  const reach = dot(subtract(point, ray.origin), ray.direction);
  return gap <= widthAt(point) && reach > 0 ? { at, reach: reach - CURVE_LEAD * widthAt(point) } : undefined;
}

export function surfaceAlong(state: EditorState, ray: Ray, view?: View): SurfaceHit | undefined {
  const widthAt = (point: Vec3): number =>
    view
      ? CURVE_REACH.pixels * pixelSizeAt(view, point)
      : CURVE_REACH.slope * length(subtract(point, ray.origin));
  const hitOn = (object: SceneObject): Partial<Hit> | undefined => {
    if (isSpline(object)) return isCurve(object) ? curveHit(object, ray, widthAt) : raycast(object, ray);
    const mesh = state.meshes.get(object.id) ?? state.polyhedra.get(object.id);
    return mesh && raycastMesh(mesh, ray);
  };
  let [nearest, least]: [SurfaceHit | undefined, number] = [undefined, Infinity];
  for (const object of shownObjects(state)) {
    if (view?.omits === (isSpline(object) ? 'splines' : 'meshes')) continue;
    const { reach = Infinity, at } = hitOn(object) ?? {};
    if (reach < least)
      [nearest, least] = [{ object, at, point: addScaled(ray.origin, ray.direction, reach) }, reach];
  }
  return nearest;
}

export function pickSurface(state: EditorState, { x, y, pane }: ScreenPoint): SurfaceHit | undefined {
  const view = { ...paneView(state, pane), omits: pane?.omits };
  return surfaceAlong(state, rayThrough(view, x, y), view);
}

/** The surface under the pointer, or where there is none, the place at the depth of the camera's target. */
export function pointUnder(state: EditorState, at: ScreenPoint): Vec3 {
  const { target } = state.camera;
  return (
    pickSurface(state, at)?.point ??
    meetPlane(rayThrough(paneView(state, at.pane), at.x, at.y), target, cameraAxes(state).back) ??
    target
  );
}
