import { checkFileSize, excerpt, InputError, messageOf, splitFileName, within } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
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
import { boundsOf, isAnimated } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { FRESH } from '../first-state.ts';
import { frameAll } from '../framing.ts';
import { overPointsTool } from '../modelling/primitive-tools.ts';
import { mayAutoplay } from '../motion-preference.ts';
import { selectObjects } from '../selection.ts';
import type { Wanted } from '../sharing/addresses.ts';
import type { Received } from '../sharing/link-format.ts';
import { rememberedDocument } from './claims.ts';
import type { StoredDocument } from './document-store.ts';
import type { FileContent } from './file-worker.ts';
import { takeOver } from './handover.ts';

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

/** Restoring, opening and adding. They run one after the other, and a failure leaves the scene as it was. */
export class Documents {
  /** Resolves once the autosave, or else the first example, is in the editor. */
  restored = Promise.resolve();
  private readonly editor: Editor;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Call this once, when the viewport has its size. What the address asks for comes before the autosave. */
  restore(wanted?: Wanted): void {
    const { editor } = this;
    this.restored = editor.jobs.inTurn(async () => {
      try {
        await (wanted ? editor.sharing.openNow(wanted) : this.restoreOwn());
      } catch (error) {
        if (editor.embedding) this.show(tr('Untitled'), EMPTY_SCENE);
        else await this.restoreOwn();
        editor.report(error);
      }
    });
    void this.restored.then(() => editor.files.warm());
  }

  resume(id: string): Promise<void> {
    this.editor.shell.dismissNotices();
    return this.editor.jobs.inTurn(async () => {
      if (!(await this.resumeNow(id)))
        throw new InputError(tr("That scene is not in this browser's storage any more."));
    });
  }

  /** Edited work that this replaces stays in the storage. */
  replace(title: string, scene: Scene): void {
    const { autosave, state, shell } = this.editor;
    const id = autosave.editedId;
    shell.dismissNotices();
    autosave.startNew(() => this.show(title, scene));
    if (id !== undefined) this.offerReturn({ id, title: state.title });
  }

  /** Shows someone else's scene. Nothing is stored or removed until it is edited, and then it is a new document. */
  async visit({ name, scene, view, warnings }: Received): Promise<void> {
    const { editor } = this;
    const { autosave, state } = editor;
    const id = autosave.editedId;
    const own =
      id !== undefined
        ? { id, title: state.title }
        : state.started || editor.embedding
          ? undefined
          : (await autosave.list()).find(({ edited }) => edited);
    editor.shell.dismissNotices();
    autosave.lookAt(() => this.show(name, scene, view));
    editor.set({
      playing: (view?.playing ?? isAnimated(scene.objects)) && mayAutoplay(),
      compared: view?.compared ?? null,
    });
    if (own) this.offerReturn(own);
    editor.warn(warnings);
  }

  /** Several files open as one scene. */
  open(files: readonly IncomingFile[]): Promise<void> {
    return this.withScenes(files, ([first, ...others]) => {
      this.replace(splitFileName(files[0].name).title, merged(first, others));
    });
  }

  add(files: readonly IncomingFile[], label = tr('Add from file')): Promise<void> {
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

  private withScenes(files: readonly IncomingFile[], use: (scenes: Scene[]) => void): Promise<void> {
    if (files.length === 0) return Promise.resolve();
    return this.editor.jobs.run(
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
          readings.push(await this.editor.files.run('read', { name, content }, options));
        }
        use(readings.map(({ scene }) => scene));
        const { units } = this.editor.state.scene;
        const foreign = readings
          .map(({ scene }) => scene.units)
          .find((other) => other !== null && other !== units);
        if (foreign && units)
          this.editor.warn([
            tr('A file in {0} was added to a scene in {1}. Its coordinates were not scaled.', foreign, units),
          ]);
        this.editor.warn(readings.flatMap(({ warnings }) => warnings));
        if (readings.length === 1) this.offerFit(readings[0]);
      },
    );
  }

  /** Adds the surface of a file of measured points, once its fit has been chosen. */
  async addPoints({ name, content }: IncomingFile): Promise<void> {
    await this.editor.jobs.run(tr('Reading {0}', name), async (options) => {
      const reading = await this.editor.files.run('read', { name, content }, options);
      if (!reading.measured)
        throw new InputError(tr('{0} holds no table of points. File › Add from file opens it.', name));
      this.editor.warn(reading.warnings);
      this.editor.workbench.preview(overPointsTool(reading, reading.measured));
    });
  }

  private offerFit(reading: Reading): void {
    const { measured } = reading;
    const [id] = this.editor.state.selection.objects;
    if (!measured) return;
    this.editor.shell.notify({
      kind: 'info',
      text: tr(
        'The surface passes through all {0} points.',
        measured.parameters.map(({ length }) => length).join(' × '),
      ),
      remedy: {
        label: tr('Approximate them instead'),
        run: () => this.editor.workbench.preview(overPointsTool(reading, measured, id)),
      },
    });
  }

  private offerReturn({ id, title }: { id: string; title: string }): void {
    this.editor.shell.notify({
      kind: 'info',
      text: tr('Your work on {0} is kept under File › Recent work.', excerpt(title)),
      remedy: {
        label: tr('Go back to it'),
        run: () => void this.resume(id).catch((error: unknown) => this.editor.report(error)),
      },
    });
  }

  private async restoreOwn(): Promise<void> {
    const { editor } = this;
    try {
      if (!editor.embedding && (await this.resumeLatest())) return;
    } catch (error) {
      editor.warn([
        tr('The autosaved scene could not be opened, and was left as it is: {0}', messageOf(error)),
      ]);
    }
    this.show(EXAMPLES[0].title, EXAMPLES[0].create());
  }

  /** This tab's own document, or else the newest. */
  private async resumeLatest(): Promise<boolean> {
    const own = rememberedDocument();
    if (own !== null && (await this.resumeNow(own))) {
      await takeOver(this.editor);
      return true;
    }
    const latest = (await this.editor.autosave.list()).at(0);
    return latest !== undefined && this.resumeNow(latest.id);
  }

  private resumeNow(id: string): Promise<boolean> {
    return this.editor.autosave.resume(id, ({ title, scene, view }) => this.show(title, scene, view));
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
