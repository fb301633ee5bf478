/** Brings files into the editor. They are read one after the other, and a failure leaves the scene as it was. */
import { checkFileSize, InputError, splitFileName, within } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import {
  asNewcomers,
  EMPTY_SCENE,
  type Edit,
  type Reading,
  type Scene,
  type SceneObject,
} from '../../scene/index.ts';
import { insertObjects, placedBeside } from '../actions/object.ts';
import { boundsOf } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { overPointsTool } from '../modelling/primitive-tools.ts';
import type { FileContent } from './file-worker.ts';

export interface IncomingFile {
  readonly name: string;
  readonly content: FileContent;
}

const merged = (host: Scene, others: readonly Scene[]): Scene =>
  others.reduce(
    (whole, { objects, images }) => ({
      ...whole,
      images: { ...images, ...whole.images },
      objects: [...whole.objects, ...asNewcomers(whole, objects)],
    }),
    host,
  );

/** Several files open as one scene. */
export function openFiles(editor: Editor, files: readonly IncomingFile[]): Promise<void> {
  return withScenes(editor, files, ([first, ...others]) => {
    editor.documents.replace(splitFileName(files[0].name).title, merged(first, others));
  });
}

export function addFiles(
  editor: Editor,
  files: readonly IncomingFile[],
  label = tr('Add from file'),
): Promise<void> {
  return withScenes(editor, files, (scenes) => {
    const { scene } = editor.state;
    const { objects, images } = merged(scene, scenes);
    const added = objects.slice(scene.objects.length);
    const withImages: Edit[] =
      Object.keys(images).length > Object.keys(scene.images).length
        ? [{ op: 'settings', values: { images } }]
        : [];
    // Parts keep their places. A second copy of what is there would weld to it at every point.
    const boxOf = (object: SceneObject): string => JSON.stringify(boundsOf([object]));
    const taken = new Set(scene.objects.map(boxOf));
    const isCopy = added.every((object) => taken.has(boxOf(object)));
    insertObjects(editor, label, isCopy ? placedBeside(editor.state, added) : added, withImages);
  });
}

function withScenes(
  editor: Editor,
  files: readonly IncomingFile[],
  use: (scenes: Scene[]) => void,
): Promise<void> {
  if (files.length === 0) return Promise.resolve();
  return editor.jobs.run(
    tr('Reading {0}', files.length > 1 ? counted(files.length, 'file') : files[0].name),
    async (options) => {
      const readings: Reading[] = [];
      for (const { name, content } of files) {
        const size =
          content instanceof Blob
            ? content.size
            : typeof content === 'string'
              ? content.length
              : content.byteLength;
        within(name, () => checkFileSize(size));
        readings.push(await editor.files.run('read', { name, content }, options));
      }
      use(readings.map(({ scene }) => scene));
      const { units } = editor.state.scene;
      const foreign = readings
        .map(({ scene }) => scene.units)
        .find((other) => other !== null && other !== units);
      if (foreign && units)
        editor.warn([
          tr('A file in {0} was added to a scene in {1}. Its coordinates were not scaled.', foreign, units),
        ]);
      editor.warn(readings.flatMap(({ warnings }) => warnings));
      if (readings.length === 1) offerFit(editor, readings[0]);
    },
  );
}

/** Adds the surface of a file of measured points, once its fit has been chosen. */
export async function addPoints(editor: Editor, { name, content }: IncomingFile): Promise<void> {
  await editor.jobs.run(tr('Reading {0}', name), async (options) => {
    const reading = await editor.files.run('read', { name, content }, options);
    if (!reading.measured)
      throw new InputError(tr('{0} holds no table of points. File › Add from file opens it.', name));
    editor.warn(reading.warnings);
    editor.workbench.preview(overPointsTool(reading, reading.measured));
  });
}

function offerFit(editor: Editor, reading: Reading): void {
  const { measured } = reading;
  const [id] = editor.state.selection.objects;
  if (!measured) return;
  editor.shell.notify({
    kind: 'info',
    text: tr(
      'The surface passes through all {0} points.',
      measured.parameters.map(({ length }) => length).join(' × '),
    ),
    remedy: {
      label: tr('Approximate them instead'),
      run: () => editor.workbench.preview(overPointsTool(reading, measured, id)),
    },
  });
}

/** Derives the text of a solid from a closed mesh, or from a file that holds one. */
export function solidFrom(
  editor: Editor,
  input: IncomingFile | SceneObject,
  use: (name: string, source: string) => void,
): Promise<void> {
  return editor.jobs.run(tr('Reading {0}', input.name), async (options) => {
    const scene =
      'kind' in input
        ? { ...EMPTY_SCENE, objects: [{ ...input, hidden: false }] }
        : (await editor.files.run('read', input, options)).scene;
    const { bytes } = await editor.files.run('write', { name: 'solid.brp', scene, time: 0 }, options);
    use(scene.objects[0].name, new TextDecoder().decode(bytes));
  });
}
