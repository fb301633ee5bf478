/** What marks the place under the pointer, and the knot that is chosen. */
import { rgba, type Marks } from '../../render/index.ts';
import type { SplineObject } from '../../scene/index.ts';
import {
  actingPoints,
  basisValues,
  DIRECTIONS,
  domainOf,
  isCurve,
  isocurve,
  pointAt,
  placeOn,
  positionOf,
  type Direction,
  type Pair,
} from '../../spline/index.ts';
import { findSpline, posedSplines } from '../derived.ts';
import { linesThrough } from '../modelling/drawing.ts';
import { chosenKnot, cutDirections, knotOwner } from '../modelling/knot-tools.ts';
import type { EditorState } from '../state.ts';

const CUT = { color: rgba('#ffe38a'), width: 2 };
const PATCH_OUTLINE = { color: rgba('#5fe0a8'), width: 2 };
const SPOT = { color: rgba('#ffe38a'), diameter: 9 };
const OUTLINE_STEPS = 16;

/** The probe, while its object is there and holds it. */
export function probed(state: EditorState): { object: SplineObject; at: Pair<number> } | undefined {
  const { probe } = state;
  const object = probe && findSpline(posedSplines(state), probe.id);
  return object && domainOf(object).every(([start, end], d) => probe.at[d] >= start && probe.at[d] <= end)
    ? { object, at: probe.at }
    : undefined;
}

/** The line on which a parameter has the value t. */
const cutMarks = (object: SplineObject, d: Direction, t: number): Marks =>
  isCurve(object)
    ? { lines: [], dots: [{ at: pointAt(object, t, 0), ...SPOT }] }
    : { lines: linesThrough(isocurve(object, DIRECTIONS[1 - d], t), CUT), dots: [] };

/** The patch's outline, and its points, each as large as its share. */
function patchMarks(object: SplineObject, at: Pair<number>): Marks {
  const sides = DIRECTIONS.map((d) => object.knots[d].slice(basisValues(object, d, at[d]).span).slice(0, 2));
  const lines = DIRECTIONS.flatMap((d) =>
    sides[1 - d].flatMap((across) => {
      const along = Array.from(
        { length: OUTLINE_STEPS + 1 },
        (_, n) => sides[d][0] + (n / OUTLINE_STEPS) * (sides[d][1] - sides[d][0]),
      );
      return linesThrough(
        along.map((t) => pointAt(object, ...placeOn(d, t, across))),
        PATCH_OUTLINE,
      );
    }),
  );
  return {
    lines,
    dots: actingPoints(object, at).map(({ index, share }) => ({
      at: positionOf(object.net, index),
      color: PATCH_OUTLINE.color,
      diameter: 10 + 12 * Math.sqrt(share),
    })),
  };
}

export function probeMarks(state: EditorState): Marks[] {
  const knot = chosenKnot(state);
  const owner = knot && findSpline(posedSplines(state), knotOwner(state)?.id ?? '');
  const marks = owner ? [cutMarks(owner, knot.d, knot.t)] : [];
  const { object, at } = probed(state) ?? {};
  if (!object || !at) return marks;
  if (state.tool === 'inspect') marks.push(patchMarks(object, at));
  else if (state.tool !== 'pull')
    marks.push(...cutDirections(state, object).map((d) => cutMarks(object, d, at[d])));
  return [...marks, { lines: [], dots: [{ at: pointAt(object, ...at), ...SPOT }] }];
}
