import type { Hono } from 'hono';
import { messageOf } from '../../base/index.ts';
import type { Site } from '../own-site.ts';
import { openDatabase } from './database.ts';
import { guards } from './guards.ts';
import type { Server } from './refusal.ts';
import { galleryRoutes } from './routes.ts';
import { Store } from './store.ts';
import { uploadChecker } from './upload-checker.ts';
import { WRITES_PER_MINUTE } from './write-limit.ts';

export interface GalleryOptions extends Site {
  /** The built upload-worker.ts. */
  readonly uploadWorker: string;
  readonly db?: string;
  readonly writeLimit?: number;
}

export interface Gallery {
  readonly routes: Hono<Server>;
  /** Where it is kept, or else why it could not be opened. */
  readonly status: { readonly place: string } | { readonly problem: string };
  close(): Promise<void>;
}

export const openStore = async (...where: Parameters<typeof openDatabase>): Promise<Store> =>
  new Store(await openDatabase(...where));

/** A database that was asked for must open. The default one may fail, and is then tried again at each request. */
export async function openGallery(options: GalleryOptions): Promise<Gallery> {
  const { db, uploadWorker, writeLimit = WRITES_PER_MINUTE } = options;
  let opened: Promise<Store> | undefined;
  const store = (): Promise<Store> =>
    (opened ??= openStore(db).catch((error: unknown) => {
      opened = undefined;
      throw error;
    }));
  const status = await store().then(
    ({ place }) => ({ place }),
    (error: unknown) => {
      if (db !== undefined) throw error;
      return { problem: messageOf(error) };
    },
  );
  return {
    routes: galleryRoutes(store, guards(options, writeLimit), uploadChecker(uploadWorker)),
    status,
    close: async () => (await opened)?.close(),
  };
}
