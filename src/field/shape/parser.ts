/** Reads a shape's text and checks its types, in one pass. Line ends mean nothing, but that a call's bracket must not start a line. */
import { excerpt, LIMITS } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { CLOCK } from '../field.ts';
import { GraphBuilder, Op } from '../graph.ts';
import { Misreading, type Place } from '../misreading.ts';
import { signatureOf } from './forms.ts';
import type { Shape } from './shape.ts';
import { tokenize, type Token } from './tokens.ts';
import {
  arithmetic,
  called,
  computed,
  CONSTANTS,
  expectType,
  formNamed,
  suggestion,
  type Given,
  type Value,
} from './values.ts';

/** A definition that is a plain number. It becomes a parameter, with a slider. */
export interface NamedNumber extends Place {
  readonly value: number;
}

const spanning = (from: Place, to: Place): Place => ({ start: from.start, end: to.end });
const describe = ({ kind, text }: Token): string => (kind === 'end' ? tr('the end') : excerpt(text));

export class ShapeParser {
  readonly builder = new GraphBuilder();
  readonly numbers = new Map<string, NamedNumber>();
  readonly given: Given[] = [];
  private readonly tokens: Token[];
  private readonly definitions = new Map<string, Value>();
  /** The tokens that spell the named numbers. */
  private readonly literals = new Set<Token>();
  private at = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  /** Equal for texts that differ only in their named numbers, comments and layout. */
  get skeleton(): string {
    const kept = this.tokens.filter((token) => !this.literals.has(token));
    return kept.map(({ text, startsLine }) => (text === '(' && startsLine ? ';(' : text)).join(' ');
  }

  read(): Shape {
    let last: Token | undefined;
    this.skipSemicolons();
    while (this.isDefinition(this.at)) {
      last = this.definition();
      this.skipSemicolons();
    }
    if (this.next.kind === 'end') {
      const example = last && this.definitions.get(last.text)?.type === 'shape' ? last.text : 'sphere(1)';
      throw new Misreading(
        last ?? this.next,
        tr('the text must end with the shape to show; add a last line such as "{0}"', example),
      );
    }
    const value = this.sum();
    this.skipSemicolons();
    if (this.at < this.tokens.length - 1) {
      const another = this.next.startsLine && this.next.kind === 'name';
      const reason = another
        ? tr('only the last line may be a shape without a name; name the one before, or join them with union')
        : tr('{0} does not belong here', describe(this.next));
      throw new Misreading(this.next, reason);
    }
    return expectType(value, 'shape', tr('the last line')).shape as Shape;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private take(...signs: string[]): Token | undefined {
    return this.next.kind === 'sign' && signs.includes(this.next.text) ? this.tokens[this.at++] : undefined;
  }

  private skipSemicolons(): void {
    while (this.take(';'));
  }

  private isDefinition(at: number): boolean {
    return this.tokens[at].kind === 'name' && this.tokens[at + 1].text === '=';
  }

  private definition(): Token {
    const name = this.next;
    if (this.definitions.has(name.text))
      throw new Misreading(name, tr('{0} is defined twice', excerpt(name.text)));
    const first = (this.at += 2);
    let value = this.sum();
    const spelling = this.tokens.slice(first, this.at);
    const literal = Number(spelling.map(({ text }) => text).join(''));
    if (spelling.length <= 2 && spelling.at(-1)?.kind === 'number' && name.text !== '__proto__') {
      for (const token of spelling) this.literals.add(token);
      this.numbers.set(name.text, { ...spanning(value, value), value: literal });
      value = { ...value, parts: [this.builder.parameter(name.text)] };
    }
    this.definitions.set(name.text, value);
    return name;
  }

  private sum(): Value {
    let value = this.product();
    for (let sign; (sign = this.take('+', '-'));)
      value = arithmetic(this.builder, sign.text, value, this.product());
    return value;
  }

  private product(): Value {
    let value = this.factor();
    for (let sign; (sign = this.take('*', '/'));)
      value = arithmetic(this.builder, sign.text, value, this.factor());
    return value;
  }

  private factor(): Value {
    if (++this.depth > LIMITS.nesting)
      throw new Misreading(this.next, tr('the text is nested past the limit of {0} levels', LIMITS.nesting));
    const sign = this.take('-', '+');
    let value = sign ? this.factor() : this.atom();
    if (sign?.text === '-') value = computed(this.builder, Op.negate, '"-"', [value], spanning(sign, value));
    else if (sign) value = { ...value, start: sign.start };
    else if (this.take('^')) value = arithmetic(this.builder, '^', value, this.factor());
    this.depth--;
    return value;
  }

  private atom(): Value {
    const token = this.next;
    if (this.take('(')) {
      const value = this.sum();
      return { ...value, ...spanning(token, this.closing(token, ')')) };
    }
    if (this.take('[')) {
      const { values, place } = this.list(token, ']');
      if (values.length !== 3)
        throw new Misreading(place, tr('a vector has three parts, but this has {0}', values.length));
      return {
        ...place,
        type: 'vector',
        parts: values.flatMap((value) => expectType(value, 'number', tr('a part of a vector')).parts),
      };
    }
    if (token.kind === 'sign' || token.kind === 'end')
      throw new Misreading(
        token,
        tr('expected a number, a vector or a shape, but found {0}', describe(token)),
      );
    this.at++;
    if (token.kind === 'number') {
      if (Number(token.text) > LIMITS.magnitude)
        throw new Misreading(token, tr('the number is past the limit of {0}', LIMITS.magnitude));
      return {
        ...spanning(token, token),
        type: 'number',
        parts: [this.builder.constant(Number(token.text))],
      };
    }
    const opening =
      this.next.startsLine && (this.definitions.has(token.text) || formNamed(token.text) === 'point')
        ? undefined
        : this.take('(');
    if (!opening) return { ...this.named(token), ...spanning(token, token) };
    const { values, place } = this.list(opening, ')');
    return called(this.builder, token, values, spanning(token, place), this.given);
  }

  private named(token: Token): Value {
    const { builder, definitions, tokens } = this;
    const [known, constant, form] = [
      definitions.get(token.text),
      CONSTANTS.get(token.text.toLowerCase()),
      formNamed(token.text),
    ];
    if (known) return known;
    if (form === 'point') return called(builder, token, [], token, []);
    if (constant !== undefined) return { ...token, type: 'number', parts: [builder.constant(constant)] };
    if (tokens.some(({ text }, at) => text === token.text && this.isDefinition(at)))
      throw new Misreading(token, tr('{0} is used before it is defined', excerpt(token.text)));
    if (token.text === CLOCK) return { ...token, type: 'number', parts: [builder.parameter(CLOCK)] };
    if (form) throw new Misreading(token, tr('this needs its arguments: {0}', signatureOf(form)));
    throw new Misreading(
      token,
      tr('{0} is not defined{1}', excerpt(token.text), suggestion(token.text, definitions.keys())),
    );
  }

  private list(opening: Token, closer: string): { values: Value[]; place: Place } {
    const values: Value[] = [];
    while (this.next.text !== closer && this.next.kind !== 'end' && !this.isDefinition(this.at)) {
      values.push(this.sum());
      if (!this.take(',')) break;
    }
    return { values, place: spanning(opening, this.closing(opening, closer)) };
  }

  private closing(opening: Token, closer: string): Token {
    const found = this.take(closer);
    if (found) return found;
    if (this.next.kind === 'end' || this.isDefinition(this.at))
      throw new Misreading(opening, tr('this "{0}" is never closed', opening.text));
    throw new Misreading(this.next, tr('expected "," or "{0}", but found {1}', closer, describe(this.next)));
  }
}
