import { sql, type Generated, type Kysely, type Migration } from 'kysely';

export interface Tables {
  /** What a list shows. It is kept apart from the files, so that a search reads few pages. */
  scenes: {
    /** Orders the scenes by when they were published. */
    serial: Generated<number>;
    id: string;
    name: string;
    author: string;
    description: string;
    /** Each of its terms, after a space. */
    terms: string;
    thumbnail_type: string | null;
    token_hash: string;
    created: string;
    updated: string;
  };
  scene_files: { serial: number; thumbnail: Uint8Array | null; view: string | null; scene: string };
  scene_terms: { term: string; serial: number };
}

export type Engine = 'sqlite' | 'postgres';

async function createTables({ schema }: Kysely<unknown>, engine: Engine): Promise<void> {
  const isPostgres = engine === 'postgres';
  let scenes = schema
    .createTable('scenes')
    .addColumn('serial', 'integer', (column) =>
      isPostgres ? column.primaryKey().generatedByDefaultAsIdentity() : column.primaryKey().autoIncrement(),
    )
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('thumbnail_type', 'text');
  for (const name of ['terms', 'name', 'author', 'description', 'token_hash', 'created', 'updated'])
    scenes = scenes.addColumn(name, 'text', (column) => column.notNull());
  await scenes.execute();
  await schema
    .createTable('scene_files')
    .addColumn('serial', 'integer', (column) => column.primaryKey())
    .addColumn('thumbnail', isPostgres ? 'bytea' : 'blob')
    .addColumn('view', 'text')
    .addColumn('scene', 'text', (column) => column.notNull())
    .execute();
  await schema
    .createTable('scene_terms')
    // Terms that share a start lie together only in the order of their bytes.
    .addColumn('term', isPostgres ? sql`text collate "C"` : 'text', (column) => column.notNull())
    .addColumn('serial', 'integer', (column) => column.notNull())
    .addPrimaryKeyConstraint('scene_terms_key', ['term', 'serial'])
    .modifyEnd(isPostgres ? sql`` : sql`without rowid`)
    .execute();
}

/** They run in the order of their names. Never change one: add another, and a frozen database to tests/fixtures. */
export const migrationsFor = (engine: Engine): Record<string, Migration> => ({
  '001-scenes': { up: (db) => createTables(db, engine) },
});
