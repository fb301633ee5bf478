import { isAnimated, perform, requireAction, shortcutLabel, type EditorState } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { card } from './card.ts';

interface Step {
  readonly title: string;
  readonly text: string;
  /** The value of `data-tour` on the page, by which the style sheet rings a button. */
  readonly points?: string;
  /** Does the step for a person. */
  readonly action?: string;
  /** Whether this change is what the step asked for. */
  readonly done?: (now: EditorState, before: EditorState) => boolean;
}

const byTouch = matchMedia('(pointer: coarse)').matches;

const STEPS: readonly Step[] = [
  {
    title: tr('Shape it'),
    text: tr('Drag a white point, and the surface follows. Every change can be undone, and is autosaved.'),
    done: (now, before) => now.history.undo !== null && now.history !== before.history,
  },
  {
    title: tr('Look around::advice'),
    text: byTouch
      ? tr('Drag beside the points to orbit. Two fingers pan and zoom.')
      : tr('Drag beside the points to orbit. The right button pans, and the wheel zooms.'),
  },
  {
    title: tr('Make it move'),
    text: tr('Motion, in the timeline, adds a wave or a spring. You can go on editing while it plays.'),
    points: 'motion',
    action: 'animation.add-wave',
    done: (now, before) => now.history !== before.history && isAnimated(now.scene.objects),
  },
  {
    title: tr('Bring your own'),
    text: tr('Open a STEP, IGES or Rhino file from the File menu, or lay an equation beside the surface.'),
    action: 'equation.new',
    done: (now, before) => now.scene.objects.length > before.scene.objects.length,
  },
  {
    title: tr('Show it'),
    text: byTouch
      ? tr('Share makes a link, or publishes to the gallery. The magnifier finds any command.')
      : tr(
          'Share makes a link, or publishes to the gallery. {0} finds any command, and ? lists the keys.',
          shortcutLabel('Mod+K'),
        ),
    points: 'share',
  },
];

/** The first visit's tour. It stands beside the viewport, and gives way to any other card. */
export function tourCard(app: App): HTMLElement {
  const { editor } = app;
  const stepOf = ({ preferences: { tourStep } }: EditorState): Step | undefined =>
    tourStep === null ? undefined : STEPS.at(tourStep);
  const goTo = (step: number | null): void =>
    editor.prefer({ tourStep: step !== null && step < STEPS.length ? step : null });
  editor.subscribe((before, cause) => {
    const { state } = editor;
    if (cause === 'user' && state.opened === before.opened && stepOf(state)?.done?.(state, before))
      goTo((state.preferences.tourStep ?? 0) + 1);
  });

  const element = card(
    app,
    (state) => [stepOf(state)],
    (state) => {
      const step = stepOf(state);
      document.body.dataset.tour = step?.points ?? '';
      if (!step) return undefined;
      const n = STEPS.indexOf(step);
      const action = step.action === undefined ? undefined : requireAction(step.action);
      const next = (): void => {
        const byKeyboard = element.querySelector(':focus-visible') !== null;
        goTo(n + 1);
        app.stage.layOut();
        if (byKeyboard) element.querySelector<HTMLElement>('.primary')?.focus();
      };
      return {
        title: tr('Tour {0}/{1}: {2}', n + 1, STEPS.length, step.title),
        close: () => goTo(null),
        closing: tr('End the tour'),
        parts: [
          h('p', {}, step.text),
          h(
            'div',
            { class: 'line' },
            action
              ? h('button', { class: 'link', onclick: () => perform(editor, action) }, action.label)
              : h('span'),
            h(
              'button',
              { class: 'button primary', onclick: next },
              n + 1 < STEPS.length ? tr('Next') : tr('Done'),
            ),
          ),
        ],
      };
    },
  );
  element.classList.add('tour');
  element.ariaLive = 'polite';
  return element;
}
