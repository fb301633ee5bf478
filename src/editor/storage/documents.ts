import {
  checkFileSize,
  counted,
  excerpt,
  InputError,
  messageOf,
  rounded,
  safeFileName,
  splitFileName,
  within,
} from '../../base/index.ts';
import {
  asNewcomers,
  EMPTY_SCENE,
  EXAMPLES,
  withGroupMates,
  type Edit,
  type Reading,
  type Scene,
  type SceneObject,
} from '../../scene/index.ts';
import { insertObjects, placedBeside } from '../actions/object.ts';
import { boundsOf } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { FRESH } from '../first-state.ts';
import { frameAll } from '../framing.ts';
import { overPointsTool } from '../modelling/primitive-tools.ts';
import { selectObjects } from '../selection.ts';
import { Pool } from '../workers/pool.ts';
import { Autosave } from './autosave.ts';
import { rememberedDocument } from './claims.ts';
import type { StoredDocument } from './document-store.ts';
import type { FileContent, FileTasks } from './file-worker.ts';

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

/** Opening, adding, saving and exporting. They run one after the other, and a failure leaves the scene as it was. */
export class Documents {
  /** Resolves once the autosave, or else the first example, is in the editor. */
  restored = Promise.resolve();
  readonly autosave: Autosave;
  private readonly files = new Pool<FileTasks>(
    () => new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' }),
    1,
  );
  private readonly editor: Editor;

  constructor(editor: Editor) {
    this.editor = editor;
    this.autosave = new Autosave(editor);
  }

  /** Call this once, when the viewport has its size. */
  restore(): void {
    this.restored = this.editor.jobs.inTurn(async () => {
      try {
        const own = rememberedDocument();
        if (own !== null && (await this.resumeNow(own))) return;
        const latest = (await this.autosave.list()).at(0);
        if (latest && (await this.resumeNow(latest.id))) return;
      } catch (error) {
        const text = `The autosaved scene could not be opened, and was left as it is: ${messageOf(error)}`;
        this.editor.shell.notify({ kind: 'warning', text });
      }
      this.show(EXAMPLES[0].title, EXAMPLES[0].create());
    });
    void this.restored.then(() => this.files.warm());
  }

  resume(id: string): Promise<void> {
    this.editor.shell.dismissNotices();
    return this.editor.jobs.inTurn(async () => {
      if (!(await this.resumeNow(id)))
        throw new InputError("That scene is not in this browser's storage any more.");
    });
  }

  /** Edited work that this replaces stays in the storage. */
  replace(title: string, scene: Scene): void {
    const { editedId } = this.autosave;
    const former = this.editor.state.title;
    this.editor.shell.dismissNotices();
    this.autosave.startNew(() => this.show(title, scene));
    if (editedId === undefined) return;
    this.editor.shell.notify({
      kind: 'info',
      text: `Your work on ${excerpt(former)} is kept under File › Recent work.`,
      remedy: {
        label: 'Go back to it',
        run: () => void this.resume(editedId).catch((error: unknown) => this.editor.report(error)),
      },
    });
  }

  /** Several files open as one scene. */
  open(files: readonly IncomingFile[]): Promise<void> {
    return this.withScenes(files, ([first, ...others]) => {
      this.replace(splitFileName(files[0].name).title, merged(first, others));
    });
  }

  add(files: readonly IncomingFile[], label = 'Add from file'): Promise<void> {
    return this.withScenes(files, (scenes) => {
      const { scene } = this.editor.state;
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
      insertObjects(this.editor, label, isCopy ? placedBeside(this.editor.state, added) : added, withImages);
    });
  }

  /** Formats that hold a still get what is on the screen when this is called. */
  export(extension: string, freeForm = false): Promise<void> {
    const { title, scene: whole, time, tolerance, isolated } = this.editor.state;
    const name = safeFileName(title) + extension;
    const objects = whole.objects.map((object) =>
      isolated?.has(object.id) === false ? { ...object, hidden: true } : object,
    );
    const scene = extension === '.loft' ? whole : { ...whole, objects };
    return this.editor.jobs.run(`Writing ${name}`, async (options) => {
      const { bytes, warnings, mesh } = await this.files.run(
        'write',
        { name, scene, time, tolerance: tolerance ?? undefined, freeForm },
        options,
      );
      this.editor.shell.download(name, bytes);
      const unit = scene.units === null ? '' : ` ${scene.units}`;
      const close =
        mesh?.tolerance === undefined ? '' : `, within ${rounded(mesh.tolerance, 2)}${unit} of the surface`;
      const details = mesh
        ? `: ${counted(mesh.triangles, 'triangle')}, ${mesh.closed ? 'closed' : 'open'}${close}`
        : '';
      this.editor.shell.notify({ kind: 'info', text: `Saved ${name}${details}.` });
      this.warn(warnings);
    });
  }

  /** Puts one object's GLSL on the clipboard, or where the browser refuses that, in a file. */
  copyCode(object: SceneObject, extension: '.glsl' | '.frag'): Promise<void> {
    const { scene, time } = this.editor.state;
    const name = safeFileName(object.name) + extension;
    return this.editor.jobs.run('Writing GLSL', async (options) => {
      const { bytes } = await this.files.run(
        'write',
        { name, scene: { ...scene, objects: [object] }, time },
        options,
      );
      const what = extension === '.glsl' ? 'a GLSL function' : 'a Shadertoy program';
      try {
        await navigator.clipboard.writeText(new TextDecoder().decode(bytes));
        this.editor.shell.notify({ kind: 'info', text: `Copied ${excerpt(object.name)} as ${what}.` });
      } catch {
        this.editor.shell.download(name, bytes);
        this.editor.shell.notify({
          kind: 'info',
          text: `The clipboard was refused, so ${what} was saved as ${name}.`,
        });
      }
    });
  }

  private withScenes(files: readonly IncomingFile[], use: (scenes: Scene[]) => void): Promise<void> {
    if (files.length === 0) return Promise.resolve();
    return this.editor.jobs.run(
      `Reading ${files.length > 1 ? counted(files.length, 'file') : files[0].name}`,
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
          readings.push(await this.files.run('read', { name, content }, options));
        }
        use(readings.map(({ scene }) => scene));
        const { units } = this.editor.state.scene;
        const foreign = readings
          .map(({ scene }) => scene.units)
          .find((other) => other !== null && other !== units);
        if (foreign && units)
          this.warn([
            `A file in ${foreign} was added to a scene in ${units}. Its coordinates were not scaled.`,
          ]);
        this.warn(readings.flatMap(({ warnings }) => warnings));
        if (readings.length === 1) this.offerFit(readings[0]);
      },
    );
  }

  /** Adds the surface of a file of measured points, once its fit has been chosen. */
  async addPoints({ name, content }: IncomingFile): Promise<void> {
    await this.editor.jobs.run(`Reading ${name}`, async (options) => {
      const reading = await this.files.run('read', { name, content }, options);
      if (!reading.measured)
        throw new InputError(`${name} holds no table of points. File › Add from file opens it.`);
      this.warn(reading.warnings);
      this.editor.workbench.preview(overPointsTool(reading, reading.measured));
    });
  }

  /** Derives the text of a solid from a closed mesh, or from a file that holds one. */
  solidFrom(input: IncomingFile | SceneObject, use: (name: string, source: string) => void): Promise<void> {
    return this.editor.jobs.run(`Reading ${input.name}`, async (options) => {
      const scene =
        'kind' in input
          ? { ...EMPTY_SCENE, objects: [{ ...input, hidden: false }] }
          : (await this.files.run('read', input, options)).scene;
      const { bytes } = await this.files.run('write', { name: 'solid.brp', scene, time: 0 }, options);
      use(scene.objects[0].name, new TextDecoder().decode(bytes));
    });
  }

  private offerFit(reading: Reading): void {
    const { measured } = reading;
    const [id] = this.editor.state.selection.objects;
    if (!measured) return;
    this.editor.shell.notify({
      kind: 'info',
      text: `The surface passes through all ${measured.parameters.map(({ length }) => length).join(' × ')} points.`,
      remedy: {
        label: 'Approximate them instead',
        run: () => this.editor.workbench.preview(overPointsTool(reading, measured, id)),
      },
    });
  }

  private warn(warnings: readonly string[]): void {
    for (const text of warnings) this.editor.shell.notify({ kind: 'warning', text });
  }

  private resumeNow(id: string): Promise<boolean> {
    return this.autosave.resume(id, ({ title, scene, view }) => this.show(title, scene, view));
  }

  private show(title: string, scene: Scene, view?: StoredDocument['view']): void {
    this.editor.tickers.clear();
    this.editor.set({
      ...FRESH,
      ...(view && { camera: view.camera, time: view.time }),
      started: true,
      opened: this.editor.state.opened + 1,
      title,
      scene,
      selection: selectObjects(
        withGroupMates(scene, scene.objects.filter(({ hidden }) => !hidden).slice(0, 1)),
      ),
    });
    // The panels for this scene may leave the viewport another size.
    this.editor.shell.layOut();
    if (!view) frameAll(this.editor);
  }
}
