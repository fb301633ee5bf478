import { axisLabels, cornerOf, panesOf, paneView, selectedEquation } from '../../editor/index.ts';
import { screenProjector } from '../../render/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';

/** The names and ends of the axes, on the selected equation's bounds. */
export function axisLabelLayer({ stage }: App): HTMLElement {
  const layer = h('div', { class: 'axis-labels', 'aria-hidden': 'true' });
  stage.watch(
    (state) =>
      selectedEquation(state)
        ? [
            selectedEquation(state),
            state.camera,
            state.viewport,
            state.preferences,
            state.scene.up,
            state.isolated,
            state.headset,
          ]
        : [],
    (state) => {
      const panes = panesOf(state).filter(({ omits }) => omits !== 'meshes' && !state.headset);
      const labels = panes.flatMap((pane) => {
        const project = screenProjector(paneView(state, pane));
        const { left, top } = cornerOf(state, pane);
        return axisLabels(state).flatMap(({ at, text, color }) => {
          const [x, y] = project(...at);
          const label = h(color ? 'b' : 'span', {}, text);
          Object.assign(label.style, { left: `${left + x}px`, top: `${top + y}px`, color });
          return x > 0 && y > 0 && x < state.viewport.width && y < state.viewport.height ? [label] : [];
        });
      });
      layer.replaceChildren(...labels);
    },
  );
  return layer;
}
