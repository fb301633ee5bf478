import { add, subtract, vectorAt, withCoordinate, ZERO, type Ray, type Vec3 } from '../base/index.ts';
import { displace } from '../scene/index.ts';
import { cameraAxes } from './camera.ts';
import { constrainedOffset, freeAxes, snapped } from './constraint.ts';
import { gridStep } from './derived.ts';
import type { Editor, Gesture } from './editor.ts';
import { PointMove } from './point-move.ts';
import type { Lock, PointRef } from './state.ts';

/** A single motion needs one round of correction. Motions along different axes need a few. */
const CORRECTIONS = 4;

/** Drags the selected points after a ray, from any kind of pointer, as one undo step. */
export class Drag {
  private readonly editor: Editor;
  private readonly move: PointMove;
  private readonly gesture: Gesture;
  /** Where the active point was drawn when it was grabbed. */
  private readonly start: Vec3;

  constructor(editor: Editor, active: PointRef, start: Vec3, lock: Lock) {
    this.editor = editor;
    this.start = start;
    this.gesture = editor.begin('Move points', { onEnd: (committed) => this.release(committed) });
    this.move = new PointMove(editor.state, active, { springy: true });
    editor.set({ drag: { from: start, moved: ZERO, lock }, hover: null });
  }

  /** False once it was committed or cancelled, from here or from elsewhere. */
  get active(): boolean {
    return this.editor.gesture === this.gesture;
  }

  follow(ray: Ray, invertSnap: boolean): void {
    const { state } = this.editor;
    if (!this.active || !state.drag) return;
    const offset = constrainedOffset(ray, this.start, state.drag.lock, cameraAxes(state).back);
    if (offset) this.moveBy(offset, invertSnap);
  }

  /** Puts the active point this far from where it was grabbed, along the axes that the lock leaves free. */
  moveBy(offset: Vec3, invertSnap: boolean): void {
    const { state } = this.editor;
    if (!this.active || !state.drag) return;
    const { from, pull } = this.move;
    let target = freeAxes(state.drag.lock).reduce(
      (point, axis) => withCoordinate(point, axis, from[axis] + offset[axis]),
      from,
    );
    if (state.preferences.snap !== invertSnap) target = snapped(target, from, gridStep(state));
    else if (state.drag.lock === 'view' && !state.playing) target = this.behindMotions(target);

    this.gesture.update(this.move.to(target));
    const moved = subtract(target, from);
    if (pull) {
      pull.offset = moved;
      this.editor.tickers.add(this.swing);
    }
    this.editor.set({ drag: { ...state.drag, moved } });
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
