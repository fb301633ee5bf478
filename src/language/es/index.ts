/** Spanish, translated by a model. docs/languages.md has its glossary. */
import { COMMANDS } from './commands.ts';
import { EDITING } from './editing.ts';
import { FIELDS } from './fields.ts';
import { FILES } from './files.ts';
import { GEOMETRY } from './geometry.ts';
import { NOUNS } from './nouns.ts';
import { PAGE } from './page.ts';
import { PANELS } from './panels.ts';
import { SHARING } from './sharing.ts';

export const SPANISH = {
  messages: { ...COMMANDS, ...EDITING, ...FIELDS, ...FILES, ...GEOMETRY, ...PAGE, ...PANELS, ...SHARING },
  nouns: NOUNS,
  separator: '\u202f',
};
