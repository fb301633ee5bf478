import type { Vec3 } from '../base/index.ts';
import {
  axisLabels,
  cornerOf,
  inspectionOf,
  isInSight,
  panesOf,
  paneView,
  seamLabels,
  selectedField,
  solidLabels,
} from '../editor/index.ts';
import { rayThrough, screenProjector } from '../render/index.ts';
import type { App } from './app.ts';
import { h } from './dom.ts';

/** Text that stands in the scene: the axes of the selected equation's bounds, the figures of shared edges, and the names of a solid's elements. */
export function labelLayer({ stage }: App): HTMLElement {
  const layer = h('div', { class: 'axis-labels', 'aria-hidden': 'true' });
  stage.watch(
    (state) =>
      (selectedField(state) ?? state.seams ?? inspectionOf(state))
        ? [
            selectedField(state),
            state.seams,
            inspectionOf(state),
            state.solidLine,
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
        const inSight = (at: Vec3): boolean => {
          const [x, y] = project(...at);
          return isInSight(state, at, rayThrough(paneView(state, pane), x, y));
        };
        const own = [
          ...(pane.omits === 'meshes'
            ? []
            : [...axisLabels(state), ...solidLabels(state).filter(({ at }) => inSight(at))]),
          ...(pane.omits === 'splines' ? [] : seamLabels(state)),
        ];
        return own.flatMap(({ at, text, color }) => {
          const [x, y] = project(...at);
          const label = h(
            color ? 'b' : 'span',
            { class: (text.endsWith('°') || inspectionOf(state)) && 'figure' },
            text,
          );
          Object.assign(label.style, { left: `${left + x}px`, top: `${top + y}px`, color });
          return x > 0 && y > 0 && x < state.viewport.width && y < state.viewport.height ? [label] : [];
        });
      });
      layer.replaceChildren(...labels);
    },
  );
  return layer;
}
