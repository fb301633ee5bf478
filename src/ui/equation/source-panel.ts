import { BookOpen } from 'lucide';
import { FIRST_EQUATION, retype, selectedEquation, setBounds, type EditorState } from '../../editor/index.ts';
import { EquationError, understand } from '../../field/index.ts';
import { actionButton } from '../action-button.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import type { CodeEditor } from './code-editor.ts';
import { typesetStatements } from './typeset.ts';

const TYPESET_PIXELS = 16;

function errorIn(text: string): EquationError | undefined {
  try {
    understand(text);
    return undefined;
  } catch (error) {
    if (error instanceof EquationError) return error;
    throw error;
  }
}

/** The selected equation's text, and below it how that was understood, or what is wrong. */
export function sourcePanel(app: App): HTMLElement {
  const { editor, stage } = app;
  const [code, typeset, note] = ['code', 'typeset', 'note'].map((name) => h('div', { class: name }));
  note.role = 'status';
  const panel = h(
    'section',
    { class: 'source', 'aria-label': 'Equation source', hidden: true },
    code,
    actionButton(app, 'equation.syntax', BookOpen, 'Syntax'),
    typeset,
    note,
  );

  // One stay in the text is one undo step, once the focus has left it.
  let continues = false;
  code.addEventListener('focusout', () => (continues = false));
  function onType(text: string): void {
    const object = selectedEquation(editor.state);
    try {
      if (object) editor.edit('Typing', retype(object, text), { continues });
      continues = true;
    } catch (error) {
      editor.report(error);
    }
  }

  let loading: Promise<CodeEditor> | undefined;
  let loadedId = '';
  async function showText(fresh: boolean): Promise<void> {
    loading ??= import('./code-editor.ts').then(({ createCodeEditor }) =>
      createCodeEditor(code, onType, () => stage.canvas.focus()),
    );
    const codeEditor = await loading;
    const object = selectedEquation(editor.state);
    if (!object) return;
    codeEditor.show(object.draft ?? object.source, loadedId === `${editor.state.opened} ${object.id}`);
    loadedId = `${editor.state.opened} ${object.id}`;
    codeEditor.mark(object.draft === null ? undefined : errorIn(object.draft.replace(/\r\n?/g, '\n')));
    if (fresh) codeEditor.selectAll();
  }

  let shownId: string | undefined;
  const textOf = (state: EditorState): unknown[] => [
    selectedEquation(state)?.id,
    selectedEquation(state)?.source,
    selectedEquation(state)?.draft,
  ];
  stage.watch(textOf, (state) => {
    const object = selectedEquation(state);
    const fresh =
      object?.id !== shownId &&
      object?.source === FIRST_EQUATION &&
      state.history.undo?.label === 'New equation' &&
      state.history.redo === null &&
      state.scene.objects.at(-1) === object;
    shownId = object?.id;
    panel.hidden = !object;
    if (!object) return;
    typeset.replaceChildren(...typesetStatements(understand(object.source)));
    // Nested fractions shrink to fit the panel.
    typeset.style.fontSize = `${TYPESET_PIXELS}px`;
    const tallest = Math.max(...Array.from(typeset.children, (math) => math.getBoundingClientRect().height));
    typeset.style.fontSize = `${Math.min(1, (typeset.clientHeight - 4) / tallest) * TYPESET_PIXELS}px`;
    typeset.classList.toggle('outdated', object.draft !== null);
    showText(fresh).catch((error: unknown) => editor.report(error));
  });

  const problemOf = (state: EditorState): unknown =>
    state.meshes.get(selectedEquation(state)?.id ?? '')?.problem;
  stage.watch(
    (state) => [...textOf(state), problemOf(state)],
    (state) => {
      const object = selectedEquation(state);
      const error = typeof object?.draft === 'string' ? errorIn(object.draft) : undefined;
      const { reason = '', bounds } = (object && state.meshes.get(object.id)?.problem) ?? {};
      const useBounds = (): void => {
        const current = selectedEquation(editor.state);
        if (current && bounds) setBounds(editor, current, bounds);
      };
      note.classList.toggle('problem', error !== undefined);
      note.replaceChildren(error ? error.message.replace(/^l/, 'L') : reason);
      if (bounds && !error)
        note.append(h('button', { class: 'link', onclick: useBounds }, 'Use bounds that show it'));
    },
  );
  return panel;
}
