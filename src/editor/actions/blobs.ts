import { tr } from '../../language/index.ts';
import { activeBlob, addBlob, addBlobsObject, deleteBlob, selectedBlobs } from '../blobs/blob-edits.ts';
import type { EditorState } from '../state.ts';
import type { Action } from './action.ts';

const needsBlobs = (state: EditorState): string | undefined =>
  selectedBlobs(state) ? undefined : tr('Select an object of blobs, or make a new one.');
const hasBlob = (state: EditorState): boolean => activeBlob(state) !== undefined;

const LABELS = {
  sphere: tr('Add a round blob'),
  ellipsoid: tr('Add an ellipsoid blob'),
  superquadric: tr('Add a superquadric blob'),
  negative: tr('Add a negative blob'),
};

export const BLOB_ACTIONS: readonly Action[] = [
  { id: 'blobs.new', label: tr('New blobs'), keywords: 'metaballs soft objects', run: addBlobsObject },
  ...(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((shape): Action => ({
    id: `blobs.add-${shape}`,
    label: LABELS[shape],
    keywords: 'metaball',
    obstacle: needsBlobs,
    run: (editor) => addBlob(editor, shape),
  })),
  {
    id: 'blobs.delete',
    label: tr('Delete the blob'),
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasBlob,
    run: deleteBlob,
  },
  ...[1, -1].map((way): Action => ({
    id: way > 0 ? 'blobs.next' : 'blobs.previous',
    label: way > 0 ? tr('Select the next blob') : tr('Select the previous blob'),
    shortcuts: [way > 0 ? 'Alt+ArrowRight' : 'Alt+ArrowLeft'],
    repeats: true,
    enabled: hasBlob,
    run(editor) {
      const active = activeBlob(editor.state);
      if (active)
        editor.set({ blob: (active.index + way + active.object.blobs.length) % active.object.blobs.length });
    },
  })),
];
