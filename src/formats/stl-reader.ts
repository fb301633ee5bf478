import { boundsOfPoints, centreOf, diagonalOf, InputError, PointGrid } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { checkTriangles } from '../mesh/index.ts';
import { EMPTY_SCENE, meshObject, UNITS, type Reading } from '../scene/index.ts';
import { numberedLines, numberIn } from './number-rows.ts';
import type { Source } from './source.ts';

const [HEADER_BYTES, TRIANGLE_BYTES] = [84, 50];

/** Of the diagonal. STL repeats each vertex for every triangle, with seven digits. */
const SAME_VERTEX = 1e-8;

function binaryCorners(bytes: Uint8Array): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length < HEADER_BYTES ? 1 : view.getUint32(HEADER_BYTES - 4, true);
  const held = Math.max(0, Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES));
  if (held < count)
    throw new InputError(
      tr('it should hold {0}, but ends after {1}; the file may be cut off', counted(count, 'triangle'), held),
    );
  return new Float64Array(9 * count).map((_, n) =>
    view.getFloat32(HEADER_BYTES + TRIANGLE_BYTES * Math.floor(n / 9) + 12 + 4 * (n % 9), true),
  );
}

function textCorners(text: string): Float64Array {
  const corners: number[] = [];
  let last = { line: 1, keyword: '' };
  for (const { line, content } of numberedLines(text)) {
    const [keyword, ...fields] = content.trim().toLowerCase().split(/\s+/);
    if (keyword !== '') last = { line, keyword };
    if (keyword === 'vertex' && fields.length !== 3)
      throw new InputError(tr('line {0}: a vertex needs three numbers', line));
    if (keyword === 'vertex') corners.push(...fields.map((field) => numberIn(field.replace(',', '.'), line)));
    if (keyword === 'endloop' && corners.length % 9 !== 0)
      throw new InputError(tr('line {0}: a facet needs three vertices', line));
  }
  if (!/^end(solid)?$/.test(last.keyword))
    throw new InputError(tr('it ends at line {0} without "endsolid"; the file may be cut off', last.line));
  return Float64Array.from(corners);
}

export function readStl(source: Source, isText: boolean): Reading {
  const corners = isText ? textCorners(source.text) : binaryCorners(source.bytes);
  checkTriangles(corners.length / 9);
  const bad = corners.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new InputError(
      tr('triangle {0} has a coordinate that is not a finite number', Math.floor(bad / 9) + 1),
    );
  if (corners.length === 0) throw new InputError(tr('it holds no triangle'));
  const box = boundsOfPoints(corners, 3);
  const grid = new PointGrid(corners.length / 3, SAME_VERTEX * diagonalOf(box) || 1, centreOf(box));
  const faces = new Uint32Array((4 * corners.length) / 9).map((_, n) => {
    const at = 9 * (n >> 2) + 3 * ((n & 3) - 1);
    return (n & 3) === 0 ? 3 : grid.intern(corners[at], corners[at + 1], corners[at + 2]);
  });
  const stated = /units: (\w+)/.exec(String.fromCharCode(...source.bytes.subarray(0, HEADER_BYTES)))?.[1];
  const object = meshObject(
    { vertices: grid.positions.subarray(0, 3 * grid.count), faces },
    { id: 's1', name: source.title },
  );
  return {
    scene: { ...EMPTY_SCENE, units: UNITS.find((unit) => unit === stated) ?? null, objects: [object] },
    warnings: [],
  };
}
