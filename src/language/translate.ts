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

export const filled = (text: string, values: readonly Value[]): string =>
  text.replace(/\{(\d)\}/g, (_, n: string) => String(values[Number(n)]));

/** The message in the current language. The values stay as they are, whatever they hold. */
export function tr<Text extends Message>(message: Text, ...values: ValuesOf<Text>): string {
  const text = catalogue().messages[message] ?? (message.includes('::') ? message.split('::')[0] : message);
  return values.length > 0 ? filled(text, values) : text;
}
