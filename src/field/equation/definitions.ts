import { tr } from '../../language/index.ts';
import { Misreading } from '../misreading.ts';
import { FUNCTION_NAMES } from './functions.ts';
import { splitOutsideBrackets } from './statements.ts';
import { closerOf, isSign, opens, type Token } from './tokens.ts';
import { argumentNames, peelLambda, peelPlotter, type RangeTokens } from './wrappers.ts';

/** Something with a body: an equation, or with a `name` a definition. */
export interface Statement {
  readonly name?: string;
  /** Of a function. An equation may have them too, as the names of its coordinates. */
  readonly arguments?: readonly string[];
  readonly head: Token;
  readonly body: readonly Token[];
  readonly ranges?: readonly RangeTokens[];
}

const plain = ({ text }: Token): string => text.replace('\\', '');

function asDefinition(tokens: readonly Token[]): Statement | undefined {
  const [head] = tokens;
  const equals = opens(tokens[1]) ? closerOf(tokens, 1) + 1 : 1;
  if (head.kind !== 'word' || !isSign(tokens[equals], '=') || FUNCTION_NAMES.has(plain(head).toLowerCase()))
    return undefined;
  const listed = equals > 1 ? argumentNames(tokens.slice(2, equals - 1)) : undefined;
  if (equals > 1 && !listed) return undefined;
  const right = tokens.slice(equals + 1);
  if (right.length === 0) throw new Misreading(tokens[equals], tr('nothing follows this ='));
  const lambda = peelLambda(right);
  return { name: plain(head), arguments: lambda?.names ?? listed, head, body: lambda?.body ?? right };
}

function asEquation(tokens: readonly Token[], ranges?: RangeTokens[]): Statement {
  const lambda = peelLambda(tokens);
  return { arguments: lambda?.names, head: tokens[0], body: lambda?.body ?? tokens, ranges };
}

/** Tells definitions from equations. `coordinates` holds the letters x, y and z, or their capitals. */
export function classify(statements: readonly (readonly Token[])[], coordinates: string): Statement[] {
  const uses = new Map<string, Set<number>>();
  statements.forEach((tokens, n) => {
    for (const token of tokens)
      if (token.kind === 'word') uses.set(plain(token), (uses.get(plain(token)) ?? new Set<number>()).add(n));
  });
  const defined = new Set<string>();
  return statements.map((tokens) => {
    const plot = peelPlotter(tokens);
    if (plot) return asEquation(plot.tokens, plot.ranges);
    const definition = asDefinition(tokens);
    if (definition?.name === undefined) return asEquation(tokens);
    const { name, body } = definition;

    const letters = Array.from(name.split('_')[0], (letter) => coordinates.includes(letter));
    const isProduct =
      !name.includes('_') &&
      (letters.every(Boolean) ||
        (letters.some(Boolean) && uses.get(name)?.size === 1 && !definition.arguments));
    // Once a name has its meaning, `name = 0` is an equation.
    if (isProduct || defined.has(name)) return asEquation(tokens);
    // `f(x, y, z) = … = 0` names the equation that follows.
    if (splitOutsideBrackets(body, (n) => isSign(body[n], '=')).length === 2)
      return { ...definition, name: undefined };
    // Nothing calls it, and it is no surface: `sni(x) = z` is a slip, and `a(x) = z` a product.
    const count = definition.arguments?.length ?? 3;
    const isCalled = (): boolean =>
      uses.get(name)?.size !== 1 || [...uses].some(([word]) => word !== name && word.endsWith(name));
    if ((count < 2 || (count < 3 && name.length > 2)) && !isCalled()) return asEquation(tokens);
    defined.add(name);
    return definition;
  });
}
