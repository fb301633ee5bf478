import { rounded } from '../../base/index.ts';
import { eyesOf, RANGES, type EditorState, type Preferences } from '../../editor/index.ts';
import { choices, slider } from './fields.ts';
import type { Section } from './section.ts';

const MODES: Record<string, Preferences['stereo']> = {
  Mono: 'off',
  Parallel: 'side-by-side',
  'Cross-eyed': 'cross-eyed',
  'Top and bottom': 'top-bottom',
  Anaglyph: 'anaglyph',
};

const inStereo = ({ preferences }: EditorState): boolean => preferences.stereo !== 'off';

/** In stereo, its settings come first in the inspector. */
export const stereoSection: Section = {
  layout: (state) => [inStereo(state)],
  build(editor, addFolder) {
    if (!inStereo(editor.state)) return;
    const fields = addFolder('Stereo', true);
    fields.preference('stereo', 'Mode', choices(MODES));
    // In per cent of the camera's distance. The rows below give them in the scene's units.
    fields.preference('eyeSeparation', 'Separation', slider(RANGES.eyeSeparation));
    fields.preference('convergence', 'Convergence', slider(RANGES.convergence));
    for (const [label, name] of [
      ['Eyes apart', 'separation'],
      ['Screen at', 'convergence'],
    ] as const)
      fields.text(label, (state) => `${rounded(eyesOf(state)[name], 3)} ${state.scene.units ?? ''}`);
  },
};
