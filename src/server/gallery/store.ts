import type { Kysely, Selectable } from 'kysely';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { GALLERY_PATH, termsOf, type Entry, type Listing, type Upload } from '../../gallery/index.ts';
import type { Database } from './database.ts';
import { batchesMatching } from './search.ts';
import type { Tables } from './tables.ts';

const PAGE_SIZE = 24;

/** Serial numbers have 31 bits. */
const PAST_THE_LAST = 2 ** 31 - 1;

const SHOWN = ['id', 'name', 'author', 'description', 'thumbnail_type', 'created', 'updated'] as const;

type Shown = Pick<Selectable<Tables['scenes']>, (typeof SHOWN)[number]>;

/** A token has 256 random bits, so a slow hash would add nothing. */
const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

const entryOf = ({ id, name, author, description, thumbnail_type, created, updated }: Shown): Entry => ({
  id,
  name,
  author,
  description,
  thumbnail: thumbnail_type && `${GALLERY_PATH}/${id}/thumbnail?v=${Date.parse(updated)}`,
  created,
  updated,
});

const joined = (terms: readonly string[]): string => terms.map((term) => ` ${term}`).join('');

async function index(db: Kysely<Tables>, serial: number, terms: readonly string[]): Promise<void> {
  if (terms.length > 0)
    await db
      .insertInto('scene_terms')
      .values(terms.map((term) => ({ term, serial })))
      .execute();
}

async function unindex(db: Kysely<Tables>, serial: number, terms: string): Promise<void> {
  await db
    .deleteFrom('scene_terms')
    .where('term', 'in', terms.split(' '))
    .where('serial', '=', serial)
    .execute();
}

/** The published scenes. Each change is one transaction, and is on disk when its promise resolves. */
export class Store {
  readonly place: string;
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
    this.place = database.place;
  }

  async publish(upload: Upload): Promise<{ id: string; editToken: string }> {
    const { name = '', author = '', description = '', scene = '', view, thumbnail } = upload;
    const [id, editToken] = [randomBytes(8).toString('hex'), randomBytes(32).toString('base64url')];
    const [now, terms] = [new Date().toISOString(), termsOf({ name, author, description })];
    await this.write(async (db) => {
      const { serial } = await db
        .insertInto('scenes')
        .values({
          ...{ id, name, author, description, created: now, updated: now },
          ...{ terms: joined(terms), thumbnail_type: thumbnail?.type, token_hash: hashOf(editToken) },
        })
        .returning('serial')
        .executeTakeFirstOrThrow();
      await db
        .insertInto('scene_files')
        .values({ serial, scene, view, thumbnail: thumbnail && Buffer.from(thumbnail.bytes) })
        .execute();
      await index(db, serial, terms);
    });
    return { id, editToken };
  }

  /** Resolves to `undefined` if there is no such scene. */
  update(id: string, { scene, view, thumbnail, ...captions }: Upload): Promise<Entry | undefined> {
    return this.write(async (db) => {
      // This locks the row, so that two updates take turns.
      const row = await db
        .updateTable('scenes')
        .set({ ...captions, thumbnail_type: thumbnail && thumbnail.type, updated: new Date().toISOString() })
        .where('id', '=', id)
        .returning([...SHOWN, 'serial', 'terms'])
        .executeTakeFirst();
      if (!row) return undefined;
      const [{ serial }, terms] = [row, termsOf(row)];
      await db
        .updateTable('scene_files')
        .set({ serial, scene, view, thumbnail: thumbnail && Buffer.from(thumbnail.bytes) })
        .where('serial', '=', serial)
        .execute();
      if (joined(terms) !== row.terms) {
        await unindex(db, serial, row.terms);
        await index(db, serial, terms);
        await db.updateTable('scenes').set('terms', joined(terms)).where('serial', '=', serial).execute();
      }
      return entryOf(row);
    });
  }

  remove(id: string): Promise<Entry | undefined> {
    return this.write(async (db) => {
      const row = await db
        .deleteFrom('scenes')
        .where('id', '=', id)
        .returning([...SHOWN, 'serial', 'terms'])
        .executeTakeFirst();
      if (!row) return undefined;
      await db.deleteFrom('scene_files').where('serial', '=', row.serial).execute();
      await unindex(db, row.serial, row.terms);
      return entryOf(row);
    });
  }

  async accepts(id: string, token: string): Promise<boolean | undefined> {
    const row = await this.db
      .selectFrom('scenes')
      .select('token_hash')
      .where('id', '=', id)
      .executeTakeFirst();
    return row && timingSafeEqual(Buffer.from(row.token_hash), Buffer.from(hashOf(token)));
  }

  /** The scene and the view are JSON. */
  async read(id: string): Promise<{ entry: Entry; scene: string; view: string | null } | undefined> {
    const row = await this.db
      .selectFrom('scenes')
      .innerJoin('scene_files', 'scene_files.serial', 'scenes.serial')
      .select([...SHOWN, 'scene', 'view'])
      .where('id', '=', id)
      .executeTakeFirst();
    return row && { entry: entryOf(row), scene: row.scene, view: row.view };
  }

  async thumbnail(id: string): Promise<{ type: string; bytes: Uint8Array<ArrayBuffer> } | undefined> {
    const row = await this.db
      .selectFrom('scenes')
      .innerJoin('scene_files', 'scene_files.serial', 'scenes.serial')
      .select(['thumbnail_type', 'thumbnail'])
      .where('id', '=', id)
      .executeTakeFirst();
    return row?.thumbnail_type && row.thumbnail
      ? { type: row.thumbnail_type, bytes: new Uint8Array(row.thumbnail) }
      : undefined;
  }

  /** A page of the scenes that match `query`, and were published before the one that `before` numbers. */
  async list(query: string, before = PAST_THE_LAST): Promise<Listing> {
    const { db } = this;
    const rows: (Shown & { serial: number })[] = [];
    for (const conditions of await batchesMatching(db, query, before)) {
      const newest = db
        .selectFrom('scenes')
        .select([...SHOWN, 'serial'])
        .orderBy('serial', 'desc');
      const found = await newest
        .where((builder) => builder.and(conditions))
        .limit(PAGE_SIZE + 1 - rows.length)
        .execute();
      if (rows.push(...found) > PAGE_SIZE) break;
    }
    return {
      items: rows.slice(0, PAGE_SIZE).map(entryOf),
      nextCursor: rows.length > PAGE_SIZE ? String(rows[PAGE_SIZE - 1].serial) : null,
    };
  }

  close(): Promise<void> {
    return this.database.db.destroy();
  }

  private get db(): Kysely<Tables> {
    this.database.checkPresent();
    return this.database.db;
  }

  private async write<Result>(work: (db: Kysely<Tables>) => Promise<Result>): Promise<Result> {
    const result = await this.db.transaction().execute(work);
    this.database.checkPresent();
    return result;
  }
}
