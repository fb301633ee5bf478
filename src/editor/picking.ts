import { addScaled, cornersOf, type Bounds, type Ray, type Vec3 } from '../base/index.ts';
import { rayThrough, screenProjector, type View } from '../render/index.ts';
import { pointsWhere, type PointSet, type SceneObject, type SplineObject, isSpline } from '../scene/index.ts';
import { raycast, searchNet } from '../spline/index.ts';
import { cameraAxes } from './camera.ts';
import { meetPlane } from './constraint.ts';
import { nettedObjects, shownObjects, shownPosition } from './derived.ts';
import { raycastMesh } from './equations/pick-mesh.ts';
import { pickGizmo } from './gizmo.ts';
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
): (object: SplineObject, visit: (index: number, projected: Float64Array) => void) => void {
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
  return ({ net }, visit) =>
    searchNet(net, mayShow, (index, x, y, z) => {
      const at = project(x, y, z);
      if (at[0] >= left && at[0] <= right && at[1] >= top && at[1] <= bottom) visit(index, at);
    });
}

function pickPoint(
  state: EditorState,
  view: View,
  { x, y }: ScreenPoint,
  reach: number,
): { point: PointRef; gap: number } | undefined {
  const search = searchScreen(view, [x - reach, y - reach, x + reach, y + reach]);
  let best: { point: PointRef; gap: number; depth: number } | undefined;
  for (const object of nettedObjects(state)) {
    search(object, (index, at) => {
      const gap = Math.hypot(at[0] - x, at[1] - y);
      const better = !best || (Math.abs(gap - best.gap) < STACKED ? at[2] < best.depth : gap < best.gap);
      if (gap <= reach && better) best = { point: { id: object.id, index }, gap, depth: at[2] };
    });
  }
  return best;
}

/** What a press at this place grabs, with a pointer that reaches so many CSS pixels. */
export function pickGrip(state: EditorState, at: ScreenPoint, reach: number): Grip | null {
  if (at.pane?.omits === 'splines') return null;
  const view = paneView(state, at.pane);
  const picked = pickPoint(state, view, at, reach);
  const active = state.preferences.gizmo ? shownPosition(state, state.selection.active) : undefined;
  // A dense net has a point under every pixel, and would leave no way to reach the gizmo.
  const onHandle = picked && picked.gap <= HANDLE_RADIUS && !isCrowded(state);
  const lock = active && !onHandle ? pickGizmo(view, active, at, reach) : undefined;
  return lock ? { lock } : picked ? { point: picked.point } : null;
}

export function pointsInBox(state: EditorState, a: ScreenPoint, b: ScreenPoint): PointSet {
  const search = searchScreen(paneView(state, a.pane), [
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
}

export function surfaceAlong(state: EditorState, ray: Ray, omits?: View['omits']): SurfaceHit | undefined {
  let nearest: SceneObject | undefined;
  let least = Infinity;
  for (const object of shownObjects(state)) {
    if (omits === (isSpline(object) ? 'splines' : 'meshes')) continue;
    const mesh = state.meshes.get(object.id);
    const reach = isSpline(object)
      ? (raycast(object, ray)?.reach ?? Infinity)
      : mesh
        ? raycastMesh(mesh, ray)
        : Infinity;
    if (reach < least) [nearest, least] = [object, reach];
  }
  return nearest && { object: nearest, point: addScaled(ray.origin, ray.direction, least) };
}

export const pickSurface = (state: EditorState, { x, y, pane }: ScreenPoint): SurfaceHit | undefined =>
  surfaceAlong(state, rayThrough(paneView(state, pane), x, y), pane?.omits);

/** The surface under the pointer, or where there is none, the place at the depth of the camera's target. */
export function pointUnder(state: EditorState, at: ScreenPoint): Vec3 {
  const { target } = state.camera;
  return (
    pickSurface(state, at)?.point ??
    meetPlane(rayThrough(paneView(state, at.pane), at.x, at.y), target, cameraAxes(state).back) ??
    target
  );
}
