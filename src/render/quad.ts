import type { DrawConfig } from 'regl';
import vert from '../../shaders/quad.vert?raw';

/** The part of a command that draws `shaders/quad.vert`. It needs the uniform `clipFromQuad`. */
export const QUAD: DrawConfig = {
  vert,
  attributes: { corner: [0, 0, 1, 0, 0, 1, 1, 1] },
  primitive: 'triangle strip',
  count: 4,
};

/** A value for it. */
export const WHOLE_VIEWPORT = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, -1, -1, 0, 1];
