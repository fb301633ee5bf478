import { nextCorner, type Mesh } from './mesh.ts';

/** Calls `visit` for each edge between two places, with the corners that start it in its triangles. */
export function forEachEdge({ indices, places }: Mesh, visit: (corners: readonly number[]) => void): void {
  const lower = (corner: number): number =>
    Math.min(places[indices[corner]], places[indices[nextCorner(corner)]]);
  const upper = (corner: number): number =>
    Math.max(places[indices[corner]], places[indices[nextCorner(corner)]]);

  // Counting sort of the corners by their edge's lower place.
  const starts = new Uint32Array(places.length + 2);
  for (let corner = 0; corner < indices.length; corner++) starts[lower(corner) + 2]++;
  for (let place = 2; place < starts.length; place++) starts[place] += starts[place - 1];
  const sorted = new Uint32Array(indices.length);
  for (let corner = 0; corner < indices.length; corner++) sorted[starts[lower(corner) + 1]++] = corner;

  // Among those of one place, chain the corners that share the upper place too.
  const latest = new Int32Array(places.length).fill(-1);
  const earlier: number[] = [];
  for (let place = 0; place < places.length; place++) {
    const start = starts[place];
    const count = starts[place + 1] - start;
    for (let n = 0; n < count; n++) {
      const end = upper(sorted[start + n]);
      earlier[n] = latest[end];
      latest[end] = n;
    }
    for (let n = 0; n < count; n++) {
      const end = upper(sorted[start + n]);
      if (latest[end] < 0) continue;
      const corners = [sorted[start + latest[end]]];
      for (let link = earlier[latest[end]]; link >= 0; link = earlier[link])
        corners.push(sorted[start + link]);
      latest[end] = -1;
      visit(corners);
    }
  }
}

/** Whether the edge that starts at this corner runs from its lower place to its upper one. */
export function runsUpward({ indices, places }: Mesh, corner: number): boolean {
  return places[indices[corner]] < places[indices[nextCorner(corner)]];
}
