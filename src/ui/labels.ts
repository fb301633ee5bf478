import { axisLabels, cornerOf, panesOf, paneView, seamLabels, selectedField } from '../editor/index.ts';
import { screenProjector } from '../render/index.ts';
import type { App } from './app.ts';
import { h } from './dom.ts';

/** Text that stands in the scene: the axes of the selected equation's bounds, and the figures of shared edges. */
export function labelLayer({ stage }: App): HTMLElement {
  const layer = h('div', { class: 'axis-labels', 'aria-hidden': 'true' });
  stage.watch(
    (state) =>
      (selectedField(state) ?? state.seams)
        ? [
            selectedField(state),
            state.seams,
            state.camera,
            state.viewport,
            state.preferences,
            state.scene.up,
            state.isolated,
            state.headset,
          ]
        : [],
    (state) => {
      const panes = state.headset ? [] : panesOf(state);
      const labels = panes.flatMap((pane) => {
        const project = screenProjector(paneView(state, pane));
        const { left, top } = cornerOf(state, pane);
        const own = [
          ...(pane.omits === 'meshes' ? [] : axisLabels(state)),
          ...(pane.omits === 'splines' ? [] : seamLabels(state)),
        ];
        return own.flatMap(({ at, text, color }) => {
          const [x, y] = project(...at);
          const label = h(color ? 'b' : 'span', { class: text.endsWith('°') && 'figure' }, text);
          Object.assign(label.style, { left: `${left + x}px`, top: `${top + y}px`, color });
          return x > 0 && y > 0 && x < state.viewport.width && y < state.viewport.height ? [label] : [];
        });
      });
      layer.replaceChildren(...labels);
    },
  );
  return layer;
}
