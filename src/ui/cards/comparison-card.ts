import { Columns2, X } from 'lucide';
import { rounded } from '../../base/index.ts';
import { comparedPair, perform, requireAction } from '../../editor/index.ts';
import { SIGNED_SCALE } from '../../render/index.ts';
import { actionButton } from '../action-button.ts';
import type { App } from '../app.ts';
import { h, iconButton, setText } from '../dom.ts';

const figure = (value: number): string =>
  value !== 0 && value < 1e-3 ? value.toExponential(1) : String(rounded(value, 3));

/** The legend of the deviation map, its figures, and Fit. */
export function comparisonCard(app: App): HTMLElement {
  const { editor, stage } = app;
  const run = (id: string) => () => perform(editor, requireAction(id));
  const [title, inside, outside, figures] = [
    h('h2', { class: 'name' }),
    h('span'),
    h('span'),
    h('p', { class: 'figures' }),
  ];
  const scale = h('div', { class: 'scale' });
  scale.style.background = `linear-gradient(90deg, ${SIGNED_SCALE.join()})`;
  const card = h(
    'div',
    { class: 'card comparison' },
    h('div', { class: 'line' }, title, iconButton(X, 'End the comparison', run('compare.deviation'))),
    scale,
    h('div', { class: 'line ends' }, inside, outside),
    figures,
    h(
      'div',
      { class: 'line' },
      actionButton(app, 'compare.side-by-side', Columns2, 'Side by side'),
      h('button', { class: 'button primary', onclick: run('compare.fit') }, 'Fit'),
    ),
  );
  stage.watch(
    (state) => [comparedPair(state)?.equation.name, state.deviation],
    (state) => {
      const name = comparedPair(state)?.equation.name;
      const { range = 1, summary } = state.deviation ?? {};
      card.hidden = name === undefined;
      setText(title, `Distance to ${name ?? ''}`);
      setText(inside, `−${figure(range)} inside`);
      setText(outside, `outside +${figure(range)}`);
      setText(
        figures,
        summary
          ? `● Max ${figure(summary.max)}    RMS ${figure(summary.rms)}`
          : state.deviation
            ? 'No surface is near.'
            : 'Measuring…',
      );
    },
  );
  return card;
}
