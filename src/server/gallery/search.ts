import { sql, type Expression, type Kysely, type SqlBool } from 'kysely';
import { queryWords } from '../../gallery/index.ts';
import type { Tables } from './tables.ts';

/**
 * A word with fewer matches is looked up in the index, and its matches are sorted. For any other, reading from the
 * newest scene on fills a page sooner. Among 100,000 scenes, the two ways cost about the same here.
 */
const COMMON = 1500;

/** Candidates are tested this many at a time, since a database may test all that it is given before it sorts them. */
const BATCH = 300;

const LAST_CHARACTER = '\u{10ffff}';

/** Up to `most`, in no order, and with repeats. They come as one text, which is many times faster than as rows. */
async function serialsWith(db: Kysely<Tables>, word: string, most: number): Promise<number[]> {
  const found = db
    .selectFrom('scene_terms')
    .select('serial')
    .where('term', '>=', word)
    .where('term', '<', word + LAST_CHARACTER)
    .orderBy('term')
    .limit(most);
  const { serials } = await db
    .selectFrom(found.as('found'))
    .select(sql<string | null>`string_agg(cast(serial as text), ',')`.as('serials'))
    .executeTakeFirstOrThrow();
  return serials?.split(',').map(Number) ?? [];
}

/** The scenes that have the rarest word, unless every word is common. */
async function candidatesFor(db: Kysely<Tables>, words: readonly string[]): Promise<number[] | undefined> {
  let fewest: number[] | undefined;
  // A long word is likely to be rare, and the others are then read no further than it.
  for (const word of words.toSorted((a, b) => b.length - a.length)) {
    const most = fewest?.length ?? COMMON;
    if (most <= BATCH) break;
    const serials = await serialsWith(db, word, most);
    if (serials.length < most) fewest = serials;
  }
  return fewest;
}

const hasWord = (word: string): Expression<SqlBool> =>
  sql`terms like ${`% ${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`;

/**
 * The scenes below the serial number `before` that match every word of `text`, in batches from the newest on. Each batch is
 * a list of conditions on `scenes`.
 */
export async function batchesMatching(
  db: Kysely<Tables>,
  text: string,
  before: number,
): Promise<Expression<SqlBool>[][]> {
  const words = queryWords(text);
  const candidates = await candidatesFor(db, words);
  if (!candidates) return [[sql`serial < ${before}`, ...words.map(hasWord)]];
  const serials = [...new Set(candidates)].filter((serial) => serial < before).sort((a, b) => b - a);
  // With one word, every candidate matches.
  const size = words.length > 1 ? BATCH : BATCH / 10;
  return Array.from({ length: Math.ceil(serials.length / size) }, (_, n) => [
    sql`serial in (${sql.raw(serials.slice(n * size, (n + 1) * size).join())})`,
    ...words.map(hasWord),
  ]);
}
