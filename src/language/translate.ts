import { catalogue } from './current.ts';
import type { SPANISH } from './es/index.ts';

/** English text, with `{0}`, `{1}` and so on for values. Where one text has two meanings, `::` and a word follow it. */
export type Message = keyof typeof SPANISH.messages;

/** A message that takes no values. */
export type Phrase = Exclude<Message, `${string}{0}${string}`>;

/** What can be counted, in the singular. */
export type Noun = keyof typeof SPANISH.nouns;

type Value = string | number | undefined;

/** One value for each placeholder. */
type ValuesOf<Text, Found extends Value[] = []> = Text extends `${string}{${Found['length']}}${string}`
  ? ValuesOf<Text, [...Found, Value]>
  : Found;

/** Readers name the place of every line that they read, so each text is taken apart only once. */
const pieces = new Map<string, (string | number)[]>();

export function filled(text: string, values: readonly Value[]): string {
  let own = pieces.get(text);
  if (!own)
    pieces.set(text, (own = text.split(/\{(\d)\}/).map((piece, n) => (n % 2 ? Number(piece) : piece))));
  let result = '';
  for (const piece of own) result += typeof piece === 'number' ? String(values[piece]) : piece;
  return result;
}

/** The message in the current language. The values stay as they are, whatever they hold. */
export function tr<Text extends Message>(message: Text, ...values: ValuesOf<Text>): string {
  const text = catalogue().messages[message] ?? (message.includes('::') ? message.split('::')[0] : message);
  return values.length > 0 ? filled(text, values) : text;
}
