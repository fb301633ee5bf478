import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';

/** A turn in 24 seconds. */
const RADIANS_PER_SECOND = Math.PI / 12;

/** How far the turntable goes in some seconds. It waits while a point is aimed at or held. */
export const turntableAngle = ({ turntable, drag, hover, marquee }: EditorState, seconds: number): number =>
  turntable && !drag && !hover && !marquee ? RADIANS_PER_SECOND * seconds : 0;

export function driveTurntable(editor: Editor): void {
  const turn = (seconds: number): boolean => {
    const { camera, turntable, headset } = editor.state;
    const angle = headset ? 0 : turntableAngle(editor.state, seconds);
    if (angle > 0) editor.set({ camera: { ...camera, yaw: camera.yaw - angle } });
    return turntable;
  };
  editor.subscribe(() => {
    if (editor.state.turntable) editor.tickers.add(turn);
  });
}
