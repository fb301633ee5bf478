import { rounded, sameItems } from '../../base/index.ts';
import { probed } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import {
  basisValues,
  controlPoint,
  DIRECTIONS,
  firstPointOf,
  pointAt,
  perDirection,
  type Pair,
  type Surface,
} from '../../spline/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { basisPlot, ROW_COLORS } from './basis-plot.ts';
import { card, field } from './card.ts';

const brief = (value: number, digits = 3): string =>
  Math.abs(value) < 1e-12 ? '0' : String(rounded(value, digits)).replace('-', '−');

/** One coordinate of the local submatrix, with the basis values of u down its side and those of v along its top. */
function submatrix(surface: Surface, at: Pair<number>, coordinate: number): HTMLElement {
  const [u, v] = perDirection((d) => basisValues(surface, d, at[d]));
  const first = firstPointOf(surface, u.span, v.span);
  const basisCell = (value: number, n: number): HTMLElement => {
    const cell = h('th', {}, value.toFixed(3));
    cell.style.color = ROW_COLORS[n % ROW_COLORS.length];
    return cell;
  };
  const rows = Array.from(u.values, (value, i) =>
    h(
      'tr',
      {},
      basisCell(value, i),
      ...Array.from(v.values, (_, j) =>
        h('td', {}, brief(controlPoint(surface.net, first + i * surface.size[1] + j)[coordinate])),
      ),
    ),
  );
  return h(
    'div',
    { class: 'submatrix' },
    h('table', {}, h('tr', {}, h('th', {}, 'u ╲ v'), ...Array.from(v.values, basisCell)), ...rows),
  );
}

function describe(surface: Surface, at: Pair<number>, coordinate: number): HTMLElement[] {
  const plots = DIRECTIONS.flatMap((d) => {
    const { span } = basisValues(surface, d, at[d]);
    const ends = surface.knots[d].slice(span, span + 2).map((knot) => brief(knot));
    return [
      h(
        'div',
        { class: 'line' },
        h('b', {}, `${'uv'[d]} = ${brief(at[d], 4)}`),
        h('span', {}, tr('span {0}: {1}', span, ends.join(tr(' to ')))),
      ),
      basisPlot(surface, d, at[d]),
    ];
  });
  const point = pointAt(surface, ...at).map((value) => brief(value, 4));
  return [
    ...plots,
    submatrix(surface, at, coordinate),
    h('div', { class: 'line' }, h('span', {}, 'S(u, v)'), h('b', {}, `(${point.join(', ')})`)),
  ];
}

/** Why the surface is where it is: the spans, the basis functions and the control points at the place under the pointer. */
export function patchCard(app: App): HTMLElement {
  const { editor } = app;
  let coordinate = 2;
  return card(
    app,
    ({ tool }) => [tool === 'inspect'],
    ({ tool }) => {
      if (tool !== 'inspect') return undefined;
      const body = h('div', { class: 'patch' });
      let shown: unknown[] = [];
      const choose = (chosen: number): void => {
        coordinate = chosen;
        editor.set({});
      };
      return {
        title: tr('Patch inspector'),
        close: () => editor.set({ tool: null, probe: null }),
        parts: [body, field(tr('The points’'), coordinate, choose, { x: 0, y: 1, z: 2, [tr('weights')]: 3 })],
        sync(state) {
          const { object, at } = probed(state) ?? {};
          if (sameItems(shown, (shown = [object, at, coordinate]))) return;
          body.replaceChildren(
            ...(object && at
              ? describe(object, at, coordinate)
              : [h('p', {}, tr('Point at a surface, or tap it.'))]),
          );
        },
      };
    },
  );
}
