import {
  AXES,
  InputError,
  rounded,
  vectorAt,
  withCoordinate,
  type Bounds,
  type Vec3,
} from '../../base/index.ts';
import {
  changeMeshing,
  changeParameter,
  changeRange,
  perform,
  requireAction,
  selectedField,
  selectedText,
  type Editor,
} from '../../editor/index.ts';
import { GREEK } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import type { Meshing } from '../../mesh/index.ts';
import {
  isText,
  meshingAt,
  parameterOf,
  sliderNames,
  valuesAt,
  type Edit,
  type FieldObject,
  type TextObject,
} from '../../scene/index.ts';
import { binder, NUMBER } from './binder.ts';
import { choices, plainNumber, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

export const MESHER_LABELS = {
  cubes: tr('Marching cubes'),
  tetrahedra: tr('Marching tetrahedra'),
  nets: tr('Surface nets'),
  dual: tr('Dual contouring'),
};

const DEFAULT_ANGLE = 25;
const COUNT = { step: 1, keyScale: 1, pointerScale: 0.5, format: plainNumber };

const shownName = (name: string): string => [...GREEK].find(([, spelt]) => spelt === name)?.[0] ?? name;

function sliders(object: TextObject, fields: Fields, ranges: Fields): void {
  for (const name of sliderNames(object)) {
    const parameter = parameterOf(object, name);
    binder(fields, selectedText)(
      shownName(name),
      (own, { time }) => valuesAt(own, time)[name],
      (own, value, state) => changeParameter(state, own, name, value),
      slider(parameter, parameter.value),
    );
    for (const [end, word] of [
      ['min', 'from'],
      ['max', 'to'],
    ] as const) {
      const change = (own: TextObject, value: number): Edit[] => {
        const next = { ...parameterOf(own, name), [end]: value };
        if (!(next.min < next.max))
          throw new InputError(tr('The range of {0} must run from a number up to a larger one.', name));
        return changeRange(own, name, next);
      };
      binder(ranges, selectedText)(
        `${shownName(name)} ${tr(word)}`,
        (own) => parameterOf(own, name)[end],
        change,
        NUMBER,
      );
    }
  }
}

function tidied({ min, max }: Bounds): Bounds {
  const tidy = (corner: Vec3): Vec3 =>
    vectorAt(
      corner.map((value) => rounded(value)),
      0,
    );
  return { min: tidy(min), max: tidy(max) };
}

function boundsFolder(editor: Editor, fields: Fields): void {
  const bind = binder(fields, selectedField);
  bind(
    tr('Auto bounds'),
    ({ kind, meshing }) => (kind === 'equation' ? undefined : meshing.bounds === null),
    (object, auto, { time }) =>
      changeMeshing(object, { bounds: auto ? null : tidied(meshingAt(object, time).bounds) }),
  );
  for (const axis of AXES) {
    for (const [end, word] of [
      ['min', 'from'],
      ['max', 'to'],
    ] as const) {
      const change = (object: FieldObject, value: number): Edit[] => {
        const { bounds } = meshingAt(object, 0);
        return changeMeshing(object, {
          bounds: { ...bounds, [end]: withCoordinate(bounds[end], axis, value) },
        });
      };
      bind(`${'xyz'[axis]} ${tr(word)}`, ({ meshing }) => meshing.bounds?.[end][axis], change, NUMBER);
    }
  }
  bind(
    tr('Clip to'),
    ({ meshing }) => meshing.clip,
    (object, clip) => changeMeshing(object, { clip }),
    choices({ [tr('Box')]: 'box', [tr('Sphere')]: 'sphere' }),
  );
  bind(
    tr('Cap the cut'),
    ({ meshing }) => meshing.cap,
    (object, cap) => changeMeshing(object, { cap }),
  );
  fields.button(tr('Zoom to a box that you drag'), () => perform(editor, requireAction('equation.zoom-box')));
}

function meshFolder(editor: Editor, fields: Fields): void {
  const bind = binder(fields, selectedField);
  const longest = ({ bounds }: Meshing): number =>
    Math.max(...AXES.map((axis) => bounds.max[axis] - bounds.min[axis]));
  const refined = (object: FieldObject, values: object): Edit[] =>
    changeMeshing(object, {
      refinement: { angle: DEFAULT_ANGLE, length: null, ...object.meshing.refinement, ...values },
    });
  const names = Object.fromEntries(Object.entries(MESHER_LABELS).map(([name, label]) => [label, name]));
  bind(
    tr('Mesher'),
    ({ meshing }) => meshing.mesher,
    (object, mesher) => changeMeshing(object, { mesher }),
    choices(names),
  );
  bind(
    tr('Auto cells'),
    ({ kind, meshing }) => (kind === 'blobs' ? meshing.cells === null : undefined),
    (object, auto, { time }) => changeMeshing(object, { cells: auto ? null : meshingAt(object, time).cells }),
  );
  bind(
    tr('Cells'),
    (object, { time }) => meshingAt(object, time).cells,
    (object, cells) => changeMeshing(object, { cells }),
    COUNT,
  );
  bind(
    tr('Step'),
    (object, { time }) => rounded(longest(meshingAt(object, time)) / meshingAt(object, time).cells, 4),
    (object, step, { time }) =>
      changeMeshing(object, { cells: Math.round(longest(meshingAt(object, time)) / step) }),
    { ...NUMBER, keyScale: 0.01, pointerScale: 0.0005 },
  );
  bind(
    tr('Refine'),
    ({ meshing }) => meshing.refinement !== null,
    (object, on) => (on ? refined(object, {}) : changeMeshing(object, { refinement: null })),
  );
  bind(
    tr('Largest angle'),
    ({ meshing }) => meshing.refinement?.angle,
    (object, angle) => refined(object, { angle }),
    slider({ min: 2, max: 60 }),
  );
  bind(
    tr('Longest edge'),
    ({ meshing: { refinement } }) => (refinement ? (refinement.length ?? 0) : undefined),
    (object, length) => refined(object, { length: length || null }),
    { ...NUMBER, format: (value: number) => (value ? plainNumber(value) : 'any') },
  );
  bind(
    tr('Simplify'),
    ({ meshing }) => meshing.budget !== null,
    (object, on) => changeMeshing(object, { budget: on ? 10_000 : null }),
  );
  bind(
    tr('Triangles'),
    ({ meshing }) => meshing.budget ?? undefined,
    (object, budget) => changeMeshing(object, { budget }),
    { ...COUNT, pointerScale: 50 },
  );
  bind(
    tr('Show edges'),
    ({ edges }) => edges,
    ({ id }, edges) => [{ op: 'set', id, values: { edges } }],
  );
  fields.button(tr('Compare the meshers'), () => perform(editor, requireAction('equation.meshers')));
}

export const parameterSection: Section = {
  layout(state, committed) {
    const object = committed.objects.filter(isText).find((each) => each.id === selectedText(state)?.id);
    return object
      ? [
          object.id,
          ...sliderNames(object).flatMap((name) => [
            name,
            parameterOf(object, name).min,
            parameterOf(object, name).max,
          ]),
        ]
      : [];
  },
  build(editor, addFolder) {
    const object = selectedText(editor.state);
    if (object && sliderNames(object).length > 0)
      sliders(object, addFolder(tr('Parameters'), true), addFolder(tr('Slider ranges'), false));
  },
};

export const meshingSection: Section = {
  layout: (state) => [selectedField(state)?.id, selectedField(state)?.kind],
  build(editor, addFolder) {
    if (!selectedField(editor.state)) return;
    meshFolder(editor, addFolder(tr('Mesh'), selectedField(editor.state)?.kind === 'equation'));
    boundsFolder(editor, addFolder(tr('Bounds'), false));
  },
};
