import { selectedSolid } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';

/** Below the viewport, while a solid is selected. */
export function solidPanel(app: App): HTMLElement {
  const panel = h('section', { class: 'source solid', 'aria-label': tr('Solid'), hidden: true });
  let filled: Promise<void> | undefined;
  app.stage.watch(
    (state) => [selectedSolid(state) !== undefined],
    (state) => {
      panel.hidden = !selectedSolid(state);
      if (panel.hidden) return;
      filled ??= import('./solid-views.ts')
        .then(({ fillSolidPanel }) => fillSolidPanel(app, panel))
        .catch((error: unknown) => app.editor.report(error));
    },
  );
  return panel;
}
