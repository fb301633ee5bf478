import light from '../../shaders/light.glsl?raw';
import frag from '../../shaders/surface.frag?raw';
import vert from '../../shaders/surface.vert?raw';
import { defines, type SurfaceProgram } from './batch.ts';
import type { SurfaceStyle } from './picture.ts';

const programs = new Map<string, SurfaceProgram>();

/** Each style has a program of its own, so that plain shading pays nothing for lines or a map. */
export function surfaceProgram(
  { shaded, wireframe, isocurves }: SurfaceStyle,
  mapped = false,
): SurfaceProgram {
  const switches = defines({ SHADED: shaded, WIREFRAME: wireframe, ISOCURVES: isocurves, MAPPED: mapped });
  const extension = '#extension GL_OES_standard_derivatives : enable\n';
  const program = programs.get(switches) ?? {
    vert: switches + vert,
    frag: extension + switches + light + frag,
  };
  programs.set(switches, program);
  return program;
}
