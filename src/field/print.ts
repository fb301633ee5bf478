import { COORDINATES, Op, operandsOf, type Graph } from './graph.ts';

const INFIX: Partial<Record<Op, [sign: string, level: number]>> = {
  [Op.add]: [' + ', 1],
  [Op.subtract]: [' - ', 1],
  [Op.multiply]: ['*', 2],
  [Op.divide]: ['/', 2],
};
const [POWER, ATOM] = [3, 4];

/** A longer term gets a name of its own, which also keeps the nesting shallow. */
const LONGEST_TERM = 120;

/** A shorter one is written out wherever it is used. */
const LONGEST_REPEAT = 12;

/**
 * Lines of the equation language that define `name` as the graph's value. Shared terms become `name_1`,
 * `name_2` and so on. `parameters` are the names to write for the graph's own.
 */
export function printDefinition(
  { nodes, outputs: [output] }: Graph,
  name: string,
  parameters: readonly string[],
): string[] {
  const uses = new Uint32Array(nodes.length);
  for (const node of nodes) for (const operand of operandsOf(node)) uses[operand]++;
  const lines: string[] = [];
  const terms: { text: string; level: number }[] = [];
  const operand = (n: number, level: number): string =>
    terms[n].level < level ? `(${terms[n].text})` : terms[n].text;

  nodes.forEach((node, n) => {
    const { op, a, b } = node;
    const infix = INFIX[op];
    let term = { text: '', level: ATOM };
    if (op === Op.constant)
      term = Number.isFinite(a)
        ? { text: String(a), level: a < 0 ? 1 : ATOM }
        : { text: `${Math.sign(a) || 0}/0`, level: 1 };
    else if (op === Op.input) term.text = a < COORDINATES ? 'xyz'[a] : parameters[a - COORDINATES];
    else if (infix)
      term = { text: operand(a, infix[1]) + infix[0] + operand(b, infix[1] + 1), level: infix[1] };
    else if (op === Op.negate) term = { text: `-${operand(a, POWER)}`, level: 1 };
    else if (op === Op.square) term = { text: `${operand(a, ATOM)}^2`, level: POWER };
    else if (op === Op.less) term.text = `(${terms[a].text} < ${terms[b].text})`;
    else
      term.text = `${op === Op.select ? 'if' : Object.keys(Op)[op]}(${operandsOf(node)
        .map((each) => terms[each].text)
        .join(', ')})`;

    if (n !== output && op > Op.input && term.text.length > (uses[n] > 1 ? LONGEST_REPEAT : LONGEST_TERM)) {
      lines.push(`${name}_${lines.length + 1} = ${term.text}`);
      term = { text: `${name}_${lines.length}`, level: ATOM };
    }
    terms.push(term);
  });
  return [...lines, `${name} = ${terms[output].text}`];
}
