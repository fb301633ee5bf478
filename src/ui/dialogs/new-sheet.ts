import { addSheet, suggestedSheet } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { perDirection, type Pair } from '../../spline/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showForm } from './dialog.ts';
import { numberInput, positiveNumberIn } from './number-input.ts';

export function openNewSheet({ editor }: App): void {
  const suggested = suggestedSheet(editor.state);
  const cells: Node[] = [
    h('span'),
    h('span', { class: 'column' }, tr('along u')),
    h('span', { class: 'column' }, tr('along v')),
  ];
  const row = (label: string, values: Pair<number>): (() => Pair<number>) => {
    const inputs = perDirection((d) => numberInput(tr('{0} along {1}', label, 'uv'[d]), values[d]));
    cells.push(h('span', {}, label), ...inputs);
    return () => perDirection((d) => positiveNumberIn(inputs[d]));
  };
  const [size, degree, extent] = [
    row(tr('Points'), suggested.size),
    row(tr('Degree'), suggested.degree),
    row(tr('Length'), suggested.extent),
  ];
  showForm(tr('New sheet'), tr('Create'), [h('div', { class: 'grid' }, ...cells)], () =>
    addSheet(editor, { size: size(), degree: degree(), extent: extent() }),
  );
}
