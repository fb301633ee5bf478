import { AXES, LIMITS } from '../../base/index.ts';
import {
  drawingAxis,
  perform,
  requireAction,
  type Drawing,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import type { App } from '../app.ts';
import { h, setText } from '../dom.ts';
import { card, field, fieldsAreValid, type CardContent } from './card.ts';

const escape = (editor: Editor): void => perform(editor, requireAction('select.escape'));

function buttons(editor: Editor, accept: string): HTMLElement {
  const onclick = (): void => {
    if (fieldsAreValid(row)) perform(editor, requireAction('tool.accept'));
  };
  const row = h(
    'div',
    { class: 'line buttons' },
    h('button', { class: 'button', onclick: () => escape(editor) }, 'Cancel'),
    h('button', { class: 'button primary accepts', onclick }, accept),
  );
  return row;
}

function previewContent(editor: Editor, { preview }: EditorState): CardContent | undefined {
  if (!preview) return undefined;
  const note = h('p', { role: 'status' });
  const fields = preview.parameters.map(({ name, label, value, choices }) =>
    field(label, value, (changed) => editor.workbench.change(name, changed), choices),
  );
  return {
    title: preview.tool.label,
    close: () => escape(editor),
    parts: [...fields, note, buttons(editor, 'Accept')],
    sync({ preview: now }) {
      const problem = now?.problem?.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');
      setText(note, problem ?? now?.note ?? '');
      note.classList.toggle('problem', problem !== undefined);
    },
  };
}

const PLANES = { 'Facing the view': -1, 'YZ, across X': 0, 'XZ, across Y': 1, 'XY, across Z': 2 };

function drawingContent(editor: Editor, { drawing }: EditorState): CardContent {
  const set = (changes: Partial<Drawing>): void =>
    editor.set({ drawing: { ...editor.state.drawing, ...changes } });
  const setOffset = (at: number): void => {
    if (Math.abs(at) > LIMITS.magnitude) throw new RangeError();
    set({ at: at + 0 });
  };
  const offset = field('Plane at', drawing.at, setOffset);
  return {
    title: 'Draw a curve',
    close: () => escape(editor),
    parts: [
      field('Plane', drawing.axis ?? -1, (axis) => set({ axis: axis < 0 ? null : AXES[axis] }), PLANES),
      offset,
      field('Degree', drawing.degree, (degree) => set({ degree }), {
        '1, straight': 1,
        '2, quadratic': 2,
        '3, cubic': 3,
        '5, quintic': 5,
      }),
      field('Through the clicks', drawing.through, (through) => set({ through })),
      field('Closed', drawing.closed, (closed) => set({ closed })),
      buttons(editor, 'Finish'),
    ],
    sync: (state) => setText(offset.children[0], `At ${'xyz'[drawingAxis(state)]} =`),
  };
}

const cutContent = (editor: Editor, { tool, cut }: EditorState): CardContent => ({
  title: tool === 'split' ? 'Split' : 'Insert a knot',
  close: () => escape(editor),
  parts: [
    field('At its', cut, (chosen) => editor.set({ cut: chosen }), { u: 'u', v: 'v', 'u and v': 'both' }),
    h('p', {}, 'Click on a surface or a curve. The shape stays.'),
  ],
});

/** The settings of a preview, and of the tool that the pointer holds. */
export function toolCards(app: App): HTMLElement[] {
  const { editor } = app;
  return [
    card(
      app,
      ({ preview }) => [preview?.tool, preview && editor.gesture],
      (state) => previewContent(editor, state),
    ),
    card(
      app,
      ({ tool }) => [tool],
      (state) =>
        state.tool === 'draw'
          ? drawingContent(editor, state)
          : state.tool === 'insert-knot' || state.tool === 'split'
            ? cutContent(editor, state)
            : undefined,
    ),
  ];
}
