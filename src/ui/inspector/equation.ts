import { AXES, InputError, rounded, withCoordinate } from '../../base/index.ts';
import {
  changeMeshing,
  changeParameter,
  changeRange,
  perform,
  requireAction,
  selectedEquation,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import { GREEK } from '../../field/index.ts';
import { gridOver, type Meshing } from '../../mesh/index.ts';
import { freeLetters, parameterOf, valuesAt, type Edit, type EquationObject } from '../../scene/index.ts';
import { choices, plainNumber, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

export const MESHER_LABELS = {
  cubes: 'Marching cubes',
  tetrahedra: 'Marching tetrahedra',
  nets: 'Surface nets',
  dual: 'Dual contouring',
};

const DEFAULT_ANGLE = 25;
const NUMBER = { keyScale: 0.1, pointerScale: 0.01, format: plainNumber };
const COUNT = { step: 1, keyScale: 1, pointerScale: 0.5, format: plainNumber };

type Value = string | number | boolean;

/** Binds fields of one folder to the selected equation. With `get` giving `undefined`, a field is hidden. */
function binder(fields: Fields) {
  return <T extends Value>(
    label: string,
    get: (object: EquationObject, state: EditorState) => T | undefined,
    edits: (object: EquationObject, value: T, state: EditorState) => Edit[],
    params?: Parameters<Fields['edit']>[0]['params'],
  ): void => {
    const read = (state: EditorState): T | undefined => {
      const object = selectedEquation(state);
      return object && get(object, state);
    };
    fields.edit(
      { label, get: read, params, shown: (state) => read(state) !== undefined, stretches: true },
      (state) => (value) => {
        const object = selectedEquation(state);
        return object ? edits(object, value, state) : [];
      },
    );
  };
}

const shownName = (name: string): string => [...GREEK].find(([, spelt]) => spelt === name)?.[0] ?? name;

function sliders(object: EquationObject, fields: Fields, ranges: Fields): void {
  for (const name of freeLetters(object)) {
    const parameter = parameterOf(object, name);
    binder(fields)(
      shownName(name),
      (own, { time }) => valuesAt(own, time)[name],
      (own, value, state) => changeParameter(state, own, name, value),
      slider(parameter, parameter.value),
    );
    for (const [end, word] of [
      ['min', 'from'],
      ['max', 'to'],
    ] as const) {
      const change = (own: EquationObject, value: number): Edit[] => {
        const next = { ...parameterOf(own, name), [end]: value };
        if (!(next.min < next.max))
          throw new InputError(`The range of ${name} must run from a number up to a larger one.`);
        return changeRange(own, name, next);
      };
      binder(ranges)(`${shownName(name)} ${word}`, (own) => parameterOf(own, name)[end], change, NUMBER);
    }
  }
}

function boundsFolder(editor: Editor, fields: Fields): void {
  const bind = binder(fields);
  for (const axis of AXES) {
    for (const [end, word] of [
      ['min', 'from'],
      ['max', 'to'],
    ] as const) {
      const change = (object: EquationObject, value: number): Edit[] => {
        const { bounds } = object.meshing;
        return changeMeshing(object, {
          bounds: { ...bounds, [end]: withCoordinate(bounds[end], axis, value) },
        });
      };
      bind(`${'xyz'[axis]} ${word}`, ({ meshing }) => meshing.bounds[end][axis], change, NUMBER);
    }
  }
  bind(
    'Clip to',
    ({ meshing }) => meshing.clip,
    (object, clip) => changeMeshing(object, { clip }),
    choices({ Box: 'box', Sphere: 'sphere' }),
  );
  bind(
    'Cap the cut',
    ({ meshing }) => meshing.cap,
    (object, cap) => changeMeshing(object, { cap }),
  );
  fields.button('Zoom to a box that you drag', () => perform(editor, requireAction('equation.zoom-box')));
}

function meshFolder(editor: Editor, fields: Fields): void {
  const bind = binder(fields);
  const longest = ({ bounds }: Meshing): number => Math.max(...gridOver(bounds, 1).steps);
  const refined = (object: EquationObject, values: object): Edit[] =>
    changeMeshing(object, {
      refinement: { angle: DEFAULT_ANGLE, length: null, ...object.meshing.refinement, ...values },
    });
  const names = Object.fromEntries(Object.entries(MESHER_LABELS).map(([name, label]) => [label, name]));
  bind(
    'Mesher',
    ({ meshing }) => meshing.mesher,
    (object, mesher) => changeMeshing(object, { mesher }),
    choices(names),
  );
  bind(
    'Cells',
    ({ meshing }) => meshing.cells,
    (object, cells) => changeMeshing(object, { cells }),
    COUNT,
  );
  bind(
    'Step',
    ({ meshing }) => rounded(longest(meshing) / meshing.cells, 4),
    (object, step) => changeMeshing(object, { cells: Math.round(longest(object.meshing) / step) }),
    { ...NUMBER, keyScale: 0.01, pointerScale: 0.0005 },
  );
  bind(
    'Refine',
    ({ meshing }) => meshing.refinement !== null,
    (object, on) => (on ? refined(object, {}) : changeMeshing(object, { refinement: null })),
  );
  bind(
    'Largest angle',
    ({ meshing }) => meshing.refinement?.angle,
    (object, angle) => refined(object, { angle }),
    slider({ min: 2, max: 60 }),
  );
  bind(
    'Longest edge',
    ({ meshing: { refinement } }) => (refinement ? (refinement.length ?? 0) : undefined),
    (object, length) => refined(object, { length: length || null }),
    { ...NUMBER, format: (value: number) => (value ? plainNumber(value) : 'any') },
  );
  bind(
    'Simplify',
    ({ meshing }) => meshing.budget !== null,
    (object, on) => changeMeshing(object, { budget: on ? 10_000 : null }),
  );
  bind(
    'Triangles',
    ({ meshing }) => meshing.budget ?? undefined,
    (object, budget) => changeMeshing(object, { budget }),
    { ...COUNT, pointerScale: 50 },
  );
  bind(
    'Show edges',
    ({ edges }) => edges,
    ({ id }, edges) => [{ op: 'set', id, values: { edges } }],
  );
  fields.button('Compare the meshers', () => perform(editor, requireAction('equation.meshers')));
}

export function equationLook(fields: Fields): void {
  const bind = binder(fields);
  bind(
    'Inner colour',
    ({ innerColor }) => innerColor,
    ({ id }, innerColor) => [{ op: 'set', id, values: { innerColor } }],
    { view: 'color' },
  );
  bind(
    'Opacity',
    ({ opacity }) => opacity,
    ({ id }, opacity) => [{ op: 'set', id, values: { opacity: Math.min(1, Math.max(0, opacity)) } }],
    slider({ min: 0, max: 1 }),
  );
}

export const parameterSection: Section = {
  layout(state, committed) {
    const object = committed.objects.find((each) => each.id === selectedEquation(state)?.id) as
      EquationObject | undefined;
    return object
      ? [
          object.id,
          ...freeLetters(object).flatMap((name) => [
            name,
            parameterOf(object, name).min,
            parameterOf(object, name).max,
          ]),
        ]
      : [];
  },
  build(editor, addFolder) {
    const object = selectedEquation(editor.state);
    if (object && freeLetters(object).length > 0)
      sliders(object, addFolder('Parameters', true), addFolder('Slider ranges', false));
  },
};

export const meshingSection: Section = {
  layout: (state) => [selectedEquation(state)?.id],
  build(editor, addFolder) {
    if (!selectedEquation(editor.state)) return;
    meshFolder(editor, addFolder('Mesh', true));
    boundsFolder(editor, addFolder('Bounds', false));
  },
};
