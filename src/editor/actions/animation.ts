import { tr } from '../../language/index.ts';
import { isSpline, toTick, type Motion } from '../../scene/index.ts';
import {
  addKey,
  addMotion,
  changeTimeline,
  deleteKey,
  keyAtPlayhead,
  seek,
  shownKeys,
} from '../animation.ts';
import { animationTargets, isAnimated } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';
import type { Action } from './action.ts';

const hasTargets = (state: EditorState): boolean => animationTargets(state).length > 0;

const hasSplines = (state: EditorState): boolean => animationTargets(state).some(isSpline);

const MOTION_LABELS: Readonly<Record<Motion['kind'], string>> = {
  wave: tr('Add a wave'),
  ripple: tr('Add a ripple'),
  spring: tr('Make it springy'),
  formula: tr('Move by a formula'),
};

function play(editor: Editor): void {
  const { time, scene } = editor.state;
  editor.set({ playing: true, time: time < scene.timeline.duration ? time : 0 });
}

function pause(editor: Editor): void {
  editor.set({ playing: false, time: toTick(editor.state.time) });
}

/** A wave or a ripple starts to play, so that it is seen to work. */
function startMotion(editor: Editor, kind: Motion['kind']): void {
  editor.edit(MOTION_LABELS[kind], addMotion(editor.state, kind));
  if (kind === 'spring')
    editor.shell.notify({
      kind: 'info',
      text: tr('Drag a control point: its neighbours now swing after it.'),
    });
  else play(editor);
}

function playOrPause(editor: Editor): void {
  const { state } = editor;
  if (state.playing) {
    pause(editor);
    return;
  }
  play(editor);
  if (isAnimated(state.scene.objects) || !hasSplines(state)) return;
  const remedy = { label: MOTION_LABELS.wave, run: () => startMotion(editor, 'wave') };
  editor.shell.notify({ kind: 'info', text: tr('Nothing moves yet. Add a motion, or keys.'), remedy });
}

function keyBeside(state: EditorState, way: number): number | undefined {
  const times = shownKeys(state).map(({ time }) => time);
  return way > 0 ? times.find((time) => time > state.time) : times.findLast((time) => time < state.time);
}

export const ANIMATION_ACTIONS: readonly Action[] = [
  {
    id: 'animation.play',
    label: tr('Play or pause'),
    shortcuts: ['Space'],
    duringGesture: true,
    run: playOrPause,
  },
  {
    id: 'animation.pause',
    label: tr('Pause'),
    duringGesture: true,
    enabled: ({ playing }) => playing,
    run: pause,
  },
  {
    id: 'animation.rewind',
    label: tr('Go to the start'),
    shortcuts: ['Shift+Space'],
    run: (editor) => seek(editor, 0),
  },
  {
    id: 'animation.loop',
    label: tr('Loop'),
    shortcuts: ['L'],
    checked: ({ scene }) => scene.timeline.loop,
    run: (editor) =>
      editor.edit(tr('Loop'), changeTimeline(editor.state, { loop: !editor.state.scene.timeline.loop })),
  },
  {
    id: 'animation.add-key',
    label: tr('Add a key'),
    shortcuts: ['K'],
    enabled: hasTargets,
    run: (editor) => editor.edit(tr('Add a key'), addKey(editor.state)),
  },
  {
    id: 'animation.delete-key',
    label: tr('Delete the key'),
    shortcuts: ['Shift+K'],
    enabled: (state) => keyAtPlayhead(state) !== undefined,
    run: (editor) => editor.edit(tr('Delete the key'), deleteKey(editor.state, editor.state.time)),
  },
  ...[-1, 1].map((way): Action => ({
    id: `animation.${way > 0 ? 'next' : 'previous'}-key`,
    label: tr(way > 0 ? 'Go to the next key' : 'Go to the previous key'),
    shortcuts: [way > 0 ? '.' : ','],
    enabled: (state) => keyBeside(state, way) !== undefined,
    run: (editor) => editor.set({ playing: false, time: keyBeside(editor.state, way) ?? 0 }),
  })),
  ...(['wave', 'ripple', 'spring', 'formula'] as const).map((kind): Action => ({
    id: `animation.add-${kind}`,
    label: MOTION_LABELS[kind],
    enabled: hasSplines,
    run: (editor) => startMotion(editor, kind),
  })),
];
