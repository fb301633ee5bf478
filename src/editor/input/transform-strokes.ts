/** Drags of something other than a control point: a gizmo's ring or scale handle, whole objects, the surface itself, and handles. */
import { add, AXES, dot, rounded, UNIT, ZERO, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { rayThrough, screenProjector } from '../../render/index.ts';
import type { Edit } from '../../scene/index.ts';
import { cameraAxes } from '../camera.ts';
import { gridStep } from '../derived.ts';
import type { Editor, Gesture } from '../editor.ts';
import type { Handle } from '../handles.ts';
import { paneView } from '../panes.ts';
import { constrainedOffset, freeAxes, snapped } from '../shaping/constraint.ts';
import { sightThrough, type Gizmo } from '../shaping/gizmo.ts';
import { isSurfaceLock } from '../shaping/surface-axes.ts';
import { surfacePull } from '../shaping/surface-pull.ts';
import { scaling, transformer, turning } from '../shaping/transform.ts';
import type { Lock, SurfacePlace } from '../state.ts';
import type { Sample, Stroke } from './strokes.ts';

const SNAP = { angle: Math.PI / 12, factor: 0.1 };

/** An object that was scaled to nothing could not be scaled back. */
const LEAST_FACTOR = 0.01;

/** What a stroke has come to. `amount` tells of it where it is no move. */
interface Progress {
  readonly edits: Edit[];
  readonly moved?: Vec3;
  readonly amount?: string;
}

/** One undo step, which starts with the first move. */
function gestureStroke(
  editor: Editor,
  label: string,
  from: Vec3,
  lock: Lock,
  step: (to: Sample, snaps: boolean, lock: Lock) => Progress | undefined,
): Stroke {
  let gesture: Gesture | undefined;
  return {
    move(to) {
      if (!gesture) {
        gesture = editor.begin(label, { onEnd: () => editor.set({ drag: null }) });
        editor.set({ drag: { from, moved: ZERO, lock }, hover: null });
      }
      const { drag, preferences } = editor.state;
      const progress = drag && editor.gesture === gesture && step(to, preferences.snap !== to.mod, drag.lock);
      if (!progress) return;
      gesture.update(progress.edits);
      editor.set({ drag: { ...drag, moved: progress.moved ?? ZERO, amount: progress.amount } });
    },
    end: () => gesture?.commit(),
    cancel: () => gesture?.cancel(),
  };
}

function movingStroke(
  editor: Editor,
  label: string,
  from: Vec3,
  first: Lock,
  start: Sample,
  editsFor: (offset: Vec3) => Edit[],
  direction?: (lock: Lock) => Vec3 | undefined,
): Stroke {
  const [x, y] = screenProjector(paneView(editor.state, start.pane))(...from);
  return gestureStroke(editor, label, from, first, (to, snaps, lock) => {
    const { state } = editor;
    const ray = rayThrough(paneView(state, start.pane), to.x + x - start.x, to.y + y - start.y);
    const along = direction?.(lock);
    const offset = constrainedOffset(
      ray,
      from,
      along ?? (isSurfaceLock(lock) ? 'view' : lock),
      cameraAxes(state).back,
    );
    const moved = offset && (snaps && !along ? snapped(offset, ZERO, gridStep(state)) : offset);
    return moved && { moved, edits: editsFor(moved) };
  });
}

export function pullStroke(
  editor: Editor,
  place: SurfacePlace,
  from: Vec3,
  start: Sample,
  axisOf: (lock: Lock) => Vec3 | undefined,
): Stroke {
  return movingStroke(
    editor,
    tr('Pull the surface'),
    from,
    editor.state.lock,
    start,
    surfacePull(editor.state, place),
    axisOf,
  );
}

/** A press on a handle chooses it at once. */
export function handleStroke(editor: Editor, handle: Handle, start: Sample): Stroke {
  const { label, at, along, chooses = {} } = handle;
  editor.set(chooses);
  const direction = (): Vec3 | undefined => (along === 'view' ? undefined : along);
  return movingStroke(
    editor,
    label,
    at,
    along ? 'view' : editor.state.lock,
    start,
    (offset) => handle.moved(offset),
    direction,
  );
}

export function gizmoStroke(editor: Editor, { transform, centre }: Gizmo, lock: Lock, start: Sample): Stroke {
  const mapped = transformer(editor.state);
  if (transform === 'move')
    return movingStroke(editor, tr('Move'), centre, lock, start, (offset) =>
      mapped((point) => add(point, offset)),
    );

  const view = paneView(editor.state, start.pane);
  const [x, y] = screenProjector(view)(...centre);
  if (transform === 'scale') {
    const reach = [start.x - x, start.y - y];
    return gestureStroke(editor, tr('Scale::verb'), centre, lock, (to, snaps, own) => {
      const free = ((to.x - x) * reach[0] + (to.y - y) * reach[1]) / (reach[0] ** 2 + reach[1] ** 2) || 1;
      const factor = Math.max(
        LEAST_FACTOR,
        snaps ? rounded(Math.round(free / SNAP.factor) * SNAP.factor) : free,
      );
      const [a, b, c] = AXES.map((axis) => (isSurfaceLock(own) || freeAxes(own).includes(axis) ? factor : 1));
      return { edits: mapped(scaling(centre, [a, b, c])), amount: tr('Scale {0}', rounded(factor, 3)) };
    });
  }
  const sight = sightThrough(view, centre);
  const axis = lock === 'view' ? sight : UNIT[freeAxes(lock)[0]];
  const angleAt = (at: Sample): number => Math.atan2(at.y - y, at.x - x);
  let [latest, total] = [start, 0];
  return gestureStroke(editor, tr('Rotate'), centre, lock, (to, snaps) => {
    const turn = angleAt(to) - angleAt(latest);
    [latest, total] = [to, total + Math.atan2(Math.sin(turn), Math.cos(turn))];
    // Clockwise on the screen is positive about an axis that points away.
    const angle =
      (dot(axis, sight) < 0 ? -1 : 1) * (snaps ? Math.round(total / SNAP.angle) * SNAP.angle : total);
    return {
      edits: mapped(turning(centre, axis, angle)),
      amount: tr('Turn {0}°', rounded((angle * 180) / Math.PI, 4)),
    };
  });
}
