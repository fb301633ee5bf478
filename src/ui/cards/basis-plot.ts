import { tr } from '../../language/index.ts';
import { basisValue, basisValues, domainOf, type Direction, type Structure } from '../../spline/index.ts';
import { h } from '../dom.ts';

/** In CSS pixels. */
const SIZE = { width: 204, height: 46, margin: 4 };

/** The plot shows this many spans on either side of the one that is pointed at. */
const SPANS_AROUND = 4;

export const ROW_COLORS = ['#6ba1ff', '#5fe0a8', '#ffc93c', '#ff7ad9'];

/** The basis functions of a direction around t. Those that act there are coloured, and marked at their values. */
export function basisPlot(structure: Structure, d: Direction, t: number): HTMLCanvasElement {
  const [knots, degree, ratio] = [structure.knots[d], structure.degree[d], window.devicePixelRatio];
  const canvas = h('canvas', {
    width: SIZE.width * ratio,
    height: SIZE.height * ratio,
    role: 'img',
    'aria-label': tr('The basis functions in {0}', 'uv'[d]),
  });
  const pen = canvas.getContext('2d');
  if (!pen) return canvas;
  const { span, values } = basisValues(structure, d, t);
  const [first, last] = [
    Math.max(degree, span - SPANS_AROUND),
    Math.min(structure.size[d], span + 1 + SPANS_AROUND),
  ];
  const [start, end] = [Math.max(knots[first], domainOf(structure)[d][0]), knots[last]];
  const x = (at: number): number =>
    SIZE.margin + ((at - start) / (end - start)) * (SIZE.width - 2 * SIZE.margin);
  const y = (value: number): number => SIZE.height - SIZE.margin - value * (SIZE.height - 2 * SIZE.margin);
  const fill = (color: string, left: number, width: number): void =>
    Object.assign(pen, { fillStyle: color }).fillRect(left, 0, width, SIZE.height);

  pen.scale(ratio, ratio);
  fill('#5fe0a81c', x(knots[span]), x(knots[span + 1]) - x(knots[span]));
  for (const knot of knots.slice(first, last + 1)) fill('#ffffff22', x(knot) - 0.5, 1);
  fill('#ffe38a', x(t) - 0.5, 1);
  for (let i = first - degree; i < last; i++) {
    const place = i - span + degree;
    const acts = place >= 0 && i <= span;
    const color = acts ? ROW_COLORS[place % ROW_COLORS.length] : '#626977';
    const [from, to] = [Math.max(start, knots[i]), Math.min(end, knots[i + degree + 1])];
    Object.assign(pen, { strokeStyle: color, fillStyle: color, lineWidth: acts ? 1.5 : 1 }).beginPath();
    for (let step = 0; step <= 48; step++)
      pen.lineTo(
        x(from + (step / 48) * (to - from)),
        y(basisValue(structure, d, i, from + (step / 48) * (to - from))),
      );
    pen.stroke();
    pen.beginPath();
    if (acts) pen.arc(x(t), y(values[place]), 2.5, 0, 2 * Math.PI);
    pen.fill();
  }
  return canvas;
}
