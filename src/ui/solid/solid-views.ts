/** A solid's text beside its tables. It is loaded when the first solid is selected. */
import { BookOpen, Download, Pause, Tag } from 'lucide';
import { inspectionOf, selectedSolid, type EditorState } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { eulerText, verdictOf } from '../../solid/index.ts';
import { actionButton } from '../action-button.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { solidEditor } from './solid-editor.ts';
import { solidTables } from './tables.ts';

function summaryOf(state: EditorState): string {
  const inspection = inspectionOf(state);
  if (!inspection)
    return selectedSolid(state)?.hidden ? tr('A hidden solid is not checked.') : tr('Checking…');
  const counts = inspection.counts.length === 1 ? [eulerText(inspection.counts[0])] : [];
  return [state.checksPaused ? tr('Checks are paused') : verdictOf(inspection), ...counts].join('  ·  ');
}

export function fillSolidPanel(app: App, panel: HTMLElement): void {
  const { editor, stage } = app;
  const [code, note] = [h('div', { class: 'code' }), h('div', { class: 'verdict', role: 'status' })];
  const tools = h(
    'div',
    { class: 'solid-tools' },
    note,
    actionButton(app, 'solid.labels', Tag, tr('Labels')),
    actionButton(app, 'solid.pause', Pause, tr('Pause')),
    actionButton(app, 'solid.save-log', Download, tr('Log')),
    actionButton(app, 'help.solids', BookOpen, tr('Format')),
  );
  panel.append(code, solidTables(app), tools);

  // One stay in the text is one undo step, once the focus has left it.
  let continues = false;
  code.addEventListener('focusout', () => (continues = false));
  const text = solidEditor(code, {
    onType(source) {
      const object = selectedSolid(editor.state);
      if (object)
        editor.edit(tr('Typing'), [{ op: 'set', id: object.id, values: { source } }], { continues });
      continues = true;
    },
    onLine: (solidLine) => editor.set({ solidLine }),
    onLeave: () => stage.canvas.focus(),
  });
  stage.watch(
    (state) => [selectedSolid(state), state.opened, inspectionOf(state), state.solidLine, state.checksPaused],
    (state) => {
      const [object, inspection] = [selectedSolid(state), inspectionOf(state)];
      if (!object) return;
      text.show(
        `${state.opened} ${object.id}`,
        object.source,
        state.checksPaused ? undefined : inspection,
        state.solidLine,
      );
      note.textContent = summaryOf(state);
      note.classList.toggle('problem', !state.checksPaused && (inspection?.errors.length ?? 0) > 0);
    },
  );
}
