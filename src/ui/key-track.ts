import { clamp } from '../base/index.ts';
import { changeKey, deleteKey, seek, shownKeys, type EditorState, type Gesture } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { sameTick, toTick } from '../scene/index.ts';
import type { App } from './app.ts';
import { h } from './dom.ts';
import { openMenu } from './menu.ts';

const ARROW_SECONDS = 0.1;

/** In CSS pixels: a press that strays less than this only goes to the key. */
const SLOP = 3;

/** The keys of the selection, as diamonds that can be dragged, or moved and deleted by keyboard. */
export function keyTrack({ editor, stage }: App): HTMLElement {
  const track = h('div', { class: 'keys' });
  let held: { from: number; x: number; base: EditorState; gesture?: Gesture } | undefined;

  /** A key never lands on another, which it would replace. */
  const freeTime = (state: EditorState, from: number, wanted: number): number | undefined => {
    const to = toTick(clamp(wanted, 0, state.scene.timeline.duration));
    return shownKeys(state).some(({ time }) => time === to && to !== from) ? undefined : to;
  };
  const goTo = (time: number): void => {
    editor.set({ playing: false });
    seek(editor, time);
  };

  function diamond(): HTMLElement {
    const time = (): number => Number(button.dataset.time);
    const button: HTMLElement = h('button', {
      class: 'key',
      onclick({ detail }) {
        // From the keyboard. A pointer has gone there on its press.
        if (detail === 0) goTo(time());
      },
      onpointerdown(event) {
        if (event.button !== 0) return;
        goTo(time());
        held = { from: time(), x: event.clientX, base: editor.state };
        track.setPointerCapture(event.pointerId);
      },
      oncontextmenu(event) {
        event.preventDefault();
        goTo(time());
        openMenu(editor, ['animation.delete-key'], { x: event.clientX, y: event.clientY });
      },
      onkeydown(event) {
        if (event.key === ' ') return;
        const from = time();
        const way = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
        const to = freeTime(editor.state, from, from + way * ARROW_SECONDS);
        if (event.key === 'Delete' || event.key === 'Backspace') {
          editor.edit(tr('Delete the key'), deleteKey(editor.state, from));
        } else if (way === 0) {
          return;
        } else if (to !== undefined && to !== from) {
          editor.edit(tr('Move the key'), changeKey(editor.state, from, { time: to }), {
            continues: event.repeat,
          });
          goTo(to);
          stage.flush();
          track.querySelector<HTMLElement>('.current')?.focus();
        }
        event.preventDefault();
      },
    });
    return button;
  }

  track.addEventListener('pointermove', ({ clientX }) => {
    if (!held || (!held.gesture && Math.abs(clientX - held.x) < SLOP)) return;
    const { from, base } = held;
    held.gesture ??= editor.begin(tr('Move the key'));
    const to = freeTime(
      base,
      from,
      from + ((clientX - held.x) / track.clientWidth) * base.scene.timeline.duration,
    );
    if (to === undefined || editor.gesture !== held.gesture) return;
    held.gesture.update(to === from ? [] : changeKey(base, from, { time: to }));
    seek(editor, to);
  });
  track.addEventListener('lostpointercapture', () => {
    held?.gesture?.commit();
    held = undefined;
  });

  stage.watch(
    (state) => [
      state.scene.timeline,
      state.playing || state.time,
      ...shownKeys(state).map(({ time }) => time),
    ],
    (state) => {
      const keys = shownKeys(state);
      while (track.children.length > keys.length) track.lastElementChild?.remove();
      while (track.children.length < keys.length) track.append(diamond());
      keys.forEach(({ time }, n) => {
        const button = track.children[n] as HTMLElement;
        button.dataset.time = String(time);
        button.ariaLabel = button.dataset.tip = tr('Key at {0} s', time);
        button.style.left = `${Math.min(100, (100 * time) / state.scene.timeline.duration)}%`;
        button.classList.toggle('current', !state.playing && sameTick(time, state.time));
      });
    },
  );
  return track;
}
