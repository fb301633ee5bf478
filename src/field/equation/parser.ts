import { excerpt, LIMITS } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { Misreading, type Place } from '../misreading.ts';
import { FUNCTION_NAMES } from './functions.ts';
import { isDecimalComma } from './statements.ts';
import type { Expression, Relation } from './syntax.ts';
import { CLOSERS, isSign, opens, type Token } from './tokens.ts';

const RELATIONS: Relation[] = ['=', '<', '<=', '>', '>='];
const BRACKET_FUNCTIONS: Readonly<Partial<Record<string, string>>> = {
  '|(': 'abs',
  '⌊': 'floor',
  '⌈': 'ceil',
};

const number = (value: number): Expression => ({ type: 'number', value });
const builtin = (name: string, place: Place, ...operands: Expression[]): Expression => ({
  type: 'call',
  name,
  builtin: true,
  operands,
  place,
});
const chain = (operands: Expression[], signs: string[]): Expression =>
  signs.length === 0 ? operands[0] : { type: 'chain', operands, signs };

/** Recursive descent over one statement, whose words are split and whose brackets are balanced. */
class Parser {
  private readonly tokens: Token[];
  private readonly isFunction: (name: string) => boolean;
  private readonly end: Place;
  private at = 0;
  private depth = 0;
  /** What the innermost bracket is: in bars, a bar closes; in a list, a comma separates. */
  private inside: 'bars' | 'list' | 'plain' = 'plain';
  private inList = false;

  constructor(tokens: Token[], isFunction: (name: string) => boolean, end: Place) {
    this.tokens = tokens;
    this.isFunction = isFunction;
    this.end = end;
  }

  whole(): Expression {
    const expression = this.logic('or');
    if (this.next) throw this.unexpected(tr('an operator'));
    return expression;
  }

  private get next(): Token | undefined {
    return this.tokens.at(this.at);
  }

  private take(...signs: string[]): Token | undefined {
    return isSign(this.next, ...signs) ? this.tokens[this.at++] : undefined;
  }

  private unexpected(wanted: string): Misreading {
    const { next } = this;
    if (!next) return new Misreading(this.tokens.at(-1) ?? this.end, tr('{0} must follow here', wanted));
    return new Misreading(
      next,
      next.kind === 'stray'
        ? tr('{0} cannot be read', excerpt(next.text))
        : tr('expected {0}, but found {1}', wanted, excerpt(next.text)),
    );
  }

  /** `||` is "or" only with a space on each side, and outside bars. */
  private atOr(): boolean {
    const [before, first, second, after] = this.tokens.slice(Math.max(0, this.at - 1), this.at + 3) as (
      Token | undefined
    )[];
    const spaced =
      first?.start !== before?.end && second?.start === first?.end && after?.start !== second?.end;
    return this.inside !== 'bars' && isSign(first, '|') && isSign(second, '|') && spaced;
  }

  private logic(sign: 'and' | 'or'): Expression {
    const operands: Expression[] = [];
    do operands.push(sign === 'or' ? this.logic('and') : this.comparison());
    while (sign === 'and' ? this.take('&&') : (this.take('or') ?? (this.atOr() && (this.at += 2))));
    return operands.length === 1 ? operands[0] : { type: 'logic', operands, sign };
  }

  private comparison(): Expression {
    const operands = [this.sum()];
    const signs: Token[] = [];
    for (let sign; (sign = this.take(...RELATIONS)); operands.push(this.sum())) signs.push(sign);
    if (signs.length === 0) return operands[0];
    return {
      type: 'comparison',
      operands,
      signs: signs.map(({ text }) => text as Relation),
      place: signs[signs.length - 1],
    };
  }

  private sum(): Expression {
    const [operands, signs]: [Expression[], string[]] = [[this.product()], []];
    for (let sign; (sign = this.take('+', '-')); operands.push(this.product())) signs.push(sign.text);
    return chain(operands, signs);
  }

  private product(): Expression {
    const [operands, signs]: [Expression[], string[]] = [[this.signed()], []];
    for (
      let sign;
      (sign = this.take('*', '/', '%')?.text ?? (this.juxtaposed() && '*'));
      operands.push(this.signed())
    )
      signs.push(sign);
    return chain(operands, signs);
  }

  /** Whether a factor follows with no sign before it. */
  private juxtaposed(): boolean {
    const { next } = this;
    const before = this.tokens[this.at - 1];
    if (next?.kind === 'number' && before.kind === 'number')
      throw new Misreading(next, tr('two numbers stand side by side; put an operator between them'));
    if (next?.kind === 'number' && isSign(before, ')') && before.end === next.start) {
      throw new Misreading(
        next,
        tr('(…){0} could mean (…)^{1} or (…)*{2}; write one of these', next.text, next.text, next.text),
      );
    }
    if (next?.kind !== 'sign') return next !== undefined && next.kind !== 'stray';
    return (
      opens(next) ||
      isSign(next, '√', '∛', 'frac') ||
      (isSign(next, '|') && this.inside !== 'bars' && !this.atOr())
    );
  }

  /** Every way down the grammar passes through here, or through `deeper` elsewhere. */
  private signed(): Expression {
    this.deeper();
    let negative = false;
    for (let sign; (sign = this.take('+', '-'));) negative = negative !== (sign.text === '-');
    const value = this.primary();
    const base = this.take('°') ? chain([value, number(Math.PI / 180)], ['*']) : value;
    const caret = this.take('^');
    const operand = caret ? builtin('pow', caret, base, this.signed()) : base;
    this.depth--;
    return negative ? { type: 'negation', operand } : operand;
  }

  private deeper(): void {
    if (this.depth++ > LIMITS.nesting)
      throw new Misreading(
        this.next ?? this.end,
        tr('this is nested past the limit of {0} levels', LIMITS.nesting),
      );
  }

  private primary(): Expression {
    const token = this.next;
    if (
      !token ||
      token.kind === 'stray' ||
      (token.kind === 'sign' && !opens(token) && !isSign(token, '|', '√', '∛', 'frac'))
    ) {
      throw this.unexpected(tr('a value'));
    }
    this.at++;
    if (token.kind === 'number') return this.number(token);
    if (token.kind === 'function') return this.application(token);
    if (token.kind === 'name') {
      if (!this.isFunction(token.text) || !isSign(this.next, '(', '['))
        return { type: 'name', name: token.text, place: token };
      return { type: 'call', name: token.text, builtin: false, operands: this.list(), place: token };
    }
    if (token.text === 'frac') return chain([this.smallest(true), this.smallest(true)], ['/']);
    if (token.text === '∛') return builtin('cbrt', token, this.smallest(false));
    if (token.text === '√') {
      const isCommand = token.end - token.start > 1;
      const index = isCommand && isSign(this.next, '[') ? this.primary() : undefined;
      return index
        ? builtin('nthroot', token, this.smallest(isCommand), index)
        : builtin('sqrt', token, this.smallest(isCommand));
    }
    if (token.text === '(' && token.end - token.start > 1) return this.braced(token);
    const [inner] = this.enclosed(token, token.text === '|' ? 'bars' : 'plain');
    const name = token.text === '|' ? 'abs' : BRACKET_FUNCTIONS[token.text];
    return name ? builtin(name, token, inner) : inner;
  }

  private number(token: Token): Expression {
    const hasDecimals = !this.inList && isDecimalComma(this.tokens, this.at);
    const value = Number(hasDecimals ? `${token.text}.${this.tokens[(this.at += 2) - 1].text}` : token.text);
    if (!Number.isFinite(value))
      throw new Misreading(token, tr('{0} is not a finite number', excerpt(token.text)));
    return number(value);
  }

  /** The operand of a root or a fraction. In LaTeX, a bare number gives only its first digit: `\frac32`. */
  private smallest(oneDigit: boolean): Expression {
    const token = this.next;
    if (oneDigit && token?.kind === 'number' && /^\d\d/.test(token.text)) {
      this.tokens[this.at] = { ...token, text: token.text.slice(1), start: token.start + 1 };
      return number(Number(token.text[0]));
    }
    this.deeper();
    const operand = this.primary();
    this.depth--;
    return operand;
  }

  private enclosed(opener: Token, inside: Parser['inside']): Expression[] {
    const outer = [this.inside, this.inList] as const;
    this.inside = inside;
    if (inside !== 'bars') this.inList = inside === 'list';
    const items: Expression[] = [];
    do items.push(this.logic('or'));
    while (inside === 'list' && this.take(','));
    if (this.take('over')) items[0] = chain([items[0], this.sum()], ['/']);
    if (!this.take(CLOSERS.get(opener.text) ?? '|')) {
      throw inside === 'bars'
        ? new Misreading(opener, tr('this bar is never closed'))
        : this.unexpected(tr('an operator or a closing bracket'));
    }
    [this.inside, this.inList] = outer;
    return items;
  }

  /** Desmos's `\{x > 0\}` is 1 where it holds and undefined elsewhere, and `\{x < 0: a, b\}` chooses. */
  private braced(opener: Token): Expression {
    const outer = [this.inside, this.inList] as const;
    [this.inside, this.inList] = ['list', true];
    const choice = (): Expression => {
      this.deeper();
      const first = this.logic('or');
      const isCondition = first.type === 'comparison' || first.type === 'logic';
      const chosen = isCondition
        ? builtin(
            'if',
            opener,
            first,
            this.take(':') ? this.sum() : number(1),
            this.take(',') ? choice() : builtin('sqrt', opener, number(-1)),
          )
        : first;
      this.depth--;
      return chosen;
    };
    const expression = choice();
    if (!this.take(')')) throw this.unexpected(tr('an operator or a closing brace'));
    [this.inside, this.inList] = outer;
    return expression;
  }

  private list(): Expression[] {
    return this.enclosed(this.tokens[this.at++], 'list');
  }

  /** `sin(x)`, `Sin[x]`, `sin 2x`, `sin²x` and `sin⁻¹x`. */
  private application(token: Token): Expression {
    const caret = this.take('^');
    const negative = caret && this.take('-');
    const written = caret && this.smallest(false);
    const exponent: Expression | undefined =
      written && negative ? { type: 'negation', operand: written } : written;
    const [own, base] = token.text.split('_') as [string, string?];
    const isMinusOne =
      exponent?.type === 'negation' && exponent.operand.type === 'number' && exponent.operand.value === 1;
    const inverse = isMinusOne ? FUNCTION_NAMES.get(`arc${own}`) : undefined;

    const isWolfram = isSign(this.next, '[');
    const operands = isSign(this.next, '(', '[', '{') ? this.list() : [this.bareOperand()];
    if (base) operands.push(number(Number(base)));
    let name = inverse ?? own;
    if (operands.length === 2 && (name === 'atan' || name === 'log')) {
      // Wolfram writes ArcTan[x, y] and Log[base, x].
      if (isWolfram && !base) operands.reverse();
      if (name === 'atan') name = 'atan2';
    }
    const call: Expression = { type: 'call', name, builtin: true, operands, place: token };
    return exponent && !inverse ? builtin('pow', token, call, exponent) : call;
  }

  /** With no brackets, a function takes the factors up to the next function, bracket or operator. */
  private bareOperand(): Expression {
    const operands = [this.signed()];
    while ((this.next?.kind === 'name' && !this.isFunction(this.next.text)) || isSign(this.next, 'frac'))
      operands.push(this.signed());
    return chain(
      operands,
      operands.slice(1).map(() => '*'),
    );
  }
}

/** `head` is where an error points if there are no tokens. */
export const parseExpression = (
  tokens: Token[],
  isFunction: (name: string) => boolean,
  head: Place,
): Expression => new Parser(tokens, isFunction, head).whole();
