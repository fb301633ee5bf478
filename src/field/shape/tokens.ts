import { excerpt } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { Misreading, type Place } from '../misreading.ts';

export interface Token extends Place {
  readonly kind: 'number' | 'name' | 'sign' | 'end';
  readonly text: string;
  /** Whether a line ends between it and the token before. */
  readonly startsLine: boolean;
}

const TOKEN =
  /((?:[\s\u200b\ufeff]+|(?:#|\/\/)[^\r\n]*)+)|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\p{M}\d_]*)|(\*\*|[^])/giu;

/** What word processors make of signs. */
const PLAIN_SIGNS: Readonly<Partial<Record<string, string>>> = {
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '÷': '/',
  '**': '^',
};

/** The last token is the end. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  for (const match of text.matchAll(TOKEN)) {
    const [all, space, number, name] = match;
    const place = { start: match.index, end: match.index + all.length };
    if (space) {
      startsLine = /[\r\n]/.test(space);
      continue;
    }
    const plain = name ? all.normalize() : (PLAIN_SIGNS[all] ?? all);
    if (!number && !name && !'+-*/^()[],=;'.includes(plain))
      throw new Misreading(place, tr('{0} has no meaning in a shape', excerpt(all)));
    tokens.push({ ...place, kind: number ? 'number' : name ? 'name' : 'sign', text: plain, startsLine });
    startsLine = false;
  }
  const { start = 0, end = 0 } = tokens.at(-1) ?? {};
  return [...tokens, { start, end, kind: 'end', text: '', startsLine: true }];
}
