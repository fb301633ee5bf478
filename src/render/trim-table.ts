/**
 * The trims of a batch's faces, as a list of four-byte entries for `shaders/trim.glsl`. A face has a square of cells, each with the
 * start of its list in three bytes, and in the last twice its length, plus one if the cell's middle is kept. A list has two
 * entries for each side that comes near the cell: its ends, in 16 bits a coordinate.
 */
import type { Regl, Texture2D } from 'regl';
import { clamp, memoByIdentity, type Vec3 } from '../base/index.ts';
import { insideTest, trimOutline, type Polygon, type Surface } from '../spline/index.ts';
import { listShape } from './list-texture.ts';

/** The shader has these too. Steps and offset put a coordinate in 16 bits, with a little room beyond the domain. */
const [STEPS, OFFSET, MIDDLE, MOST_SIDES] = [65_000, 256, [0.5137, 0.4871], 127];

/** A face's grid gets finer until no cell has more sides than this, or it has the most cells. */
const [ENOUGH_SIDES, MOST_CELLS] = [10, 128];

/** In cells. A side this near a cell is listed, so that its smooth edge reaches in. */
const MARGIN = 0.06;

/** A side along the domain's border is moved outside it, where it neither cuts nor shows. */
function stepsOf(share: number): number {
  const steps = Math.round(clamp(share, 0, 1) * STEPS);
  return steps === 0 ? -OFFSET : steps === STEPS ? STEPS + OFFSET : steps;
}

function listsFor(polygons: readonly Polygon[], cells: number): number[][] {
  const lists = Array.from({ length: cells * cells }, (): number[] => []);
  const cellOf = (steps: number, margin: number): number =>
    clamp(Math.floor((steps / STEPS) * cells + margin), 0, cells - 1);
  const packed = ([x, y]: Vec3): number => x + OFFSET + 65_536 * (y + OFFSET);
  for (const polygon of polygons) {
    polygon.forEach((a, n) => {
      const b = polygon[(n + 1) % polygon.length];
      if ([0, 1].some((d) => a[d] === b[d] && (a[d] < 0 || a[d] > STEPS))) return;
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const reach = ((0.5 + MARGIN) * (Math.abs(dx) + Math.abs(dy)) * STEPS) / cells;
      for (let i = cellOf(Math.min(a[0], b[0]), -MARGIN); i <= cellOf(Math.max(a[0], b[0]), MARGIN); i++)
        for (let j = cellOf(Math.min(a[1], b[1]), -MARGIN); j <= cellOf(Math.max(a[1], b[1]), MARGIN); j++)
          if (
            Math.abs(dx * (((j + 0.5) * STEPS) / cells - a[1]) - dy * (((i + 0.5) * STEPS) / cells - a[0])) <=
            reach
          )
            lists[i * cells + j].push(packed(a), packed(b));
    });
  }
  return lists;
}

/** A corner on the border keeps its place, and the outline steps out and in there. */
function inSteps(polygon: Polygon): Polygon {
  const moved = polygon.map(([u, v]): Vec3 => [stepsOf(u), stepsOf(v), 0]);
  const isOut = (steps: number): boolean => steps < 0 || steps > STEPS;
  return moved.flatMap((point, n) => {
    const toward = (other: Vec3): Vec3 => {
      const [x, y] = [0, 1].map((d) =>
        isOut(point[d]) && other[d] === point[d] ? point[d] : clamp(point[d], 0, STEPS),
      );
      return [x, y, 0];
    };
    if (!isOut(point[0]) && !isOut(point[1])) return [point];
    return [toward(moved.at(n - 1) ?? point), point, toward(moved[(n + 1) % moved.length])];
  });
}

/** With the lists' starts counted from the face's own. */
const entriesOf = memoByIdentity((outline: readonly Polygon[]): { cells: number; entries: Uint32Array } => {
  const polygons = outline.map(inSteps);
  let cells = Math.min(MOST_CELLS, Math.ceil(Math.sqrt(polygons.flat().length)));
  let lists = listsFor(polygons, cells);
  while (2 * cells <= MOST_CELLS && lists.some(({ length }) => length > 2 * ENOUGH_SIDES))
    lists = listsFor(polygons, (cells *= 2));
  const [inside, sides] = [insideTest(polygons), [] as number[]];
  const records = lists.map((list, cell) => {
    const [x, y] = [Math.floor(cell / cells), cell % cells].map(
      (place, d) => ((place + MIDDLE[d]) * STEPS) / cells,
    );
    const [start, own] = [lists.length + sides.length, list.slice(0, 2 * MOST_SIDES)];
    sides.push(...own);
    return start + 2 ** 24 * (own.length + Number(inside(x, y)));
  });
  return { cells, entries: Uint32Array.from(records.concat(sides)) };
});

export interface TrimTable {
  readonly uniforms: { readonly trims: Texture2D; readonly trimsScale: readonly number[] };
  /** For each face, `trimFace` in the shaders. */
  readonly faces: readonly (readonly number[])[];
}

export function trimTable(regl: Regl, surfaces: readonly Surface[]): TrimTable {
  const all = surfaces.map((surface) => entriesOf(trimOutline(surface)));
  const { width, height } = listShape(all.reduce((sum, { entries }) => sum + entries.length, 0));
  const table = new Uint32Array(width * height);
  let first = 0;
  const faces = all.map(({ cells, entries }) => {
    const start = first;
    table.set(entries, start);
    for (let cell = 0; cell < cells * cells; cell++) table[start + cell] += start;
    first += entries.length;
    // Two small numbers survive the way through a varying, where one large one might not.
    return [Math.floor(start / width), start % width, cells, 0];
  });
  const trims = regl.texture({ width, height, data: new Uint8Array(table.buffer) });
  return { uniforms: { trims, trimsScale: [1 / width, 1 / height] }, faces };
}
