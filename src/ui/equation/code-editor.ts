/** CodeMirror, which is loaded when the first equation or shape is selected. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, StateEffect, StateField, Transaction, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, type DecorationSet } from '@codemirror/view';
import { tr } from '../../language/index.ts';
import { shapeSupport } from './shape-support.ts';

export interface CodeEditor {
  /** Another object's text starts with no history of its own. A change of the same one leaves the caret where it is. */
  show(text: string, sameObject: boolean, isShape: boolean): void;
  mark(place: { start: number; end: number } | undefined): void;
  selectAll(): void;
}

export const setMarks = StateEffect.define<DecorationSet>();

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? before.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The one replacement that turns a text into another. */
export function changeBetween(before: string, after: string): { from: number; to: number; insert: string } {
  let [from, tail] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (from < shorter && before[from] === after[from]) from++;
  while (from + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

export function createCodeEditor(
  parent: HTMLElement,
  onType: (text: string) => void,
  onLeave: () => void,
): CodeEditor {
  const leave = (): boolean => (onLeave(), true);
  const extensionsFor = (isShape: boolean): Extension[] => [
    isShape ? shapeSupport() : [],
    history(),
    marks,
    keymap.of([{ key: 'Escape', run: leave }, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ tabindex: '0', 'aria-label': isShape ? tr('Shape') : tr('Equation') }),
    EditorView.updateListener.of(({ docChanged, state, transactions }) => {
      if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote)))
        onType(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent });
  return {
    show(text, sameObject, isShape) {
      const [before, after] = [view.state.doc.toString(), text.replace(/\r\n?/g, '\n')];
      if (sameObject && before === after) return;
      if (sameObject)
        view.dispatch({ changes: changeBetween(before, after), annotations: Transaction.remote.of(true) });
      else view.setState(EditorState.create({ doc: text, extensions: extensionsFor(isShape) }));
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
