import analysisColors from '../../shaders/analysis.glsl?raw';
import light from '../../shaders/light.glsl?raw';
import frag from '../../shaders/surface.frag?raw';
import vert from '../../shaders/surface.vert?raw';
import { COLOR_CONSTANTS } from './analysis.ts';
import { defines, type SurfaceProgram } from './batch.ts';
import type { Picture } from './picture.ts';

const programs = new Map<string, SurfaceProgram>();

/** Each style has a program of its own, so that plain shading pays nothing for lines, a map or second derivatives. */
export function surfaceProgram(
  { style, analysis: { shading, sections } }: Pick<Picture, 'style' | 'analysis'>,
  mapped = false,
): SurfaceProgram {
  const switches = defines({
    SHADED: style.shaded,
    WIREFRAME: style.wireframe,
    ISOCURVES: style.isocurves,
    MAPPED: mapped,
    ZEBRA: shading === 'zebra',
    GAUSSIAN: shading === 'gaussian',
    MEAN: shading === 'mean',
    DRAFT: shading === 'draft',
    SECTIONS: sections !== undefined,
  });
  const extension = '#extension GL_OES_standard_derivatives : enable\n';
  const program = programs.get(switches) ?? {
    vert: switches + vert,
    frag: extension + switches + light + (shading === 'plain' ? '' : COLOR_CONSTANTS + analysisColors) + frag,
    curvature: shading === 'gaussian' || shading === 'mean',
  };
  programs.set(switches, program);
  return program;
}
