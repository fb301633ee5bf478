import { GREEK } from './functions.ts';
import type { Place } from '../misreading.ts';

/**
 * A `word` is a run of letters that `splitWords` has yet to resolve into a `name` or a `function`.
 * A `stray` is text that means nothing here; it is an error only if the parser gets to it.
 */
export interface Token extends Place {
  readonly kind: 'number' | 'word' | 'name' | 'function' | 'sign' | 'stray';
  readonly text: string;
}

export const isSign = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'sign' && texts.includes(token.text);

/** `|(` and `)|` are bars that are known to open or to close. */
export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['|(', ')|'],
  ['⌊', '⌋'],
  ['⌈', '⌉'],
]);
export const opens = (token: Token | undefined): boolean => token?.kind === 'sign' && CLOSERS.has(token.text);
export const closes = (token: Token | undefined): boolean => isSign(token, ...CLOSERS.values());

/** The spellings of each sign, other than itself. */
const SIGN_SPELLINGS = {
  '^': '** .^ .**',
  '*': '.* · ⋅ × ∙ • ∗ \\cdot \\times \\ast',
  '/': './ ÷ ⁄ ∕ \\div',
  '-': '− – — ‐ ‑',
  '=': '== := \\coloneqq \\equiv',
  '<=': '≤ ⩽ \\le \\leq \\leqslant',
  '>=': '≥ ⩾ \\ge \\geq \\geqslant',
  '<': '\\lt',
  '>': '\\gt',
  '&&': 'and ∧ \\land \\wedge',
  or: '∨ \\lor \\vee',
  '%': '\\bmod',
  '(': '\\{',
  over: '\\over',
  '°': '',
  ')': '\\}',
  '|': '\\vert \\mid ∣',
  '|(': '\\lvert \\left| \\left\\vert',
  ')|': '\\rvert \\right| \\right\\vert',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '√': '\\sqrt',
  '∛': '',
  frac: '\\frac \\dfrac \\tfrac \\cfrac',
  '\n': '\\\\',
  return: '',
};

const SIGNS = new Map<string, string>([
  ...Array.from('+[]{},;:@.', (sign) => [sign, sign] as const),
  ...Object.entries(SIGN_SPELLINGS).flatMap(([sign, others]) =>
    [sign, ...others.split(' ')].filter(Boolean).map((text) => [text, sign] as const),
  ),
]);
for (const inner of ['frac', 'over']) SIGNS.delete(inner);

/** Lines that only prepare a program, and say nothing about the surface. */
const PREPARATION =
  /(?:(?:import|from|syms|clear|clc|close|figure|axis|hold|end)\b(?![ \t]*[=(+*/^-])|def\s+\w+\s*\(\s*x\s*,\s*y\s*,\s*z\s*\)\s*:)[^\r\n;]*?(?=$|[\r\n;]|\breturn\b)|(?:[\w, \t[\]]{1,80}=[ \t]*)?(?:\w+\.)?(?:var|symbols|meshgrid|ndgrid)\([^\r\n]*\)/y;

const IGNORED = new RegExp(
  [
    '[^\\S\\r\\n]+|[\\u200b-\\u200d\\u2060-\\u2062$`~]',
    // Comments, and marks that a line goes on.
    '(?:#|//(?![ \\t]*(?:[\\d.(]|[a-zA-Z]\\s*(?:$|[-+*/)]))))[^\\r\\n]*|\\(\\*[^]*?(?:\\*\\)|$)|(?:\\.\\.\\.|(?<!\\\\)\\\\)[ \\t]*(?:\\r?\\n|$(?![^]))',
    // LaTeX that only affects the look.
    '\\\\(?:begin|end|label|tag)\\{[\\w*:]*\\}|\\\\(?:left|right)(?![a-z|]|\\\\vert)\\.?|\\\\[,;:! ()[\\]]',
    '\\\\(?:[bB]igg?[lr]?|q?quad|(?:display|text)style|nonumber)(?![a-zA-Z])|&(?=\\s*[=+-])|(?<=^\\s{0,40})&',
    // The module in front of a function.
    '(?:np|numpy|math|Math|Mathf|sp|sympy|jnp|torch)\\.(?=[a-zA-Z])|std::',
  ].join('|'),
  'ym',
);

const NUMBER = /(?:\d+(?:\{,\}\d+|\.(?![*/^.])\d*)?|\.\d+)(?:(?:[eE]|\*\^)[+-]?\d+)?/y;
const WORD = /[a-zA-Z][a-zA-Z\d]*/y;
const SUBSCRIPT = /_\{\s*([a-zA-Z\d]+)\s*\}|_(\d+|[a-zA-Z][a-zA-Z\d]*)?|([₀-₉]+)/y;
const UPRIGHT = /\\(?:operatorname|mathrm|mathit|text|textrm)\s*\{\s*([a-zA-Z][a-zA-Z\d]*)\s*\}/y;
const SIGN = /\\(?:left|right)(?:\||\\vert)|\\[a-zA-Z]+|\\[\\{}]|\.\*\*|\*\*|\.[*/^]|[<>=:]=|&&|[^]/uy;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻ⁿˣʸᶻ]+/y;
const FRACTION = /[¼-¾⅐-⅞]/y;
const WOLFRAM_LETTER = /\\\[([A-Z][a-z]+)\]/y;
/** As in GeoGebra's `eq1: …`. */
const LABEL = /[a-zA-Z]\w*:(?=\s)/y;
const STRING = /'[^'\r\n]*'|"[^"\r\n]*"/y;

/** MATLAB's `%` starts a comment and Python's is a remainder. It is a comment after a statement's end, or before prose. */
const PERCENT_COMMENT =
  /(?:(?<=(?:^|;)[ \t]{0,40})%|%(?=%|[ \t]*(?!(?:sin|cos|tan|abs|sqrt|exp|log|tau|phi|math)\b)[a-zA-Z]{3,}(?![(\w])))[^\r\n]*/my;

/** Mathematical italics, full-width forms and the like become plain, without moving any offset. */
function plainLetter(character: string): string {
  const plain = character.normalize('NFKC');
  return GREEK.get(plain) ?? plain;
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  let start = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at += match[0].length;
    return match;
  };
  const add = (kind: Token['kind'], ...texts: string[]): void => {
    for (const each of texts) tokens.push({ kind, text: each, start, end: at });
  };
  const addWord = (word: string): void => {
    const subscript = take(SUBSCRIPT)?.slice(1).find(Boolean);
    add('word', subscript ? `${word}_${subscript.normalize('NFKC')}` : word);
  };
  const addPlain = (plain: string): void => {
    for (const [part] of plain.matchAll(/\d+|[^]/g))
      add(/\d/.test(part) ? 'number' : /[a-z]/.test(part) ? 'word' : 'sign', SIGNS.get(part) ?? part);
  };
  const addOther = (found: string): void => {
    const plain = found.startsWith('\\') ? found.replace(/^\\(?:var)?/, '') : plainLetter(found);
    const sign = SIGNS.get(found) ?? (found.startsWith('\\') ? undefined : SIGNS.get(plain));
    if (sign) add('sign', sign);
    else if (/^\d$/.test(plain)) add('number', plain);
    else if (!/^[a-zA-Z]+$/.test(plain)) add('stray', found);
    else addWord(found.startsWith('\\') ? `\\${plain}` : plain);
  };

  for (; at < text.length; start = at) {
    const startsStatement = tokens.length === 0 || isSign(tokens.at(-1), '\n', ';');
    let match: RegExpExecArray | null;
    if ((match = take(WOLFRAM_LETTER))) {
      addWord(match[1].toLowerCase());
      continue;
    }
    if (startsStatement && take(LABEL)) continue;
    if (take(PERCENT_COMMENT) ?? take(IGNORED) ?? (startsStatement && take(PREPARATION))) continue;
    if (take(/[\r\n]+/y)) add('sign', '\n');
    else if ((match = take(NUMBER))) add('number', match[0].replace('{,}', '.').replace('*^', 'e'));
    else if ((match = take(WORD))) {
      if (SIGNS.has(match[0])) add('sign', SIGNS.get(match[0]) ?? '');
      else addWord(match[0]);
    } else if ((match = take(UPRIGHT))) addWord(match[1]);
    else if ((match = take(SUPERSCRIPT))) addPlain(`^{${match[0].normalize('NFKC')}}`);
    else if ((match = take(FRACTION))) addPlain(`{${match[0].normalize('NFKC')}}`);
    else if ((match = take(STRING))) add('stray', match[0]);
    else addOther(take(SIGN)?.[0] ?? '');
  }
  return tokens;
}

/** The index of the bracket that closes the one at `n`. */
export function closerOf(tokens: readonly Token[], n: number): number {
  for (let depth = 0; ; n++) {
    depth += Number(opens(tokens[n])) - Number(closes(tokens[n]));
    if (depth === 0) return n;
  }
}
