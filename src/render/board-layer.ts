import { mat4 } from 'gl-matrix';
import type { DrawCommand, Regl, Texture2D } from 'regl';
import frag from '../../shaders/board.frag?raw';
import { length, scale } from '../base/index.ts';
import { BLEND, fromProps } from './gpu.ts';
import type { Board } from './picture.ts';
import { QUAD } from './quad.ts';
import { clipFromFrame, type View } from './view.ts';

/** Behind a surface it is dimmed, but can still be read. */
const HIDDEN_OPACITY = 0.55;

/** Draws a flat image that stands in the scene. */
export class BoardLayer {
  private readonly texture: Texture2D;
  private readonly command: DrawCommand;
  private board?: Board;

  constructor(regl: Regl) {
    this.texture = regl.texture();
    this.command = regl({
      ...QUAD,
      frag,
      uniforms: { image: this.texture, ...fromProps(regl, 'clipFromQuad', 'opacity') },
      blend: BLEND,
      depth: fromProps(regl, 'func', 'mask'),
    });
  }

  show(board: Board | undefined): void {
    if (board && board.image !== this.board?.image)
      this.texture({ data: board.image.canvas, mipmap: true, min: 'mipmap', mag: 'linear' });
    this.board = board;
  }

  draw(view: View): void {
    if (!this.board) return;
    const { corner, across, up } = this.board;
    const size = length(across);
    const [x, y] = [scale(across, 1 / size), scale(up, 1 / size)];
    const clipFromQuad = clipFromFrame(view, { centre: corner, scale: size });
    mat4.multiply(clipFromQuad, clipFromQuad, [...x, 0, ...y, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    this.command([
      { clipFromQuad, func: 'greater', mask: false, opacity: HIDDEN_OPACITY },
      { clipFromQuad, func: 'lequal', mask: true, opacity: 1 },
    ]);
  }
}
