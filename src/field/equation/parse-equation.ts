import { vectorAt, type Bounds } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { CLOCK, type Field } from '../field.ts';
import { GraphBuilder } from '../graph.ts';
import { classify, type Statement } from './definitions.ts';
import { Misreading, readText } from '../misreading.ts';
import { FUNCTION_NAMES } from './functions.ts';
import { Lowering, type Definition } from './lowering.ts';
import { parseExpression } from './parser.ts';
import { splitStatements } from './statements.ts';
import type { Expression } from './syntax.ts';
import { isSign, tokenize, type Token } from './tokens.ts';
import { splitWords } from './words.ts';

export interface Understood {
  readonly field: Field;
  /** In the order of the text. The surface is the one without a name. */
  readonly statements: readonly (Definition & { readonly name?: string })[];
}

/** The letters of `exp` and `max` are no coordinates. */
const FUNCTION_PATTERN = new RegExp(
  [...FUNCTION_NAMES.keys()].filter((name) => /[xyz]/.test(name)).join('|'),
  'gi',
);

/** Capitals stand in where the small letters do not occur, but for names that the text defines. */
function coordinatesIn(statements: readonly (readonly Token[])[]): string {
  const defined = new Set(
    statements
      .filter((tokens) => isSign(tokens[1], '=') && /[^xyz]/i.test(tokens[0].text))
      .map(([{ text }]) => text),
  );
  const letters = (tokens: readonly Token[]): string[] =>
    tokens
      .filter(({ kind, text }) => kind === 'word' && !defined.has(text) && !/plot|implicit/i.test(text))
      .map(({ text }) => text.split('_')[0].replace(FUNCTION_PATTERN, ''));
  const all = statements.flatMap(letters).join('');
  return /[XYZ]/.test(all) && !/[xyz]/.test(all) ? 'XYZ' : 'xyz';
}

/** The one equation, or where there is none, the one definition that nothing uses. */
function surfaceAmong(
  statements: readonly Statement[],
  used: ReadonlySet<string>,
  varies: (statement: Statement) => boolean,
): Statement {
  const equations = statements.filter(({ name }) => name === undefined);
  const unused = statements.filter(({ name }) => name !== undefined && !used.has(name));
  const candidates =
    equations.length > 0
      ? equations
      : unused.length > 1 && unused.some(varies)
        ? unused.filter(varies)
        : unused;
  if (candidates.length > 1)
    throw new Misreading(
      candidates[1].head,
      tr('this is a second equation; keep one, or combine them with min or max'),
    );
  if (candidates.length === 0)
    throw new Misreading(
      statements[0].head,
      tr('there are only definitions, each used by another; add an equation'),
    );
  return candidates[0];
}

function boundsOf(
  { ranges = [] }: Statement,
  axes: readonly string[],
  valueOf: (tokens: Token[], head: Token) => number | undefined,
  head: Token,
): Bounds | undefined {
  if (ranges.length === 0) return undefined;
  const ends = [0, 1, 2].map((axis) => {
    const range =
      ranges.find(({ variable }) => variable?.text === axes[axis]) ?? ranges.at(axis) ?? ranges[0];
    const [low, high] = [0, 1].map((end) => valueOf(range.ends[end], head));
    if (low !== undefined && high !== undefined && Number.isFinite(high - low) && low < high)
      return [low, high];
    throw new Misreading(
      range.ends[0].at(0) ?? head,
      tr('the range of {0} must run from one number up to a larger one', axes[axis]),
    );
  });
  const [min, max] = [0, 1].map((end) =>
    vectorAt(
      ends.map((range) => range[end]),
      0,
    ),
  );
  return { min, max };
}

function read(text: string, letters?: string): Understood {
  const tokenLists = splitStatements(tokenize(text));
  if (tokenLists.length === 0)
    throw new Misreading({ start: 0, end: text.length }, tr('there is no equation; try x^2 + y^2 + z^2 = 1'));
  const coordinates = letters ?? coordinatesIn(tokenLists);
  const statements = classify(tokenLists, coordinates);
  const defined = new Set(statements.flatMap(({ name }) => name ?? []));
  const functions = new Set(statements.flatMap(({ name, arguments: own }) => (own && name) ?? []));

  const used = new Set<string>();
  const parse = (tokens: readonly Token[], head: Token, own: readonly string[] = []): Expression => {
    const split = splitWords(tokens, { coordinates, defined, arguments: own });
    for (const { kind, text } of split) if (kind === 'name' && !own.includes(text)) used.add(text);
    return parseExpression(split, (name) => functions.has(name) && !own.includes(name), head);
  };
  const bodies = new Map(
    statements.map((statement) => [statement, parse(statement.body, statement.head, statement.arguments)]),
  );
  const definitions = new Map<string, Definition>();
  for (const [{ name, arguments: own }, body] of bodies)
    if (name !== undefined) definitions.set(name, { arguments: own, body });

  const builder = new GraphBuilder();
  const globals = new Map<string, number>();
  const lowering = new Lowering(builder, definitions, globals);
  const variables = statements.flatMap(({ ranges = [] }) =>
    ranges.flatMap(({ variable }) => variable?.text ?? []),
  );
  const axes =
    variables.length === 3 && variables.some((name) => !coordinates.includes(name))
      ? variables
      : Array.from(coordinates);
  axes.forEach((name, axis) => globals.set(name, builder.input(axis)));
  // Where no coordinate occurs by itself, x₁, x₂ and x₃ stand for them.
  const indexed = ['x_1', 'x_2', 'x_3'];
  if (!axes.some((name) => used.has(name)) && indexed.every((name) => used.has(name)))
    indexed.forEach((name, axis) => globals.set(name, builder.input(axis)));
  if (/==|[A-Z][a-z]+\[/.test(text)) globals.set('E', builder.constant(Math.E));

  // In the order of the text, so that a long list of definitions is not taken for deep nesting.
  const values = new Map<Statement, number>();
  for (const statement of statements) {
    const { name, head } = statement;
    if (name !== undefined && !statement.arguments)
      values.set(statement, lowering.value({ type: 'name', name, place: head }, new Map()));
  }
  const surface = surfaceAmong(
    statements,
    used,
    (statement) => builder.valueOf(values.get(statement) ?? builder.input(0)) === undefined,
  );
  const root = lowering.field(
    bodies.get(surface) as Expression,
    lowering.coordinateScope(surface.arguments, surface.head),
  );
  const bounds = boundsOf(
    surface,
    axes,
    (tokens, head) => builder.valueOf(lowering.value(parse(tokens, head), new Map())),
    surface.head,
  );

  const graph = builder.finish([root]);
  const parameters = Object.fromEntries(graph.parameters.map((name) => [name, name === CLOCK ? 0 : 1]));
  return {
    field: { parameters, ...(bounds && { bounds }), graph },
    statements: [...bodies].map(([statement, body]) =>
      statement === surface ? { body } : { name: statement.name, arguments: statement.arguments, body },
    ),
  };
}

/** Whatever the text, this gives a field or throws a `TextError`. `letters` names the coordinates. */
export const understand = (text: string, letters?: string): Understood =>
  readText(text, () => read(text, letters));

/** Reads an equation in any dialect. Throws an error that gives the line and the column. */
export const parseEquation = (text: string): Field => understand(text).field;

/** The value of an expression, which may start with `z =` or `x(u, v) =`. */
export function parseFormula(text: string, letters = 'xyz'): Field {
  // Blanking the left side keeps the places in errors true.
  return understand(
    text.replace(/^\s*[xyz]\s*(\([a-z,\s]*\))?\s*=/, (left) => left.replace(/./g, ' ')),
    letters,
  ).field;
}
