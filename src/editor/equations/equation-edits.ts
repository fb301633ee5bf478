import { addScaled, boundsOfPoints, dot, rounded, subtract } from '../../base/index.ts';
import { EquationError } from '../../field/index.ts';
import type { Meshing } from '../../mesh/index.ts';
import { pixelSizeAt, rayThrough } from '../../render/index.ts';
import {
  asNewcomers,
  checkMeshing,
  equationObject,
  fieldOf,
  parameterOf,
  withValue,
  type Edit,
  type EquationObject,
  type Parameter,
} from '../../scene/index.ts';
import { insertObjects } from '../actions/object.ts';
import { editedKeys } from '../animation.ts';
import { selectedEquation, visibleEquations } from '../derived.ts';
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

/** What a new equation starts as. It comes selected, ready to be typed over. */
export const FIRST_EQUATION = 'x^2 + y^2 + z^2 = 4';

export function addEquation(editor: Editor, source: string): void {
  const [color, innerColor] = COLORS[visibleEquations(editor.state).length % COLORS.length];
  insertObjects(
    editor,
    'New equation',
    asNewcomers(editor.state.scene, [
      equationObject(source, { id: '', name: 'Equation', color, innerColor }),
    ]),
  );
}

/** Text that cannot be read is kept as a draft, beside the last that could. New ranges in the text become the bounds. */
export function retype({ id, source, meshing }: EquationObject, text: string): Edit[] {
  try {
    const { bounds } = fieldOf(text);
    const moved = bounds && JSON.stringify(bounds) !== JSON.stringify(fieldOf(source).bounds);
    return [
      {
        op: 'set',
        id,
        values: {
          source: text,
          draft: null,
          ...(moved && { meshing: checkMeshing({ ...meshing, bounds }) }),
        },
      },
    ];
  } catch (error) {
    if (!(error instanceof EquationError)) throw error;
    return [{ op: 'set', id, values: { draft: text } }];
  }
}

export const changeMeshing = ({ id, meshing }: EquationObject, values: Partial<Meshing>): Edit[] => [
  { op: 'set', id, values: { meshing: checkMeshing({ ...meshing, ...values }) } },
];

export const changeRange = (
  { id, parameters }: EquationObject,
  name: string,
  parameter: Parameter,
): Edit[] => [{ op: 'set', id, values: { parameters: { ...parameters, [name]: parameter } } }];

/** Where there are keys, the value goes to one of them, as a dragged point does. */
export function changeParameter(
  state: EditorState,
  object: EquationObject,
  name: string,
  value: number,
): Edit[] {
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

export function setBounds(editor: Editor, object: EquationObject, bounds: Meshing['bounds']): void {
  editor.edit('Change the bounds', changeMeshing(object, { bounds }));
  frameSelection(editor);
}

/** A cube around what lies in the middle of a rectangle on the screen, and as wide as that. */
export function zoomBounds(editor: Editor, a: ScreenPoint, b: ScreenPoint): void {
  const { state } = editor;
  const object = selectedEquation(state);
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
