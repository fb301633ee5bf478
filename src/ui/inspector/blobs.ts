import { AXES, scale, withCoordinate } from '../../base/index.ts';
import {
  activeBlob,
  asShape,
  changeBlob,
  perform,
  requireAction,
  selectedBlobs,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { BLOB_RANGES, checkThreshold, type BlobPart, type BlobShape } from '../../scene/index.ts';
import { h } from '../dom.ts';
import { binder, COLOR, NUMBER } from './binder.ts';
import { choices, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

type Active = NonNullable<ReturnType<typeof activeBlob>>;

const ADD_BUTTONS = {
  sphere: tr('Sphere'),
  ellipsoid: tr('Ellipsoid'),
  superquadric: tr('Superquadric'),
  negative: tr('Negative'),
};

function wholeFolder(editor: Editor, fields: Fields): void {
  const bind = binder(fields, selectedBlobs);
  const { threshold = 1 } = selectedBlobs(editor.state) ?? {};
  bind(
    tr('Falloff'),
    ({ falloff }) => falloff,
    ({ id }, falloff) => [{ op: 'set', id, values: { falloff } }],
    choices({ Wyvill: 'wyvill', Nishimura: 'nishimura', Blinn: 'blinn' }),
  );
  bind(
    tr('Threshold'),
    (object) => object.threshold,
    ({ id }, value) => [{ op: 'set', id, values: { threshold: checkThreshold(value) } }],
    slider({ min: 0.05, max: 0.95 }, threshold),
  );
  const buttons = Object.entries(ADD_BUTTONS).map(([name, text]) => {
    const action = requireAction(`blobs.add-${name}`);
    return h(
      'button',
      { class: 'button', 'aria-label': action.label, onclick: () => perform(editor, action) },
      `+ ${text}`,
    );
  });
  fields.custom(h('div', { class: 'buttons' }, ...buttons), () => undefined);
}

function blobFolder(editor: Editor, fields: Fields): void {
  const own = binder(fields, activeBlob);
  const bind = <T extends string | number>(
    label: string,
    get: (blob: BlobPart, active: Active) => T | undefined,
    change: (blob: BlobPart, value: T) => Partial<BlobPart>,
    params: Parameters<typeof own>[3],
  ): void =>
    own(
      label,
      (active) => get(active.blob, active),
      ({ object, index }, value: T, state) => changeBlob(state, object, index, (blob) => change(blob, value)),
      params,
    );
  const count = (state: EditorState): string =>
    tr('{0} of {1}', (activeBlob(state)?.index ?? 0) + 1, selectedBlobs(state)?.blobs.length ?? 0);
  fields.text(tr('Blob'), count);
  bind<BlobShape>(
    tr('Shape'),
    ({ shape }) => shape,
    asShape,
    choices({
      [tr('Sphere')]: 'sphere',
      [tr('Ellipsoid')]: 'ellipsoid',
      [tr('Superquadric')]: 'superquadric',
    }),
  );
  bind(
    tr('Its colour'),
    ({ color }, { object }) => color ?? object.color,
    (_, color) => ({ color }),
    COLOR,
  );
  bind(
    tr('Strength'),
    ({ strength }) => strength,
    (_, strength) => ({ strength }),
    slider({ min: -3, max: 3 }, activeBlob(editor.state)?.blob.strength),
  );
  for (const axis of AXES)
    bind(
      'XYZ'[axis],
      ({ centre }) => centre[axis],
      ({ centre }, value) => ({ centre: withCoordinate(centre, axis, value) }),
      NUMBER,
    );
  bind(
    tr('Radius'),
    ({ shape, radii }) => (shape === 'sphere' ? radii[0] : undefined),
    (_, radius) => ({ radii: scale([1, 1, 1], radius) }),
    NUMBER,
  );
  for (const [name, word, params] of [
    ['radii', tr('Radius'), NUMBER],
    ['rotation', tr('Turn'), { ...NUMBER, keyScale: 5, pointerScale: 0.5 }],
  ] as const)
    for (const axis of AXES)
      bind(
        `${word} ${'xyz'[axis]}`,
        (blob) => (blob.shape === 'sphere' ? undefined : blob[name][axis]),
        (blob, value) => ({ [name]: withCoordinate(blob[name], axis, value) }),
        params,
      );
  [tr('Profile'), tr('Section')].forEach((label, n) =>
    bind(
      label,
      ({ shape, exponents }) => (shape === 'superquadric' ? exponents[n] : undefined),
      ({ exponents }, value) => ({ exponents: n === 0 ? [value, exponents[1]] : [exponents[0], value] }),
      slider(BLOB_RANGES.exponent),
    ),
  );
  fields.button(tr('Delete this blob'), () => perform(editor, requireAction('blobs.delete')));
}

export const blobSection: Section = {
  layout: (state) => [selectedBlobs(state)?.id, activeBlob(state)?.index, state.opened],
  build(editor, addFolder) {
    if (selectedBlobs(editor.state)) wholeFolder(editor, addFolder(tr('All blobs'), true));
    if (activeBlob(editor.state)) blobFolder(editor, addFolder(tr('Selected blob'), true));
  },
};
