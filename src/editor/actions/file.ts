import { tr } from '../../language/index.ts';
import { EMPTY_SCENE } from '../../scene/index.ts';
import { visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { exportScene } from '../storage/exporting.ts';
import { addFiles, addPoints, openFiles, type IncomingFile } from '../storage/importing.ts';
import type { Action } from './action.ts';

const EXPORTS = [
  { id: 'stl', label: tr('Export STL mesh'), extension: '.stl' },
  { id: 'obj', label: tr('Export OBJ mesh'), extension: '.obj' },
  { id: 'glb', label: tr('Export GLB mesh'), extension: '.glb' },
  { id: 'step', label: tr('Export STEP'), extension: '.step' },
  { id: 'iges', label: tr('Export IGES'), extension: '.igs' },
  { id: '3dm', label: tr('Export Rhino (.3dm)'), extension: '.3dm' },
  { id: 'obj-free-form', label: tr('Export free-form OBJ'), extension: '.obj', freeForm: true },
  { id: 'brp', label: tr('Export solid (.brp)'), extension: '.brp' },
  { id: 'bpt', label: tr('Export Bézier patches (.bpt)'), extension: '.bpt' },
  { id: 'geomdl', label: tr('Export geomdl JSON'), extension: '.json' },
];

/** The action ends once the picker is open, since a person may take any time to choose. */
export function pickThen(editor: Editor, use: (files: IncomingFile[]) => Promise<void>): void {
  editor.shell
    .pickFiles()
    .then((files) => use(files.map((content) => ({ name: content.name, content }))))
    .catch((error: unknown) => editor.report(error));
}

export const FILE_ACTIONS: readonly Action[] = [
  {
    id: 'file.new',
    label: tr('New scene'),
    run: ({ documents }) => documents.replace(tr('Untitled'), EMPTY_SCENE),
  },
  {
    id: 'file.open',
    label: tr('Open…'),
    keywords: tr('import load'),
    shortcuts: ['Mod+O'],
    run: (editor) => pickThen(editor, (files) => openFiles(editor, files)),
  },
  {
    id: 'file.add',
    label: tr('Add from file…'),
    keywords: 'import insert',
    shortcuts: ['Mod+I'],
    run: (editor) => pickThen(editor, (files) => addFiles(editor, files)),
  },
  {
    id: 'object.from-points',
    label: tr('Surface from measured points…'),
    keywords: 'csv xyz scan grid interpolate approximate import',
    run: (editor) =>
      pickThen(editor, async (files) => {
        for (const file of files.slice(0, 1)) await addPoints(editor, file);
      }),
  },
  {
    id: 'file.recent',
    label: tr('Recent work…'),
    keywords: 'autosave recover',
    run: ({ shell }) => shell.openDialog('recent'),
  },
  {
    id: 'file.save',
    label: tr('Save'),
    shortcuts: ['Mod+S'],
    run: (editor) => exportScene(editor, '.loft'),
  },
  ...EXPORTS.map(({ id, label, extension, freeForm }): Action => ({
    id: `export.${id}`,
    label,
    enabled: (state) => visibleObjects(state).length > 0,
    run: (editor) => exportScene(editor, extension, freeForm),
  })),
  { id: 'export.tolerance', label: tr('Mesh tolerance…'), run: ({ shell }) => shell.openDialog('tolerance') },
  {
    id: 'file.cancel',
    label: tr('Cancel the running job'),
    enabled: ({ job }) => job !== null,
    run: ({ jobs }) => jobs.cancel(),
  },
];
