import { visibleSplines, type EditorState } from '../editor/index.ts';
import { counted, formatCount, tr } from '../language/index.ts';
import { countPoints } from '../scene/index.ts';
import type { App } from './app.ts';
import { h, setText } from './dom.ts';
import { hintFor } from './hints.ts';

const PATH_NAMES = { uniforms: tr('Uniforms per patch'), texture: tr('Float texture') };

/** A frame time that changed on every frame could not be read. */
const FRAME_TIME_INTERVAL_MS = 250;

function pathText({ lastFrame, preferences }: EditorState): string {
  if (!lastFrame) return '';
  const note =
    preferences.path === 'auto'
      ? ''
      : lastFrame.overruled
        ? tr(' ({0} not possible)', tr(preferences.path))
        : tr(' (forced)');
  const missing =
    lastFrame.undrawable.length > 0
      ? [tr('{0} not drawn', counted(lastFrame.undrawable.length, 'surface'))]
      : [];
  const paths =
    lastFrame.paths.length > 0 ? [lastFrame.paths.map((path) => PATH_NAMES[path]).join(' + ') + note] : [];
  return [...paths, ...missing].join(', ');
}

function meshText({ meshes, lastFrame }: EditorState): string {
  const shares = [...meshes.values()].flatMap(({ progress }) => progress ?? []);
  if (shares.length > 0) return tr('Meshing {0}%', Math.round(100 * Math.min(...shares)));
  return lastFrame && meshes.size > 0 ? counted(lastFrame.triangles, 'triangle') : '';
}

export function statusLine({ stage }: App): HTMLElement {
  const part = (
    attributes: Record<string, string>,
    inputs: (state: EditorState) => unknown[],
    text: (state: EditorState) => string,
  ): HTMLElement => {
    const element = h('span', attributes);
    stage.watch(inputs, (state) => setText(element, text(state)), { afterDrawing: true });
    return element;
  };
  const pointsText = (state: EditorState): string => {
    if (visibleSplines(state).length === 0) return '';
    const all = counted(
      visibleSplines(state).reduce((sum, { net }) => sum + net.count, 0),
      'point',
    );
    return state.selection.active
      ? tr('{0} of {1}', formatCount(countPoints(state.selection.points)), all)
      : all;
  };
  return h(
    'footer',
    {},
    part({ class: 'hint' }, (state) => [hintFor(state)], hintFor),
    part(
      { class: 'wide-only' },
      ({ history, selection, isolated, title }) => [history, selection, isolated, title],
      pointsText,
    ),
    part(
      { class: 'wide-only' },
      ({ lastFrame }) => [lastFrame?.patches, lastFrame?.vertices],
      ({ lastFrame: frame }) =>
        frame?.patches ? `${counted(frame.patches, 'patch')}, ${counted(frame.vertices, 'vertex')}` : '',
    ),
    part(
      { class: 'wide-only' },
      ({ stepDown }) => [stepDown > 0],
      ({ stepDown }) => (stepDown > 0 ? tr('Shadows off while moving') : ''),
    ),
    part({ class: 'meshes' }, (state) => [meshText(state)], meshText),
    part(
      { class: 'path', 'data-tip': tr('How the vertex shader gets the control points') },
      (state) => [pathText(state)],
      pathText,
    ),
    part(
      { class: 'frame-time', 'data-tip': tr('Script time of the latest frame') },
      ({ lastFrame, playing, drag }) => [
        playing || drag ? Math.floor(performance.now() / FRAME_TIME_INTERVAL_MS) : lastFrame,
      ],
      ({ lastFrame }) => (lastFrame && !lastFrame.compiled ? `${lastFrame.milliseconds.toFixed(1)} ms` : ''),
    ),
  );
}
