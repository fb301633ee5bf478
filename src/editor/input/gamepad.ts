import { clamp } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { STUDIO_RANGES } from '../../scene/index.ts';
import { perform } from '../actions/action.ts';
import { requireAction } from '../actions/table.ts';
import { lookAround, orbit, pan, zoom } from '../camera.ts';
import { boundsOf, shownObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { activeLight, changeLight } from '../studio/studio-edits.ts';
import { flyFor } from './flight.ts';
import { stickOf } from './sticks.ts';

/** Numbered as in the Gamepad API's standard mapping. */
export const GAMEPAD_BUTTONS = [
  { button: 0, name: 'A', action: 'animation.play' },
  { button: 1, name: 'B', action: 'edit.undo' },
  { button: 2, name: 'X', action: 'display.net' },
  { button: 3, name: 'Y', action: 'edit.redo' },
  { button: 5, name: tr('Right bumper'), action: 'display.wireframe' },
  { button: 8, name: tr('Back::button'), action: 'view.fly' },
  { button: 9, name: 'Start', action: 'stereo.next' },
  { button: 12, name: tr('Pad up'), action: 'view.frame-all' },
  { button: 13, name: tr('Pad down'), action: 'view.turntable' },
  { button: 14, name: tr('Pad left'), action: 'example.previous' },
  { button: 15, name: tr('Pad right'), action: 'example.next' },
] as const;
const [LEFT_BUMPER, LEFT_TRIGGER, RIGHT_TRIGGER] = [4, 6, 7];

/** Each per second, at full tilt. */
const RATES = { radians: 2.2, viewportHeights: 0.8, zoomFactor: 3, lightDegrees: 110 };

/** A trigger at rest may not read quite zero. */
const LEAST_PULL = 0.06;

function steer(editor: Editor, pad: Gamepad, seconds: number): void {
  const [[x, y], [sideX, sideY]] = [stickOf(pad, 0), stickOf(pad, 2)];
  const value = (button: number): number => pad.buttons.at(button)?.value ?? 0;
  const pull = value(RIGHT_TRIGGER) - value(LEFT_TRIGGER);
  const rise = Math.abs(pull) < LEAST_PULL ? 0 : pull;
  if (!x && !y && !sideX && !sideY && !rise) return;

  const { preferences, flying, viewport } = editor.state;
  const turn = RATES.radians * preferences.sensitivity * seconds;
  if (pad.buttons.at(LEFT_BUMPER)?.pressed) {
    const n = activeLight(editor.state);
    const light = editor.state.scene.studio.lights.at(n);
    if (!light) return;
    const moved = (name: 'azimuth' | 'elevation', by: number): number =>
      clamp(
        light[name] + by * RATES.lightDegrees * seconds,
        STUDIO_RANGES[name].min,
        STUDIO_RANGES[name].max,
      );
    const edits = changeLight(editor.state, n, {
      azimuth: moved('azimuth', x),
      elevation: moved('elevation', -y),
    });
    editor.edit(tr('Steer the light'), edits, { continues: true });
  } else if (flying) {
    editor.set({ camera: lookAround(editor.state, -sideX * turn, sideY * turn) });
    flyFor(editor, [x, rise, y], seconds);
  } else {
    const pixels = RATES.viewportHeights * viewport.height * seconds;
    const camera = orbit(pan(editor.state, sideX * pixels, sideY * pixels), -x * turn, y * turn);
    const content = boundsOf(shownObjects(editor.state));
    editor.set({ camera: zoom(camera, RATES.zoomFactor ** (-rise * seconds), camera.target, content) });
  }
}

/** Polls standard gamepads on every frame, for as long as one is connected. */
export function listenToGamepads(editor: Editor): void {
  /** The button that wakes a gamepad is down when it is first seen, and is not meant as a command. */
  let before = new Map<number, boolean[]>();
  let connected = false;
  const poll = (seconds: number): boolean => {
    const pads = navigator.getGamepads().filter((pad): pad is Gamepad => pad?.mapping === 'standard');
    const known = before;
    before = new Map(pads.map(({ index, buttons }) => [index, buttons.map(({ pressed }) => pressed)]));
    for (const pad of pads) {
      if (!editor.state.headset && !editor.state.drag) steer(editor, pad, seconds);
      for (const { button, action } of GAMEPAD_BUTTONS)
        if (before.get(pad.index)?.[button] && known.get(pad.index)?.[button] === false)
          perform(editor, requireAction(action));
    }
    return (connected = pads.length > 0);
  };
  editor.subscribe(() => connected && editor.tickers.add(poll));
  window.addEventListener('gamepadconnected', ({ gamepad }) => {
    const standard = gamepad.mapping === 'standard';
    connected ||= standard;
    editor.shell.notify({
      kind: 'info',
      text: standard
        ? tr('Gamepad ready: the sticks orbit and pan, and the triggers zoom.')
        : tr('This gamepad does not report the standard layout, so it is not used.'),
      remedy: standard
        ? { label: tr('All controls'), run: () => editor.shell.openDialog('controls') }
        : undefined,
    });
    editor.set({});
  });
}
