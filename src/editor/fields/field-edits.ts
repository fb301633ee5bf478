import { addScaled, boundsOfPoints, dot, rounded, subtract, type Bounds } from '../../base/index.ts';
import { looksLikeShape, TextError } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { pixelSizeAt, rayThrough } from '../../render/index.ts';
import {
  asNewcomers,
  checkMeshing,
  equationObject,
  fieldOf,
  fieldOfText,
  parameterOf,
  programOf,
  shapeObject,
  withParameters,
  withValue,
  type Edit,
  type FieldObject,
  type MeshSettings,
  type ObjectValues,
  type TextObject,
  type Parameter,
} from '../../scene/index.ts';
import { insertObjects } from '../actions/object.ts';
import { editedKeys } from '../animation.ts';
import { selectedField, visibleFields } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { frameSelection } from '../framing.ts';
import { paneView } from '../panes.ts';
import { pickSurface, pointUnder } from '../picking.ts';
import type { EditorState, ScreenPoint } from '../state.ts';

/** Outer and inner, for the first few equations of a scene in turn. */
const COLORS = [
  ['#e8a04c', '#5d8fd6'],
  ['#6cc5a1', '#e9d8a6'],
  ['#c97fd6', '#8fd0dc'],
  ['#e0506c', '#f2c4a0'],
];

/** What a new one starts as. It comes selected, ready to be typed over. */
export const FIRST_TEXTS = {
  equation: 'x^2 + y^2 + z^2 = 4',
  shape:
    'blend = 0.5\nball = color([0.9, 0.35, 0.3], sphere(1))\nsmoothUnion(blend, ball, roundbox(0.1, [1.5, 0.35, 0.35]))',
};

export function addText(editor: Editor, source: string): void {
  const [color, innerColor] = COLORS[visibleFields(editor.state).length % COLORS.length];
  const [create, name] = looksLikeShape(source)
    ? [shapeObject, tr('Shape')]
    : [equationObject, tr('Equation')];
  const { scene } = editor.state;
  // Shapes are written with Y up, which a scene that is still empty can follow.
  const turn: Edit[] =
    create === shapeObject && scene.objects.length === 0 ? [{ op: 'settings', values: { up: 'y' } }] : [];
  insertObjects(
    editor,
    tr(create === shapeObject ? 'New shape' : 'New equation'),
    asNewcomers(scene, [create(source, { id: '', name, color, innerColor })]),
    turn,
  );
}

/** A named number that is typed goes to a key, as it does from its slider. */
function keysAfterTyping(state: EditorState, object: TextObject, text: string): TextObject['keys'] {
  const before = programOf(object.source).numbers;
  const typed = [...programOf(text).numbers].filter(
    ([name, { value }]) => (before.get(name)?.value ?? value) !== value,
  );
  if (typed.length === 0) return object.keys;
  const { keys, key } = editedKeys(object, state);
  const values = Object.fromEntries(typed.map(([name, { value }]) => [name, value]));
  return keys.map((each, k) => (k === key ? { ...each, values: { ...each.values, ...values } } : each));
}

/** Text that cannot be read is kept as a draft, beside the last that could. New ranges in the text become the bounds. */
export function retype(state: EditorState, object: TextObject, text: string): Edit[] {
  const { id, kind, source, meshing } = object;
  try {
    const { bounds } = fieldOfText({ kind, source: text });
    const moved =
      kind === 'equation' && bounds && JSON.stringify(bounds) !== JSON.stringify(fieldOf(source).bounds);
    return [
      {
        op: 'set',
        id,
        values: {
          source: text,
          draft: null,
          ...(kind === 'shape' && object.keys.length > 0 && { keys: keysAfterTyping(state, object, text) }),
          ...(moved && { meshing: checkMeshing({ ...meshing, bounds }) }),
        },
      },
    ];
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return [{ op: 'set', id, values: { draft: text } }];
  }
}

export const changeMeshing = ({ id, meshing }: FieldObject, values: Partial<MeshSettings>): Edit[] => [
  { op: 'set', id, values: { meshing: checkMeshing({ ...meshing, ...values }) } as ObjectValues },
];

export const changeRange = (object: TextObject, name: string, parameter: Parameter): Edit[] => [
  { op: 'set', id: object.id, values: withParameters(object, { [name]: parameter }) },
];

/** Where there are keys, the value goes to one of them, as a dragged point does. */
export function changeParameter(state: EditorState, object: TextObject, name: string, asked: number): Edit[] {
  // It goes into a shape's text. A typed number keeps its digits, and one from a slider needs few.
  const value = object.kind === 'shape' && rounded(asked, 9) !== asked ? rounded(asked, 3) : asked;
  const { keys, key } = editedKeys(object, state);
  const keyed: Edit[] =
    key === null
      ? []
      : [
          {
            op: 'set',
            id: object.id,
            values: {
              keys: keys.with(key, { ...keys[key], values: { ...keys[key].values, [name]: value } }),
            },
          },
        ];
  return [...changeRange(object, name, withValue(parameterOf(object, name), value)), ...keyed];
}

export function setBounds(editor: Editor, object: FieldObject, bounds: Bounds): void {
  editor.edit(tr('Change the bounds'), changeMeshing(object, { bounds }));
  frameSelection(editor);
}

/** A cube around what lies in the middle of a rectangle on the screen, and as wide as that. */
export function zoomBounds(editor: Editor, a: ScreenPoint, b: ScreenPoint): void {
  const { state } = editor;
  const object = selectedField(state);
  if (!object) return;
  const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, pane: a.pane };
  // The middle itself may look through a gap, so the nearest surface around it gives the depth.
  const ray = rayThrough(paneView(state, a.pane), middle.x, middle.y);
  const depths = Array.from({ length: 9 }, (_, n) => {
    const hit = pickSurface(state, {
      ...middle,
      x: middle.x + (((n % 3) - 1) * (b.x - a.x)) / 4,
      y: middle.y + ((Math.floor(n / 3) - 1) * (b.y - a.y)) / 4,
    });
    return hit ? dot(subtract(hit.point, ray.origin), ray.direction) : Infinity;
  });
  const depth = Math.min(...depths);
  const centre = depth < Infinity ? addScaled(ray.origin, ray.direction, depth) : pointUnder(state, middle);
  const reach = rounded(
    (Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) / 2) * pixelSizeAt(paneView(state, a.pane), centre),
    2,
  );
  const step = 10 ** Math.floor(Math.log10(reach) - 1);
  setBounds(
    editor,
    object,
    boundsOfPoints(
      [-reach, reach].flatMap((offset) =>
        centre.map((value) => rounded(Math.round((value + offset) / step) * step, 12)),
      ),
      3,
    ),
  );
}
