import { memoLatest, type Vec3 } from '../base/index.ts';
import { rgba, type Line, type Marks } from '../render/index.ts';
import { visibleHeight } from './camera.ts';
import { gridStep } from './derived.ts';
import { AXIS_COLORS } from './shaping/gizmo.ts';
import type { EditorState } from './state.ts';

const LINE_COLOR = '#8e99ad';
const MAJOR_EVERY = 5;

/** The floor's radius, in heights of the viewport. */
const REACH = 1.3;

/** A step that was set by hand is drawn coarser rather than with more cells than this from the middle. */
const MOST_CELLS = 60;

/** A disc of lines around the cell (a, b), fading toward its rim. */
const floorDisc = memoLatest((up: 'y' | 'z', step: number, cells: number, a: number, b: number): Marks => {
  const axes = [0, up === 'z' ? 1 : 2];
  const lines: Line[] = [];
  axes.forEach((axis, n) => {
    const [middleAlong, middleAcross] = n === 0 ? [a, b] : [b, a];
    for (let k = 1 - cells; k < cells; k++) {
      const place = (along: number): Vec3 => {
        const point: [number, number, number] = [0, 0, 0];
        point[axis] = (middleAlong + along) * step;
        point[axes[1 - n]] = (middleAcross + k) * step;
        return point;
      };
      const isAxis = middleAcross + k === 0;
      const hex = isAxis ? AXIS_COLORS[axis] : LINE_COLOR;
      const strength = isAxis ? 0.6 : (middleAcross + k) % MAJOR_EVERY === 0 ? 0.3 : 0.14;
      const [color, endColor] = [rgba(hex, strength * (1 - Math.abs(k) / cells)), rgba(hex, 0)];
      const halfChord = Math.sqrt(cells * cells - k * k);
      for (const end of [-halfChord, halfChord])
        lines.push({ from: place(0), to: place(end), color, endColor, width: isAxis ? 1.4 : 1 });
    }
  });
  return { lines, dots: [] };
});

export function floorMarks(state: EditorState): Marks {
  const { up } = state.scene;
  const radius = REACH * visibleHeight(state);
  let step = gridStep(state);
  while (radius / step > MOST_CELLS) step *= MAJOR_EVERY;
  const { target } = state.camera;
  return floorDisc(
    up,
    step,
    Math.ceil(radius / step),
    Math.round(target[0] / step),
    Math.round(target[up === 'z' ? 1 : 2] / step),
  );
}
