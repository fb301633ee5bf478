import { FORMS, SHAPE_FUNCTIONS, signatureOf, type FormName } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

type Topics = Readonly<Record<string, readonly (readonly [example: string, meaning: string])[]>>;

const EQUATION_TOPICS: Topics = {
  [tr('Equations')]: [
    ['x^2 + y^2 = z', tr('Where both sides are equal')],
    ['x^2 + y^2 - z', tr('The same: "= 0" is implied')],
    ['x^2 + y^2 < 1', tr('A solid; inside is where it holds')],
    ['2xy + x(y + 1)', tr('Side by side multiplies')],
    ['x**2,  x.^2,  x²', tr('Powers')],
  ],
  [tr('Letters')]: [
    ['a x^2 + R = z', tr('A free letter gets a slider')],
    ['z = sin(x - t)', tr('t follows the timeline')],
    ['r = 2;  k_1 = r/3', tr('Definitions, before or after use')],
    ['f(a, b) = a^2 - b', tr('Your own function')],
    ['pi  e  phi  tau', tr('Constants')],
  ],
  [tr('Functions')]: [
    ['sin cos tan sec csc cot', tr('Also asin…, sinh…, asinh…, atan2')],
    ['exp ln log log10 log2', tr('log is natural')],
    ['sqrt cbrt pow hypot abs |x|', ''],
    ['sign floor ceil round mod', ''],
    ['min(f, g),  max(f, -g)', tr('Union; difference')],
    ['if(x < 0, a, b)', tr('With and, or')],
  ],
  [tr('Paste from')]: [
    ['\\frac{x^2}{4} + \\sqrt{y} = z', 'LaTeX'],
    ['@(x,y,z) x.^2 - y.*z', tr('MATLAB, with fimplicit3(…)')],
    ['lambda x, y, z: np.sin(x) - z', 'Python, NumPy, Sage'],
    ['Sin[x] Cos[y] == z', tr('Wolfram, with ContourPlot3D[…]')],
  ],
};

const formsWith = (test: (shapes: number, more: boolean) => boolean): [string, string][] =>
  (Object.keys(FORMS) as FormName[])
    .filter((name) =>
      test(FORMS[name].arguments.filter(({ type }) => type === 'shape').length, FORMS[name].more === true),
    )
    .map((name) => [signatureOf(name), FORMS[name].summary]);

const SHAPE_TOPICS: Topics = {
  [tr('The text')]: [
    ['r = 0.5', tr('A named number gets a slider')],
    ['toe = sphere(2 * r)', tr('Define, and then use')],
    ['[1, r, 0] + [0, 0, t]', tr('Vectors; t follows the timeline')],
    [tr('# A comment'), tr('The last line is the shape')],
    [[...SHAPE_FUNCTIONS.keys()].join(' '), tr('Also pi, degree')],
  ],
  [tr('Solids')]: formsWith((shapes) => shapes === 0),
  [tr('Changes')]: formsWith((shapes, more) => shapes === 1 && !more),
  [tr('Combinations')]: formsWith((_, more) => more),
};

export const openSyntax = (): void => showTopics(tr('Equation syntax'), EQUATION_TOPICS);
export const openShapeSyntax = (): void => showTopics(tr('Shape syntax'), SHAPE_TOPICS);

export function showTopics(heading: string, topics: Topics): void {
  const sections = Object.entries(topics).map(([title, rows]) =>
    h(
      'section',
      {},
      h('h3', {}, title),
      h(
        'dl',
        {},
        ...rows.flatMap(([example, meaning]) => [h('dt', {}, h('code', {}, example)), h('dd', {}, meaning)]),
      ),
    ),
  );
  showDialog(heading, 'controls syntax', h('div', { class: 'columns' }, ...sections));
}
