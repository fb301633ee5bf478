/** The forms of the shape language. The type check, completion, the reference and the library all read this table. */

import { tr, type Phrase } from '../../language/index.ts';

export type ValueType = 'number' | 'vector' | 'shape';

/** What an argument's parts must be. A direction must not be zero as a whole. */
export type Rule = 'positive' | 'size' | 'color' | 'direction';

export interface Argument {
  readonly name: string;
  readonly type: ValueType;
  readonly rule?: Rule;
  readonly optional?: boolean;
  /** What completion fills in. */
  readonly example: string;
}

export interface Form {
  readonly arguments: readonly Argument[];
  /** Whether the last argument may be repeated. */
  readonly more?: boolean;
  readonly summary: string;
}

const number = (name: string, example: string, rule?: Rule): Argument => ({
  name,
  type: 'number',
  example,
  rule,
});
const vector = (name: string, parts: string, rule?: Rule): Argument => ({
  name,
  type: 'vector',
  example: `[${parts}]`,
  rule,
});
const shape = (name: string, example: string): Argument => ({ name, type: 'shape', example });
const [s, a, b] = [
  shape('shape', 'sphere(0.5)'),
  shape('a', 'box([1, 0.5, 0.5])'),
  shape('b', 'sphere(0.75)'),
];
const [radius, blend] = [number('radius', '0.5', 'size'), number('blend', '0.3', 'size')];
const halfSizes = vector('halfSizes', '1, 0.75, 0.75', 'size');
const rotation = (axis: string): Form => ({
  arguments: [number('angle', 'pi / 4'), s],
  summary: tr('Turned about {0}, in radians', axis),
});

const TABLE = {
  point: { arguments: [], summary: tr('The origin, to inflate or extrude') },
  sphere: { arguments: [radius], summary: tr('A ball') },
  box: { arguments: [halfSizes], summary: tr('A box') },
  roundbox: { arguments: [radius, halfSizes], summary: tr('A box with round edges') },
  cylinder: { arguments: [radius, number('halfHeight', '1', 'size')], summary: tr('Along y') },
  torus: {
    arguments: [number('ringRadius', '1', 'size'), number('tubeRadius', '0.3', 'size')],
    summary: tr('Around y'),
  },
  capsule: {
    arguments: [radius, vector('from', '0, -1, 0'), vector('to', '0, 1, 0')],
    summary: tr('A rod with round ends'),
  },
  plane: {
    arguments: [vector('normal', '1, 0, 0', 'direction'), number('offset', '0')],
    summary: tr('All that lies behind a plane'),
  },
  translate: { arguments: [vector('offset', '1, 0, 0'), s], summary: tr('Moved') },
  scale: { arguments: [number('factor', '2', 'positive'), s], summary: tr('Enlarged about the origin') },
  rotateX: rotation('x'),
  rotateY: rotation('y'),
  rotateZ: rotation('z'),
  inflate: { arguments: [number('distance', '0.1'), s], summary: tr('Grown all around') },
  extrude: { arguments: [halfSizes, s], summary: tr('Pulled apart at the origin') },
  shell: {
    arguments: [number('thickness', '0.1', 'size'), s],
    summary: tr('A hollow wall along its surface'),
  },
  mirror: { arguments: [vector('normal', '1, 0, 0', 'direction'), s], summary: tr('With its mirror image') },
  repeat: {
    arguments: [
      vector('spacing', '1.5, 0, 0', 'size'),
      { ...vector('counts', '3, 1, 1', 'size'), optional: true },
      s,
    ],
    summary: tr('Copies; without counts, endless'),
  },
  color: {
    arguments: [vector('rgb', '0.9, 0.3, 0.3', 'color'), s],
    summary: tr('Painted, with parts from 0 to 1'),
  },
  union: { arguments: [s], more: true, summary: tr('All of them') },
  intersection: { arguments: [s], more: true, summary: tr('What they share') },
  difference: { arguments: [a, b], more: true, summary: tr('The first without the others') },
  smoothUnion: { arguments: [blend, a, b], more: true, summary: tr('Joined with a fillet') },
  smoothIntersection: { arguments: [blend, a, b], more: true, summary: tr('What they share, rounded') },
  smoothDifference: { arguments: [blend, a, b], more: true, summary: tr('Cut, with a rounded rim') },
} satisfies Record<string, Form>;

export type FormName = keyof typeof TABLE;
export const FORMS: Readonly<Record<FormName, Form>> = TABLE;

/** As in `repeat(spacing, counts?, shape)`. */
export function signatureOf(name: FormName): string {
  const names = FORMS[name].arguments.map((each) => each.name + (each.optional ? '?' : ''));
  return names.length === 0 ? name : `${name}(${names.join(', ')}${FORMS[name].more ? '…' : ''})`;
}

/** What each of so many arguments stands for, or `undefined` if that is the wrong number. */
export function argumentsFor(name: FormName, count: number): Argument[] | undefined {
  const { arguments: all, more } = FORMS[name];
  const listed = count < all.length ? all.filter(({ optional }) => !optional) : all;
  if (count < listed.length || (count > listed.length && !more)) return undefined;
  return Array.from({ length: count }, (_, n) => listed[Math.min(n, listed.length - 1)]);
}

const RULES: Readonly<Record<Rule, [holds: (parts: readonly number[]) => boolean, demand: Phrase]>> = {
  positive: [(parts) => parts.every((part) => part > 0), 'must be above zero'],
  size: [(parts) => parts.every((part) => part >= 0), 'must not be negative'],
  color: [(parts) => parts.every((part) => part >= 0 && part <= 1), 'must have parts from 0 to 1'],
  direction: [(parts) => parts.some((part) => part !== 0), 'must not be zero'],
};

/** What is wrong with an argument's value, if anything is. */
export function faultOf(
  form: FormName,
  { name, rule }: Argument,
  parts: readonly number[],
): string | undefined {
  const demand: Phrase | false | undefined = !parts.every((part) => Math.abs(part) <= 1e30)
    ? 'must be finite'
    : rule && !RULES[rule][0](parts) && RULES[rule][1];
  const shown = parts.map((part) => Number(part.toPrecision(6))).join(', ');
  return demand
    ? tr('the {0} of {1} {2}, but is {3}', name, form, tr(demand), parts.length > 1 ? `[${shown}]` : shown)
    : undefined;
}
