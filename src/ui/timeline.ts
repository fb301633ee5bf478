import { DiamondMinus, DiamondPlus, Pause, Play, Repeat, SkipBack, Waves } from 'lucide';
import { rounded } from '../base/index.ts';
import { changeTimeline, seek } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { TICKS_PER_SECOND } from '../scene/index.ts';
import { actionButton } from './action-button.ts';
import type { App } from './app.ts';
import { h, icon, iconButton, setText } from './dom.ts';
import { keyTrack } from './key-track.ts';
import { toggleMenu } from './menu.ts';
import { MOTION_ENTRIES } from './menus.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4];
const RULER_STEPS = [0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800];

/** In CSS pixels, between the ruler's numbers. */
const LEAST_LABEL_GAP = 56;

function scrubber(app: App): HTMLElement {
  const { editor, stage } = app;
  const ruler = h('div', { class: 'ruler', 'aria-hidden': 'true' });
  const slider = h('input', {
    type: 'range',
    'aria-label': tr('Time'),
    min: 0,
    step: 1 / TICKS_PER_SECOND,
    oninput() {
      editor.set({ playing: false });
      seek(editor, slider.valueAsNumber);
    },
    onpointerup: () => stage.canvas.focus({ preventScroll: true }),
  });
  stage.watch(
    ({ scene, viewport }) => [scene.timeline.duration, viewport.width],
    ({
      scene: {
        timeline: { duration },
      },
    }) => {
      slider.max = String(duration);
      const step =
        RULER_STEPS.find((seconds) => (seconds / duration) * ruler.clientWidth >= LEAST_LABEL_GAP) ??
        duration;
      const marks = Array.from({ length: Math.ceil(rounded(duration / step)) }, (_, n) => {
        const mark = h('span', {}, `${rounded(n * step)}`);
        mark.style.left = `${(100 * n * step) / duration}%`;
        return mark;
      });
      ruler.replaceChildren(...marks);
    },
  );
  stage.watch(
    ({ time, scene }) => [time, scene.timeline.duration],
    ({ time }) => (slider.valueAsNumber = time),
  );
  return h('div', { class: 'track' }, ruler, slider, keyTrack(app));
}

function speedChoice({ editor, stage }: App): HTMLElement {
  const onchange = (): void =>
    editor.edit(tr('Speed'), changeTimeline(editor.state, { speed: Number(choice.value) }));
  const choice = h('select', {
    class: 'wide-only',
    'aria-label': tr('Speed'),
    'data-tip': tr('Speed'),
    onchange,
  });
  stage.watch(
    ({ scene }) => [scene.timeline.speed],
    ({
      scene: {
        timeline: { speed },
      },
    }) => {
      const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
      choice.replaceChildren(
        ...speeds.map((value) => h('option', { value, selected: value === speed }, `${rounded(value, 3)}×`)),
      );
    },
  );
  return choice;
}

export function playButton(app: App): HTMLElement {
  const play = actionButton(app, 'animation.play', Play);
  play.classList.add('play');
  app.stage.watch(
    ({ playing }) => [playing],
    ({ playing }) => {
      play.replaceChildren(icon(playing ? Pause : Play));
      play.ariaLabel = playing ? tr('Pause') : tr('Play');
    },
  );
  return play;
}

export function timeline(app: App): HTMLElement {
  const clock = h('span', { class: 'clock wide-only' });
  app.stage.watch(
    ({ time, scene }) => [time, scene.timeline],
    ({ time, scene }) => setText(clock, `${time.toFixed(2)} / ${rounded(scene.timeline.duration, 4)} s`),
  );
  const motion = iconButton(Waves, tr('Add motion'), () => toggleMenu(app.editor, MOTION_ENTRIES, motion));
  motion.append(h('span', {}, tr('Motion')));
  motion.ariaHasPopup = 'menu';
  motion.classList.add('adds-motion');
  const wide = (element: HTMLElement): HTMLElement => {
    element.classList.add('wide-only');
    return element;
  };
  return h(
    'section',
    { class: 'timeline', 'aria-label': tr('Timeline') },
    wide(actionButton(app, 'animation.rewind', SkipBack)),
    playButton(app),
    clock,
    scrubber(app),
    actionButton(app, 'animation.add-key', DiamondPlus, tr('Key')),
    wide(actionButton(app, 'animation.delete-key', DiamondMinus)),
    motion,
    actionButton(app, 'animation.loop', Repeat),
    speedChoice(app),
  );
}
