import { boundsOfPoints, memoByIdentity, memoUnion, type Bounds, type Vec3 } from '../base/index.ts';

/** An edit copies one block and the list of blocks: this size keeps both at a few kilobytes. */
export const BLOCK_POINTS = 256;

/**
 * Control points as x, y, z, w (not premultiplied), in blocks that are never written to. Versions of a
 * net share the blocks that did not change, so comparing identities tells where they differ.
 */
export interface Net {
  readonly count: number;
  readonly blocks: readonly Float64Array[];
}

/** Of a net's diagonal, points this close are one: above the rounding of files with seven digits, below the spacing of the densest net. */
export const COINCIDENT = 5e-7;

export type ControlPoint = [x: number, y: number, z: number, w: number];

export const blockOf = (net: Net, index: number): Float64Array =>
  net.blocks[Math.floor(index / BLOCK_POINTS)];
export const offsetOf = (index: number): number => (index % BLOCK_POINTS) * 4;

/** JSON has no −0, and a scene must equal the one that its file gives back. */
export const withoutNegativeZero = (value: number): number => value + 0;

/** `pointAt` gives three numbers, or four with the weight. */
export function createNet(count: number, pointAt: (index: number) => ArrayLike<number>): Net {
  const blocks: Float64Array[] = [];
  for (let first = 0; first < count; first += BLOCK_POINTS) {
    const block = new Float64Array(4 * Math.min(BLOCK_POINTS, count - first));
    for (let at = 0; at < block.length; at += 4) {
      const point = pointAt(first + at / 4);
      for (let c = 0; c < 3; c++) block[at + c] = withoutNegativeZero(point[c]);
      block[at + 3] = point.length > 3 ? point[3] : 1;
    }
    blocks.push(block);
  }
  return { count, blocks };
}

export function controlPoint(net: Net, index: number): ControlPoint {
  const block = blockOf(net, index);
  const at = offsetOf(index);
  return [block[at], block[at + 1], block[at + 2], block[at + 3]];
}

export function positionOf(net: Net, index: number): Vec3 {
  const block = blockOf(net, index);
  const at = offsetOf(index);
  return [block[at], block[at + 1], block[at + 2]];
}

export function controlPoints({ blocks }: Net): ControlPoint[] {
  const points: ControlPoint[] = [];
  for (const block of blocks)
    for (let at = 0; at < block.length; at += 4)
      points.push([block[at], block[at + 1], block[at + 2], block[at + 3]]);
  return points;
}

/** The points at `indices`, four values each. */
export function readPoints(net: Net, indices: ArrayLike<number>): Float64Array {
  const values = new Float64Array(indices.length * 4);
  for (let n = 0; n < indices.length; n++) {
    const block = blockOf(net, indices[n]);
    const at = offsetOf(indices[n]);
    for (let c = 0; c < 4; c++) values[4 * n + c] = block[at + c];
  }
  return values;
}

/** A net with other points at `indices`. It shares every untouched block with `net`. */
export function withPoints(net: Net, indices: ArrayLike<number>, values: Float64Array): Net {
  const blocks = net.blocks.slice();
  for (let n = 0; n < indices.length; n++) {
    const b = Math.floor(indices[n] / BLOCK_POINTS);
    if (blocks[b] === net.blocks[b]) blocks[b] = blocks[b].slice();
    const at = offsetOf(indices[n]);
    for (let c = 0; c < 4; c++) blocks[b][at + c] = withoutNegativeZero(values[4 * n + c]);
  }
  return { count: net.count, blocks };
}

export const blockBounds = memoByIdentity((block: Float64Array): Bounds => boundsOfPoints(block, 4));

const boundsOfBlocks = memoUnion(blockBounds);

/** Weights are positive, so this box holds the surface too. */
export const netBounds = memoByIdentity(({ blocks }: Net): Bounds =>
  blocks.length === 1 ? blockBounds(blocks[0]) : boundsOfBlocks(blocks),
);

/** Calls `visit` for every point of each block whose box passes `mayHold`. */
export function searchNet(
  net: Net,
  mayHold: (box: Bounds) => boolean,
  visit: (index: number, x: number, y: number, z: number) => void,
): void {
  net.blocks.forEach((block, b) => {
    if (!mayHold(blockBounds(block))) return;
    for (let at = 0; at < block.length; at += 4) {
      visit(b * BLOCK_POINTS + at / 4, block[at], block[at + 1], block[at + 2]);
    }
  });
}

/** Equal weights cancel, whatever their value. */
export function isRational({ blocks }: Net): boolean {
  for (const block of blocks)
    for (let at = 3; at < block.length; at += 4) if (block[at] !== blocks[0][3]) return true;
  return false;
}
