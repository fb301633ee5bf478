import { InputError, rounded, within } from '../../base/index.ts';
import { insertObjects } from '../../editor/index.ts';
import { float64Evaluator, inputsOf, parseFormula } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { asNewcomers, splineObject } from '../../scene/index.ts';
import { checkPoint, interpolate, perDirection } from '../../spline/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showForm } from './dialog.ts';
import { numberInput, positiveNumberIn } from './number-input.ts';

interface Kind {
  readonly title: string;
  /** The two variables, and a third that is never given. */
  readonly letters: string;
  readonly formulas: Readonly<Record<string, string>>;
  readonly ranges: readonly (readonly [string, string])[];
}

const GRAPH: Kind = {
  title: tr('New sheet from z = f(x, y)'),
  letters: 'xyz',
  formulas: { z: 'cos(x) sin(y)' },
  ranges: [
    ['-3', '3'],
    ['-3', '3'],
  ],
};
const PARAMETRIC: Kind = {
  title: tr('New sheet from x, y, z of (u, v)'),
  letters: 'uvw',
  formulas: { x: '(2 + v cos(u/2)) cos(u)', y: '(2 + v cos(u/2)) sin(u)', z: 'v sin(u/2)' },
  ranges: [
    ['0', '2pi'],
    ['-0.7', '0.7'],
  ],
};

function evaluatorOf(
  { value, ariaLabel }: HTMLInputElement,
  letters: string,
): (a: number, b: number) => number {
  return within(ariaLabel ?? '', () => {
    const field = parseFormula(value, letters);
    const free = Object.keys(field.parameters).at(0);
    if (free !== undefined) throw new InputError(tr('{0} has no value; add "; {1} = 1"', free, free));
    const evaluate = float64Evaluator(field.graph, inputsOf(field));
    return (a, b) => evaluate(a, b, NaN)[0];
  });
}

function openFormulaSheet({ editor }: App, { title, letters, formulas, ranges }: Kind): void {
  const text = (label: string, value: string): HTMLInputElement =>
    h('input', { value, 'aria-label': label, autocomplete: 'off', spellcheck: 'false' });
  const cells: Node[] = [];
  const inputs = Object.entries(formulas).map(([name, formula]) => {
    const input = Object.assign(text(tr('Formula for {0}', name), formula), { className: 'wide' });
    cells.push(h('span', {}, `${name}(${letters[0]}, ${letters[1]})`), input);
    return input;
  });
  const ends = ranges.map((range, d) => {
    const pair = range.map((value, end) => text(`${letters[d]} ${tr(end ? 'to' : 'from')}`, value));
    cells.push(h('span', {}, tr('{0} from, to', letters[d])), ...pair);
    return pair;
  });
  const counts = perDirection((d) => numberInput(tr('Points along {0}', letters[d]), 12));
  cells.push(h('span', {}, tr('Points')), ...counts);

  showForm(title, tr('Create'), [h('div', { class: 'grid' }, ...cells)], () => {
    const evaluators = inputs.map((input) => evaluatorOf(input, letters));
    const [[a0, a1], [b0, b1]] = ends.map((pair) =>
      pair.map((input) => evaluatorOf(input, letters)(NaN, NaN)),
    );
    if (!(a0 < a1 && b0 < b1))
      throw new InputError(tr('each range must run from a number up to a larger one'));
    const size = perDirection((d) => positiveNumberIn(counts[d]));
    const surface = interpolate(
      size,
      perDirection((d) => Math.max(1, Math.min(3, Math.floor(size[d]) - 1))),
      (u, v) => {
        const [a, b] = [a0 + u * (a1 - a0), b0 + v * (b1 - b0)];
        const point = [a, b, ...evaluators.map((evaluate) => evaluate(a, b))].slice(-3);
        within(tr('at ({0}, {1})', rounded(a, 4), rounded(b, 4)), () => checkPoint(point));
        return point;
      },
    );
    insertObjects(
      editor,
      tr('New sheet'),
      asNewcomers(editor.state.scene, [splineObject(surface, { id: '', name: tr('Sheet') })]),
    );
  });
}

export const openGraphSheet = (app: App): void => openFormulaSheet(app, GRAPH);
export const openParametricSheet = (app: App): void => openFormulaSheet(app, PARAMETRIC);
