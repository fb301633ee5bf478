import frag from '../../shaders/surface.frag?raw';
import vert from '../../shaders/surface.vert?raw';
import { defines, type SurfaceProgram } from './batch.ts';
import type { SurfaceStyle } from './picture.ts';

const programs = new Map<string, SurfaceProgram>();

/** Each style has a program of its own, so that plain shading pays nothing for lines. */
export function surfaceProgram({ shaded, wireframe, isocurves }: SurfaceStyle): SurfaceProgram {
  const switches = defines({ SHADED: shaded, WIREFRAME: wireframe, ISOCURVES: isocurves });
  const program = programs.get(switches) ?? { vert, frag: switches + frag };
  programs.set(switches, program);
  return program;
}
