import { sql, type Expression, type Kysely, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { queryWords } from '../../gallery/index.ts';
import type { Tables } from './tables.ts';

/**
 * A word with fewer matches is looked up in the index, and its matches are sorted. For any other, reading from the
 * newest scene on fills a page sooner. Among 100,000 scenes, the two ways cost about the same here.
 */
const COMMON = 1500;

const LAST_CHARACTER = '\u{10ffff}';

type Serials = SelectQueryBuilder<Tables, 'scene_terms', { serial: number }>;

const serialsWith = (db: Kysely<Tables>, word: string): Serials =>
  db
    .selectFrom('scene_terms')
    .select('serial')
    .where('term', '>=', word)
    .where('term', '<', word + LAST_CHARACTER);

async function rarestOf(db: Kysely<Tables>, words: readonly string[]): Promise<string | undefined> {
  let [rarest, fewest]: [string | undefined, number] = [undefined, COMMON];
  // A long word is likely to be rare, and the others are then counted no further than it.
  for (const word of words.toSorted((a, b) => b.length - a.length)) {
    const { count } = await db
      .selectFrom(serialsWith(db, word).orderBy('term').limit(fewest).as('found'))
      .select(({ fn }) => fn.countAll().as('count'))
      .executeTakeFirstOrThrow();
    if (Number(count) < fewest) [rarest, fewest] = [word, Number(count)];
    if (fewest === 0) break;
  }
  return rarest;
}

/** Of a row of `scenes`. */
const hasAll = (words: readonly string[]): Expression<SqlBool> =>
  sql
    .join(
      [
        sql`true`,
        ...words.map((word) => sql`terms like ${`% ${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`),
      ],
      sql` and `,
    )
    .$castTo<SqlBool>();

/** A condition on `scenes` that holds for the newest `count` of those that match every word of `text`, and for none that does not. */
export async function matching(
  db: Kysely<Tables>,
  text: string,
  { before, count }: { before: number; count: number },
): Promise<Expression<SqlBool>> {
  const words = queryWords(text);
  const rarest = await rarestOf(db, words);
  if (rarest === undefined) return hasAll(words);
  const candidates = serialsWith(db, rarest)
    .distinct()
    .where('serial', '<', before)
    .orderBy('serial', 'desc');
  const others = words.filter((word) => word !== rarest);
  // With the inner limit and no join, a database tests the candidates in order, and stops once the page is full.
  const page = db
    .selectFrom(candidates.limit(2 * COMMON).as('found'))
    .select('found.serial')
    .where(sql<SqlBool>`(select ${hasAll(others)} from scenes where scenes.serial = found.serial)`)
    .orderBy('found.serial', 'desc')
    .limit(count);
  return sql`serial in ${page}`;
}
