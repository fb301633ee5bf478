import { BATCH, kernelOf, paintOf, type Field, type Lanes } from '../../field/index.ts';

/** Four bytes per vertex, as a mesh's `paint`. `undefined` for a field that has no colours of its own. */
export async function paintVertices(
  field: Field,
  lanes: Lanes,
  positions: Float64Array,
): Promise<Uint8Array | undefined> {
  const paint = paintOf(field);
  if (!paint) return undefined;
  const kernel = await kernelOf(paint, lanes);
  const { batch } = kernel;
  const bytes = new Uint8ClampedArray((positions.length / 3) * 4);
  for (let first = 0; 3 * first < positions.length; first += BATCH) {
    const count = Math.min(BATCH, positions.length / 3 - first);
    for (let axis = 0; axis < 3; axis++)
      for (let n = 0; n < count; n++) batch[axis][n] = positions[3 * (first + n) + axis];
    kernel.evaluateBatch(count, 'values');
    for (let part = 0; part < 4; part++)
      for (let n = 0; n < count; n++)
        bytes[4 * (first + n) + part] = (255 * batch[3 + part][n]) / Math.max(1, batch[6][n]);
  }
  return new Uint8Array(bytes.buffer);
}
