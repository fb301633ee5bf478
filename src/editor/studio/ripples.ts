import type { Vec3 } from '../../base/index.ts';
import { MOST_RIPPLES } from '../../render/index.ts';
import type { SceneObject } from '../../scene/index.ts';
import type { Editor } from '../editor.ts';

/** As `shaders/materials.glsl` lets them fade. */
const SECONDS = 3;

/** Starts a ripple, if this is water. It is shown, never stored, and spreads whether or not the timeline plays. */
export function touchSurface(editor: Editor, { object, point }: { object: SceneObject; point: Vec3 }): void {
  if (object.look.material !== 'water') return;
  const spreading = editor.state.ripples.length > 0;
  editor.set({ ripples: [...editor.state.ripples, { at: point, age: 0 }].slice(-MOST_RIPPLES) });
  if (spreading) return;
  editor.tickers.add((seconds) => {
    const ripples = editor.state.ripples
      .map(({ at, age }) => ({ at, age: age + seconds }))
      .filter(({ age }) => age < SECONDS);
    editor.set({ ripples });
    return ripples.length > 0;
  });
}
