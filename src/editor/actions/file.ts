import { EMPTY_SCENE } from '../../scene/index.ts';
import { visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { IncomingFile } from '../storage/documents.ts';
import type { Action } from './action.ts';

const EXPORTS = [
  { id: 'stl', label: 'Export STL mesh', extension: '.stl' },
  { id: 'obj', label: 'Export OBJ mesh', extension: '.obj' },
  { id: 'glb', label: 'Export GLB mesh', extension: '.glb' },
  { id: 'step', label: 'Export STEP', extension: '.step' },
  { id: 'iges', label: 'Export IGES', extension: '.igs' },
  { id: '3dm', label: 'Export Rhino (.3dm)', extension: '.3dm' },
  { id: 'obj-free-form', label: 'Export free-form OBJ', extension: '.obj', freeForm: true },
  { id: 'brp', label: 'Export solid (.brp)', extension: '.brp' },
  { id: 'bpt', label: 'Export Bézier patches (.bpt)', extension: '.bpt' },
  { id: 'geomdl', label: 'Export geomdl JSON', extension: '.json' },
];

/** The action ends once the picker is open, since a person may take any time to choose. */
export function pickThen(editor: Editor, use: (files: IncomingFile[]) => Promise<void>): void {
  editor.shell
    .pickFiles()
    .then((files) => use(files.map((content) => ({ name: content.name, content }))))
    .catch((error: unknown) => editor.report(error));
}

export const FILE_ACTIONS: readonly Action[] = [
  { id: 'file.new', label: 'New scene', run: ({ documents }) => documents.replace('Untitled', EMPTY_SCENE) },
  {
    id: 'file.open',
    label: 'Open…',
    keywords: 'import load',
    shortcuts: ['Mod+O'],
    run: (editor) => pickThen(editor, (files) => editor.documents.open(files)),
  },
  {
    id: 'file.add',
    label: 'Add from file…',
    keywords: 'import insert',
    shortcuts: ['Mod+I'],
    run: (editor) => pickThen(editor, (files) => editor.documents.add(files)),
  },
  {
    id: 'object.from-points',
    label: 'Surface from measured points…',
    keywords: 'csv xyz scan grid interpolate approximate import',
    run: (editor) =>
      pickThen(editor, async (files) => {
        for (const file of files.slice(0, 1)) await editor.documents.addPoints(file);
      }),
  },
  {
    id: 'file.recent',
    label: 'Recent work…',
    keywords: 'autosave recover',
    run: ({ shell }) => shell.openDialog('recent'),
  },
  { id: 'file.save', label: 'Save', shortcuts: ['Mod+S'], run: ({ documents }) => documents.export('.loft') },
  ...EXPORTS.map(({ id, label, extension, freeForm }): Action => ({
    id: `export.${id}`,
    label,
    enabled: (state) => visibleObjects(state).length > 0,
    run: ({ documents }) => documents.export(extension, freeForm),
  })),
  { id: 'export.tolerance', label: 'Mesh tolerance…', run: ({ shell }) => shell.openDialog('tolerance') },
  {
    id: 'file.cancel',
    label: 'Cancel the running job',
    enabled: ({ job }) => job !== null,
    run: ({ jobs }) => jobs.cancel(),
  },
];
