import { diagonalOf, roundedUp, UNIT, type Axis } from '../../base/index.ts';
import type { SurfaceAnalysis } from '../../render/index.ts';
import { isSurface, type SplineObject } from '../../scene/index.ts';
import { curvatureOf, evenSamples, jetAt, type Direction } from '../../spline/index.ts';
import { boundsOf, posedSelection, posedSurfaces, visibleSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';

/** What is shown of the surfaces' quality. It is not saved, and starts afresh with each scene. */
export interface Analysis {
  readonly shading: SurfaceAnalysis['shading'];
  /** The curvature at either end of the colour scale. */
  readonly range: number;
  readonly stripes: number;
  readonly uprightStripes: boolean;
  /** The direction in which a mould is pulled off. `null` is up. */
  readonly draftAxis: Axis | null;
  /** In degrees: the least that releases. */
  readonly draftAngle: number;
  readonly sections: boolean;
  readonly sectionAxis: Axis | null;
  readonly sectionSpacing: number;
  readonly combs: boolean;
  readonly combDirection: Direction;
  /** A tooth's length, over the curvature that it shows. */
  readonly combScale: number;
  readonly seams: boolean;
  readonly measures: boolean;
  readonly influence: boolean;
}

export const NO_ANALYSIS: Analysis = {
  shading: 'plain',
  range: 1,
  stripes: 14,
  uprightStripes: false,
  draftAxis: null,
  draftAngle: 3,
  sections: false,
  sectionAxis: null,
  sectionSpacing: 1,
  combs: false,
  combDirection: 0,
  combScale: 1,
  seams: false,
  measures: false,
  influence: false,
};

/** The selected surfaces, or with none selected all that are visible. */
export function analysedSurfaces(state: EditorState): readonly SplineObject[] {
  const selected = posedSelection(state).filter(isSurface);
  return selected.length > 0 ? selected : posedSurfaces(state);
}

export const axisOrUp = ({ scene }: EditorState, axis: Axis | null): Axis =>
  axis ?? (scene.up === 'z' ? 2 : 1);

/** About this many places are sampled for a scale, and this share of them fits within it. The rest are mostly spikes near poles. */
const [SAMPLES, HELD] = [900, 0.85];

export function usualSize(values: readonly number[]): number {
  const sizes = values
    .filter(Number.isFinite)
    .map(Math.abs)
    .sort((a, b) => a - b);
  return sizes.at(Math.floor(HELD * sizes.length)) ?? 0;
}

export function fittingRange(state: EditorState, kind: 'gaussian' | 'mean'): number {
  const all = posedSurfaces(state);
  const surfaces = all.filter((_, n) => n % Math.ceil(all.length / (SAMPLES / 9)) === 0);
  const steps = Math.round(Math.sqrt(SAMPLES / surfaces.length)) + 1;
  const values = surfaces.flatMap((surface) =>
    evenSamples(surface, 0, steps)
      .slice(1, -1)
      .flatMap((u) =>
        evenSamples(surface, 1, steps)
          .slice(1, -1)
          .map((v) => curvatureOf(jetAt(surface, [u.t, v.t]))[kind]),
      ),
  );
  // Less than this is flat, and only the shader's rounding would show.
  const least = (0.3 / (diagonalOf(boundsOf(all)) || 1)) ** (kind === 'gaussian' ? 2 : 1);
  return roundedUp(Math.max(least, usualSize(values)));
}

/** So that about this many sections cross the model. */
const SECTIONS = 16;

export function fittingSpacing(state: EditorState, axis: Axis): number {
  const box = boundsOf(visibleSplines(state));
  return roundedUp((box.max[axis] - box.min[axis] || diagonalOf(box) || 1) / SECTIONS);
}

export function surfaceAnalysis(state: EditorState): SurfaceAnalysis {
  const {
    shading,
    range,
    stripes,
    uprightStripes,
    draftAxis,
    draftAngle,
    sections,
    sectionAxis,
    sectionSpacing,
  } = state.analysis;
  return {
    shading,
    range,
    stripes,
    stripeAxis: UNIT[Number(uprightStripes)],
    pull: UNIT[axisOrUp(state, draftAxis)],
    leastDraft: (draftAngle / 180) * Math.PI,
    sections: sections ? { axis: axisOrUp(state, sectionAxis), spacing: sectionSpacing } : undefined,
  };
}
