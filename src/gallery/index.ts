/** What the gallery's server and its page agree on: the fields of an entry, their limits, and how a search matches. */
export * from './entry.ts';
export { matches, queryWords, termsOf } from './terms.ts';
export { readUpload, type Upload } from './upload.ts';
