import type { Texture2D } from 'regl';
import type { Gpu } from './gpu.ts';

/** The width and height that hold `count` texels. The width is a power of two, so the shader divides exactly. */
export function listShape(count: number): { width: number; height: number } {
  const width = 2 ** Math.ceil(Math.log2(Math.max(1, count)) / 2);
  return { width, height: Math.max(1, Math.ceil(count / width)) };
}

/** Room for `count` texels, filled up to whole rows. */
export function listData(count: number): Float32Array {
  const { width, height } = listShape(count);
  return new Float32Array(4 * width * height);
}

/** A list of vec4 that a vertex shader reads by index. `data` comes from `listData`. */
export class ListTexture {
  readonly texture: Texture2D;
  readonly scale: number[];
  private readonly data: Float32Array;

  constructor({ regl }: Gpu, data: Float32Array) {
    const { width, height } = listShape(data.length / 4);
    this.texture = regl.texture({ width, height, data, format: 'rgba', type: 'float' });
    this.scale = [1 / width, 1 / height];
    this.data = data;
  }

  /** Sends the rows that hold the texels from `start` up to `end`. */
  upload(start: number, end: number): void {
    const { width } = this.texture;
    const [top, bottom] = [Math.floor(start / width), Math.ceil(end / width)];
    const data = this.data.subarray(4 * width * top, 4 * width * bottom);
    this.texture.subimage({ width, height: bottom - top, data }, 0, top);
  }

  destroy(): void {
    this.texture.destroy();
  }
}
