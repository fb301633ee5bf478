import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';
import { queryWords } from '../../gallery/index.ts';
import type { Tables } from './tables.ts';

/**
 * A word with fewer matches is looked up in the index, and its matches are sorted. For any other, reading from the
 * newest scene on fills a page sooner. Among 100,000 scenes, the two ways cost about the same here.
 */
const COMMON = 1500;

const LAST_CHARACTER = '\u{10ffff}';

const serialsWith = (
  db: Kysely<Tables>,
  word: string,
): SelectQueryBuilder<Tables, 'scene_terms', { serial: number }> =>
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

/** Narrows a query of scenes to those that match every word of `text`. */
export async function matching<Row>(
  db: Kysely<Tables>,
  scenes: SelectQueryBuilder<Tables, 'scenes', Row>,
  text: string,
): Promise<{ scenes: typeof scenes }> {
  const words = queryWords(text);
  const rarest = await rarestOf(db, words);
  let found = rarest === undefined ? scenes : scenes.where('serial', 'in', serialsWith(db, rarest));
  for (const word of words.filter((each) => each !== rarest))
    found = found.where(sql<boolean>`terms like ${`% ${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`);
  // A builder cannot be a promise's value by itself.
  return { scenes: found };
}
