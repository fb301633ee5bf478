import { memoLatest } from '../../base/index.ts';
import { rgba, type SurfaceMap } from '../../render/index.ts';
import { isSurface } from '../../scene/index.ts';
import { basisValue, patchSpans, perDirection, type Structure } from '../../spline/index.ts';
import { findSpline, nettedObjects } from '../derived.ts';
import type { EditorState } from '../state.ts';

const COLOR = rgba('#ff9a1f');
const STEPS_PER_SPAN = 12;

/** The whole region is tinted this much, since its rim would be too faint to see. The rest follows the basis function. */
const LEAST_TINT = 0.3;

const mapOf = memoLatest(
  (
    knots: Structure['knots'],
    degree: Structure['degree'],
    size: Structure['size'],
    index: number,
  ): SurfaceMap => {
    const structure = { knots, degree, size };
    const rows = [Math.floor(index / size[1]), index % size[1]];
    const [u, v] = perDirection((d) => {
      const all = patchSpans(structure)[d];
      const spans = all.filter((span) => span >= rows[d] && span <= rows[d] + degree[d]);
      const values = Array.from({ length: spans.length * STEPS_PER_SPAN + 1 }, (_, n) => {
        const s = Math.min(spans.length - 1, Math.floor(n / STEPS_PER_SPAN));
        const [start, end] = knots[d].slice(spans[s] ?? 0);
        return spans.length > 0
          ? basisValue(structure, d, rows[d], start + (n / STEPS_PER_SPAN - s) * (end - start))
          : 0;
      });
      return {
        first: all.indexOf(spans[0]),
        count: spans.length || 1,
        values: values.map((value) => value / Math.max(...values)),
      };
    });
    const colors = u.values.flatMap((inU) =>
      v.values.flatMap((inV) =>
        COLOR.with(3, inU * inV > 1e-12 ? LEAST_TINT + (1 - LEAST_TINT) * inU * inV : 0),
      ),
    );
    return {
      size: [u.values.length, v.values.length],
      colors: Uint8Array.from(colors, (part) => 255 * part),
      region: [u.first, v.first, u.count, v.count],
    };
  },
);

/** Tints the patches that the active point acts on, by how much it does. */
export function influenceMaps(state: EditorState): [string, SurfaceMap][] {
  const { active } = state.selection;
  const object =
    active &&
    (state.analysis.influence || state.tool === 'inspect') &&
    findSpline(nettedObjects(state), active.id);
  return object && isSurface(object)
    ? [[object.id, mapOf(object.knots, object.degree, object.size, active.index)]]
    : [];
}
