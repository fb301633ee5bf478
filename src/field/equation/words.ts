import { tr } from '../../language/index.ts';
import { Misreading } from '../misreading.ts';
import { CONSTANTS, FUNCTION_NAMES, GREEK, NAMED_NUMBERS, WHOLE_WORD_FUNCTIONS } from './functions.ts';
import { isSign, type Token } from './tokens.ts';

/** What the text itself has named. */
export interface Vocabulary {
  readonly coordinates: string;
  readonly defined: ReadonlySet<string>;
  /** Of a function whose body this is. */
  readonly arguments: readonly string[];
}

const GREEK_NAMES = new Set(GREEK.values());

/** Within a run of letters, shorter Greek names are more likely products: `xi`, `mu`, `eta`. */
const SHORTEST_GREEK_IN_RUN = 4;

/** No name is looked for that is longer than this, unless it is the whole word. */
const LONGEST_NAME = 24;

function resolve(
  text: string,
  whole: boolean,
  { defined, arguments: own }: Vocabulary,
): Pick<Token, 'kind' | 'text'> | undefined {
  if (own.includes(text) || defined.has(text) || CONSTANTS.has(text)) return { kind: 'name', text };
  if (text.toLowerCase() === 'pi') return { kind: 'name', text: 'pi' };
  const name = FUNCTION_NAMES.get(text.toLowerCase());
  if (name && (whole || !WHOLE_WORD_FUNCTIONS.has(text.toLowerCase())))
    return { kind: 'function', text: name };
  if (whole && NAMED_NUMBERS.has(text)) return { kind: 'name', text };
  return GREEK_NAMES.has(text) && (whole || text.length >= SHORTEST_GREEK_IN_RUN)
    ? { kind: 'name', text }
    : undefined;
}

/** Known names match first, the longest of them. Other letters stand alone. */
function splitRun(word: Token, run: string, vocabulary: Vocabulary): Token[] {
  const parts: Token[] = [];
  for (let at = 0; at < run.length;) {
    const digits = /^\d+/.exec(run.slice(at, at + LONGEST_NAME))?.[0];
    let [length, found] = [run.length - at, at === 0 ? resolve(run, true, vocabulary) : undefined];
    if (!found)
      for (length = Math.min(length, LONGEST_NAME) + 1; !found && length > 1;)
        found = resolve(run.slice(at, at + --length), false, vocabulary);
    const before = parts.at(-1);
    if (digits && before?.kind !== 'function') {
      const letter = before?.text ?? '';
      const place = { start: word.start + at - letter.length, end: word.start + at + digits.length };
      throw new Misreading(
        place,
        tr(
          '{0}{1} could mean {2}^{3}, {4}*{5} or {6}_{7}; write one of these',
          letter,
          digits,
          letter,
          digits,
          digits,
          letter,
          letter,
          digits,
        ),
      );
    }
    const part = digits
      ? { kind: 'number' as const, text: digits }
      : (found ?? { kind: 'name' as const, text: run[at] });
    const end = at + (digits?.length ?? length);
    // A word that was spelt otherwise in the text, such as π, has no offsets within it.
    const exact = word.end - word.start >= run.length;
    parts.push({
      ...part,
      start: exact ? word.start + at : word.start,
      end: exact && end < run.length ? word.start + end : word.end,
    });
    at = end;
  }
  return parts;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let j = 1; j <= b.length; j++)
      next.push(Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + Number(letter !== b[j - 1])));
    row = next;
  }
  return row[b.length];
}

function unknownFunction(word: Token, parts: readonly Token[]): Misreading {
  const typed = word.text.slice(0, LONGEST_NAME).toLowerCase();
  const sorted = (text: string): string => Array.from(text).sort().join('');
  const gap = (name: string): number => (sorted(name) === sorted(typed) ? 0 : editDistance(name, typed));
  const [nearest] = [...FUNCTION_NAMES.keys()].sort((a, b) => gap(a) - gap(b));
  const guess = gap(nearest) <= 1 ? tr('{0}(…), or ', nearest) : '';
  const product = parts
    .slice(0, 8)
    .map(({ text }) => text)
    .join('*');
  return new Misreading(
    word,
    tr('there is no function {0}; write {1}{2}*(…) for a product', typed, guess, product),
  );
}

function splitWord(word: Token, next: Token | undefined, vocabulary: Vocabulary): Token[] {
  const text = word.text.replace('\\', '');
  const known = resolve(text, true, vocabulary);
  // Spelt out before a bracket, these mean special functions. The Greek letters are parameters.
  const isSpecial =
    /^(gamma|beta|zeta)$/.test(word.text) && word.end - word.start > 1 && !vocabulary.defined.has(text);
  if (isSpecial && isSign(next, '(')) throw unknownFunction(word, [word]);
  if (known) return [{ ...word, ...known }];

  const [run, subscript] = text.split('_') as [string, string?];
  if (word.text.startsWith('\\') && !resolve(run, true, vocabulary))
    throw new Misreading(word, tr('\\{0} is not a command that can be read here', run));
  const parts = splitRun(word, run, vocabulary);
  const last = parts[parts.length - 1];
  if (subscript !== undefined) {
    const isBase = last.kind === 'function' && last.text === 'log' && /^\d+$/.test(subscript);
    if (last.kind !== 'name' && !isBase)
      throw new Misreading(word, tr('{0} takes no subscript here', last.text));
    return parts.with(-1, { ...last, text: `${last.text}_${subscript}` });
  }

  // `sni(x)` and `sine(x)` are slips, not products.
  const isFree = ({ kind, text }: Token): boolean =>
    kind === 'name' &&
    text.length === 1 &&
    !vocabulary.coordinates.includes(text) &&
    !vocabulary.defined.has(text) &&
    !vocabulary.arguments.includes(text);
  const slip =
    parts.filter(isFree).length >= 3 || (isFree(last) && parts.some(({ kind }) => kind === 'function'));
  if (slip && last.kind === 'name' && isSign(next, '(', '[')) throw unknownFunction(word, parts);
  return parts;
}

/** Turns each word into the names and functions that it stands for. */
export const splitWords = (tokens: readonly Token[], vocabulary: Vocabulary): Token[] =>
  tokens.flatMap((token, n) =>
    token.kind === 'word' ? splitWord(token, tokens.at(n + 1), vocabulary) : token,
  );
