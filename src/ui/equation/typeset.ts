import { GREEK, type Expression, type Understood } from '../../field/index.ts';
import { tr } from '../../language/index.ts';

/** Beyond this many elements, typesetting would slow typing, and nobody could read it. */
const MOST_ELEMENTS = 3000;

const LETTERS = new Map([...GREEK].map(([letter, name]) => [name, letter]));
const SIGNS: Readonly<Partial<Record<string, string>>> = { '-': '−', '<=': '≤', '>=': '≥', '%': 'mod' };
const FENCES: Readonly<Partial<Record<string, string>>> = { abs: '||', floor: '⌊⌋', ceil: '⌈⌉' };

const Level = { logic: 0, sum: 1, product: 2, power: 3, atom: 4 };

function m(tag: string, ...children: (Node | string)[]): Element {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', tag);
  for (const child of children) element.append(child);
  return element;
}

const row = (children: Node[]): Element =>
  children.reduce<Element>((whole, child) => (whole.append(child), whole), m('mrow'));
const sign = (text: string): Element => m('mo', SIGNS[text] ?? text);
const fenced = (inner: Node, [open, close] = '()'): Element =>
  m('mrow', m('mo', open), inner, m('mo', close));
const listed = (items: Node[]): Element =>
  fenced(row(items.flatMap((item, n) => (n > 0 ? [sign(','), item] : [item]))));

function name(text: string): Element {
  const [stem, subscript] = text.split('_') as [string, string?];
  const letter = m('mi', LETTERS.get(stem) ?? stem);
  return subscript === undefined
    ? letter
    : m('msub', letter, m(/^\d+$/.test(subscript) ? 'mn' : 'mi', subscript));
}

function levelOf(expression: Expression): number {
  if (expression.type === 'chain') return '+-'.includes(expression.signs[0]) ? Level.sum : Level.product;
  if (expression.type === 'call')
    return expression.name === 'pow' && expression.builtin ? Level.power : Level.atom;
  return expression.type === 'negation'
    ? Level.sum
    : expression.type === 'logic' || expression.type === 'comparison'
      ? Level.logic
      : Level.atom;
}

const atLeast = (expression: Expression, level: number): Element =>
  levelOf(expression) < level ? fenced(typeset(expression)) : typeset(expression);

/** A division takes all that stands before it as its numerator, which is how it is worked out. */
function product(operands: readonly Expression[], signs: readonly string[]): Element {
  let factors = [
    signs[0] === '/'
      ? typeset(operands[0])
      : atLeast(operands[0], operands[0].type === 'negation' ? Level.sum : Level.product),
  ];
  signs.forEach((operator, n) => {
    const next = operands[n + 1];
    const startsWithNumber =
      next.type === 'number' ||
      (next.type === 'call' && next.name === 'pow' && next.operands[0].type === 'number');
    if (operator === '/') factors = [m('mfrac', row(factors), typeset(next))];
    else
      factors.push(
        operator === '%' ? sign('%') : startsWithNumber ? sign('·') : m('mtext', '\u2009'),
        atLeast(next, Level.product),
      );
  });
  return row(factors);
}

function call({ name: own, builtin, operands }: Extract<Expression, { type: 'call' }>): Element {
  if (builtin && own === 'pow') return m('msup', atLeast(operands[0], Level.atom), typeset(operands[1]));
  if (builtin && own === 'sqrt') return m('msqrt', typeset(operands[0]));
  const fence = builtin ? FENCES[own] : undefined;
  return fence ? fenced(typeset(operands[0]), fence) : m('mrow', name(own), listed(operands.map(typeset)));
}

function typeset(expression: Expression): Element {
  switch (expression.type) {
    case 'number':
      return m('mn', String(expression.value));
    case 'name':
      return name(expression.name);
    case 'negation':
      return m('mrow', sign('-'), atLeast(expression.operand, Level.product));
    case 'call':
      return call(expression);
    default: {
      const { operands } = expression;
      if (expression.type === 'chain' && levelOf(expression) === Level.product)
        return product(operands, expression.signs);
      const between = (n: number): string =>
        expression.type === 'logic' ? (expression.sign === 'and' ? '∧' : '∨') : expression.signs[n - 1];
      const level = (n: number): number =>
        expression.type === 'logic'
          ? Level.logic
          : expression.type === 'chain' && n > 0
            ? Level.product
            : Level.sum;
      const fence = (operand: Expression, n: number): Element =>
        operand.type === 'logic' ? fenced(typeset(operand)) : atLeast(operand, level(n));
      return row(
        operands.flatMap((operand, n) =>
          n > 0 ? [sign(between(n)), fence(operand, n)] : [fence(operand, n)],
        ),
      );
    }
  }
}

function sizeOf(expression: Expression): number {
  const parts =
    expression.type === 'negation'
      ? [expression.operand]
      : 'operands' in expression
        ? expression.operands
        : [];
  return parts.reduce((sum, part) => sum + sizeOf(part), 1);
}

/** The statements as MathML, with every bracket that the reading implies. */
export function typesetStatements({ statements }: Understood): Element[] {
  if (statements.reduce((sum, { body }) => sum + sizeOf(body), 0) > MOST_ELEMENTS)
    return [m('math', m('mtext', tr('Understood, but too long to typeset.')))];
  return statements.map(({ name: own, arguments: given, body }) => {
    const left = own === undefined ? [] : [name(own), ...(given ? [listed(given.map(name))] : []), sign('=')];
    const right = own === undefined && levelOf(body) > Level.logic ? [sign('='), m('mn', '0')] : [];
    const math = m('math', ...left, typeset(body), ...right);
    math.setAttribute('displaystyle', 'true');
    return math;
  });
}
