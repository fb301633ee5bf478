import { addScaled, AXES, clamp, dot, tangentsOf, UNIT, type Vec3 } from '../../base/index.ts';
import { pixelSizeAt, rayThrough, rgba, screenProjector, type Line, type View } from '../../render/index.ts';
import { AXIS_NAMES } from '../../scene/index.ts';
import { findSpline, nettedObjects, posedSelection, shownPosition } from '../derived.ts';
import type { EditorState, Lock, ScreenPoint, Transform } from '../state.ts';
import { freeAxes } from './constraint.ts';
import { isSurfaceLock, SURFACE_LOCKS, surfaceAxis } from './surface-axes.ts';
import { pivotOf } from './transform.ts';

export const AXIS_COLORS = ['#f2566b', '#7fcb45', '#4f9dff'] as const;
const HOVER_COLOR = '#ffe38a';
const NEUTRAL_COLOR = '#e3e6ec';
const EDGE_COLOR = rgba('#101216', 0.75);
const PLANE_LOCKS: readonly Lock[] = ['yz', 'xz', 'xy'];

/** In CSS pixels from the centre. The arms start clear of a point's handle, which stays the way to drag freely. */
const ARM = { start: 15, neck: 62, tip: 78, plane: 34, ring: 66, outerRing: 92 };
const RING_SIDES = 48;

/** An arm that points at the camera, or a plane seen edge-on, is left out beyond this cosine. */
const END_ON = 0.97;
const EDGE_ON = 0.25;

export interface Gizmo {
  readonly transform: Transform;
  readonly centre: Vec3;
  readonly axes: readonly { readonly lock: Lock; readonly direction: Vec3 }[];
}

const WORLD_AXES = AXES.map((axis) => ({ lock: AXIS_NAMES[axis], direction: UNIT[axis] }));

/** Selected points get arrows by themselves. Whole objects get a gizmo only once a transform is chosen, as it would cover their points. */
export function gizmoOf(state: EditorState): Gizmo | undefined {
  const { transform, selection, preferences, lock } = state;
  if (state.headset || state.preview || (state.tool && state.tool !== 'inspect')) return undefined;
  if (!selection.active || (transform ?? 'move') !== 'move')
    return transform && posedSelection(state).length > 0
      ? { transform, centre: pivotOf(state), axes: WORLD_AXES }
      : undefined;
  const [centre, owner] = [
    shownPosition(state, selection.active),
    findSpline(nettedObjects(state), selection.active.id),
  ];
  if (!centre || !owner || !(transform ?? preferences.gizmo)) return undefined;
  const { index } = selection.active;
  const axes = isSurfaceLock(lock)
    ? SURFACE_LOCKS.map((own) => ({ lock: own, direction: surfaceAxis(owner, index, own) }))
    : WORLD_AXES;
  return { transform: 'move', centre, axes };
}

/** Lines that can be grabbed. */
interface Part {
  readonly lock: Lock;
  readonly color: string;
  readonly lines: readonly Omit<Line, 'color'>[];
}

export function ringAround(centre: Vec3, normal: Vec3, radius: number, width: number): Omit<Line, 'color'>[] {
  const [a, b] = tangentsOf(normal);
  const at = (n: number): Vec3 => {
    const angle = (2 * Math.PI * n) / RING_SIDES;
    return addScaled(addScaled(centre, a, radius * Math.cos(angle)), b, radius * Math.sin(angle));
  };
  return Array.from({ length: RING_SIDES }, (_, n) => ({ from: at(n), to: at(n + 1), width }));
}

export function sightThrough(view: View, point: Vec3): Vec3 {
  const [x, y] = screenProjector(view)(...point);
  return rayThrough(view, x, y).direction;
}

function partsOf(view: View, { transform, centre, axes }: Gizmo): Part[] {
  const [pixel, sight] = [pixelSizeAt(view, centre), sightThrough(view, centre)];
  const parts = axes.flatMap(({ lock, direction }, axis): Part[] => {
    const [color, cosine] = [AXIS_COLORS[axis], Math.abs(dot(sight, direction))];
    if (transform === 'rotate')
      return [{ lock, color, lines: ringAround(centre, direction, ARM.ring * pixel, 2.5) }];
    const out = (pixels: number): Vec3 => addScaled(centre, direction, pixels * pixel);
    const head = transform === 'move' ? { to: out(ARM.tip), endWidth: 0 } : { to: out(ARM.neck + 11) };
    const arm = {
      lock,
      color,
      lines: [
        { from: out(ARM.start), to: out(ARM.neck), width: 2.5 },
        { from: out(ARM.neck), width: 11, ...head },
      ],
    };
    if (isSurfaceLock(lock)) return cosine < END_ON ? [arm] : [];
    // A small square that lies in the plane.
    const [a, b] = freeAxes(PLANE_LOCKS[axis]).map((along) => UNIT[along]);
    const corner = (n: number): Vec3 =>
      addScaled(
        addScaled(centre, a, (ARM.plane + 6 * [-1, 1, 1, -1][n % 4]) * pixel),
        b,
        (ARM.plane + 6 * [-1, -1, 1, 1][n % 4]) * pixel,
      );
    const square = {
      lock: PLANE_LOCKS[axis],
      color,
      lines: [0, 1, 2, 3].map((n) => ({ from: corner(n), to: corner(n + 1), width: 2 })),
    };
    return [...(cosine < END_ON ? [arm] : []), ...(cosine > EDGE_ON ? [square] : [])];
  });
  const ring: Part = {
    lock: 'view',
    color: NEUTRAL_COLOR,
    lines: ringAround(centre, sight, ARM.outerRing * pixel, 1.5),
  };
  return transform === 'move' ? parts : [...parts, ring];
}

export function gizmoLines(view: View, gizmo: Gizmo, hovered: Lock | undefined): Line[] {
  const lines = partsOf(view, gizmo).flatMap(({ lock, color, lines }) => {
    const shown = rgba(lock === hovered ? HOVER_COLOR : color);
    return lines.map((line) => ({ ...line, color: shown }));
  });
  // A dark edge keeps each colour readable on a surface of the same colour.
  const edges = lines.map(({ from, to, width, endWidth = width }) => ({
    from,
    to,
    color: EDGE_COLOR,
    width: width + 2.5,
    endWidth: endWidth + 2.5,
  }));
  return [...edges, ...lines];
}

/** The part of the gizmo within `reach` CSS pixels of the pointer. */
export function pickGizmo(view: View, gizmo: Gizmo, { x, y }: ScreenPoint, reach: number): Lock | undefined {
  const project = screenProjector(view);
  let nearest: Lock | undefined;
  for (const { lock, lines } of partsOf(view, gizmo)) {
    for (const { from, to } of lines) {
      const [ax, ay] = project(...from);
      const [bx, by] = project(...to);
      const share = clamp(
        ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0,
        0,
        1,
      );
      const gap = Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
      if (gap < reach) [nearest, reach] = [lock, gap];
    }
  }
  return nearest;
}

/** Long lines along the axes that a locked drag is free to follow. */
export function guideLines(view: View, { from, lock, direction }: NonNullable<EditorState['drag']>): Line[] {
  const length = (pixelSizeAt(view, from) * view.viewport.height) / view.pixelRatio;
  const guides = isSurfaceLock(lock)
    ? [{ way: direction ?? UNIT[0], color: AXIS_COLORS[SURFACE_LOCKS.indexOf(lock)] }]
    : (lock === 'view' ? [] : freeAxes(lock)).map((axis) => ({ way: UNIT[axis], color: AXIS_COLORS[axis] }));
  return guides.flatMap(({ way, color }) =>
    [-length, length].map((reach) => ({
      from,
      to: addScaled(from, way, reach),
      color: rgba(color, 0.9),
      endColor: rgba(color, 0),
      width: 1.5,
    })),
  );
}
