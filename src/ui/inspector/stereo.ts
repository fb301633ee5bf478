import { rounded } from '../../base/index.ts';
import { eyesOf, RANGES, type EditorState, type Preferences } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { choices, slider } from './fields.ts';
import type { Section } from './section.ts';

const MODES: Record<string, Preferences['stereo']> = {
  [tr('Mono')]: 'off',
  [tr('Parallel')]: 'side-by-side',
  [tr('Cross-eyed')]: 'cross-eyed',
  [tr('Top and bottom')]: 'top-bottom',
  [tr('Anaglyph')]: 'anaglyph',
};

const inStereo = ({ preferences }: EditorState): boolean => preferences.stereo !== 'off';

/** In stereo, its settings come first in the inspector. */
export const stereoSection: Section = {
  layout: (state) => [inStereo(state)],
  build(editor, addFolder) {
    if (!inStereo(editor.state)) return;
    const fields = addFolder(tr('Stereo'), true);
    fields.preference('stereo', tr('Mode'), choices(MODES));
    // In per cent of the camera's distance. The rows below give them in the scene's units.
    fields.preference('eyeSeparation', tr('Separation'), slider(RANGES.eyeSeparation));
    fields.preference('convergence', tr('Convergence'), slider(RANGES.convergence));
    for (const [label, name] of [
      [tr('Eyes apart'), 'separation'],
      [tr('Screen at'), 'convergence'],
    ] as const)
      fields.text(label, (state) => `${rounded(eyesOf(state)[name], 3)} ${state.scene.units ?? ''}`);
  },
};
