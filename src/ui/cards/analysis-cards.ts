import { rounded, type Axis } from '../../base/index.ts';
import {
  axisOrUp,
  fittingCombScale,
  fittingSpacing,
  gapText,
  lengthText,
  requireAction,
  SEAM_COLORS,
  setAnalysis,
  type Analysis,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import { counted, tr } from '../../language/index.ts';
import { DRAFT_COLORS, SIGNED_SCALE } from '../../render/index.ts';
import type { App } from '../app.ts';
import { h, setText } from '../dom.ts';
import { card, field, scaleBar, swatch, type CardContent } from './card.ts';

type Body = Pick<CardContent, 'parts' | 'sync'>;
type Amount = 'range' | 'stripes' | 'draftAngle' | 'sectionSpacing' | 'combScale';

const AXES_BY_NAME: Record<string, Axis> = { X: 0, Y: 1, Z: 2 };

function amount(editor: Editor, label: string, name: Amount, most = 1e30): HTMLElement {
  return field(label, editor.state.analysis[name], (value) => {
    if (!(value >= 1e-30 && value <= most)) throw new RangeError();
    setAnalysis(editor, { [name]: value });
  });
}

function curvatureBody(editor: Editor, words: [low: string, high: string], power: number): Body {
  const [low, high] = [h('span'), h('span')];
  const { units } = editor.state.scene;
  return {
    parts: [
      scaleBar(SIGNED_SCALE),
      h('div', { class: 'line ends' }, low, h('span', {}, '0'), high),
      h('div', { class: 'line ends' }, ...words.map((word) => h('span', {}, word))),
      amount(editor, units ? tr('Range, 1/{0}{1}', units, power === 2 ? '²' : '') : tr('Range'), 'range'),
    ],
    sync({ analysis: { range } }) {
      setText(low, `−${lengthText({ scene: { ...editor.state.scene, units: null } }, range)}`);
      setText(high, low.textContent.replace('−', '+'));
    },
  };
}

function draftBody(editor: Editor): Body {
  const texts = DRAFT_COLORS.map(() => h('span'));
  return {
    parts: [
      ...DRAFT_COLORS.map((color, n) => swatch(color, texts[n])).reverse(),
      field(
        tr('Pull along'),
        axisOrUp(editor.state, editor.state.analysis.draftAxis),
        (draftAxis) => setAnalysis(editor, { draftAxis }),
        AXES_BY_NAME,
      ),
      amount(editor, tr('Least draft, °'), 'draftAngle', 90),
    ],
    sync: ({ analysis: { draftAngle } }) =>
      [
        tr('Undercut: below −{0}°', draftAngle),
        tr('Too steep: within {0}°', draftAngle),
        tr('Releases: above {0}°', draftAngle),
      ].forEach((text, n) => setText(texts[n], text)),
  };
}

const SHADINGS: Record<Exclude<Analysis['shading'], 'plain'>, (editor: Editor) => Body> = {
  zebra: (editor) => ({
    parts: [
      h('p', {}, tr('Stripes jump at a crease, and kink where the curvature jumps.')),
      amount(editor, tr('Stripes'), 'stripes', 200),
      field(tr('Upright'), editor.state.analysis.uprightStripes, (uprightStripes) =>
        setAnalysis(editor, { uprightStripes }),
      ),
    ],
  }),
  gaussian: (editor) => curvatureBody(editor, [tr('saddle'), tr('dome or bowl')], 2),
  mean: (editor) => curvatureBody(editor, [tr('hollow'), tr('bulging')], 1),
  draft: draftBody,
};

/** Rows of a label and a figure. */
function figures(labels: readonly string[], texts: (state: EditorState) => readonly string[]): Body {
  const cells = labels.map(() => h('b'));
  return {
    parts: labels.map((label, n) => h('div', { class: 'line' }, h('span', {}, label), cells[n])),
    sync: (state) => cells.forEach((cell, n) => setText(cell, texts(state).at(n) ?? '…')),
  };
}

function seamFigures(state: EditorState): string[] {
  const { seams } = state;
  const largest = (name: 'gap' | 'angle'): number =>
    seams?.reduce((most, seam) => Math.max(most, seam[name]), 0) ?? 0;
  return !seams
    ? []
    : seams.length === 0
      ? [tr('none'), '', '']
      : [counted(seams.length, 'edge'), gapText(state, largest('gap')), `${largest('angle').toFixed(2)}°`];
}

function measureFigures(state: EditorState): string[] {
  if (!state.measures) return [];
  const { area, volume, size } = state.measures;
  const largest = Math.max(...size);
  const sides = size.map((side) => (side < 1e-9 * largest ? 0 : rounded(side, 4)));
  return [
    lengthText(state, area, 2, 4),
    volume === null ? tr('open') : lengthText(state, volume, 3, 4),
    `${sides.join(' × ')} ${state.scene.units ?? ''}`,
  ];
}

const OVERLAYS: Record<'combs' | 'sections' | 'seams' | 'measures', (editor: Editor) => Body> = {
  combs: (editor) => ({
    parts: [
      field(
        tr('Along'),
        editor.state.analysis.combDirection,
        (combDirection) =>
          setAnalysis(editor, { combDirection, combScale: fittingCombScale(editor.state, combDirection) }),
        { u: 0, v: 1 },
      ),
      amount(editor, tr('Scale'), 'combScale'),
    ],
  }),
  sections: (editor) => ({
    parts: [
      field(
        tr('Across'),
        axisOrUp(editor.state, editor.state.analysis.sectionAxis),
        (sectionAxis) =>
          setAnalysis(editor, { sectionAxis, sectionSpacing: fittingSpacing(editor.state, sectionAxis) }),
        AXES_BY_NAME,
      ),
      amount(editor, tr('Spacing'), 'sectionSpacing'),
    ],
  }),
  seams() {
    const body = figures([tr('Found'), tr('Largest gap'), tr('Largest angle')], seamFigures);
    return {
      ...body,
      parts: [
        ...body.parts,
        h(
          'div',
          { class: 'line ends' },
          ...Object.entries(SEAM_COLORS).map(([name, color]) =>
            swatch(color, tr(name as keyof typeof SEAM_COLORS)),
          ),
        ),
      ],
    };
  },
  measures: () => figures([tr('Area'), tr('Volume'), tr('Size')], measureFigures),
};

/** A legend, with its settings, for each analysis that is on. */
export function analysisCards(app: App): HTMLElement[] {
  const { editor } = app;
  const titleOf = (name: string): string => requireAction(`analysis.${name}`).label;
  const shading = card(
    app,
    ({ analysis, scene }) => [analysis.shading, scene.units],
    ({ analysis: { shading: name } }) =>
      name === 'plain'
        ? undefined
        : {
            title: titleOf(name),
            close: () => setAnalysis(editor, { shading: 'plain' }),
            ...SHADINGS[name](editor),
          },
  );
  const overlays = (Object.keys(OVERLAYS) as (keyof typeof OVERLAYS)[]).map((name) =>
    card(
      app,
      // Choosing another direction fits the scale anew.
      ({ analysis }) => [analysis[name], analysis.combDirection, analysis.sectionAxis],
      ({ analysis }) =>
        analysis[name]
          ? {
              title: titleOf(name),
              close: () => setAnalysis(editor, { [name]: false }),
              ...OVERLAYS[name](editor),
            }
          : undefined,
    ),
  );
  return [shading, ...overlays];
}
