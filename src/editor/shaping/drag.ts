import {
  addScaled,
  dot,
  memoLatest,
  sameItems,
  scale,
  add,
  subtract,
  vectorAt,
  withCoordinate,
  ZERO,
  type Ray,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { displace } from '../../scene/index.ts';
import { cameraAxes } from '../camera.ts';
import { constrainedOffset, freeAxes, snapped } from './constraint.ts';
import { gridStep } from '../derived.ts';
import type { Editor, Gesture } from '../editor.ts';
import { PointMove } from './point-move.ts';
import { axesByPlace, isSurfaceLock, type SurfaceLock } from './surface-axes.ts';
import type { Lock, PointRef } from '../state.ts';

/** A single motion needs one round of correction. Motions along different axes need a few. */
const CORRECTIONS = 4;

/** Drags the selected points after a ray, from any kind of pointer, as one undo step. */
export class Drag {
  private readonly editor: Editor;
  private readonly move: PointMove;
  private readonly gesture: Gesture;
  /** Where the active point was drawn when it was grabbed. */
  private readonly start: Vec3;
  private readonly axesFor = memoLatest((lock: SurfaceLock) => axesByPlace(this.move, lock));

  constructor(editor: Editor, active: PointRef, start: Vec3, lock: Lock) {
    this.editor = editor;
    this.start = start;
    this.gesture = editor.begin(tr('Move points'), { onEnd: (committed) => this.release(committed) });
    this.move = new PointMove(editor.state, active, { springy: true });
    editor.set({ drag: { from: start, moved: ZERO, lock }, hover: null });
  }

  /** False once it was committed or cancelled, from here or from elsewhere. */
  get active(): boolean {
    return this.editor.gesture === this.gesture;
  }

  /** With `onto`, the point goes there instead, as far as the lock lets it. */
  follow(ray: Ray, invertSnap: boolean, onto?: Vec3): void {
    const { state } = this.editor;
    if (!this.active || !state.drag) return;
    const { lock } = state.drag;
    const along = isSurfaceLock(lock) ? this.axesFor(lock)(this.move.from) : lock;
    const offset = onto
      ? subtract(onto, this.start)
      : constrainedOffset(ray, this.start, along, cameraAxes(state).back);
    if (offset) this.moveBy(offset, invertSnap, onto);
  }

  /** Puts the active point this far from where it was grabbed, along what the lock leaves free. */
  moveBy(offset: Vec3, invertSnap: boolean, snappedTo?: Vec3): void {
    const { state } = this.editor;
    if (!this.active || !state.drag) return;
    const [{ from, pull }, { lock }] = [this.move, state.drag];
    const step = state.preferences.snap !== invertSnap && !snappedTo ? gridStep(state) : undefined;
    if (isSurfaceLock(lock)) {
      const axisAt = this.axesFor(lock);
      const direction = axisAt(from);
      const far = step ? Math.round(dot(offset, direction) / step) * step : dot(offset, direction);
      this.gesture.update(far === 0 ? [] : this.move.map((point) => addScaled(point, axisAt(point), far)));
      this.editor.set({ drag: { ...state.drag, moved: scale(direction, far), direction, snappedTo } });
      return;
    }
    // Without motions, a point that snaps takes the other's very coordinates.
    const free = snappedTo && sameItems(from, this.start) ? snappedTo : add(from, offset);
    let target = freeAxes(lock).reduce((point, axis) => withCoordinate(point, axis, free[axis]), from);
    if (step) target = snapped(target, from, step);
    else if (lock === 'view' && !state.playing) target = this.behindMotions(target);

    this.gesture.update(this.move.to(target));
    const moved = subtract(target, from);
    if (pull) {
      pull.offset = moved;
      this.editor.tickers.add(this.swing);
    }
    this.editor.set({ drag: { ...state.drag, moved, snappedTo } });
  }

  moves({ id, index }: PointRef): boolean {
    return this.move.moving.get(id)?.includes(index) ?? false;
  }

  finish(): void {
    this.gesture.commit();
  }

  cancel(): void {
    this.gesture.cancel();
  }

  /** A wave lifts a point by another amount in its new place. This takes the difference off, so that it stays under the pointer. */
  private behindMotions(target: Vec3): Vec3 {
    const { motions } = this.move.owner;
    if (motions.length === 0) return target;
    const liftAt = (point: Vec3): Vec3 => {
      const lift = new Float64Array(4);
      displace(motions, this.editor.state.time, Float64Array.of(...point, 1), lift);
      return vectorAt(lift, 0);
    };
    const shown = add(target, liftAt(this.move.from));
    let stored = target;
    for (let round = 0; round < CORRECTIONS; round++) stored = subtract(shown, liftAt(stored));
    return stored;
  }

  private readonly swing = (seconds: number): boolean => {
    const { pull } = this.move;
    if (!pull) return false;
    const { wobble, moving } = pull.advance(seconds);
    this.editor.set({ wobble: moving || pull.held ? wobble : null });
    return moving;
  };

  private release(committed: boolean): void {
    const { pull } = this.move;
    if (pull) {
      pull.held = false;
      if (!committed) pull.offset = ZERO;
      this.editor.tickers.add(this.swing);
    }
    this.editor.set({ drag: null });
  }
}
