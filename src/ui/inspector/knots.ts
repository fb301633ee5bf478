import { chosenKnot, knotOwner, perform, requireAction, type EditorState } from '../../editor/index.ts';
import { counted, tr } from '../../language/index.ts';
import { directionsOf, multiplicityOf } from '../../spline/index.ts';
import { h } from '../dom.ts';
import { plainNumber } from './fields.ts';
import { beginKnotMove, knotBar } from './knot-bar.ts';
import type { Section } from './section.ts';

function smoothness(state: EditorState): string {
  const [owner, knot] = [knotOwner(state), chosenKnot(state)];
  if (!owner || !knot) return '';
  const count = multiplicityOf(owner.knots[knot.d], knot.t);
  const order = owner.degree[knot.d] - count;
  return `${counted(count, 'time')}: ${order > 0 ? `C${order}` : order === 0 ? tr('a crease') : tr('a break')}`;
}

const BUTTONS = {
  [tr('Repeat')]: 'surface.raise-knot',
  [tr('Remove…')]: 'surface.remove-knot',
  [tr('Split')]: 'surface.split-at-knot',
};

export const knotSection: Section = {
  layout: (state) => [knotOwner(state)?.id, knotOwner(state)?.size[1] === 1],
  build(editor, addFolder) {
    const owner = knotOwner(editor.state);
    if (!owner) return;
    const fields = addFolder(tr('Knots'), true);
    const shown = (state: EditorState): boolean => chosenKnot(state) !== undefined;
    let move: ReturnType<typeof beginKnotMove> | undefined;
    fields.value(
      {
        label: tr('Knot at'),
        get: (state) => chosenKnot(state)?.t ?? 0,
        params: { keyScale: 0.01, pointerScale: 0.002, format: plainNumber },
        shown,
      },
      (value, last) => {
        const knot = chosenKnot(editor.state);
        move ??= knot && beginKnotMove(editor, knot);
        move?.to(value);
        if (last) move?.gesture.commit();
        if (last) move = undefined;
      },
    );
    fields.text(tr('It stands'), smoothness, shown);
    for (const d of directionsOf(owner)) {
      const { element, sync } = knotBar(editor, d);
      fields.custom(element, sync);
    }
    const buttons = Object.entries(BUTTONS).map(([label, id]) =>
      h(
        'button',
        {
          class: 'button',
          'data-tip': requireAction(id).label,
          onclick: () => perform(editor, requireAction(id)),
        },
        label,
      ),
    );
    const row = h('div', { class: 'knot-buttons' }, ...buttons);
    fields.custom(row, (state) => row.hidden === shown(state) && (row.hidden = !shown(state)));
  },
};
