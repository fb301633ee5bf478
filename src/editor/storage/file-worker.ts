/** Reads and writes files off the main thread. The formats are loaded only here. */
import { readFile, writeFile } from '../../formats/index.ts';
import type { Captions } from '../../gallery/index.ts';
import type { Scene } from '../../scene/index.ts';
import { packLink, unpackLink } from '../sharing/link-format.ts';
import { readShared, writeShared, type Shared } from '../sharing/shared-scene.ts';
import { serveTasks } from '../workers/serve.ts';

export type FileContent = Blob | string | Uint8Array | ArrayBuffer;

const TASKS = {
  read: async (
    { name, content }: { name: string; content: FileContent },
    onProgress: (share: number) => void,
  ) => readFile(name, content instanceof Blob ? await content.arrayBuffer() : content, onProgress),
  write: (
    {
      name,
      scene,
      ...options
    }: { name: string; scene: Scene; time: number; tolerance?: number; freeForm?: boolean },
    onProgress: (share: number) => void,
  ) => writeFile(name, scene, { ...options, onProgress }),
  packLink: ({ shared, longest }: { shared: Shared; longest: number }) => packLink(shared, longest),
  unpackLink,
  readEntry: async (content: Blob) => readShared(JSON.parse(await content.text())),
  writeEntry: (entry: Shared & Captions & { thumbnail: string | null }) => writeShared(entry),
};

export type FileTasks = typeof TASKS;

serveTasks(TASKS);
