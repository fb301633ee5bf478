/** CodeMirror, which is loaded when the first equation is selected. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, type DecorationSet } from '@codemirror/view';

export interface CodeEditor {
  /** Another text starts with no history of its own. */
  show(text: string): void;
  mark(place: { start: number; end: number } | undefined): void;
  selectAll(): void;
}

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? before.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function createCodeEditor(
  parent: HTMLElement,
  onType: (text: string) => void,
  onLeave: () => void,
): CodeEditor {
  const leave = (): boolean => (onLeave(), true);
  const extensions = [
    history(),
    marks,
    keymap.of([{ key: 'Escape', run: leave }, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ 'aria-label': 'Equation' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onType(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent, extensions });
  return {
    show(text) {
      if (text.replace(/\r\n?/g, '\n') !== view.state.doc.toString())
        view.setState(EditorState.create({ doc: text, extensions }));
    },
    mark(place) {
      const end = Math.min(place?.end ?? 0, view.state.doc.length);
      const ranges =
        place && place.start < end ? [Decoration.mark({ class: 'misread' }).range(place.start, end)] : [];
      view.dispatch({ effects: setMarks.of(Decoration.set(ranges)) });
    },
    selectAll() {
      view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
      view.focus();
    },
  };
}
