import {
  CompiledQuery,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type SqliteDatabase,
} from 'kysely';
import Database from 'libsql';
import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long another process, such as `loftline gallery remove`, may hold the file. */
const BUSY_MS = 5000;

/** Takes the write lock at once. A transaction that starts by reading could not wait for it. */
class Driver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** So that a migration is whole or absent, however the process ends. */
class Adapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** SQLite does not wait by itself for another process that is making the same new file. */
async function useWriteAheadLog(database: Database.Database): Promise<void> {
  for (const end = Date.now() + BUSY_MS; ;) {
    try {
      database.exec('pragma journal_mode = wal');
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || Date.now() > end) throw error;
    }
    await sleep(20);
  }
}

/** `checkPresent` throws once the file has been removed or replaced: SQLite would go on writing to nowhere. */
export async function openSqlite(path: string): Promise<{ dialect: Dialect; checkPresent: () => void }> {
  // libsql would take some names for addresses on the network.
  const file = resolve(path);
  mkdirSync(dirname(file), { recursive: true });
  const database = new Database(file);
  database.exec(`pragma busy_timeout = ${BUSY_MS}`);
  await useWriteAheadLog(database);
  database.exec('pragma synchronous = full');
  const config = { database: database as unknown as SqliteDatabase };
  const dialect = Object.assign(new SqliteDialect(config), {
    createDriver: () => new Driver(config),
    createAdapter: () => new Adapter(),
  });
  const { ino } = statSync(file, { bigint: true });
  return {
    dialect,
    checkPresent() {
      if (statSync(file, { bigint: true, throwIfNoEntry: false })?.ino !== ino)
        throw new Error(`${file} has been removed or replaced; restart Loftline`);
    },
  };
}
