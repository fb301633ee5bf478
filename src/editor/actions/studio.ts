import { tr } from '../../language/index.ts';
import { MATERIAL_NAMES, MATERIALS, MOST_LIGHTS } from '../../scene/index.ts';
import { visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { exportPicture, exportVideo, suggestedPicture, suggestedVideo } from '../pictures/export.ts';
import type { EditorState } from '../state.ts';
import { wearImage, type Side } from '../studio/images.ts';
import { addLight, changeStudio, deleteLight, dressable, setMaterial } from '../studio/studio-edits.ts';
import type { Action } from './action.ts';
import { toggle } from './toggle.ts';

const needsWearer = (state: EditorState): string | undefined =>
  dressable(state).length > 0 ? undefined : tr('Select an object.');
const hasPicture = (state: EditorState): boolean =>
  visibleObjects(state).length > 0 && state.graphics !== 'unavailable';

/** The action ends once the picker is open, since a person may take any time to choose. */
function pickImage(editor: Editor, side: Side): void {
  editor.shell
    .pickFiles()
    .then((files) => Promise.all(files.slice(0, 1).map((file) => wearImage(editor, file, side))))
    .catch((error: unknown) => editor.report(error));
}

const studioSwitch = (id: string, label: string, name: 'shadows' | 'floor'): Action => ({
  id,
  label,
  checked: ({ scene }) => scene.studio[name],
  run: (editor) =>
    editor.edit(label, changeStudio(editor.state, { [name]: !editor.state.scene.studio[name] })),
});

export const STUDIO_ACTIONS: readonly Action[] = [
  ...MATERIAL_NAMES.map((material): Action => ({
    id: `material.${material}`,
    label: MATERIALS[material].label,
    keywords: 'material',
    obstacle: needsWearer,
    checked: (state) => dressable(state).at(0)?.look.material === material,
    run: (editor) => setMaterial(editor, material),
  })),
  {
    id: 'material.image',
    label: tr('Texture from an image…'),
    obstacle: needsWearer,
    run: (editor) => pickImage(editor, 'texture'),
  },
  {
    id: 'material.inner-image',
    label: tr('Inner texture from an image…'),
    obstacle: needsWearer,
    run: (editor) => pickImage(editor, 'innerTexture'),
  },
  {
    id: 'studio.lights',
    label: tr('Show and drag the lights'),
    keywords: tr('move light lamp sun'),
    shortcuts: ['Shift+L'],
    checked: ({ showsLights }) => showsLights,
    run: (editor) => editor.set({ showsLights: !editor.state.showsLights }),
  },
  {
    id: 'studio.add-light',
    label: tr('Add a light'),
    obstacle: ({ scene }) =>
      scene.studio.lights.length < MOST_LIGHTS ? undefined : tr('A scene has at most {0}.', MOST_LIGHTS),
    run: addLight,
  },
  {
    id: 'studio.delete-light',
    label: tr('Delete the light'),
    enabled: ({ scene }) => scene.studio.lights.length > 0,
    run: deleteLight,
  },
  studioSwitch('studio.shadows', tr('Shadows'), 'shadows'),
  studioSwitch('studio.floor', tr('Studio floor'), 'floor'),
  toggle('studio.step-down', tr('Simplify the look while it is slow'), 'stepsDown'),
  {
    id: 'export.png',
    label: tr('Export a picture…'),
    keywords: 'png image screenshot render',
    dialog: 'picture',
    enabled: hasPicture,
    run: (editor) => exportPicture(editor, suggestedPicture(editor.state)),
  },
  {
    id: 'export.video',
    label: tr('Export a video…'),
    keywords: 'movie mp4 webm turntable render',
    dialog: 'video',
    enabled: hasPicture,
    run: (editor) => exportVideo(editor, suggestedVideo(editor.state)),
  },
];
