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
    'EXT_frag_depth',
    'EXT_texture_filter_anisotropic',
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

/** Both leave an opaque canvas opaque, and a clear one premultiplied. */
export const BLEND: createRegl.BlendingOptions = {
  enable: true,
  func: { srcRGB: 'src alpha', dstRGB: 'one minus src alpha', srcAlpha: 1, dstAlpha: 'one minus src alpha' },
};
export const PREMULTIPLIED: createRegl.BlendingOptions = {
  enable: true,
  func: { src: 1, dst: 'one minus src alpha' },
};

/** Whether this device compiles a program. regl would not tell, but draw nothing. */
export function links({ regl: { _gl: gl } }: Gpu, { vert, frag }: { vert: string; frag: string }): boolean {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vert],
    [gl.FRAGMENT_SHADER, frag],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return false;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  const linked = gl.getProgramParameter(program, gl.LINK_STATUS) === true;
  gl.deleteProgram(program);
  return linked;
}
