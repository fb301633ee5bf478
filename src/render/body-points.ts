import { unionOf, type Bounds, memoUnion, sameItems } from '../base/index.ts';
import { BLOCK_POINTS, netBounds, type Surface } from '../spline/index.ts';
import { frameFor } from './frame.ts';
import type { Gpu } from './gpu.ts';
import { listData, ListTexture } from './list-texture.ts';
import { StaleRanges } from './stale-ranges.ts';
import type { Frame } from './view.ts';

const boundsOfNets = memoUnion(({ net }: Surface) => netBounds(net));

/** The nets of one body in float32, one after the other, kept up to date block by block. */
export class BodyPoints {
  readonly values: Float32Array;
  /** The index of each net's first point. */
  readonly firsts: number[] = [];
  bounds: Bounds = unionOf([]);
  frame: Frame = frameFor(this.bounds);
  private surfaces: readonly Surface[] = [];
  private uploaded?: { texture: ListTexture; stale: StaleRanges };

  constructor(counts: readonly number[]) {
    let total = 0;
    for (const count of counts) this.firsts.push((total += count) - count);
    this.values = listData(total);
  }

  update(surfaces: readonly Surface[]): void {
    let before = this.surfaces;
    if (sameItems(surfaces, before)) return;
    this.surfaces = surfaces;
    this.bounds = boundsOfNets(surfaces);
    const frame = frameFor(this.bounds, before.length > 0 ? this.frame : undefined);
    if (frame !== this.frame) before = [];
    this.frame = frame;
    surfaces.forEach((surface, n) => {
      if (surface === before[n]) return;
      const [{ blocks }, known] = [surface.net, before.at(n)?.net.blocks];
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
