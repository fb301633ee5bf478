import { tr } from '../../language/index.ts';
import { DEFAULT_PREFERENCES, STEREO_MODES, type Preferences } from '../preferences.ts';
import type { Action } from './action.ts';
import { toggle } from './toggle.ts';

const STEREO_LABELS: Readonly<Record<Preferences['stereo'], string>> = {
  off: tr('Mono'),
  'side-by-side': tr('Side by side, parallel'),
  'cross-eyed': tr('Side by side, cross-eyed'),
  'top-bottom': tr('Top and bottom'),
  anaglyph: tr('Red–cyan anaglyph'),
};

const { eyeSeparation, convergence } = DEFAULT_PREFERENCES;

export const STEREO_ACTIONS: readonly Action[] = [
  ...STEREO_MODES.map((stereo): Action => ({
    id: `stereo.${stereo}`,
    label: STEREO_LABELS[stereo],
    keywords: 'stereo 3d depth glasses',
    checked: ({ preferences }) => preferences.stereo === stereo,
    run: (editor) => editor.prefer({ stereo }),
  })),
  {
    id: 'stereo.next',
    label: tr('Next stereo mode'),
    shortcuts: ['Shift+D'],
    run(editor) {
      const at = STEREO_MODES.indexOf(editor.state.preferences.stereo);
      editor.prefer({ stereo: STEREO_MODES[(at + 1) % STEREO_MODES.length] });
    },
  },
  toggle('stereo.squeezed', tr('Squeeze for a 3D television'), 'squeezed'),
  {
    id: 'stereo.reset',
    label: tr('Reset the stereo depth'),
    enabled: ({ preferences }) =>
      preferences.eyeSeparation !== eyeSeparation || preferences.convergence !== convergence,
    run: (editor) => editor.prefer({ eyeSeparation, convergence }),
  },
];
