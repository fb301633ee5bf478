import type { BindingParams } from 'tweakpane';
import { diagonalOf, rounded } from '../../base/index.ts';
import {
  animationTargets,
  boundsOf,
  changeKey,
  changeMotion,
  deleteKey,
  findSpline,
  keyAtPlayhead,
  type Editor,
  type EditorState,
  withKeysOrMotions,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { checkMotion, isSpline, type Easing, type Motion } from '../../scene/index.ts';
import { positionOf } from '../../spline/index.ts';
import { choices, slider, type Fields } from './fields.ts';
import type { Section } from './section.ts';

/** With `relative`, the range is in diagonals of the model. */
type Slider = readonly [name: string, label: string, min: number, max: number, relative?: true];

const OSCILLATION: readonly Slider[] = [
  ['amplitude', tr('Amplitude'), 0, 0.2, true],
  ['wavelength', tr('Wavelength'), 0.05, 1.5, true],
  ['frequency', tr('Cycles per s'), -2, 2],
];

const MOTIONS: Readonly<Record<Motion['kind'], { title: string; sliders: readonly Slider[] }>> = {
  wave: { title: tr('Wave'), sliders: [...OSCILLATION, ['heading', tr('Heading'), -180, 180]] },
  ripple: { title: tr('Ripple'), sliders: [...OSCILLATION, ['reach', tr('Reach'), 0.05, 2, true]] },
  formula: { title: tr('Formula'), sliders: [] },
  spring: {
    title: tr('Spring'),
    sliders: [
      ['radius', tr('Radius'), 0.02, 1, true],
      ['frequency', tr('Swings per s'), 0.3, 8],
      ['damping', tr('Damping'), 0.05, 1],
      ['mould', tr('Mould'), 0, 1],
    ],
  },
};

const EASING_LABELS: Readonly<Record<string, Easing>> = {
  [tr('Ease in and out')]: 'ease-in-out',
  [tr('Ease in')]: 'ease-in',
  [tr('Ease out')]: 'ease-out',
  [tr('Linear')]: 'linear',
  [tr('Hold')]: 'hold',
};

export const keySection: Section = {
  layout: (state) => [keyAtPlayhead(state) !== undefined],
  build(editor, addFolder) {
    if (!keyAtPlayhead(editor.state)) return;
    const fields = addFolder(tr('Key'), true);
    fields.edit(
      { label: tr('Easing'), get: (state) => keyAtPlayhead(state)?.easing, params: choices(EASING_LABELS) },
      (state) => (easing) => changeKey(state, state.time, { easing }),
    );
    fields.button(tr('Delete the key'), () =>
      editor.edit(tr('Delete the key'), deleteKey(editor.state, editor.state.time)),
    );
  },
};

const shownMotions = (state: EditorState): readonly Motion[] =>
  withKeysOrMotions(animationTargets(state))
    .filter(isSpline)
    .find(({ motions }) => motions.length > 0)?.motions ?? [];

function buildMotion(editor: Editor, fields: Fields, n: number): void {
  const motionOf = (state: EditorState): Motion | undefined => shownMotions(state).at(n);
  const edits = (state: EditorState, values: object | null): ReturnType<typeof changeMotion> => {
    const motion = motionOf(state);
    return motion ? changeMotion(state, motion, values && checkMotion({ ...motion, ...values })) : [];
  };
  const valueOf = (state: EditorState, name: string): number | string | undefined =>
    (motionOf(state) as Record<string, number | string> | undefined)?.[name];
  const bind = (name: string, label: string, params: BindingParams): void =>
    fields.edit(
      { label, get: (state) => valueOf(state, name), params, stretches: true },
      (state) => (value) => edits(state, { [name]: value }),
    );

  const { kind } = shownMotions(editor.state)[n];
  const size = diagonalOf(boundsOf(animationTargets(editor.state))) || 1;
  for (const [name, label, min, max, relative] of MOTIONS[kind].sliders) {
    const range = relative ? { min: rounded(min * size, 2), max: rounded(max * size, 2) } : { min, max };
    bind(name, label, slider(range, Number(valueOf(editor.state, name))));
  }
  if (kind === 'formula') bind('source', tr('By f(x, y, z, t)'), { view: 'text' });
  if (kind !== 'spring') bind('axis', tr('Moves along'), choices({ X: 'x', Y: 'y', Z: 'z' }));
  if (kind === 'ripple') {
    const centreOnPoint = (): void => {
      const { active } = editor.state.selection;
      const object = active && findSpline(editor.state.scene.objects, active.id);
      if (object)
        editor.edit(
          tr('Centre the ripple'),
          edits(editor.state, { centre: positionOf(object.net, active.index) }),
        );
      else editor.shell.notify({ kind: 'info', text: tr('Select a control point first.') });
    };
    fields.button(tr('Start from the selected point'), centreOnPoint);
  }
  fields.button(tr('Remove'), () => editor.edit(tr(`Remove the ${kind}`), edits(editor.state, null)));
}

export const motionSection: Section = {
  layout: (state) => [state.selection.objects, ...shownMotions(state).map(({ kind }) => kind)],
  build(editor, addFolder) {
    const motions = shownMotions(editor.state);
    motions.forEach(({ kind }, n) => {
      const alike = motions.filter((other) => other.kind === kind);
      const title =
        alike.length > 1
          ? `${MOTIONS[kind].title} ${motions.slice(0, n + 1).filter((other) => other.kind === kind).length}`
          : MOTIONS[kind].title;
      buildMotion(editor, addFolder(title, true), n);
    });
  },
};
