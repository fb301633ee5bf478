/**
 * The words that people read. A message is named by its English text, and is a type error until the Spanish catalogue
 * has it. The language is English until `speak` says otherwise; the library and the command line never change it.
 */
export { counted, formatCount } from './counts.ts';
export { inLanguage, language, LANGUAGES, load, preferredLanguage, speak, type Language } from './current.ts';
export { tr, type Message, type Noun, type Phrase } from './translate.ts';
