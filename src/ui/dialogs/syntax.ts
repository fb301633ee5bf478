import { FORMS, SHAPE_FUNCTIONS, signatureOf, type FormName } from '../../field/index.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

type Topics = Readonly<Record<string, readonly (readonly [example: string, meaning: string])[]>>;

const EQUATION_TOPICS: Topics = {
  Equations: [
    ['x^2 + y^2 = z', 'Where both sides are equal'],
    ['x^2 + y^2 - z', 'The same: "= 0" is implied'],
    ['x^2 + y^2 < 1', 'A solid; inside is where it holds'],
    ['2xy + x(y + 1)', 'Side by side multiplies'],
    ['x**2,  x.^2,  x²', 'Powers'],
  ],
  Letters: [
    ['a x^2 + R = z', 'A free letter gets a slider'],
    ['z = sin(x - t)', 't follows the timeline'],
    ['r = 2;  k_1 = r/3', 'Definitions, before or after use'],
    ['f(a, b) = a^2 - b', 'Your own function'],
    ['pi  e  phi  tau', 'Constants'],
  ],
  Functions: [
    ['sin cos tan sec csc cot', 'Also asin…, sinh…, asinh…, atan2'],
    ['exp ln log log10 log2', 'log is natural'],
    ['sqrt cbrt pow hypot abs |x|', ''],
    ['sign floor ceil round mod', ''],
    ['min(f, g),  max(f, -g)', 'Union; difference'],
    ['if(x < 0, a, b)', 'With and, or'],
  ],
  'Paste from': [
    ['\\frac{x^2}{4} + \\sqrt{y} = z', 'LaTeX'],
    ['@(x,y,z) x.^2 - y.*z', 'MATLAB, with fimplicit3(…)'],
    ['lambda x, y, z: np.sin(x) - z', 'Python, NumPy, Sage'],
    ['Sin[x] Cos[y] == z', 'Wolfram, with ContourPlot3D[…]'],
  ],
};

const formsWith = (test: (shapes: number, more: boolean) => boolean): [string, string][] =>
  (Object.keys(FORMS) as FormName[])
    .filter((name) =>
      test(FORMS[name].arguments.filter(({ type }) => type === 'shape').length, FORMS[name].more === true),
    )
    .map((name) => [signatureOf(name), FORMS[name].summary]);

const SHAPE_TOPICS: Topics = {
  'The text': [
    ['r = 0.5', 'A named number gets a slider'],
    ['toe = sphere(2 * r)', 'Define, and then use'],
    ['[1, r, 0] + [0, 0, t]', 'Vectors; t follows the timeline'],
    ['# A comment', 'The last line is the shape'],
    [[...SHAPE_FUNCTIONS.keys()].join(' '), 'Also pi, degree'],
  ],
  Solids: formsWith((shapes) => shapes === 0),
  Changes: formsWith((shapes, more) => shapes === 1 && !more),
  Combinations: formsWith((_, more) => more),
};

export const openSyntax = (): void => showTopics('Equation syntax', EQUATION_TOPICS);
export const openShapeSyntax = (): void => showTopics('Shape syntax', SHAPE_TOPICS);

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
