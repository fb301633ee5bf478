import { Columns2, X } from 'lucide';
import { rounded } from '../../base/index.ts';
import { comparedPair, perform, requireAction } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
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
    h('div', { class: 'line' }, title, iconButton(X, tr('End the comparison'), run('compare.deviation'))),
    scale,
    h('div', { class: 'line ends' }, inside, outside),
    figures,
    h(
      'div',
      { class: 'line' },
      actionButton(app, 'compare.side-by-side', Columns2, tr('Side by side')),
      h('button', { class: 'button primary', onclick: run('compare.fit') }, tr('Fit')),
    ),
  );
  stage.watch(
    (state) => [comparedPair(state)?.equation.name, state.deviation],
    (state) => {
      const name = comparedPair(state)?.equation.name;
      const { range = 1, summary } = state.deviation ?? {};
      card.hidden = name === undefined;
      setText(title, tr('Distance to {0}', name ?? ''));
      setText(inside, tr('−{0} inside', figure(range)));
      setText(outside, tr('outside +{0}', figure(range)));
      setText(
        figures,
        summary
          ? tr('● Max {0}    RMS {1}', figure(summary.max), figure(summary.rms))
          : state.deviation
            ? tr('No surface is near.')
            : tr('Measuring…'),
      );
    },
  );
  return card;
}
