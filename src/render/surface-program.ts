import analysisColors from '../../shaders/analysis.glsl?raw';
import shadowFrag from '../../shaders/shadow.frag?raw';
import shadowVert from '../../shaders/shadow.vert?raw';
import frag from '../../shaders/surface.frag?raw';
import vert from '../../shaders/surface.vert?raw';
import trimVert from '../../shaders/trim-vertex.glsl?raw';
import trimFrag from '../../shaders/trim.glsl?raw';
import type { Look } from '../scene/index.ts';
import { COLOR_CONSTANTS } from './analysis.ts';
import { defines, type SurfaceProgram } from './batch.ts';
import { DERIVATIVES, SHADING, WOBBLE } from './materials.ts';
import type { Picture } from './picture.ts';

const programs = new Map<string, SurfaceProgram>();

function known(switches: string, make: () => SurfaceProgram): SurfaceProgram {
  const program = programs.get(switches) ?? make();
  programs.set(switches, program);
  return program;
}

/** Each style has a program of its own, so that plain shading pays nothing for lines, a map or second derivatives. */
export function surfaceProgram(
  { style, analysis: { shading, sections } }: Pick<Picture, 'style' | 'analysis'>,
  lookSwitches: string,
  mapped: boolean,
  trimmed: boolean,
): SurfaceProgram {
  const switches =
    lookSwitches +
    defines({
      SHADED: style.shaded,
      WIREFRAME: style.wireframe,
      ISOCURVES: style.isocurves,
      MAPPED: mapped,
      TRIMMED: trimmed,
      ZEBRA: shading === 'zebra',
      GAUSSIAN: shading === 'gaussian',
      MEAN: shading === 'mean',
      DRAFT: shading === 'draft',
      SECTIONS: sections !== undefined,
    });
  return known(switches, () => ({
    vert: switches + WOBBLE + trimVert + vert,
    frag:
      DERIVATIVES +
      switches +
      SHADING +
      (shading === 'plain' ? '' : COLOR_CONSTANTS + analysisColors) +
      trimFrag +
      frag,
    curvature: shading === 'gaussian' || shading === 'mean',
  }));
}

export function shadowProgram({ material }: Look, trimmed: boolean): SurfaceProgram {
  const switches = defines({ JELLY: material === 'jelly', GLASS: material === 'glass', TRIMMED: trimmed });
  return known(switches, () => ({
    vert: switches + WOBBLE + trimVert + shadowVert,
    frag: `${DERIVATIVES}${switches}precision highp float;\n${trimFrag}${shadowFrag}`,
    sketch: true,
  }));
}
