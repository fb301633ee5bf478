import { messageOf, rounded } from '../../base/index.ts';
import { activeField, changeMeshing } from '../../editor/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import { MESHER_NAMES } from '../../mesh/index.ts';
import { meshingAt, specAt } from '../../scene/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { MESHER_LABELS } from '../inspector/field.ts';
import { showDialog } from './dialog.ts';

/** Runs each mesher on the current equation, one at a time so that they do not slow each other. */
export function openMeshers({ editor }: App): void {
  const object = activeField(editor.state);
  if (!object) return;
  const rows = MESHER_NAMES.map((mesher) => {
    const onclick = (): void => {
      dialog.close();
      editor.edit(tr('Change Mesher'), changeMeshing(object, { mesher }));
    };
    const cells = [0, 1, 2].map(() => h('td', {}, '…'));
    const choice = h(
      'td',
      {},
      mesher === object.meshing.mesher ? tr('In use') : h('button', { class: 'link', onclick }, tr('Use')),
    );
    return { mesher, cells, element: h('tr', {}, h('th', {}, MESHER_LABELS[mesher]), ...cells, choice) };
  });
  const heading = h(
    'tr',
    {},
    ...['', tr('Time'), tr('Triangles'), tr('Largest error'), ''].map((text) => h('th', {}, text)),
  );
  const text = tr(
    "{0}, at {1} cells, on one thread. The error is the distance from a triangle's middle to the surface.",
    object.name,
    meshingAt(object, editor.state.time).cells,
  );
  const problem = h('p', { class: 'problem' });
  const dialog = showDialog(
    tr('The four meshers'),
    'meshers',
    h('p', {}, text),
    h('table', {}, heading, ...rows.map(({ element }) => element)),
    problem,
  );
  const closed = new AbortController();
  dialog.addEventListener('close', () => closed.abort());

  const field = specAt(object, editor.state.time);
  (async () => {
    for (const { mesher, cells } of rows) {
      const meshing = { ...meshingAt(object, editor.state.time), mesher, cap: false };
      const { milliseconds, triangles, error } = await editor.fields.pool.run(
        'measureMesher',
        { field, meshing },
        { signal: closed.signal },
      );
      [`${rounded(milliseconds, 2)} ms`, formatCount(triangles), String(rounded(error, 2))].forEach(
        (figure, n) => (cells[n].textContent = figure),
      );
    }
  })().catch((error: unknown) => (problem.textContent = messageOf(error)));
}
