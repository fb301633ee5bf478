import { Kysely, Migrator } from 'kysely';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../../base/index.ts';
import { dataFolder } from '../data-folder.ts';
import { migrationsFor, type Engine, type Tables } from './tables.ts';

export interface Database {
  readonly db: Kysely<Tables>;
  /** For people, without a password. */
  readonly place: string;
  /** Throws if what has been written is not where it will be looked for. */
  readonly checkPresent: () => void;
}

const withoutPassword = (url: string): string => url.replace(/(:\/\/[^:/]*):.*@/, '$1@').replace(/\?.*/, '');

/** A refused connection to a name with several addresses has its reasons only inside. */
export const reasonOf = (error: unknown): string =>
  messageOf(error instanceof AggregateError ? error.errors[0] : error);

async function migrate(db: Kysely<Tables>, engine: Engine): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(migrationsFor(engine)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error === undefined) return;
  throw new Error(
    /previously executed migration/.test(reasonOf(error))
      ? 'it was written by a newer Loftline; update Loftline to open it'
      : reasonOf(error),
  );
}

/** Opens a file or a `postgres://` address, by default the file in the data folder, and brings its tables up to date. */
export async function openDatabase(given?: string, { mustExist = false } = {}): Promise<Database> {
  const location = given ?? join(dataFolder(), 'gallery.db');
  const engine = /^postgres(ql)?:\/\//i.test(location) ? 'postgres' : 'sqlite';
  if (engine === 'sqlite' && /^(?!file:)[a-z][a-z\d+]+:\/\/|^$/i.test(location))
    throw new InputError('--db takes the path of a file, or an address that starts with postgres://');
  const place =
    engine === 'postgres'
      ? withoutPassword(location)
      : resolve(/^file:\/\//i.test(location) ? fileURLToPath(location) : location.replace(/^file:/i, ''));
  let db: Kysely<Tables> | undefined;
  try {
    if (mustExist && engine === 'sqlite' && !existsSync(place)) throw new Error('there is no such file');
    const { dialect, checkPresent } =
      engine === 'postgres'
        ? { dialect: (await import('./postgres.ts')).openPostgres(location), checkPresent: () => undefined }
        : await (await import('./sqlite.ts')).openSqlite(place);
    db = new Kysely<Tables>({ dialect });
    await migrate(db, engine);
    return { db, place, checkPresent };
  } catch (error) {
    await db?.destroy();
    throw new InputError(`cannot open the gallery at ${place}: ${reasonOf(error)}`);
  }
}
