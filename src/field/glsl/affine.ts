/** Bounds on a field along a stretch of a ray, in GLSL. The arithmetic is in `shaders/affine.glsl`. */
import arithmetic from '../../../shaders/affine.glsl?raw';
import { COORDINATES, Op, operandsOf, type Graph, type Node } from '../graph.ts';
import { floatExpression, leafCode, OP_NAMES, type ParameterCode } from './plain.ts';

/** The operations that may jump or be undefined. Each has a function that says whether it does. */
const TROUBLED: readonly Op[] = [Op.sqrt, Op.log, Op.floor, Op.divide, Op.pow, Op.atan2, Op.less];

/**
 * `vec4 name(vec3 p, vec3 reach)`, for the points `p + ε · reach` with ε from −1 to 1. The value there lies within `z` of
 * `x + ε · y`. `w` is 1 where it may jump, 2 where it is undefined throughout, and otherwise 0.
 */
export function glslAffine(
  name: string,
  { nodes, outputs: [output] }: Graph,
  parameter: ParameterCode,
): string {
  const [names, troubles, lines]: string[][] = [[], [], []];
  const varies: boolean[] = [];
  const form = (n: number): string => (varies[n] ? names[n] : `exactly(${names[n]})`);
  const declare = (type: string, code: string): string => {
    lines.push(`  ${type} v${lines.length} = ${code};\n`);
    return `v${lines.length - 1}`;
  };

  function expression(node: Node): string {
    const { op, a, b } = node;
    if (op === Op.multiply && varies[a] !== varies[b])
      return varies[a] ? `scaled(${names[a]}, ${names[b]})` : `scaled(${names[b]}, ${names[a]})`;
    if (op === Op.divide && !varies[b]) return `scaled(${names[a]}, 1.0 / ${names[b]})`;
    return op === Op.add
      ? `${form(a)} + ${form(b)}`
      : `${OP_NAMES[op]}Of(${operandsOf(node).map(form).join(', ')})`;
  }

  function trouble(node: Node): string {
    const { op, a, b, c } = node;
    const inherited = (op === Op.select ? [a] : operandsOf(node)).map((operand) => troubles[operand]);
    const own =
      op === Op.select
        ? `selectTrouble(${form(a)}, ${troubles[b] || '0.0'}, ${troubles[c] || '0.0'})`
        : TROUBLED.includes(op) && (op !== Op.divide || varies[b])
          ? `${OP_NAMES[op]}Trouble(${operandsOf(node).map(form).join(', ')})`
          : '';
    const all = [...new Set([...inherited, own])].filter(Boolean);
    return own || all.length > 1
      ? declare(
          'float',
          all.reduce((p, q) => `max(${p}, ${q})`),
        )
      : (all.at(0) ?? '');
  }

  for (const node of nodes) {
    const { op, a } = node;
    const own = op === Op.input ? a < COORDINATES : operandsOf(node).some((operand) => varies[operand]);
    if (op > Op.input)
      names.push(own ? declare('vec3', expression(node)) : declare('float', floatExpression(node, names)));
    else
      names.push(
        own ? declare('vec3', `vec3(p.${'xyz'[a]}, reach.${'xyz'[a]}, 0.0)`) : leafCode(node, parameter),
      );
    troubles.push(
      op > Op.input && (own || TROUBLED.includes(op) || operandsOf(node).some((n) => troubles[n]))
        ? trouble(node)
        : '',
    );
    varies.push(own);
  }
  return `${arithmetic}\nvec4 ${name}(vec3 p, vec3 reach) {\n${lines.join('')}  return vec4(${form(output)}, ${troubles[output] || '0.0'});\n}\n`;
}
