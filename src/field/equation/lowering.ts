import { InputError, LIMITS } from '../../base/index.ts';
import { counted, formatCount, tr } from '../../language/index.ts';
import { Op, type GraphBuilder } from '../graph.ts';
import { Misreading, type Place } from '../misreading.ts';
import { BUILTINS, CONSTANTS, DERIVED, NAMED_NUMBERS } from './functions.ts';
import { parseExpression } from './parser.ts';
import type { Expression, Relation } from './syntax.ts';
import { tokenize } from './tokens.ts';
import { splitWords } from './words.ts';

export interface Definition {
  readonly arguments?: readonly string[];
  readonly body: Expression;
}

type Scope = ReadonlyMap<string, number>;
type Call = Extract<Expression, { type: 'call' }>;

/** Each level of nesting in the text takes up to four of these, and definitions take theirs too. */
const MOST_DEPTH = 4 * LIMITS.nesting + 100;

/** Calls whose results fold to constants can take exponential time without adding a node. */
const MOST_STEPS = 2 * LIMITS.fieldNodes;

const CHAIN_OPS: Readonly<Record<string, Op>> = {
  '+': Op.add,
  '-': Op.subtract,
  '*': Op.multiply,
  '/': Op.divide,
};

const derivedDefinitions = new Map<string, Definition>();

function derivedDefinition(name: string): Definition {
  let definition = derivedDefinitions.get(name);
  if (!definition) {
    const text = DERIVED.get(name) ?? '';
    const names = ['a', 'b', 'c'].filter((letter) => new RegExp(`\\b${letter}\\b`).test(text));
    const tokens = splitWords(tokenize(text), { coordinates: '', defined: new Set(), arguments: names });
    definition = { arguments: names, body: parseExpression(tokens, () => false, tokens[0]) };
    derivedDefinitions.set(name, definition);
  }
  return definition;
}

function checkCount({ name, operands, place }: Call, least: number, most: number): void {
  if (operands.length >= least && operands.length <= most) return;
  const wanted = least === most ? counted(least, 'argument') : tr('{0} or {1} arguments', least, most);
  const hint = most === 1 && operands.length === 2 ? tr('; for a decimal, write a point') : '';
  throw new Misreading(place, tr('{0} takes {1}, not {2}{3}', name, wanted, operands.length, hint));
}

/** Turns expressions into nodes. A definition is expanded once for each list of arguments. */
export class Lowering {
  private readonly builder: GraphBuilder;
  private readonly definitions: ReadonlyMap<string, Definition>;
  /** The names that mean something everywhere, unless a definition takes them. */
  private readonly globals: Scope;
  private readonly expanded = new Map<string, number>();
  private readonly underWay = new Set<Definition>();
  private depth = 0;
  private steps = 0;

  constructor(builder: GraphBuilder, definitions: ReadonlyMap<string, Definition>, globals: Scope) {
    this.builder = builder;
    this.definitions = definitions;
    this.globals = globals;
  }

  /** The field of a whole statement: negative where its relations hold. */
  field(expression: Expression, scope: Scope): number {
    const { builder } = this;
    if (expression.type === 'logic') {
      const op = expression.sign === 'and' ? Op.max : Op.min;
      return expression.operands
        .map((operand) => this.field(operand, scope))
        .reduce((a, b) => builder.make(op, a, b));
    }
    if (expression.type === 'name' && !scope.has(expression.name)) {
      // The surface may be named, as in `fimplicit3(f)`.
      const definition = this.definitions.get(expression.name);
      if (definition && definition.body.type !== 'name')
        return this.field(definition.body, this.coordinateScope(definition.arguments, expression.place));
    }
    if (expression.type !== 'comparison') return this.value(expression, scope);
    if (expression.signs.length > 1 && expression.signs.includes('=')) {
      throw new Misreading(expression.place, tr('an equation has one =; put ; between statements'));
    }
    const sides = expression.operands.map((operand) => this.value(operand, scope));
    return expression.signs
      .map((sign, n) =>
        sign.startsWith('>')
          ? builder.make(Op.subtract, sides[n + 1], sides[n])
          : builder.make(Op.subtract, sides[n], sides[n + 1]),
      )
      .reduce((a, b) => builder.make(Op.max, a, b));
  }

  /** Binds the arguments of a function that is itself the surface. */
  coordinateScope(names: readonly string[] = [], place: Place): Scope {
    if (names.every((name) => this.globals.has(name))) return new Map();
    if (names.length < 3) throw new Misreading(place, tr('a surface is a function of x, y and z'));
    return new Map(names.slice(0, 3).map((name, axis) => [name, this.builder.input(axis)]));
  }

  value(expression: Expression, scope: Scope): number {
    if (++this.steps > MOST_STEPS)
      throw new InputError(
        tr('the equation expands past the limit of {0} nodes', formatCount(LIMITS.fieldNodes)),
      );
    if (++this.depth > MOST_DEPTH)
      throw new InputError(tr('the definitions are nested past the limit of {0} levels', LIMITS.nesting));
    const { builder } = this;
    let node: number;
    if (expression.type === 'number') node = builder.constant(expression.value);
    else if (expression.type === 'name')
      node = scope.get(expression.name) ?? this.named(expression.name, expression.place);
    else if (expression.type === 'negation')
      node = builder.make(Op.negate, this.value(expression.operand, scope));
    else {
      const operands: number[] = [];
      for (const operand of expression.operands) operands.push(this.value(operand, scope));
      node = this.combined(expression, operands);
    }
    this.depth--;
    return node;
  }

  private combined(expression: Extract<Expression, { operands: unknown }>, operands: number[]): number {
    const { builder } = this;
    switch (expression.type) {
      case 'chain':
        return operands.reduce((a, b, n) => {
          const sign = expression.signs[n - 1];
          return sign === '%'
            ? this.expand('mod', derivedDefinition('mod'), [a, b])
            : builder.make(CHAIN_OPS[sign], a, b);
        });
      case 'comparison':
        return expression.signs
          .map((sign, n) => this.truth(sign, operands[n], operands[n + 1]))
          .reduce((a, b) => builder.make(Op.min, a, b));
      case 'logic':
        return operands.reduce((a, b) => builder.make(expression.sign === 'and' ? Op.min : Op.max, a, b));
      case 'call': {
        const primitive = expression.builtin ? BUILTINS.get(expression.name) : undefined;
        if (primitive) {
          checkCount(expression, primitive.least, primitive.most);
          return primitive.build(builder, operands);
        }
        const definition =
          (expression.builtin ? undefined : this.definitions.get(expression.name)) ??
          derivedDefinition(expression.name);
        const count = definition.arguments?.length ?? 0;
        checkCount(expression, count, count);
        return this.expand(expression.name, definition, operands, expression.place);
      }
    }
  }

  private truth(sign: Relation, a: number, b: number): number {
    const { builder } = this;
    if (sign === '<' || sign === '>')
      return sign === '<' ? builder.make(Op.less, a, b) : builder.make(Op.less, b, a);
    if (sign === '=') return builder.make(Op.min, this.truth('<=', a, b), this.truth('>=', a, b));
    return builder.make(Op.subtract, builder.constant(1), this.truth(sign === '<=' ? '>' : '<', a, b));
  }

  private named(name: string, place: Place): number {
    const definition = this.definitions.get(name);
    if (definition?.arguments)
      throw new Misreading(place, tr('{0} is a function, and needs its arguments in brackets', name));
    if (definition) return this.expand(name, definition, [], place);
    const constant = CONSTANTS.get(name) ?? NAMED_NUMBERS.get(name);
    return (
      this.globals.get(name) ??
      (constant === undefined ? this.builder.parameter(name) : this.builder.constant(constant))
    );
  }

  private expand(name: string, definition: Definition, operands: number[], place?: Place): number {
    const key = `${name} ${operands.join()}`;
    let node = this.expanded.get(key);
    if (node !== undefined) return node;
    if (place && this.underWay.has(definition))
      throw new Misreading(place, tr('{0} is defined in terms of itself', name));
    this.underWay.add(definition);
    node = this.value(
      definition.body,
      new Map(definition.arguments?.map((argument, n) => [argument, operands[n]])),
    );
    this.underWay.delete(definition);
    this.expanded.set(key, node);
    return node;
  }
}
