import { unionOf, type Bounds } from '../base/index.ts';
import { BLOCK_POINTS, netBounds, type Net } from '../spline/index.ts';
import { frameFor } from './frame.ts';
import type { Gpu } from './gpu.ts';
import { listData, ListTexture } from './list-texture.ts';
import type { Frame } from './view.ts';

/** The nets of one body in float32, one after the other, kept up to date block by block. */
export class BodyPoints {
  readonly values: Float32Array;
  /** The index of each net's first point. */
  readonly firsts: number[] = [];
  bounds: Bounds = unionOf([]);
  frame: Frame = frameFor(this.bounds);
  private nets: readonly Net[] = [];
  private texture?: ListTexture;
  /** Ranges of points that the texture lacks, as start, end, start, end… */
  private readonly stale: number[] = [];

  constructor(counts: readonly number[]) {
    let total = 0;
    for (const count of counts) this.firsts.push((total += count) - count);
    this.values = listData(total);
  }

  update(nets: readonly Net[]): void {
    let before = this.nets;
    if (nets.every((net, n) => net === before[n])) return;
    this.nets = nets;
    this.bounds = unionOf(nets.map(netBounds));
    const frame = frameFor(this.bounds, before.length > 0 ? this.frame : undefined);
    if (frame !== this.frame) before = [];
    this.frame = frame;
    nets.forEach(({ blocks }, n) => {
      const known = before.at(n)?.blocks;
      if (known === blocks) return;
      for (let b = 0; b < blocks.length; b++) {
        if (blocks[b] !== known?.[b]) this.write(blocks[b], this.firsts[n] + b * BLOCK_POINTS);
      }
    });
  }

  /** The texture is made on first use, since the uniform path needs none. */
  asTexture(gpu: Gpu): ListTexture {
    this.texture ??= new ListTexture(gpu, this.values);
    for (let n = 0; n < this.stale.length; n += 2) this.texture.upload(this.stale[n], this.stale[n + 1]);
    this.stale.length = 0;
    return this.texture;
  }

  dropTexture(): void {
    this.texture?.destroy();
    this.texture = undefined;
    this.stale.length = 0;
  }

  private write(block: Float64Array, first: number): void {
    const { values, stale } = this;
    const [x, y, z] = this.frame.centre;
    const shrink = 1 / this.frame.scale;
    for (let at = 0, out = 4 * first; at < block.length; at += 4, out += 4) {
      values[out] = (block[at] - x) * shrink;
      values[out + 1] = (block[at + 1] - y) * shrink;
      values[out + 2] = (block[at + 2] - z) * shrink;
      values[out + 3] = block[at + 3];
    }
    if (!this.texture) return;
    // Ranges less than a row apart are sent as one.
    const gap = first - (stale.at(-1) ?? -Infinity);
    if (gap >= 0 && gap <= this.texture.texture.width) stale.pop();
    else stale.push(first);
    stale.push(first + block.length / 4);
  }
}
