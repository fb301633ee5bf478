import { BookOpen, Copy, Gem } from 'lucide';
import { capitalised } from '../../base/index.ts';
import { FIRST_TEXTS, retype, selectedText, setBounds, type EditorState } from '../../editor/index.ts';
import { TextError, understand } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { fieldOfText, type TextObject } from '../../scene/index.ts';
import { actionButton } from '../action-button.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import type { CodeEditor } from './code-editor.ts';
import { typesetStatements } from './typeset.ts';

const TYPESET_PIXELS = 16;

function errorIn({ kind }: TextObject, source: string): TextError | undefined {
  try {
    fieldOfText({ kind, source });
    return undefined;
  } catch (error) {
    if (error instanceof TextError) return error;
    throw error;
  }
}

/** The selected equation's or shape's text, and below it how that was understood, or what is wrong. */
export function sourcePanel(app: App): HTMLElement {
  const { editor, stage } = app;
  const [code, typeset, note] = ['code', 'typeset', 'note'].map((name) => h('div', { class: name }));
  note.role = 'status';
  const [equationHelp, shapeHelp] = ['equation.syntax', 'help.shapes'].map((id) =>
    actionButton(app, id, BookOpen, tr('Syntax')),
  );
  const [exact, copy] = [
    actionButton(app, 'equation.exact', Gem, tr('Exact view')),
    actionButton(app, 'export.glsl', Copy, tr('Copy GLSL')),
  ];
  const tools = h('div', { class: 'tools' });
  const panel = h(
    'section',
    { class: 'source', 'aria-label': tr('Source'), hidden: true },
    code,
    tools,
    typeset,
    note,
  );

  // One stay in the text is one undo step, once the focus has left it.
  let continues = false;
  code.addEventListener('focusout', () => (continues = false));
  function onType(text: string): void {
    const object = selectedText(editor.state);
    try {
      if (object) editor.edit(tr('Typing'), retype(editor.state, object, text), { continues });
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
    const object = selectedText(editor.state);
    if (!object) return;
    codeEditor.show(
      object.draft ?? object.source,
      loadedId === `${editor.state.opened} ${object.id} ${object.kind}`,
      object.kind === 'shape',
    );
    loadedId = `${editor.state.opened} ${object.id} ${object.kind}`;
    codeEditor.mark(
      object.draft === null ? undefined : errorIn(object, object.draft.replace(/\r\n?/g, '\n')),
    );
    if (fresh) codeEditor.selectAll();
  }

  let shownId: string | undefined;
  const textOf = (state: EditorState): unknown[] => [
    selectedText(state)?.id,
    selectedText(state)?.source,
    selectedText(state)?.draft,
  ];
  stage.watch(textOf, (state) => {
    const object = selectedText(state);
    const fresh =
      object?.id !== shownId &&
      object?.source === FIRST_TEXTS[object?.kind ?? 'equation'] &&
      state.history.undo?.label === tr(object.kind === 'shape' ? 'New shape' : 'New equation') &&
      state.history.redo === null &&
      state.scene.objects.at(-1) === object;
    shownId = object?.id;
    panel.hidden = !object;
    if (!object) return;
    const isShape = object.kind === 'shape';
    if (tools.childElementCount === 0 || panel.classList.contains('shape') !== isShape)
      tools.replaceChildren(...(isShape ? [shapeHelp, exact, copy] : [equationHelp, exact]));
    panel.classList.toggle('shape', isShape);
    typeset.replaceChildren(...(isShape ? [] : typesetStatements(understand(object.source))));
    // Nested fractions shrink to fit the panel.
    typeset.style.fontSize = `${TYPESET_PIXELS}px`;
    const tallest = Math.max(
      1,
      ...Array.from(typeset.children, (math) => math.getBoundingClientRect().height),
    );
    typeset.style.fontSize = `${Math.min(1, (typeset.clientHeight - 4) / tallest) * TYPESET_PIXELS}px`;
    typeset.classList.toggle('outdated', object.draft !== null);
    showText(fresh).catch((error: unknown) => editor.report(error));
  });

  const problemOf = (state: EditorState): unknown => state.meshes.get(selectedText(state)?.id ?? '')?.problem;
  stage.watch(
    (state) => [...textOf(state), problemOf(state)],
    (state) => {
      const object = selectedText(state);
      const error = typeof object?.draft === 'string' ? errorIn(object, object.draft) : undefined;
      const { reason = '', bounds } = (object && state.meshes.get(object.id)?.problem) ?? {};
      const useBounds = (): void => {
        const current = selectedText(editor.state);
        if (current && bounds) setBounds(editor, current, bounds);
      };
      note.classList.toggle('problem', error !== undefined);
      note.replaceChildren(error ? capitalised(error.message) : reason);
      if (bounds && !error)
        note.append(h('button', { class: 'link', onclick: useBounds }, tr('Use bounds that show it')));
    },
  );
  return panel;
}
