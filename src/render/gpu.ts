import createRegl from 'regl';
import type { Regl } from 'regl';

export interface Gpu {
  readonly regl: Regl;
  /** Whether the texture path can run. */
  readonly hasVertexTextures: boolean;
}

/** The net, and a basis for each direction. */
const TEXTURES_NEEDED = 3;

export function openGpu(gl: WebGLRenderingContext): Gpu {
  const wanted = [
    'OES_standard_derivatives',
    'OES_texture_float',
    'ANGLE_instanced_arrays',
    'OES_element_index_uint',
  ];
  const regl = createRegl({ gl, optionalExtensions: wanted.filter((name) => gl.getExtension(name)) });
  const hasVertexTextures =
    regl.hasExtension('OES_texture_float') &&
    regl.hasExtension('ANGLE_instanced_arrays') &&
    gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) >= TEXTURES_NEEDED;
  return { regl, hasVertexTextures };
}

/** regl bindings that take each of these names from a draw's props. */
export function fromProps(regl: Regl, ...names: string[]): Record<string, createRegl.DynamicVariable<never>> {
  return Object.fromEntries(names.map((name) => [name, regl.prop<Record<string, never>, string>(name)]));
}

/** Leaves the canvas opaque. */
export const BLEND: createRegl.BlendingOptions = {
  enable: true,
  func: { srcRGB: 'src alpha', dstRGB: 'one minus src alpha', srcAlpha: 0, dstAlpha: 1 },
};
