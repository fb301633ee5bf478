import { centreOf, diagonalOf, rounded } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { AXIS_NAMES } from '../../scene/index.ts';
import { boundsOf, posedSurfaces, selectedSplines, visibleSplines } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { CURVE_TOOLS } from '../modelling/curve-tools.ts';
import { finishCurve } from '../modelling/drawing.ts';
import { KNOT_TOOLS } from '../modelling/knot-tools.ts';
import { PRIMITIVE_TOOLS } from '../modelling/primitive-tools.ts';
import { SHAPING_TOOLS } from '../modelling/shaping-tools.ts';
import { SOLID_TOOLS } from '../modelling/solid-tools.ts';
import { needsSpline, STRUCTURE_TOOLS } from '../modelling/structure-tools.ts';
import type { Tool } from '../modelling/tool.ts';
import { likelySymmetry } from '../shaping/likely-symmetry.ts';
import type { EditorState, PointerTool, Transform } from '../state.ts';
import type { Action } from './action.ts';
import { toggle } from './toggle.ts';

const toolAction = (tool: Tool): Action => ({
  id: tool.id,
  label: tool.parameters ? `${tool.label}…` : tool.label,
  keywords: tool.keywords,
  obstacle: (state) => tool.obstacle?.(state),
  ask: tool.parameters && (({ workbench }) => workbench.preview(tool)),
  run: ({ workbench }) => workbench.apply(tool),
});

function pointerTool(id: string, label: string, tool: PointerTool, more: Partial<Action>): Action {
  return {
    id,
    label,
    checked: (state) => state.tool === tool,
    run(editor) {
      const { state } = editor;
      if (state.tool === 'draw') finishCurve(editor);
      editor.set({ tool: state.tool === tool ? null : tool, probe: null, hover: null, boxTool: null });
    },
    ...more,
  };
}

export const needsAnySurface = (state: EditorState): string | undefined =>
  posedSurfaces(state).length > 0 ? undefined : tr('There is no surface to work on.');
const needsAnySpline = (state: EditorState): string | undefined =>
  visibleSplines(state).length > 0 ? undefined : tr('There is no surface or curve to work on.');

const TRANSFORMS: readonly [Transform, label: string, shortcut: string][] = [
  ['move', tr('Move with the gizmo'), 'M'],
  ['rotate', tr('Rotate with the gizmo'), 'Shift+R'],
  ['scale', tr('Scale with the gizmo'), 'Shift+M'],
];

/** Of the selection's diagonal. */
const SOFT_RADIUS = { first: 0.3, step: 1.25 };

function scaleSoftRadius(editor: Editor, factor: number): void {
  const { softRadius } = editor.state;
  if (softRadius !== null) editor.set({ softRadius: rounded(softRadius * factor, 3) });
}

const isDrawing = ({ tool }: EditorState): boolean => tool === 'draw';

/** These share their keys with others, and go before them. */
export const TOOL_KEY_ACTIONS: readonly Action[] = [
  {
    id: 'tool.accept',
    label: tr('Accept the result, or finish the curve'),
    shortcuts: ['Enter'],
    duringGesture: true,
    enabled: (state) => state.preview !== null || isDrawing(state),
    run: (editor) => (editor.state.preview ? editor.workbench.accept() : finishCurve(editor)),
  },
  {
    id: 'tool.back',
    label: tr("Take back the curve's last point"),
    shortcuts: ['Backspace', 'Mod+Z', 'Delete'],
    enabled: (state) => isDrawing(state) && state.drawing.points.length > 0,
    run: (editor) =>
      editor.set({ drawing: { ...editor.state.drawing, points: editor.state.drawing.points.slice(0, -1) } }),
  },
];

export const MODELLING_ACTIONS: readonly Action[] = [
  ...[
    ...PRIMITIVE_TOOLS,
    ...CURVE_TOOLS,
    ...STRUCTURE_TOOLS,
    ...KNOT_TOOLS,
    ...SOLID_TOOLS,
    ...SHAPING_TOOLS,
  ].map(toolAction),
  pointerTool('object.draw-curve', tr('Draw a curve'), 'draw', {
    shortcuts: ['Shift+C'],
    keywords: 'profile section line spline new',
  }),
  pointerTool('surface.insert-knot', tr('Insert a knot'), 'insert-knot', {
    shortcuts: ['Shift+I'],
    keywords: 'row detail',
    obstacle: needsAnySpline,
  }),
  pointerTool('surface.split', tr('Split at an isocurve'), 'split', {
    keywords: 'cut divide',
    obstacle: needsAnySpline,
  }),
  pointerTool('shape.pull', tr('Pull the surface itself'), 'pull', {
    shortcuts: ['Shift+P'],
    keywords: 'drag direct',
    obstacle: needsAnySpline,
  }),
  pointerTool('analysis.inspect', tr('Patch inspector'), 'inspect', {
    keywords: 'basis functions teach submatrix span',
    obstacle: needsAnySurface,
  }),
  ...TRANSFORMS.map(([transform, label, shortcut]): Action => ({
    id: `shape.${transform}`,
    label,
    shortcuts: [shortcut],
    obstacle: (state) => (state.transform === transform ? undefined : needsSpline(state)),
    checked: (state) => state.transform === transform,
    run: (editor) =>
      editor.set({ transform: editor.state.transform === transform ? null : transform, tool: null }),
  })),
  {
    id: 'shape.soft',
    label: tr('Soft selection'),
    keywords: 'falloff proportional',
    shortcuts: ['Shift+O'],
    checked: ({ softRadius }) => softRadius !== null,
    run(editor) {
      const { state } = editor;
      const size =
        diagonalOf(boundsOf(selectedSplines(state))) || diagonalOf(boundsOf(visibleSplines(state))) || 1;
      editor.set({ softRadius: state.softRadius === null ? rounded(SOFT_RADIUS.first * size, 2) : null });
    },
  },
  ...[1, -1].map((way): Action => ({
    id: way > 0 ? 'shape.soft-wider' : 'shape.soft-narrower',
    label: way > 0 ? tr('Widen the soft selection') : tr('Narrow the soft selection'),
    shortcuts: [way > 0 ? ']' : '['],
    repeats: true,
    obstacle: ({ softRadius }) => (softRadius === null ? tr('Turn on soft selection first.') : undefined),
    run: (editor) => scaleSoftRadius(editor, SOFT_RADIUS.step ** way),
  })),
  {
    id: 'shape.symmetry',
    label: tr('Live symmetry'),
    keywords: 'mirror',
    obstacle: (state) => (state.scene.symmetry ? undefined : needsAnySpline(state)),
    checked: ({ scene }) => scene.symmetry !== null,
    run(editor) {
      const { state } = editor;
      const found = state.scene.symmetry ? null : likelySymmetry(state);
      const fallback = {
        axis: AXIS_NAMES[0],
        at: rounded(centreOf(boundsOf(visibleSplines(state)))[0], 12) + 0,
      };
      editor.edit(tr('Symmetry'), [
        { op: 'settings', values: { symmetry: found === undefined ? fallback : found } },
      ]);
      if (found === undefined)
        editor.shell.notify({
          kind: 'info',
          text: tr(
            'The net is not symmetric, so only points that have a mirror image will follow. Shape › Mirror makes one.',
          ),
        });
    },
  },
  { ...toggle('edit.snap-points', tr('Snap to other points'), 'snapToPoints'), duringGesture: true },
];
