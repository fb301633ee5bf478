import { tr } from '../../language/index.ts';
import { fittingCombScale } from '../inspection/combs.ts';
import { axisOrUp, fittingRange, fittingSpacing, type Analysis } from '../inspection/settings.ts';
import type { Editor } from '../editor.ts';
import { needsSpline } from '../modelling/structure-tools.ts';
import type { EditorState } from '../state.ts';
import type { Action } from './action.ts';
import { needsAnySurface } from './modelling.ts';

export const setAnalysis = (editor: Editor, changes: Partial<Analysis>): void =>
  editor.set({ analysis: { ...editor.state.analysis, ...changes } });

const SHADINGS = [
  ['zebra', tr('Zebra stripes')],
  ['gaussian', tr('Gaussian curvature')],
  ['mean', tr('Mean curvature')],
  ['draft', tr('Draft angle')],
] as const;

/** `fitted` gives the settings that suit the model when it is turned on. */
function overlay(
  name: 'combs' | 'sections' | 'seams' | 'measures' | 'influence',
  label: string,
  keywords: string,
  fitted?: (state: EditorState) => Partial<Analysis>,
): Action {
  return {
    id: `analysis.${name}`,
    label,
    keywords,
    obstacle: (state) =>
      state.analysis[name] ? undefined : (name === 'combs' ? needsSpline : needsAnySurface)(state),
    checked: ({ analysis }) => analysis[name],
    run: (editor) =>
      setAnalysis(
        editor,
        editor.state.analysis[name] ? { [name]: false } : { [name]: true, ...fitted?.(editor.state) },
      ),
  };
}

export const ANALYSIS_ACTIONS: readonly Action[] = [
  ...SHADINGS.map(([shading, label]): Action => ({
    id: `analysis.${shading}`,
    label,
    keywords: 'analysis shading fair',
    shortcuts: shading === 'zebra' ? ['Shift+A'] : [],
    obstacle: (state) => (state.analysis.shading === shading ? undefined : needsAnySurface(state)),
    checked: ({ analysis }) => analysis.shading === shading,
    run(editor) {
      const { state } = editor;
      const range =
        shading === 'gaussian' || shading === 'mean' ? fittingRange(state, shading) : state.analysis.range;
      setAnalysis(editor, state.analysis.shading === shading ? { shading: 'plain' } : { shading, range });
    },
  })),
  overlay('combs', tr('Curvature combs'), 'graph porcupine', (state) => ({
    combScale: fittingCombScale(state, state.analysis.combDirection),
  })),
  overlay('sections', tr('Section lines'), 'contours waterlines', (state) => ({
    sectionSpacing: fittingSpacing(state, axisOrUp(state, state.analysis.sectionAxis)),
  })),
  overlay('seams', tr('Shared edges'), 'gap angle continuity'),
  overlay('measures', tr('Area, volume and size'), 'measure mass properties'),
  overlay('influence', tr("A point's influence"), 'support basis region'),
];
