import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, Transaction } from '@codemirror/state';
import { Decoration, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { Inspection } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { changeBetween, marks, setMarks } from '../equation/code-editor.ts';

interface Listeners {
  onType(text: string): void;
  onLine(line: number): void;
  onLeave(): void;
}

export interface SolidEditor {
  /** Another `key` starts a new history. Lines count from 1, and with 0 the caret stays. */
  show(key: string, text: string, inspection: Inspection | undefined, line: number): void;
}

const REMOTE = Transaction.remote.of(true);

export function solidEditor(parent: HTMLElement, listeners: Listeners): SolidEditor {
  const lineOf = ({ doc, selection }: EditorState): number => doc.lineAt(selection.main.head).number;
  const extensions = [
    history(),
    marks,
    lineNumbers(),
    highlightActiveLine(),
    keymap.of([
      { key: 'Escape', run: () => (listeners.onLeave(), true) },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ tabindex: '0', 'aria-label': tr('Solid') }),
    EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
      if (transactions.some((each) => each.annotation(Transaction.remote))) return;
      if (docChanged) listeners.onType(state.doc.toString());
      if (docChanged || selectionSet) listeners.onLine(lineOf(state));
    }),
  ];
  const view = new EditorView({ parent });
  let shown: { key: string; inspection?: Inspection } | undefined;

  function mark({ errors = [], warnings = [] }: Partial<Inspection> = {}): void {
    const { doc } = view.state;
    const lines = Object.entries({ faulty: errors, doubtful: warnings }).flatMap(([name, problems]) =>
      problems
        .filter(({ line }) => line <= doc.lines)
        .map(({ line, message }) =>
          Decoration.line({ class: name, attributes: { title: message } }).range(doc.line(line).from),
        ),
    );
    view.dispatch({ effects: setMarks.of(Decoration.set(lines, true)), annotations: REMOTE });
  }

  return {
    show(key, text, inspection, line) {
      const before = view.state.doc.toString();
      if (key !== shown?.key) view.setState(EditorState.create({ doc: text, extensions }));
      else if (before !== text)
        view.dispatch({ changes: changeBetween(before, text.replace(/\r\n?/g, '\n')), annotations: REMOTE });
      if (key !== shown?.key || inspection !== shown.inspection) mark(inspection);
      shown = { key, inspection };
      if (line < 1 || line > view.state.doc.lines || line === lineOf(view.state)) return;
      const { from } = view.state.doc.line(line);
      view.dispatch({
        selection: { anchor: from },
        effects: EditorView.scrollIntoView(from, { y: 'center' }),
        annotations: REMOTE,
      });
    },
  };
}
