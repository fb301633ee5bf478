import { distance, scale, subtract, length, type Vec3 } from '../base/index.ts';
import {
  Drag,
  grabbing,
  handleAt,
  HandleDrag,
  shownPosition,
  type Editor,
  type Handle,
  type PointRef,
} from '../editor/index.ts';
import type { Hand } from './hands.ts';
import { toRoom, toScene, type Placement } from './placement.ts';
import { fromLocal, toLocal, type Pose } from './pose.ts';

/** In metres: pulling a trigger moves a hand about this far, which only selects. */
const SLOP = 0.004;

/** In metres: a point that is reeled in stops here. */
const NEAREST = 0.03;

/** Fingers move as they pinch, so a touched point follows their tips, and turns with the ray. */
const gripOf = ({ pose, tip }: Hand, touched: boolean): Pose =>
  touched && tip ? { ...pose, position: tip } : pose;

/** A control point or a handle that is fixed to a hand, as one undo step. */
export class PointGrab {
  private readonly editor: Editor;
  private readonly touched: boolean;
  private readonly active: PointRef | null;
  private readonly start: Vec3;
  private inHand: Vec3;
  private readonly handle?: Handle;
  private drag?: Drag | HandleDrag;
  /** In metres, from where it was grabbed. */
  travelled = 0;

  constructor(editor: Editor, placement: Placement, hand: Hand, point: PointRef, touched: boolean) {
    this.editor = editor;
    this.touched = touched;
    this.handle = handleAt(editor.state, point);
    editor.set(
      this.handle ? { ...this.handle.chooses } : { selection: grabbing(editor.state, point, 'replace') },
    );
    this.active = this.handle ? point : editor.state.selection.active;
    this.start = this.handle?.at ?? shownPosition(editor.state, this.active) ?? placement.anchor;
    this.inHand = toLocal(gripOf(hand, touched), toRoom(placement, this.start));
  }

  /** False once undo, another device or another scene has taken the point away. */
  get holding(): boolean {
    const { state } = this.editor;
    return (
      this.drag?.active ??
      (this.handle
        ? handleAt(state, this.active) !== undefined
        : this.active !== null && state.selection.active === this.active)
    );
  }

  /** Where the point is held, in the room. */
  placeIn(hand: Hand): Vec3 {
    return fromLocal(gripOf(hand, this.touched), this.inHand);
  }

  /** Pushes the point away along the ray, or with a factor below 1 pulls it in. */
  reel(factor: number): void {
    if (factor > 1 || length(this.inHand) > NEAREST) this.inHand = scale(this.inHand, factor);
  }

  follow(placement: Placement, hand: Hand): void {
    const target = toScene(placement, this.placeIn(hand));
    this.travelled = distance(target, this.start) * placement.scale;
    if (!this.active || !this.holding || (!this.drag && this.travelled < SLOP)) return;
    const handle = this.drag ? undefined : handleAt(this.editor.state, this.active);
    this.drag ??= handle
      ? new HandleDrag(this.editor, handle)
      : new Drag(this.editor, this.active, this.start, this.editor.state.lock);
    this.drag.moveBy(subtract(target, this.start), false);
  }

  release(): void {
    this.drag?.finish();
  }
}
