import { asSentence, AXES, LIMITS } from '../../base/index.ts';
import {
  drawingAxis,
  perform,
  requireAction,
  type Drawing,
  type Editor,
  type EditorState,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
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
    h('button', { class: 'button', onclick: () => escape(editor) }, tr('Cancel')),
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
    parts: [...fields, note, buttons(editor, tr('Accept'))],
    sync({ preview: now }) {
      const problem = now?.problem ? asSentence(now.problem) : undefined;
      setText(note, problem ?? now?.note ?? '');
      note.classList.toggle('problem', problem !== undefined);
    },
  };
}

const PLANES = {
  [tr('Facing the view')]: -1,
  [tr('YZ, across X')]: 0,
  [tr('XZ, across Y')]: 1,
  [tr('XY, across Z')]: 2,
};

function drawingContent(editor: Editor, { drawing }: EditorState): CardContent {
  const set = (changes: Partial<Drawing>): void =>
    editor.set({ drawing: { ...editor.state.drawing, ...changes } });
  const setOffset = (at: number): void => {
    if (Math.abs(at) > LIMITS.magnitude) throw new RangeError();
    set({ at: at + 0 });
  };
  const offset = field(tr('Plane at'), drawing.at, setOffset);
  return {
    title: tr('Draw a curve'),
    close: () => escape(editor),
    parts: [
      field(tr('Plane'), drawing.axis ?? -1, (axis) => set({ axis: axis < 0 ? null : AXES[axis] }), PLANES),
      offset,
      field(tr('Degree'), drawing.degree, (degree) => set({ degree }), {
        [tr('1, straight')]: 1,
        [tr('2, quadratic')]: 2,
        [tr('3, cubic')]: 3,
        [tr('5, quintic')]: 5,
      }),
      field(tr('Through the clicks'), drawing.through, (through) => set({ through })),
      field(tr('Closed::curve'), drawing.closed, (closed) => set({ closed })),
      buttons(editor, tr('Finish')),
    ],
    sync: (state) => setText(offset.children[0], tr('At {0} =', 'xyz'[drawingAxis(state)])),
  };
}

const cutContent = (editor: Editor, { tool, cut }: EditorState): CardContent => ({
  title: tool === 'split' ? tr('Split') : tr('Insert a knot'),
  close: () => escape(editor),
  parts: [
    field(tr('At its'), cut, (chosen) => editor.set({ cut: chosen }), {
      u: 'u',
      v: 'v',
      [tr('u and v')]: 'both',
    }),
    h('p', {}, tr('Click on a surface or a curve. The shape stays.')),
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
