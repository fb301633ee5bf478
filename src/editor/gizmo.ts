import { addScaled, AXES, clamp, dot, UNIT, type Vec3 } from '../base/index.ts';
import { pixelSizeAt, rayThrough, rgba, screenProjector, type Line, type View } from '../render/index.ts';
import { AXIS_NAMES } from '../scene/index.ts';
import { freeAxes } from './constraint.ts';
import type { Lock, ScreenPoint } from './state.ts';

export const AXIS_COLORS = ['#f2566b', '#7fcb45', '#4f9dff'] as const;
const HOVER_COLOR = '#ffe38a';
const EDGE_COLOR = rgba('#101216', 0.75);
const PLANE_LOCKS: readonly Lock[] = ['yz', 'xz', 'xy'];

/** In CSS pixels from the point. The arms start clear of its handle, which stays the way to drag freely. */
const ARM = { start: 15, neck: 62, tip: 78, plane: 34 };

/** An arm that points at the camera, or a plane seen edge-on, is left out beyond this cosine. */
const END_ON = 0.97;
const EDGE_ON = 0.25;

/** A segment that can be grabbed. A plane's handle has no length. */
interface Part {
  readonly lock: Lock;
  readonly axis: number;
  readonly from: Vec3;
  readonly neck?: Vec3;
  readonly to: Vec3;
}

function partsOf(view: View, centre: Vec3): Part[] {
  const pixel = pixelSizeAt(view, centre);
  const [x, y] = screenProjector(view)(...centre);
  const sight = rayThrough(view, x, y).direction;
  return AXES.flatMap((axis) => {
    const cosine = Math.abs(dot(sight, UNIT[axis]));
    const out = (pixels: number): Vec3 => addScaled(centre, UNIT[axis], pixels * pixel);
    const corner = freeAxes(PLANE_LOCKS[axis]).reduce(
      (at, along) => addScaled(at, UNIT[along], ARM.plane * pixel),
      centre,
    );
    return [
      ...(cosine < END_ON
        ? [{ lock: AXIS_NAMES[axis], axis, from: out(ARM.start), neck: out(ARM.neck), to: out(ARM.tip) }]
        : []),
      ...(cosine > EDGE_ON ? [{ lock: PLANE_LOCKS[axis], axis, from: corner, to: corner }] : []),
    ];
  });
}

export function gizmoLines(view: View, centre: Vec3, hovered: Lock | undefined): Line[] {
  const lines: Line[] = [];
  const pixel = pixelSizeAt(view, centre);
  for (const { lock, axis, from, neck, to } of partsOf(view, centre)) {
    const color = rgba(lock === hovered ? HOVER_COLOR : AXIS_COLORS[axis]);
    if (neck) {
      lines.push({ from, to: neck, color, width: 2.5 }, { from: neck, to, color, width: 11, endWidth: 0 });
      continue;
    }
    // A small square that lies in the plane.
    const [a, b] = freeAxes(lock).map((along) => UNIT[along]);
    const corners = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([s, t]) => addScaled(addScaled(from, a, 6 * s * pixel), b, 6 * t * pixel));
    corners.forEach((corner, n) => lines.push({ from: corner, to: corners[(n + 1) % 4], color, width: 2 }));
  }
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
export function pickGizmo(view: View, centre: Vec3, { x, y }: ScreenPoint, reach: number): Lock | undefined {
  const project = screenProjector(view);
  let nearest: Lock | undefined;
  for (const { lock, from, to } of partsOf(view, centre)) {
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
  return nearest;
}

/** Long lines along the axes that a locked drag is free to follow. */
export function guideLines(view: View, through: Vec3, lock: Lock): Line[] {
  const length = (pixelSizeAt(view, through) * view.viewport.height) / view.pixelRatio;
  return (lock === 'view' ? [] : freeAxes(lock)).flatMap((axis) =>
    [-length, length].map((reach) => ({
      from: through,
      to: addScaled(through, UNIT[axis], reach),
      color: rgba(AXIS_COLORS[axis], 0.9),
      endColor: rgba(AXIS_COLORS[axis], 0),
      width: 1.5,
    })),
  );
}
