import type { Seam } from '../../analysis/index.ts';
import { diagonalOf, memoLatest, rounded, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { rgba, type Line } from '../../render/index.ts';
import { boundsOf, posedSurfaces } from '../derived.ts';
import { linesThrough } from '../modelling/drawing.ts';
import { lengthText } from '../modelling/notes.ts';
import type { EditorState } from '../state.ts';

export const SEAM_COLORS = { Tangent: '#3fd68c', Creased: '#ffc93c', Gaping: '#ff4d6a' };

/** A gap as a share of the diagonal, and an angle in degrees. Files with six digits miss by less. */
const NEGLIGIBLE = { gap: 1e-5, angle: 0.1 };

/** With more edges than this, only the worst are labelled. */
const MOST_LABELS = 8;

const kindOf = ({ gap, angle }: Seam, size: number): keyof typeof SEAM_COLORS =>
  gap > NEGLIGIBLE.gap * size ? 'Gaping' : angle > NEGLIGIBLE.angle ? 'Creased' : 'Tangent';

const shownSeams = (state: EditorState): readonly Seam[] | null =>
  state.analysis.seams ? state.seams : null;
const sizeOf = (state: EditorState): number => rounded(diagonalOf(boundsOf(posedSurfaces(state))), 1);

const linesOf = memoLatest((seams: readonly Seam[], size: number): Line[] =>
  seams.flatMap((seam) =>
    linesThrough(seam.points, { color: rgba(SEAM_COLORS[kindOf(seam, size)]), width: 3 }),
  ),
);

export function seamLines(state: EditorState): Line[] {
  const seams = shownSeams(state);
  return seams ? linesOf(seams, sizeOf(state)) : [];
}

export const gapText = (state: EditorState, gap: number): string =>
  lengthText(state, gap < 1e-12 * sizeOf(state) ? 0 : gap);

export function seamLabels(state: EditorState): { at: Vec3; text: string; color?: string }[] {
  const severity = (seam: Seam): number =>
    kindOf(seam, sizeOf(state)) === 'Gaping' ? 180 + seam.gap : seam.angle;
  const worst = (shownSeams(state) ?? []).toSorted((a, b) => severity(b) - severity(a));
  return worst
    .filter((seam) => worst.length <= MOST_LABELS || severity(seam) > NEGLIGIBLE.angle)
    .slice(0, MOST_LABELS)
    .map((seam) => ({
      at: seam.points[seam.points.length >> 1],
      text: `${kindOf(seam, sizeOf(state)) === 'Gaping' ? tr('gap {0}, ', gapText(state, seam.gap)) : ''}${seam.angle.toFixed(1)}°`,
      color: SEAM_COLORS[kindOf(seam, sizeOf(state))],
    }));
}
