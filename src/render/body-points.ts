import { unionOf, type Bounds } from '../base/index.ts';
import { BLOCK_POINTS, netBounds, type Net } from '../spline/index.ts';
import { frameFor } from './frame.ts';
import type { Gpu } from './gpu.ts';
import { listData, ListTexture } from './list-texture.ts';
import { StaleRanges } from './stale-ranges.ts';
import type { Frame } from './view.ts';

/** The nets of one body in float32, one after the other, kept up to date block by block. */
export class BodyPoints {
  readonly values: Float32Array;
  /** The index of each net's first point. */
  readonly firsts: number[] = [];
  bounds: Bounds = unionOf([]);
  frame: Frame = frameFor(this.bounds);
  private nets: readonly Net[] = [];
  private uploaded?: { texture: ListTexture; stale: StaleRanges };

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
    if (!this.uploaded) {
      const texture = new ListTexture(gpu, this.values);
      this.uploaded = { texture, stale: new StaleRanges(texture.texture.width) };
    }
    const { texture, stale } = this.uploaded;
    stale.drain((start, end) => texture.upload(start, end));
    return texture;
  }

  dropTexture(): void {
    this.uploaded?.texture.destroy();
    this.uploaded = undefined;
  }

  private write(block: Float64Array, first: number): void {
    const { values } = this;
    const [x, y, z] = this.frame.centre;
    const shrink = 1 / this.frame.scale;
    for (let at = 0, out = 4 * first; at < block.length; at += 4, out += 4) {
      values[out] = (block[at] - x) * shrink;
      values[out + 1] = (block[at + 1] - y) * shrink;
      values[out + 2] = (block[at + 2] - z) * shrink;
      values[out + 3] = block[at + 3];
    }
    this.uploaded?.stale.add(first, first + block.length / 4);
  }
}
