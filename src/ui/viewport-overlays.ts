import { clamp } from '../base/index.ts';
import {
  cornerOf,
  nettedObjects,
  panesOf,
  perform,
  requireAction,
  visibleObjects,
  type EditorState,
} from '../editor/index.ts';
import { tr } from '../language/index.ts';
import type { App } from './app.ts';
import { axisWidget } from './axis-widget.ts';
import { h } from './dom.ts';
import { labelLayer } from './labels.ts';

/** In stereo it shows to both eyes. */
function marquee({ stage }: App): HTMLElement {
  const layer = h('div');
  stage.watch(
    (state) => [state.marquee],
    (state) => {
      layer.replaceChildren();
      if (!state.marquee) return;
      const { width, height } = state.viewport;
      const [xs, ys] = [
        state.marquee.map(({ x }) => clamp(x, 0, width)),
        state.marquee.map(({ y }) => clamp(y, 0, height)),
      ];
      for (const pane of panesOf(state).filter(
        ({ omits }) => omits === (state.marquee?.[0].pane ?? panesOf(state)[0]).omits,
      )) {
        const [{ left, top }, box] = [cornerOf(state, pane), h('div', { class: 'marquee' })];
        const sides = {
          left: left + Math.min(...xs),
          top: top + Math.min(...ys),
          width: Math.abs(xs[0] - xs[1]),
          height: Math.abs(ys[0] - ys[1]),
        };
        for (const [side, pixels] of Object.entries(sides)) box.style.setProperty(side, `${pixels}px`);
        layer.append(box);
      }
    },
  );
  return layer;
}

function paneBorders({ stage }: App): HTMLElement {
  const grid = h('div', { class: 'panes' });
  stage.watch(
    (state) => [panesOf(state)],
    (state) =>
      grid.replaceChildren(
        ...panesOf(state).map(({ row, column }) =>
          h('div', { style: `grid-area: ${row + 1} / ${column + 1}` }),
        ),
      ),
  );
  return grid;
}

const BLANKS = {
  unavailable: {
    heading: tr('WebGL is not available'),
    text: tr(
      "Loftline draws with WebGL. Turn on hardware acceleration in this browser's settings, or try another browser. Files can still be opened and exported.",
    ),
    actions: [],
  },
  lost: {
    heading: tr('The graphics were reset'),
    text: tr('Nothing is lost. The picture comes back as soon as the browser allows it.'),
    actions: [],
  },
  empty: {
    heading: tr('The scene is empty'),
    text: tr('Start a sheet, draw a curve, paste an equation, or drop a file here.'),
    actions: [
      'object.new-sheet',
      'object.draw-curve',
      'equation.new',
      'object.new-shape',
      'blobs.new',
      'file.open',
    ],
  },
  headset: {
    heading: tr('The scene is in the headset'),
    text: tr('It comes back here when you leave VR.'),
    actions: ['xr.exit'],
  },
  hidden: { heading: tr('Everything is hidden'), text: '', actions: ['object.show-all'] },
};

function blankReason(state: EditorState): keyof typeof BLANKS | undefined {
  if (state.graphics !== 'ready') return state.graphics;
  if (state.headset) return state.headset === 'webxr' ? 'headset' : undefined;
  if (state.job || state.tool || state.preview || !state.started || visibleObjects(state).length > 0)
    return undefined;
  return state.scene.objects.length > 0 ? 'hidden' : 'empty';
}

/** Says why the viewport shows nothing. */
function blankNote({ editor, stage }: App): HTMLElement {
  const note = h('div', { class: 'blank', role: 'status' });
  stage.watch(
    (state) => [blankReason(state)],
    (state) => {
      const reason = blankReason(state);
      note.replaceChildren();
      if (!reason || (reason === 'empty' && editor.embedding)) return;
      const { heading, text, actions } = BLANKS[reason];
      const buttons = actions
        .map(requireAction)
        .map((action) =>
          h('button', { class: 'button', onclick: () => perform(editor, action) }, action.label),
        );
      note.append(h('h2', {}, heading), h('p', {}, text), h('div', {}, ...buttons));
    },
  );
  return note;
}

/** One line at the foot of the viewport: a running job, flight, isolation, or on a first visit what to do. */
function banner({ editor, stage }: App): HTMLElement {
  const element = h('div', { class: 'banner' });
  const link = (label: string, id: string): HTMLElement =>
    h(
      'button',
      {
        class: 'link',
        onmousedown: (event) => event.preventDefault(),
        onclick: () => perform(editor, requireAction(id)),
      },
      label,
    );
  const progress = h('progress', { 'aria-label': tr('Progress') });
  const firstVisit = (state: EditorState): boolean => {
    const { autosave, history, graphics, headset, tool, preview } = state;
    const isIdle = !state.compared && !headset && !tool && !preview && graphics === 'ready';
    return (
      isIdle &&
      autosave === 'none' &&
      !history.undo &&
      !state.preferences.tourStep &&
      nettedObjects(state).length > 0
    );
  };
  stage.watch(
    (state) => [state.job?.label, state.flying, state.turntable, state.isolated, firstVisit(state)],
    (state) => {
      element.classList.toggle('late', state.job !== null);
      if (state.job)
        element.replaceChildren(h('span', {}, state.job.label), progress, link(tr('Cancel'), 'file.cancel'));
      else if (state.flying)
        element.replaceChildren(
          h('span', {}, tr('W A S D to fly, R and F to rise and fall, Esc to stop.')),
          link(tr('Stop'), 'view.fly'),
        );
      else if (state.turntable && !state.headset)
        element.replaceChildren(
          h('span', {}, tr('The turntable is on.')),
          link(tr('Stop'), 'view.turntable'),
        );
      else if (state.isolated)
        element.replaceChildren(
          h('span', {}, tr('Other objects are out of sight.')),
          link(tr('End isolation'), 'object.isolate'),
        );
      else element.replaceChildren(firstVisit(state) ? tr('Drag a white point to shape the surface.') : '');
      element.hidden = element.textContent === '';
    },
  );
  stage.watch(
    ({ job }) => [job],
    ({ job }) =>
      typeof job?.share === 'number' ? (progress.value = job.share) : progress.removeAttribute('value'),
  );
  return element;
}

export function viewportOverlays(app: App, tools: HTMLElement): HTMLElement[] {
  const cursorOf = ({ drag, hover, boxTool, tool, probe }: EditorState): string =>
    drag ? 'grabbing' : (hover ?? (tool === 'pull' && probe)) ? 'grab' : (boxTool ?? tool) ? 'crosshair' : '';
  app.stage.watch(
    (state) => [cursorOf(state)],
    (state) => (app.stage.canvas.style.cursor = cursorOf(state)),
  );
  return [
    paneBorders(app),
    labelLayer(app),
    tools,
    axisWidget(app),
    marquee(app),
    blankNote(app),
    banner(app),
  ];
}
