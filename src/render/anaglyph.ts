import type { DrawCommand, Regl, Texture2D } from 'regl';
import frag from '../../shaders/anaglyph.frag?raw';
import { QUAD, WHOLE_VIEWPORT } from './quad.ts';

/** Each eye is drawn on the canvas and copied from there, since in WebGL 1 only the canvas is antialiased. */
export class Anaglyph {
  private readonly eyes: Record<'left' | 'right', Texture2D>;
  private readonly mix: DrawCommand;

  constructor(regl: Regl) {
    this.eyes = { left: regl.texture(), right: regl.texture() };
    this.mix = regl({
      ...QUAD,
      frag,
      uniforms: { ...this.eyes, clipFromQuad: WHOLE_VIEWPORT },
      depth: { enable: false },
    });
  }

  draw(drawEye: (eye: 'left' | 'right') => void): void {
    for (const eye of ['left', 'right'] as const) {
      drawEye(eye);
      this.eyes[eye]({ copy: true, format: 'rgb' });
    }
    this.mix();
  }
}
