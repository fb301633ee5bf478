import { UNIT, ZERO } from '../base/index.ts';
import { rgba } from './color.ts';
import type { SurfaceAnalysis } from './picture.ts';
import type { Frame } from './view.ts';

/** From negative to positive. Blue against orange, with lightness falling both ways, reads with every kind of colour blindness. */
export const SIGNED_SCALE = ['#1f5fb0', '#7fb2e0', '#f4f4f0', '#f5ab5c', '#c2500e'];

/** Facing away from the pull, too steep to release, and facing the pull. */
export const DRAFT_COLORS = ['#d9534f', '#f4d35e', '#3f9fd8'];

const constants = (name: string, colors: readonly string[]): string =>
  colors
    .map(
      (hex, n) =>
        `const vec3 ${name}_${n} = vec3(${rgba(hex)
          .slice(0, 3)
          .map((part) => part.toFixed(4))
          .join()});\n`,
    )
    .join('');

export const COLOR_CONSTANTS = constants('SCALE', SIGNED_SCALE) + constants('DRAFT', DRAFT_COLORS);

export const ANALYSIS_UNIFORMS = [
  'curvatureScale',
  'stripes',
  'stripeAxis',
  'pull',
  'leastDraft',
  'sectionSteps',
];

/** The shader works in a body's frame, so scales and offsets are brought there in float64. */
export function analysisUniforms(
  { shading, range, stripes, stripeAxis, pull, leastDraft, sections }: SurfaceAnalysis,
  frame: Frame,
): object {
  const steps = sections && [
    ...UNIT[sections.axis].map((part) => (part * frame.scale) / sections.spacing),
    (frame.centre[sections.axis] / sections.spacing) % 1,
  ];
  return {
    curvatureScale: 1 / (range * frame.scale ** (shading === 'gaussian' ? 2 : 1)),
    stripes,
    stripeAxis,
    pull,
    leastDraft: Math.sin(leastDraft),
    sectionSteps: steps ?? [...ZERO, 0],
  };
}
