import { InputError, safeFileName } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { asNewcomers, solidObject, type Edit, type SceneObject } from '../../scene/index.ts';
import { logOf } from '../../solid/index.ts';
import { selectedObjects, selectedSolid } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { inspectionOf } from '../polyhedra/polyhedron-picture.ts';
import type { Template } from '../polyhedra/templates.ts';
import type { EditorState } from '../state.ts';
import { solidFrom } from '../storage/importing.ts';
import type { Action } from './action.ts';
import { pickThen } from './file.ts';
import { clearance, insertObjects } from './object.ts';
import { toggle } from './toggle.ts';

const TEMPLATES: Readonly<Record<Template, string>> = {
  cube: tr('Cube'),
  tetrahedron: tr('Tetrahedron'),
  steps: tr('Steps'),
  frame: tr('Frame'),
};

const needsSolid = (state: EditorState): string | undefined =>
  selectedSolid(state) ? undefined : tr('Select a solid.');
const selectedMesh = (state: EditorState): SceneObject | undefined =>
  selectedObjects(state).find(({ kind }) => kind === 'mesh');

function addSolid(editor: Editor, name: string, source: string, also: Edit[] = []): void {
  insertObjects(
    editor,
    tr('New solid'),
    asNewcomers(editor.state.scene, [solidObject(source, { id: '', name })]),
    also,
  );
}

export const SOLID_ACTIONS: readonly Action[] = [
  ...(Object.keys(TEMPLATES) as Template[]).map((name): Action => ({
    id: `solid.new-${name}`,
    label: tr('New solid: {0}', TEMPLATES[name].toLowerCase()),
    keywords: 'brp winged edge template polyhedron',
    run: (editor) =>
      editor.jobs.run(tr('Making a solid'), async (options) => {
        const corner = [Math.ceil(clearance(editor.state, 0, 3)), 0, 0] as const;
        addSolid(
          editor,
          TEMPLATES[name],
          await editor.polyhedra.pool.run('template', { name, corner }, options),
        );
      }),
  })),
  {
    id: 'solid.from-file',
    label: tr('New solid from a polygon OBJ…'),
    keywords: 'brp winged edge',
    run: (editor) =>
      pickThen(editor, async (files) => {
        for (const file of files)
          await solidFrom(editor, file, (name, source) => addSolid(editor, name, source));
      }),
  },
  {
    id: 'solid.from-mesh',
    label: tr('New solid from the selected mesh'),
    keywords: 'brp winged edge convert',
    obstacle: (state) => (selectedMesh(state) ? undefined : tr('Select a mesh from an OBJ or STL file.')),
    async run(editor) {
      const mesh = selectedMesh(editor.state);
      if (mesh)
        await solidFrom(editor, mesh, (name, source) =>
          addSolid(editor, name, source, [{ op: 'set', id: mesh.id, values: { hidden: true } }]),
        );
    },
  },
  toggle('solid.labels', tr("Label the solid's elements"), 'solidLabels'),
  {
    id: 'solid.pause',
    label: tr('Pause the checks'),
    obstacle: needsSolid,
    checked: ({ checksPaused }) => checksPaused,
    run: (editor) => editor.set({ checksPaused: !editor.state.checksPaused }),
  },
  {
    id: 'solid.save-log',
    label: tr('Save the messages'),
    keywords: 'log report errors',
    obstacle: needsSolid,
    async run(editor) {
      await editor.polyhedra.settled();
      const [inspection, name] = [
        inspectionOf(editor.state),
        `${safeFileName(selectedSolid(editor.state)?.name ?? '')}.log`,
      ];
      if (!inspection) throw new InputError(tr('A hidden solid is not checked. Show it first.'));
      editor.shell.download(name, `${logOf(inspection).join('\n')}\n`);
      editor.shell.notify({
        kind: 'info',
        text: tr(
          'Saved {0}: {1}.',
          name,
          counted(inspection.errors.length + inspection.warnings.length, 'message'),
        ),
      });
    },
  },
  {
    id: 'help.solids',
    label: tr('The .brp format…'),
    keywords: 'solid syntax errors',
    run: ({ shell }) => shell.openDialog('solid-format'),
  },
];
