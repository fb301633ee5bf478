import { addScaled, diagonalOf, length, memoLatest, rounded, type Vec3 } from '../../base/index.ts';
import { rgba, type Line } from '../../render/index.ts';
import type { SplineObject } from '../../scene/index.ts';
import {
  curvatureVector,
  domainOf,
  isCurve,
  jetAt,
  parametersAlong,
  placeOfPoint,
  placeOn,
  type Direction,
} from '../../spline/index.ts';
import { boundsOf, posedSelection } from '../derived.ts';
import { linesThrough } from '../modelling/drawing.ts';
import type { EditorState, PointRef } from '../state.ts';
import { usualSize } from './settings.ts';

const TOOTH = { color: rgba('#ff7ad9', 0.55), width: 1 };
const OUTLINE = { color: rgba('#ff7ad9'), width: 1.5 };

/** They are computed on every frame of a drag, so a crowd of surfaces shares this many, and the rest get none. */
const MOST_COMBS = 16;
const TEETH = { perSpan: 4, least: 40, most: 160 };

/** Of the diagonal. */
const USUAL_LENGTH = 0.1;

interface Tooth {
  readonly at: Vec3;
  readonly curvature: Vec3;
}

/** With a point selected, only the isocurve through it has one. */
const combsOf = memoLatest(
  (objects: readonly SplineObject[], direction: Direction, active: PointRef | null): Tooth[][] => {
    const shown = (active ? objects.filter(({ id }) => id === active.id) : objects).slice(0, MOST_COMBS);
    const each = Math.min(5, Math.floor(MOST_COMBS / shown.length));
    return shown.flatMap((object) => {
      const d = isCurve(object) ? 0 : direction;
      const [start, end] = domainOf(object)[1 - d];
      const spread = Array.from(
        { length: isCurve(object) ? 1 : each },
        (_, n) => start + ((n + 0.5) / each) * (end - start),
      );
      return (active ? [placeOfPoint(object, active.index)[1 - d]] : spread).map((across) =>
        parametersAlong(object, d, TEETH.perSpan, TEETH.least, TEETH.most)
          .map((t) => jetAt(object, placeOn(d, t, across)))
          .map((jet) => ({ at: jet.point, curvature: curvatureVector(jet, d) }))
          .filter(({ curvature }) => Number.isFinite(length(curvature))),
      );
    });
  },
);

export function fittingCombScale(state: EditorState, direction: Direction): number {
  const size = diagonalOf(boundsOf(posedSelection(state))) || 1;
  const curvature = usualSize(
    combsOf(posedSelection(state), direction, null)
      .flat()
      .map((tooth) => length(tooth.curvature)),
  );
  return rounded((USUAL_LENGTH * size) / Math.max(curvature, 0.1 / size), 2);
}

/** Teeth point away from the centre of curvature. */
export function combLines(state: EditorState): Line[] {
  const { combs, combDirection, combScale } = state.analysis;
  if (!combs) return [];
  const longest = diagonalOf(boundsOf(posedSelection(state)));
  return combsOf(posedSelection(state), combDirection, state.selection.active).flatMap((teeth) => {
    const tips = teeth.map(({ at, curvature }) =>
      addScaled(at, curvature, -Math.min(combScale, longest / length(curvature))),
    );
    return [
      ...teeth.map(({ at }, n) => ({ from: at, to: tips[n], ...TOOTH })),
      ...linesThrough(tips, OUTLINE),
      ...linesThrough(
        teeth.map(({ at }) => at),
        OUTLINE,
      ),
    ];
  });
}
