import { catalogue } from './current.ts';
import { filled, type Noun } from './translate.ts';

/** 1048576 → "1,048,576". */
export const formatCount = (count: number): string =>
  String(count).replace(/\B(?=(\d{3})+$)/g, catalogue().separator);

const englishPlural = (noun: Noun): string =>
  noun === 'vertex' ? 'vertices' : /([cs]h|s)$/.test(noun) ? `${noun}es` : `${noun}s`;

/** "1 patch", "2 patches". `detail` fills the noun's placeholder, if it has one. */
export function counted(count: number, noun: Noun, detail = ''): string {
  const forms = catalogue().nouns[noun] ?? [noun, englishPlural(noun)];
  return `${formatCount(count)} ${filled(forms[Number(count !== 1)], [detail])}`;
}
