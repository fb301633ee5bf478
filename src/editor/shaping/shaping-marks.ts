import {
  add,
  addScaled,
  centreOf,
  memoLatest,
  withCoordinate,
  type Vec3,
  memoFilter,
} from '../../base/index.ts';
import { rgba, type Dot, type Line, type Marks, type View } from '../../render/index.ts';
import { AXIS_OF, type SplineObject } from '../../scene/index.ts';
import { positionOf } from '../../spline/index.ts';
import { boundsOf, findSpline, nettedObjects, posedSplines, shownPosition } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { AXIS_COLORS, gizmoLines, gizmoOf, guideLines, ringAround, sightThrough } from './gizmo.ts';
import { PointMove } from './point-move.ts';

const HOVERED_HANDLE = { diameter: 13, color: rgba('#ffe38a') };
const ACTIVE_HANDLE = { diameter: 13, color: rgba('#ffb02e') };
const PINNED_HANDLE = { diameter: 10, color: rgba('#f2566b') };
const SOFT_RING = rgba('#ffb02e', 0.55);

/** More dots than this would cover the surface, so only every so-manyth is drawn. */
const MOST_SOFT_DOTS = 400;

type SoftPoint = { readonly id: string; readonly index: number; readonly share: number };

/** They are found when the selection or the radius changes, and so hold still during a drag. */
let soft: { inputs: unknown[]; points: SoftPoint[] } | undefined;

function softPoints(state: EditorState): SoftPoint[] {
  const { selection, softRadius, history, scene } = state;
  const inputs = [selection.points, softRadius, history, scene.symmetry];
  if (!selection.active || softRadius === null) return [];
  if (soft && inputs.every((input, n) => input === soft?.inputs[n])) return soft.points;
  const move = new PointMove(state, selection.active);
  const all = [...move.shares()].flatMap(([id, shares]) =>
    shares.map((share, n) => ({ id, share, index: move.moving.get(id)?.[n] ?? 0 })),
  );
  soft = { inputs, points: all.filter((_, n) => n % Math.ceil(all.length / MOST_SOFT_DOTS) === 0) };
  return soft.points;
}

/** From the colour of a plain handle to that of a selected one. */
function softDots(state: EditorState): Dot[] {
  return softPoints(state).flatMap(({ id, index, share }): Dot[] => {
    const object = findSpline(nettedObjects(state), id);
    return object && index < object.net.count
      ? [
          {
            at: positionOf(object.net, index),
            diameter: 8 + 4.5 * share,
            color: [1, 0.93 - 0.35 * share, 0.75 * (1 - share) ** 2, 1],
          },
        ]
      : [];
  });
}

const withPins = memoFilter(({ pinned }: SplineObject) => pinned.length > 0);

/** The gizmo, and the handles that differ from the plain ones. */
export function shapingMarks(state: EditorState, view: View): Marks {
  const { drag, hover, selection, softRadius } = state;
  const [active, hovered] = [
    shownPosition(state, selection.active),
    shownPosition(state, hover?.point) ?? drag?.snappedTo,
  ];
  const gizmo = drag ? undefined : gizmoOf(state);
  const pins = withPins(nettedObjects(state)).flatMap(({ net, pinned }) =>
    pinned.map((index) => ({ at: positionOf(net, index), ...PINNED_HANDLE })),
  );
  const ring =
    active && softRadius !== null ? ringAround(active, sightThrough(view, active), softRadius, 1.2) : [];
  return {
    lines: [
      ...ring.map((line) => ({ ...line, color: SOFT_RING })),
      ...(drag ? guideLines(view, drag) : gizmo ? gizmoLines(view, gizmo, hover?.lock) : []),
    ],
    dots: [
      ...softDots(state),
      ...(active ? [{ at: active, ...ACTIVE_HANDLE }] : []),
      ...pins,
      ...(hovered ? [{ at: hovered, ...HOVERED_HANDLE }] : []),
    ],
  };
}

/** Of the model's size. */
const PLANE_MARGIN = 0.06;

const planeOutline = memoLatest(
  (symmetry: EditorState['scene']['symmetry'], box: ReturnType<typeof boundsOf>): Line[] => {
    if (!symmetry || box.min[0] > box.max[0]) return [];
    const axis = AXIS_OF[symmetry.axis];
    const margin = PLANE_MARGIN * Math.max(...box.max.map((value, k) => value - box.min[k]));
    const [low, high] = [addScaled(box.min, [1, 1, 1], -margin), add(box.max, [margin, margin, margin])];
    const corner = (n: number): Vec3 => {
      const [a, b] = [((axis + 1) % 3) as 0 | 1 | 2, ((axis + 2) % 3) as 0 | 1 | 2];
      const base = withCoordinate(centreOf(box), axis, symmetry.at);
      return withCoordinate(
        withCoordinate(base, a, [low, high, high, low][n % 4][a]),
        b,
        [low, low, high, high][n % 4][b],
      );
    };
    return [0, 1, 2, 3].map((n) => ({
      from: corner(n),
      to: corner(n + 1),
      color: rgba(AXIS_COLORS[axis], 0.4),
      width: 1,
    }));
  },
);

export const symmetryLines = (state: EditorState): Line[] =>
  planeOutline(state.scene.symmetry, boundsOf(posedSplines(state)));
