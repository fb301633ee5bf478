/** Reads and writes files off the main thread. The formats are loaded only here. */
import { InputError, messageOf } from '../../base/index.ts';
import { readFile, writeFile, type Export } from '../../formats/index.ts';
import type { Reading, Scene } from '../../scene/index.ts';

export type FileContent = Blob | string | Uint8Array | ArrayBuffer;

export type Request =
  | { readonly task: 'read'; readonly name: string; readonly content: FileContent }
  | {
      readonly task: 'write';
      readonly name: string;
      readonly scene: Scene;
      readonly time: number;
      readonly tolerance?: number;
    };

export type Reply =
  { readonly share: number } | { readonly result: Reading | Export } | { readonly error: string };

/** Progress is reported in steps of this share, since each report costs the page a frame. */
const PROGRESS_STEP = 0.02;

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  self.postMessage(message, { transfer });

async function handle(request: Request): Promise<void> {
  if (request.task === 'read') {
    const { name, content } = request;
    reply({ result: await readFile(name, content instanceof Blob ? await content.arrayBuffer() : content) });
    return;
  }
  let reported = 0;
  const onProgress = (share: number): void => {
    if (share >= reported + PROGRESS_STEP) reply({ share: Math.min(1, (reported = share)) });
  };
  const result = await writeFile(request.name, request.scene, {
    time: request.time,
    tolerance: request.tolerance,
    onProgress,
  });
  reply({ result }, [result.bytes.buffer]);
}

self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
  handle(data).catch((error: unknown) => {
    reply({ error: error instanceof InputError ? error.message : `${data.name}: ${messageOf(error)}` });
  });
});
