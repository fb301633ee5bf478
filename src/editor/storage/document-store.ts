import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as v from 'valibot';
import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  isSpline,
  readSceneFile,
  writeObject,
  viewSchema,
  writeSettings,
  type Scene,
  type SceneObject,
} from '../../scene/index.ts';
import { BLOCK_POINTS, controlPoint } from '../../spline/index.ts';
import type { Camera } from '../camera.ts';

export interface DocumentInfo {
  readonly id: string;
  readonly title: string;
  /** Milliseconds since 1970. */
  readonly updated: number;
  /** False while it equals the file or the example that it came from. */
  readonly edited: boolean;
}

export interface StoredDocument extends DocumentInfo {
  readonly scene: Scene;
  readonly view?: { readonly camera: Camera; readonly time: number };
}

/** `file` is a scene file, or its text, in which each list of points is a list of block numbers. */
interface Schema extends DBSchema {
  documents: { key: string; value: DocumentInfo & { file: unknown; view: unknown } };
  blocks: { key: [id: string, block: number]; value: Float64Array };
}

/** Storing a large net pauses after this many blocks, so that the page stays responsive. */
const BLOCKS_PER_TURN = 128;

const namedSchema = v.object({
  objects: v.array(
    v.object({ name: v.string(), group: v.optional(v.string()), hidden: v.optional(v.boolean()) }),
  ),
});

const parsed = (file: unknown): unknown => (typeof file === 'string' ? JSON.parse(file) : file);

function contentsOf(stored: unknown): string {
  const file = v.is(v.pipe(v.string(), v.parseJson()), stored) ? parsed(stored) : stored;
  const shown = v.is(namedSchema, file) ? file.objects.filter(({ hidden }) => !hidden) : [];
  return [...new Set(shown.map(({ group, name }) => group ?? name))].slice(0, 4).join(', ');
}

const blocksOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** Documents in IndexedDB. A write is one transaction, and stores only the blocks of points that are new. */
export class DocumentStore {
  private connection?: Promise<IDBPDatabase<Schema>>;
  /** The blocks that the latest document read or written has in the database. */
  private known = {
    id: '',
    numbers: new Map<Float64Array, number>(),
    next: 0,
    texts: new WeakMap<SceneObject, string>(),
  };

  /** `contents` names the first few objects, which tells untitled scenes apart. */
  async list(): Promise<(DocumentInfo & { contents?: string })[]> {
    const records = await (await this.open()).getAll('documents');
    return records
      .map(({ id, title, updated, edited, file }) => ({
        id,
        title,
        updated,
        edited,
        contents: contentsOf(file),
      }))
      .sort((a, b) => b.updated - a.updated);
  }

  async read(id: string): Promise<StoredDocument | undefined> {
    const transaction = (await this.open()).transaction(['documents', 'blocks']);
    const store = transaction.objectStore('blocks');
    const [record, keys, values] = await Promise.all([
      transaction.objectStore('documents').get(id),
      store.getAllKeys(blocksOf(id)),
      store.getAll(blocksOf(id)),
    ]);
    if (!record) return undefined;
    const byNumber = new Map<unknown, Float64Array>(keys.map(([, number], n) => [number, values[n]]));
    const { file, view, ...info } = record;
    const { scene } = readSceneFile(parsed(file), (numbers) => {
      const blocks = numbers.map((number) => byNumber.get(number)).filter((block) => block !== undefined);
      if (blocks.length < numbers.length)
        throw new InputError(tr('some of its control points are missing from the storage'));
      const count = (blocks.length - 1) * BLOCK_POINTS + blocks[blocks.length - 1].length / 4;
      return { length: count, at: (index) => controlPoint({ count, blocks }, index) };
    });
    return { ...info, scene, view: v.parse(v.fallback(v.optional(viewSchema), undefined), view) };
  }

  async write({ scene, view, ...info }: StoredDocument): Promise<void> {
    const { id } = info;
    const transaction = (await this.open()).transaction(['documents', 'blocks'], 'readwrite');
    const [documents, store] = [transaction.objectStore('documents'), transaction.objectStore('blocks')];
    const requests: Promise<unknown>[] = [];
    const work = async (): Promise<void> => {
      // If the browser has cleared its storage in the meantime, everything is written again.
      const intact = this.known.id === id && (await documents.count(id)) > 0;
      const before = intact ? this.known.numbers : new Map<Float64Array, number>();
      const known = {
        id,
        numbers: new Map<Float64Array, number>(),
        next: intact ? this.known.next : 0,
        texts: new WeakMap<SceneObject, string>(),
      };
      const numberOf = (block: Float64Array): number => {
        const number = known.numbers.get(block) ?? before.get(block) ?? known.next++;
        known.numbers.set(block, number);
        return number;
      };
      // Copying thousands of objects into the database takes far longer than joining the texts of those that have not changed.
      const texts = scene.objects.map((object) => {
        if (isSpline(object)) for (const { net } of [object, ...object.keys]) net.blocks.forEach(numberOf);
        const text =
          (intact && this.known.texts.get(object)) ||
          JSON.stringify(writeObject(object, ({ blocks }) => blocks.map(numberOf)));
        known.texts.set(object, text);
        return text;
      });
      const file = `${JSON.stringify(writeSettings(scene)).slice(0, -1)},"objects":[${texts.join()}]}`;

      if (!intact) requests.push(store.delete(blocksOf(id)));
      for (const [block, number] of before)
        if (!known.numbers.has(block)) requests.push(store.delete([id, number]));
      for (const [block, number] of known.numbers) {
        if (!before.has(block)) requests.push(store.put(block, [id, number]));
        if (requests.length >= BLOCKS_PER_TURN) await Promise.all(requests.splice(0));
      }
      requests.push(documents.put({ ...info, file, view }));
      transaction.commit();
      await Promise.all([...requests, transaction.done]);
      this.known = known;
    };
    // A request that throws leaves the transaction open, and half a document must never be committed.
    const abort = (error: unknown): never => {
      void Promise.allSettled(requests);
      try {
        transaction.abort();
      } catch {
        // It has failed by itself.
      }
      throw error;
    };
    await Promise.all([work().catch(abort), transaction.done]);
  }

  async remove(id: string): Promise<void> {
    const transaction = (await this.open()).transaction(['documents', 'blocks'], 'readwrite');
    await Promise.all([
      transaction.objectStore('documents').delete(id),
      transaction.objectStore('blocks').delete(blocksOf(id)),
      transaction.done,
    ]);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => (this.connection = undefined);
    this.connection ??= openDB<Schema>('loftline', 1, {
      upgrade(database) {
        database.createObjectStore('documents', { keyPath: 'id' });
        database.createObjectStore('blocks');
      },
      blocking: (_current, _blocked, event) => {
        (event.target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
    return this.connection.catch((error: unknown) => {
      forget();
      throw error;
    });
  }
}
