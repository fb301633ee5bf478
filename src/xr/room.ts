import { distance, dot, sameItems } from '../base/index.ts';
import {
  boundsOf,
  perform,
  requireAction,
  selectObjects,
  shownObjects,
  stickOf,
  surfaceAlong,
  touchSurface,
  turntableAngle,
  type Editor,
} from '../editor/index.ts';
import { withGroupMates } from '../scene/index.ts';
import { aimAtPoints, type Aim } from './aim.ts';
import { gamepadOf, tick, type Hand } from './hands.ts';
import { Locomotion } from './locomotion.ts';
import { Panel } from './panel.ts';
import { carried, moved, onTheTable, rayInScene, type Placement } from './placement.ts';
import { PointGrab } from './point-grab.ts';
import type { Pointer } from './pointer-marks.ts';
import { about, rayOf, UP, type Pose } from './pose.ts';

type Source = Hand['source'];

/** Numbered as in WebXR's standard mapping: the stick's click, A or X, and B or Y. */
const BUTTON_ACTIONS = [
  [3, 'xr.recentre'],
  [4, 'animation.play'],
  [5, 'edit.undo'],
] as const;
const STICK_AXES = 2;

const TICKS = { aim: 0.15, press: 0.6 };

/** A press on nothing that moves less than this, in metres and as the cosine of its turn, is a click. */
const CLICK = { travel: 0.02, turn: 0.997 };

/** In metres. A Cardboard button that is let go before its point has moved this far keeps hold until the next tap. */
const TAP_TRAVEL = 0.03;

/** A full tilt of the stick moves a held point this many times as far away in a second. */
const REEL_RATE = 2.5;

const sameAim = (a: Aim | undefined, b: Aim | undefined): boolean =>
  a?.button === b?.button && a?.point?.id === b?.point?.id && a?.point?.index === b?.point?.index;

/** What the hands do to the model and the panel. It knows nothing of sessions or drawing. */
export class Room {
  placement: Placement;
  readonly panel = new Panel();
  readonly aims = new Map<Source, Aim | undefined>();
  private readonly editor: Editor;
  private readonly locomotion = new Locomotion();
  private grab?: { source: Source; point: PointGrab };
  /** Triggers and pinches that began on nothing. With `null` they have moved, and carry the model as a grip does. */
  private readonly idlePresses = new Map<Source, Pose | null>();
  private readonly grips = new Set<Source>();
  private readonly buttonsDown = new Map<Source, boolean[]>();
  private carriers: readonly Hand[] = [];

  constructor(editor: Editor, head: Pose) {
    this.editor = editor;
    const { state } = editor;
    this.placement = onTheTable(head, boundsOf(shownObjects(state)), state.scene.up, state.camera.yaw);
    this.panel.placeBefore(head);
  }

  press(hand: Hand): void {
    const { source } = hand;
    if (this.grab?.source === source) {
      this.dropPoint();
      return;
    }
    const aim = this.aimOf(hand);
    if (!aim) this.idlePresses.set(source, hand.pose);
    else if (aim.point) {
      this.grab = { source, point: new PointGrab(this.editor, this.placement, hand, aim.point, aim.touched) };
      tick(hand, TICKS.press);
    } else if (aim.button) {
      tick(hand, TICKS.press);
      perform(this.editor, requireAction(aim.button));
    }
  }

  lift(source: Source): void {
    const gazes = source === 'gaze' || source.targetRayMode === 'gaze';
    if (this.grab?.source === source && !(gazes && this.grab.point.travelled < TAP_TRAVEL)) this.dropPoint();
    const click = this.idlePresses.get(source);
    this.idlePresses.delete(source);
    const hit = click && surfaceAlong(this.editor.state, rayInScene(this.placement, click));
    if (!hit) return;
    touchSurface(this.editor, hit);
    this.editor.set({ selection: selectObjects(withGroupMates(this.editor.state.scene, [hit.object])) });
  }

  grip(source: Source, closed: boolean): void {
    if (closed) this.grips.add(source);
    else this.grips.delete(source);
  }

  /** Lets go for a hand that is gone, or for all of them. A held point stays where it is. */
  forget(source?: Source): void {
    if (!source || this.grab?.source === source) this.dropPoint();
    for (const held of [this.idlePresses, this.grips, this.aims, this.buttonsDown]) {
      if (source) held.delete(source);
      else held.clear();
    }
    this.editor.set({ hover: null });
  }

  /** Once per frame, with the hands that are tracked. Returns what each points at. */
  update(head: Pose, hands: readonly Hand[], seconds: number): Pointer[] {
    if (this.grab && !this.grab.point.holding) this.dropPoint();
    this.carry(hands);
    this.steer(head, hands, seconds);
    const pointers = hands.map((hand): Pointer => {
      this.runButtons(hand);
      const held = this.grab?.source === hand.source ? this.grab.point : undefined;
      held?.follow(this.placement, hand);
      const aim = held || this.carriers.includes(hand) ? undefined : this.aimOf(hand);
      if ((aim?.point ?? aim?.button) && !sameAim(aim, this.aims.get(hand.source))) tick(hand, TICKS.aim);
      this.aims.set(hand.source, aim);
      return { hand, target: held?.placeIn(hand) ?? aim?.at };
    });
    const point = hands.map(({ source }) => this.aims.get(source)?.point).find(Boolean);
    const shown = this.editor.state.hover?.point;
    if (point?.id !== shown?.id || point?.index !== shown?.index)
      this.editor.set({ hover: point ? { point } : null });
    return pointers;
  }

  private dropPoint(): void {
    this.grab?.point.release();
    this.grab = undefined;
  }

  /** Only one point can be held at a time. */
  private aimOf(hand: Hand): Aim | undefined {
    const onPanel = this.panel.aimOf(hand.pose);
    const onPoint = this.grab ? undefined : aimAtPoints(this.editor.state, this.placement, hand);
    if (!onPanel || !onPoint) return onPanel ?? onPoint;
    // The panel shows through the model, and must stay usable from inside a dense net.
    return onPoint.point && onPoint.touched ? onPoint : onPanel;
  }

  private carry(hands: readonly Hand[]): void {
    for (const { source, pose, tip } of hands) {
      const start = this.idlePresses.get(source);
      if (!start || !tip) continue;
      const turn = dot(rayOf(start).direction, rayOf(pose).direction);
      if (distance(start.position, pose.position) > CLICK.travel || turn < CLICK.turn)
        this.idlePresses.set(source, null);
    }
    const before = this.carriers;
    this.carriers = hands
      .filter(({ source }) => this.grips.has(source) || this.idlePresses.get(source) === null)
      .slice(0, 2);
    const [had, has] = [before, this.carriers].map((some) => some.map(({ source }) => source));
    if (has.length === 0 || !sameItems(had, has)) return;
    const [from, to] = [before, this.carriers].map((some) => some.map(({ pose }) => pose));
    this.placement = carried(this.placement, from, to);
  }

  private steer(head: Pose, hands: readonly Hand[], seconds: number): void {
    const sticks: Record<'left' | 'right', readonly [number, number]> = { left: [0, 0], right: [0, 0] };
    for (const hand of hands) {
      const [pad, { source }] = [gamepadOf(hand), hand];
      if (!pad || source === 'gaze') continue;
      const stick = stickOf(pad, STICK_AXES);
      if (this.grab?.source === source) this.grab.point.reel(REEL_RATE ** (-stick[1] * seconds));
      else sticks[source.handedness === 'right' ? 'right' : 'left'] = stick;
    }
    this.placement = this.locomotion.step(this.placement, head, sticks.left, sticks.right, seconds);
    const angle = this.grab || this.carriers.length > 0 ? 0 : turntableAngle(this.editor.state, seconds);
    const { position } = this.placement;
    if (angle > 0) this.placement = moved(this.placement, position, position, about(UP, angle));
  }

  private runButtons(hand: Hand): void {
    const pad = gamepadOf(hand);
    // A tracked hand reports gestures of the system's own as buttons.
    if (pad?.mapping !== 'xr-standard' || hand.joints.length > 0) return;
    const before = this.buttonsDown.get(hand.source);
    const down = Array.from(pad.buttons, (button: GamepadButton | null) => button?.pressed === true);
    this.buttonsDown.set(hand.source, down);
    for (const [button, id] of BUTTON_ACTIONS)
      if (down[button] && before?.[button] === false) perform(this.editor, requireAction(id));
  }
}
