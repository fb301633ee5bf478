import { PostgresDialect, type Dialect } from 'kysely';
import pg from 'pg';

/** A visitor gets an error after this long, and keeps their work, rather than a page that hangs. */
const PATIENCE_MS = { connection: 5000, query: 30_000 };

export function openPostgres(connectionString: string): Dialect {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: PATIENCE_MS.connection,
    query_timeout: PATIENCE_MS.query,
    keepAlive: true,
  });
  // A connection that drops fails its query, and is replaced. Unheard, these events would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new PostgresDialect({ pool });
}
