/** Triangles closer in depth than 1/65,536 of the whole keep their order. */
const BINS = 65_536;

/** Writes the triangles to `sorted` from the farthest to the nearest, by a counting sort. `eye` is as in the shaders. */
export function sortByDepth(
  positions: Float32Array,
  indices: Uint32Array,
  eye: readonly number[],
  sorted: Uint32Array,
): void {
  const [x, y, z, w] = eye;
  const nearness = new Float32Array(positions.length / 3);
  let [least, most] = [Infinity, -Infinity];
  for (let vertex = 0, at = 0; at < positions.length; vertex++, at += 3) {
    nearness[vertex] =
      w === 0
        ? positions[at] * x + positions[at + 1] * y + positions[at + 2] * z
        : -Math.sqrt((positions[at] - x) ** 2 + (positions[at + 1] - y) ** 2 + (positions[at + 2] - z) ** 2);
    if (nearness[vertex] < least) least = nearness[vertex];
    if (nearness[vertex] > most) most = nearness[vertex];
  }
  const perDepth = (BINS - 1) / (3 * (most - least) || 1);
  const bins = new Uint16Array(indices.length / 3);
  const starts = new Uint32Array(BINS + 1);
  for (let triangle = 0, at = 0; at < indices.length; triangle++, at += 3) {
    bins[triangle] =
      (nearness[indices[at]] + nearness[indices[at + 1]] + nearness[indices[at + 2]] - 3 * least) * perDepth;
    starts[bins[triangle] + 1] += 3;
  }
  for (let bin = 1; bin < BINS; bin++) starts[bin] += starts[bin - 1];
  for (let triangle = 0, at = 0; at < indices.length; triangle++) {
    for (let k = 0; k < 3; k++) sorted[starts[bins[triangle]]++] = indices[at++];
  }
}
