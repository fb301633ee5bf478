import type { DrawConfig } from 'regl';
import vert from '../../shaders/quad.vert?raw';

/** The part of a command that draws `shaders/quad.vert`. It needs the uniform `clipFromQuad`. */
export const QUAD: DrawConfig = {
  vert,
  attributes: { corner: [0, 0, 1, 0, 0, 1, 1, 1] },
  primitive: 'triangle strip',
  count: 4,
};
