/**
 * A word of a query matches anywhere in a name, or at the start of a word of the author or the description.
 * All three become "some term starts with it", which an ordinary index answers on any database.
 */
import { folded } from '../base/index.ts';
import type { Captions } from './entry.ts';

/** In characters. Longer terms would tell no more scenes apart, and only swell the index. */
const TERM_LENGTH = 16;

/** Each word of a query costs a look at the index. */
const MOST_WORDS = 8;

const wordsOf = (text: string): string[][] =>
  folded(text)
    .split(/[\s\p{Cc}]+/u)
    .filter(Boolean)
    .map((word) => Array.from(word));

const termAt = (word: readonly string[], start: number): string =>
  word.slice(start, start + TERM_LENGTH).join('');

/** After punctuation, and at any letter of a script that has no spaces. */
const startsWord = (word: readonly string[], at: number): boolean =>
  at === 0 || /[^\p{L}\p{N}\p{M}]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(word[at - 1]);

export function termsOf({ name, author, description }: Captions): string[] {
  const inName = wordsOf(name).flatMap((word) => word.map((_, at) => termAt(word, at)));
  const inRest = wordsOf(`${author} ${description}`).flatMap((word) =>
    word.flatMap((_, at) => (startsWord(word, at) ? termAt(word, at) : [])),
  );
  // One that only starts the next adds nothing.
  return [...inName, ...inRest].sort().filter((term, n, all) => !all.at(n + 1)?.startsWith(term));
}

const MARKS = '"“”«»,.;¿?¡';

/** Quotes and the marks of a sentence are not looked for, unless the word is nothing else. */
function unquoted(word: string[]): string[] {
  const isLetter = (each: string): boolean => !MARKS.includes(each);
  return word.some(isLetter) ? word.slice(word.findIndex(isLetter), word.findLastIndex(isLetter) + 1) : word;
}

export const queryWords = (query: string): string[] =>
  [...new Set(wordsOf(query).map((word) => termAt(unquoted(word), 0)))].slice(0, MOST_WORDS);

export function matches(captions: Captions, query: string): boolean {
  const terms = termsOf(captions);
  return queryWords(query).every((word) => terms.some((term) => term.startsWith(word)));
}
