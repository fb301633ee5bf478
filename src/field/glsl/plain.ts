/** The GLSL back end. It writes one line per node, in code that suits WebGL 1, WebGL 2 and desktop GLSL alike. */
import { COORDINATES, Op, operandsOf, type Graph, type Node } from '../graph.ts';

const LARGEST_FLOAT = 3e38;

/** GLSL has no way to write NaN, so what is undefined has any value there. */
export function glslNumber(value: number): string {
  const held = Math.fround(Math.max(-LARGEST_FLOAT, Math.min(LARGEST_FLOAT, value || 0)));
  const digits = [7, 8, 9]
    .map((count) => Number(held.toPrecision(count)))
    .find((each) => Math.fround(each) === held);
  const text = String(Math.abs(held) < 1e-37 ? 0 : digits).replace(/^(-?\d+)$/, '$1.0');
  return held < 0 ? `(${text})` : text;
}

const EXPRESSIONS: Readonly<Partial<Record<Op, (a: string, b: string, c: string) => string>>> = {
  [Op.negate]: (a) => `-${a}`,
  [Op.square]: (a) => `${a} * ${a}`,
  [Op.add]: (a, b) => `${a} + ${b}`,
  [Op.subtract]: (a, b) => `${a} - ${b}`,
  [Op.multiply]: (a, b) => `${a} * ${b}`,
  [Op.divide]: (a, b) => `${a} / ${b}`,
  [Op.pow]: (a, b) => `pow(abs(${a}), ${b}) * (${a} < 0.0 && mod(${b}, 2.0) == 1.0 ? -1.0 : 1.0)`,
  [Op.atan2]: (a, b) => `atan(${a}, ${b})`,
  [Op.less]: (a, b) => `float(${a} < ${b})`,
  [Op.select]: (a, b, c) => `${a} != 0.0 ? ${b} : ${c}`,
};

export const OP_NAMES = Object.keys(Op);

export function floatExpression(node: Node, names: readonly string[]): string {
  const operands = operandsOf(node).map((operand) => names[operand]);
  return (
    EXPRESSIONS[node.op]?.(operands[0], operands[1], operands[2]) ??
    `${OP_NAMES[node.op]}(${operands.join(', ')})`
  );
}

/** The GLSL for a graph's parameter of this number. A parameter's own name is a user's text, and never appears. */
export type ParameterCode = (index: number) => string;

export const leafCode = ({ op, a }: Node, parameter: ParameterCode): string =>
  op === Op.constant ? glslNumber(a) : a < COORDINATES ? `p.${'xyz'[a]}` : parameter(a - COORDINATES);

/** A function of `vec3 p` and any `more` arguments, which needs no other. It returns a float, or for four outputs a `vec4`. */
export function glslFunction(
  name: string,
  { nodes, outputs }: Graph,
  parameter: ParameterCode,
  more = '',
): string {
  const [names, lines]: string[][] = [[], []];
  for (const node of nodes) {
    const own = node.op <= Op.input ? leafCode(node, parameter) : `v${lines.length}`;
    if (node.op > Op.input) lines.push(`  float ${own} = ${floatExpression(node, names)};\n`);
    names.push(own);
  }
  const results = outputs.map((output) => names[output]).join(', ');
  const [type, result] =
    outputs.length > 1 ? [`vec${outputs.length}`, `vec${outputs.length}(${results})`] : ['float', results];
  return `${type} ${name}(vec3 p${more}) {\n${lines.join('')}  return ${result};\n}\n`;
}
