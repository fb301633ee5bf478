import { Ellipsis } from 'lucide';
import { rounded, sameItems } from '../../base/index.ts';
import {
  chosenKnot,
  insertingKnots,
  knotName,
  knotOwner,
  knotsOf,
  movedKnot,
  type Editor,
  type EditorState,
  type Gesture,
  type Knot,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import {
  domainOf,
  isClamped,
  isPeriodic,
  multiplicityOf,
  reachOfKnot,
  type Direction,
} from '../../spline/index.ts';
import { h, iconButton, setText } from '../dom.ts';
import { toggleMenu } from '../menu.ts';
import { endEntries } from '../menus.ts';

/** More knots than this would merge into a band, so only every so-manyth is drawn. */
const MOST_DRAWN = 80;

/** In CSS pixels: how near a press must come to a knot, and how far it may stray in a click. */
const [REACH, SLOP] = [8, 2];

/** Of the domain. */
const KEY_STEP = 0.01;

/** Starts one undo step that moves a knot. Each call of the result puts it as near to a value as it can go. */
export function beginKnotMove(
  editor: Editor,
  knot: Knot,
  continues = false,
): { gesture: Gesture; to(value: number): void } {
  const gesture = editor.begin(tr('Move a knot'), {
    continues,
    onEnd: (committed) => committed || editor.set({ knot }),
  });
  const { state } = editor;
  const object = knotOwner(state);
  return {
    gesture,
    to(value) {
      if (!object || editor.gesture !== gesture) return;
      const t = reachOfKnot(object, knot.d, knot.t, value);
      gesture.update(t === knot.t ? [] : movedKnot(state, object, knot, t));
      editor.set({ knot: { d: knot.d, t } });
    },
  };
}

/** The knots of one direction, to choose, drag and add to. */
export function knotBar(
  editor: Editor,
  d: Direction,
): { element: HTMLElement; sync: (state: EditorState) => void } {
  const name = 'uv'[d];
  const track = h('div', {
    class: 'track-of-knots',
    'data-empty': tr('Double-click adds a knot'),
    tabindex: '0',
    role: 'slider',
    'aria-label': tr('Knots in {0}', name),
    'data-tip': tr('Drag a knot. Double-click to add one.'),
  });
  const ends = h('small');
  const more = iconButton(Ellipsis, tr('Ends of {0}', name), () =>
    toggleMenu(editor, [...endEntries(name), '-', 'surface.swap'], more),
  );
  const own = (): Knot[] => {
    const owner = knotOwner(editor.state);
    return owner ? knotsOf(owner).filter((knot) => knot.d === d) : [];
  };
  let [start, end] = [0, 1];
  const valueAt = (clientX: number): number =>
    start + ((clientX - track.getBoundingClientRect().left) / track.clientWidth) * (end - start);
  const knotAt = (clientX: number): Knot | undefined =>
    own()
      .filter(({ t }) => Math.abs(t - valueAt(clientX)) <= (REACH / track.clientWidth) * (end - start))
      .sort((a, b) => Math.abs(a.t - valueAt(clientX)) - Math.abs(b.t - valueAt(clientX)))
      .at(0);

  let held: { knot: Knot; x: number; move?: ReturnType<typeof beginKnotMove> } | undefined;
  track.addEventListener('pointerdown', ({ clientX, pointerId }) => {
    const knot = knotAt(clientX);
    editor.interrupt();
    editor.set({ knot: knot ?? null });
    held = knot && { knot, x: clientX };
    track.setPointerCapture(pointerId);
  });
  track.addEventListener('pointermove', ({ clientX }) => {
    if (!held || (!held.move && Math.abs(clientX - held.x) <= SLOP)) return;
    (held.move ??= beginKnotMove(editor, held.knot)).to(
      rounded(held.knot.t + valueAt(clientX) - valueAt(held.x), 12),
    );
  });
  track.addEventListener('lostpointercapture', () => {
    held?.move?.gesture.commit();
    held = undefined;
  });
  track.addEventListener('dblclick', ({ clientX }) => {
    const [owner, knot] = [knotOwner(editor.state), knotAt(clientX) ?? { d, t: valueAt(clientX) }];
    if (!owner) return;
    editor.workbench.apply(insertingKnots(owner.id, [knot])).then(
      () => editor.set({ knot }),
      (error: unknown) => editor.report(error),
    );
  });
  track.addEventListener('keydown', (event) => {
    const way = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (way === 0) return;
    event.preventDefault();
    const [knots, knot] = [own(), chosenKnot(editor.state)];
    if (event.shiftKey && knot?.d === d) {
      const move = beginKnotMove(editor, knot, event.repeat);
      move.to(rounded(knot.t + way * KEY_STEP * (end - start), 12));
      move.gesture.commit();
    } else
      editor.set({
        knot: knots.at(knot?.d === d ? (knots.indexOf(knot) + way) % knots.length : Math.min(way, 0)) ?? null,
      });
  });

  let shown: unknown[] = [];
  function sync(state: EditorState): void {
    const [owner, chosen] = [knotOwner(state), chosenKnot(state)];
    if (!owner || sameItems(shown, (shown = [owner.knots, chosen, state.history]))) return;
    [start, end] = domainOf(owner)[d];
    const knots = own().filter(
      (knot, n, all) => knot === chosen || n % Math.ceil(all.length / MOST_DRAWN) === 0,
    );
    const ticks = knots.map((knot) => {
      const count = multiplicityOf(owner.knots[d], knot.t);
      const tick = h(
        'span',
        { class: `knot${knot === chosen ? ' chosen' : ''}${count >= owner.degree[d] ? ' crease' : ''}` },
        count > 1 && h('b', {}, String(count)),
      );
      tick.style.left = `${(100 * (knot.t - start)) / (end - start)}%`;
      return tick;
    });
    track.replaceChildren(...ticks);
    Object.assign(track, {
      ariaValueNow: String(chosen?.d === d ? chosen.t : start),
      ariaValueText: chosen?.d === d ? knotName(chosen) : tr('No knot is chosen'),
    });
    setText(
      ends,
      tr(
        '{0} to {1}, {2}',
        rounded(start, 4),
        rounded(end, 4),
        tr(isClamped(owner, d) ? 'clamped' : isPeriodic(owner, d) ? 'periodic' : 'floating'),
      ),
    );
  }
  return { element: h('div', { class: 'knot-bar' }, h('b', {}, name), track, more, ends), sync };
}
