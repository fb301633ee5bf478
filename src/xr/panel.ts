import { addScaled, scale, UNIT, type Vec3 } from '../base/index.ts';
import {
  isEnabled,
  requireAction,
  selectedText,
  selectedObjects,
  type EditorState,
} from '../editor/index.ts';
import { counted, tr } from '../language/index.ts';
import type { Board } from '../render/index.ts';
import type { Aim } from './aim.ts';
import { holds, IMAGE, PAINTED_HEIGHT, paintPanel, type PanelContent } from './panel-image.ts';
import { directionInScene, toScene, type Placement } from './placement.ts';
import { about, composed, fromLocal, levelled, rayOf, toLocal, turned, type Pose } from './pose.ts';

const ACTIONS = [
  'edit.undo',
  'edit.redo',
  'animation.play',
  'display.net',
  'example.next',
  'view.turntable',
  'xr.recentre',
  'xr.exit',
].map(requireAction);

/** In metres. It hangs behind and above the table, where it is seen at once, and leans toward the head. */
const WIDTH = 0.56;
const TOP_LEFT: Vec3 = [-WIDTH / 2, 0.3, -0.8];
const LEAN = 0.2;
const METRES_PER_PIXEL = WIDTH / IMAGE.width;

function headingOf(state: EditorState): string {
  const [equation, objects] = [selectedText(state), selectedObjects(state)];
  if (equation?.kind === 'equation') return equation.source.trim().replace(/\s*\n\s*/g, ';  ');
  if (objects.length === 0) return state.title;
  const { name, group } = objects[0];
  if (objects.length === 1) return name;
  return group !== null && objects.every((object) => object.group === group)
    ? group
    : counted(objects.length, 'object');
}

const statusOf = ({ link }: EditorState): string =>
  link === null
    ? ''
    : link.status !== 'linked'
      ? tr('Reconnecting…')
      : link.others > 0
        ? tr('Linked')
        : tr('Alone on the link');

/** The buttons that stand in the room. */
export class Panel {
  /** Of its top left corner. */
  private pose: Pose = { position: TOP_LEFT, rotation: composed() };
  private readonly canvas = Object.assign(document.createElement('canvas'), IMAGE);
  private image = { canvas: this.canvas };
  private painted = '';

  placeBefore(head: Pose): void {
    const level = levelled(head);
    this.pose = {
      position: fromLocal(level, TOP_LEFT),
      rotation: composed(level.rotation, about(UNIT[0], LEAN)),
    };
  }

  aimOf(hand: Pose): Aim | undefined {
    const { origin, direction } = rayOf(hand);
    const [from, ahead] = [toLocal(this.pose, origin), toLocal(this.pose, addScaled(origin, direction, 1))];
    const reach = from[2] / (from[2] - ahead[2]);
    const [x, y] = [0, 1].map((axis) => (from[axis] + reach * (ahead[axis] - from[axis])) / METRES_PER_PIXEL);
    if (!(reach > 0 && x >= 0 && x <= IMAGE.width && y <= 0 && -y <= PAINTED_HEIGHT)) return undefined;
    return {
      at: addScaled(origin, direction, reach),
      button: ACTIONS.find((_, n) => holds(n, x, -y))?.id ?? null,
    };
  }

  /** It is painted again only when it would look different. */
  board(state: EditorState, placement: Placement, aims: readonly (Aim | undefined)[]): Board {
    const content: PanelContent = {
      heading: headingOf(state),
      status: statusOf(state),
      buttons: ACTIONS.map((action) => ({
        label: action.label,
        enabled: isEnabled(action, state),
        on: action.id === 'animation.play' ? state.playing : (action.checked?.(state) ?? false),
        aimedAt: aims.some((aim) => aim?.button === action.id),
      })),
    };
    const [look, pen] = [JSON.stringify(content), this.canvas.getContext('2d')];
    if (pen && look !== this.painted) {
      this.painted = look;
      paintPanel(pen, content);
      this.image = { canvas: this.canvas };
    }
    const side = (axis: Vec3, pixels: number): Vec3 =>
      scale(
        directionInScene(placement, turned(this.pose.rotation, axis)),
        (pixels * METRES_PER_PIXEL) / placement.scale,
      );
    return {
      image: this.image,
      corner: toScene(placement, fromLocal(this.pose, [0, -IMAGE.height * METRES_PER_PIXEL, 0])),
      across: side(UNIT[0], IMAGE.width),
      up: side(UNIT[1], IMAGE.height),
    };
  }
}
