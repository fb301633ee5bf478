import { addFiles, openFiles, wearImage, type Editor } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { h } from './dom.ts';

/** Long enough for the browser to have started the download, even behind a "Save as" dialog. */
const DOWNLOAD_URL_MS = 120_000;

export function download(fileName: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  h('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_URL_MS);
}

/** It takes any extension, since formats are recognised by their content. */
export function fileInput(): { element: HTMLInputElement; pick: () => Promise<File[]> } {
  let waiting: ((files: File[]) => void) | undefined;
  const answer = (event: Event): void => {
    if (!waiting) return;
    event.stopImmediatePropagation();
    waiting([...(element.files ?? [])]);
    waiting = undefined;
    element.value = '';
  };
  const element = h('input', {
    type: 'file',
    multiple: true,
    hidden: true,
    onchange: answer,
    oncancel: answer,
  });
  const pick = (): Promise<File[]> =>
    new Promise((resolve) => {
      waiting = resolve;
      element.click();
    });
  return { element, pick };
}

/** Files dropped anywhere open as the scene, or with Shift are added to it. So do files put straight into `input`. An image becomes a texture. */
export function listenToDrops(editor: Editor, input: HTMLInputElement): void {
  const take = (list: FileList | null | undefined, how: 'open' | 'add'): void => {
    const files = [...(list ?? [])].map((content) => ({ name: content.name, content }));
    const image = files.length === 1 && files[0].content.type.startsWith('image/') && files[0].content;
    (image
      ? wearImage(editor, image, 'texture')
      : (how === 'add' ? addFiles : openFiles)(editor, files)
    ).catch((error: unknown) => editor.report(error));
  };
  const { classList, dataset } = document.body;
  dataset.drop = tr('Drop to open, or hold Shift to add to this scene');
  window.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  window.addEventListener('dragleave', (event) =>
    classList.toggle('dropping', event.relatedTarget !== null && classList.contains('dropping')),
  );
  window.addEventListener('drop', (event) => {
    classList.remove('dropping');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files, event.shiftKey ? 'add' : 'open');
  });
  input.addEventListener('change', () => {
    take(input.files, 'open');
    input.value = '';
  });
}
