/** People's own textures: from a file into the scene, and from there to something that can be uploaded. */
import { checkFileSize, clamp, excerpt, InputError, within } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { imagesUsedBy, usedImages, type Scene } from '../../scene/index.ts';
import type { Editor } from '../editor.ts';
import { changeLook, dressable } from './studio-edits.ts';

/** Every device takes this, and a scene with a few such images still fits a link's message. */
const LONGEST_SIDE = 2048;
const MOST_BYTES_AS_IS = 2 * 1024 * 1024;

export type Side = 'texture' | 'innerTexture';

function addressOf(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result as string)));
}

/** Equal images get one name, so that scenes can be merged. Two rounds of FNV-1a. */
function nameOf(address: string): string {
  let [a, b] = [0x811c9dc5, address.length];
  for (let at = 0; at < address.length; at++) {
    a = Math.imul(a ^ address.charCodeAt(at), 0x01000193);
    b = Math.imul(b ^ (a >>> 13), 0x01000193);
  }
  return [a, b].map((part) => (part >>> 0).toString(16).padStart(8, '0')).join('');
}

/** As it is, if that is small and of a kind that every browser reads. */
async function storedForm(file: File): Promise<{ address: string; shrunk: boolean }> {
  within(file.name, () => checkFileSize(file.size));
  const image = await createImageBitmap(file).catch(() => {
    throw new InputError(
      tr('{0} could not be read as an image. PNG, JPEG and WebP work.', excerpt(file.name)),
    );
  });
  const share = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  if (share === 1 && file.size <= MOST_BYTES_AS_IS && /^image\/(png|jpeg|webp)$/.test(file.type))
    return { address: await addressOf(file), shrunk: false };
  const canvas = new OffscreenCanvas(Math.ceil(share * image.width), Math.ceil(share * image.height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const type = file.type === 'image/jpeg' ? file.type : 'image/webp';
  return { address: await addressOf(await canvas.convertToBlob({ type, quality: 0.9 })), shrunk: share < 1 };
}

/** Puts an image on the selected objects. */
export function wearImage(editor: Editor, file: File, side: Side): Promise<void> {
  return editor.jobs.run(tr('Reading {0}', file.name), async () => {
    const { address, shrunk } = await storedForm(file);
    const { state } = editor;
    if (dressable(state).length === 0)
      throw new InputError(tr('An image becomes a texture. Select the object that should wear it first.'));
    const image = nameOf(address);
    const images = { ...usedImages(state.scene.images, state.scene.objects), [image]: address };
    editor.edit(tr('Change Texture'), [
      { op: 'settings', values: { images } },
      ...changeLook(state, { [side]: { image, repeat: 1 } }),
    ]);
    if (shrunk)
      editor.shell.notify({
        kind: 'info',
        text: tr('The image was scaled down to {0} pixels.', LONGEST_SIDE),
      });
  });
}

async function decoded(address: string): Promise<ImageBitmap> {
  const bytes = Uint8Array.from(atob(address.slice(address.indexOf(',') + 1)), (letter) =>
    letter.charCodeAt(0),
  );
  const image = await createImageBitmap(new Blob([bytes]));
  // WebGL 1 repeats and filters only textures whose sides are powers of two.
  const [resizeWidth, resizeHeight] = [image.width, image.height].map((side) =>
    clamp(2 ** Math.ceil(Math.log2(side)), 1, LONGEST_SIDE),
  );
  return createImageBitmap(image, {
    resizeWidth,
    resizeHeight,
    resizeQuality: 'high',
    premultiplyAlpha: 'premultiply',
  });
}

/** Keeps the state's bitmaps up to date with the scene's images. */
export class ImageWork {
  settled = Promise.resolve();
  private readonly editor: Editor;
  private images?: Scene['images'];
  private known = new Map<string, Promise<ImageBitmap | undefined>>();

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Call this once per frame. */
  update(): void {
    const { editor } = this;
    const { images, objects } = editor.state.scene;
    if (images === this.images) return;
    this.images = images;
    const failed = (name: string): undefined => {
      const wearer = objects.find((object) => imagesUsedBy([object]).has(name));
      editor.shell.notify({
        kind: 'warning',
        text: tr('The image of {0} is damaged, so its colour shows instead.', excerpt(wearer?.name ?? name)),
      });
    };
    const work = Object.entries(images).map(([name, address]) => ({
      name,
      address,
      bitmap: this.known.get(address) ?? decoded(address).catch(() => failed(name)),
    }));
    this.known = new Map(work.map(({ address, bitmap }) => [address, bitmap]));
    if (work.length + editor.state.bitmaps.size === 0) return;
    this.settled = Promise.all(work.map(({ bitmap }) => bitmap)).then((bitmaps) => {
      if (images === this.images)
        editor.set({
          bitmaps: new Map(work.flatMap(({ name }, n) => (bitmaps[n] ? [[name, bitmaps[n]]] : []))),
        });
    });
  }
}
