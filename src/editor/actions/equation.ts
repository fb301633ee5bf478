import { capitalised } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  asNewcomers,
  combine,
  isEquation,
  type Combination,
  type Edit,
  type EquationObject,
} from '../../scene/index.ts';
import { activeField, selectedField, selectedObjects, selectedText } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { addText, FIRST_TEXTS } from '../fields/field-edits.ts';
import { selectObjects } from '../selection.ts';
import type { EditorState } from '../state.ts';
import { copyCode } from '../storage/exporting.ts';
import type { Action } from './action.ts';
import { insertObjects } from './object.ts';
import { toggle } from './toggle.ts';

const selectedEquations = (state: EditorState): EquationObject[] => selectedObjects(state).filter(isEquation);

/** The operands are hidden, not deleted. */
function combineSelected(editor: Editor, how: Combination): void {
  const { state } = editor;
  const operands = selectedEquations(state);
  const hide = operands.map(({ id }): Edit => ({ op: 'set', id, values: { hidden: true } }));
  const result = combine(how, operands, state.time);
  insertObjects(editor, result.name, asNewcomers(state.scene, [result]), hide);
}

/** The other equations go out of sight, and the splines stay. */
function showOnly(editor: Editor, n: number): void {
  const { objects } = editor.state.scene;
  const chosen = objects.filter(isEquation)[n];
  const isolated = new Set(
    objects.filter((object) => object === chosen || !isEquation(object)).map(({ id }) => id),
  );
  editor.edit(tr('Show'), chosen.hidden ? [{ op: 'set', id: chosen.id, values: { hidden: false } }] : []);
  editor.set({ isolated, selection: selectObjects([chosen]), compared: editor.state.compared && chosen.id });
}

export const EQUATION_ACTIONS: readonly Action[] = [
  {
    id: 'equation.new',
    label: tr('New equation'),
    shortcuts: ['Shift+E'],
    keywords: 'implicit',
    run: (editor) => addText(editor, FIRST_TEXTS.equation),
  },
  {
    id: 'object.new-shape',
    label: tr('New shape'),
    keywords: 'signed distance sdf csg',
    run: (editor) => addText(editor, FIRST_TEXTS.shape),
  },
  { id: 'help.shapes', label: tr('Shape syntax…'), run: ({ shell }) => shell.openDialog('shape-syntax') },
  {
    id: 'equation.exact',
    label: tr('Exact view'),
    keywords: 'ray cast trace sharp',
    shortcuts: ['Shift+T'],
    obstacle: (state) => (selectedText(state) ? undefined : tr('Select one equation or shape.')),
    checked: (state) => selectedText(state)?.exact === true,
    run(editor) {
      const object = selectedText(editor.state);
      if (object)
        editor.edit(tr('Exact view'), [{ op: 'set', id: object.id, values: { exact: !object.exact } }]);
    },
  },
  ...(
    [
      ['glsl', tr('Copy as a GLSL function'), '.glsl'],
      ['shadertoy', tr('Copy for Shadertoy'), '.frag'],
    ] as const
  ).map(([name, label, extension]): Action => ({
    id: `export.${name}`,
    label,
    obstacle: (state) =>
      activeField(state) ? undefined : tr('There is no shape, equation or blob to write.'),
    async run(editor) {
      const object = activeField(editor.state);
      if (object) await copyCode(editor, object, extension);
    },
  })),
  { id: 'equation.syntax', label: tr('Equation syntax…'), run: ({ shell }) => shell.openDialog('syntax') },
  {
    id: 'equation.meshers',
    label: tr('Compare the meshers…'),
    enabled: (state) => activeField(state) !== undefined,
    run: ({ shell }) => shell.openDialog('meshers'),
  },
  {
    id: 'equation.zoom-box',
    label: tr('Zoom the bounds to a box'),
    shortcuts: ['Shift+B'],
    enabled: (state) => selectedField(state) !== undefined,
    checked: ({ boxTool }) => boxTool === 'bounds',
    run: (editor) => editor.set({ boxTool: editor.state.boxTool === 'bounds' ? null : 'bounds' }),
  },
  toggle('display.bounds', tr('Bounds and axes'), 'bounds'),
  ...(['union', 'intersection', 'difference'] as const).map((how): Action => ({
    id: `equation.${how}`,
    label: tr('{0} of equations', capitalised(tr(how))),
    enabled: (state) => selectedEquations(state).length > 1,
    run: (editor) => combineSelected(editor, how),
  })),
  ...Array.from({ length: 9 }, (_, n): Action => ({
    id: `equation.show-${n + 1}`,
    label: tr('Show only equation {0}', n + 1),
    shortcuts: [String(n + 1)],
    enabled: ({ scene }) => scene.objects.filter(isEquation).length > n,
    run: (editor) => showOnly(editor, n),
  })),
  {
    id: 'equation.show-all',
    label: tr('Show all equations'),
    shortcuts: ['0'],
    enabled: ({ isolated }) => isolated !== null,
    run: (editor) => editor.set({ isolated: null }),
  },
  {
    id: 'object.new-graph',
    label: tr('New sheet from z = f(x, y)…'),
    keywords: 'formula',
    run: ({ shell }) => shell.openDialog('graph'),
  },
  {
    id: 'object.new-parametric',
    label: tr('New sheet from x, y, z of (u, v)…'),
    keywords: 'formula',
    run: ({ shell }) => shell.openDialog('parametric'),
  },
];
