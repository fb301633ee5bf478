import { boundsOfPoints, cross, diagonalOf, normalize, rounded, subtract, vectorAt } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { DEFAULT_TOLERANCE, describeMesh, meshWriter } from './mesh-writer.ts';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** Rounding to float32 goes unmentioned while it stays below this share of the tolerance. */
const HARMLESS_ROUNDING = 0.1;

export const stlWriter = meshWriter('.stl', (meshed) => {
  const { positions, indices } = meshed.mesh;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + (TRIANGLE_BYTES * indices.length) / 3);
  // A header that starts with "solid" would be taken for the text form.
  const header = describeMesh(meshed);
  bytes.set(new TextEncoder().encode(header.padEnd(HEADER_BYTES)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, indices.length / 3, true);

  for (let corner = 0, at = HEADER_BYTES + 4; corner < indices.length; corner += 3, at += 2) {
    const a = vectorAt(positions, 3 * indices[corner]);
    const b = vectorAt(positions, 3 * indices[corner + 1]);
    const c = vectorAt(positions, 3 * indices[corner + 2]);
    for (const vector of [normalize(cross(subtract(b, a), subtract(c, a))), a, b, c]) {
      for (let axis = 0; axis < 3; axis++, at += 4) view.setFloat32(at, vector[axis], true);
    }
  }

  const rounding = positions.reduce((most, value) => Math.max(most, Math.abs(value - Math.fround(value))), 0);
  const tolerance = meshed.tolerance ?? DEFAULT_TOLERANCE * diagonalOf(boundsOfPoints(positions, 3));
  if (rounding > HARMLESS_ROUNDING * tolerance) {
    meshed.warnings.push(
      tr(
        'STL holds about 7 digits, so vertices this far from the origin move by up to {0}. OBJ and GLB keep them in place.',
        rounded(rounding, 2),
      ),
    );
  }
  return bytes;
});
