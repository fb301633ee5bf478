/**
 * Files in and out. Reading goes by content, and gives a whole valid scene or an
 * `InputError` that names the place. Whatever a format cannot carry is named in a warning.
 */
export type { Export, WriteOptions } from './format.ts';
export { OUTPUT_EXTENSIONS, readFile, textOf, writeFile } from './table.ts';
