import { dot, InputError, rounded, subtract, type Vec3 } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { areaVector } from './polygon.ts';

/**
 * The text of a solid, with its edges and wings derived. A face is its outer ring and then its holes, as numbers of vertices from 0.
 * All outer rings must run the same way round, and the holes the other.
 */
export function brpFromPolygons(
  name: string,
  points: readonly Vec3[],
  faces: readonly (readonly (readonly number[])[])[],
  rgb: Vec3,
): string {
  const volume = faces
    .flat()
    .reduce(
      (sum, ring) => sum + dot(areaVector(ring.map((n) => points[n])), subtract(points[ring[0]], points[0])),
      0,
    );
  const loops = faces.flatMap((rings, f) =>
    rings.map((ring, h) => ({
      name: `f${f + 1}${h ? `h${h}` : ''}`,
      isHole: h > 0,
      ring: volume > 0 ? ring.toReversed() : ring,
      edges: [] as string[],
    })),
  );
  interface Use {
    readonly loop: (typeof loops)[number];
    readonly place: number;
  }
  const edges = new Map<string, { name: string; ends: number[]; right: Use; left?: Use }>();
  const between = ([from, to]: readonly number[]): string =>
    tr('between the vertices {0} and {1}', from + 1, to + 1);
  for (const loop of loops) {
    loop.ring.forEach((from, place) => {
      const ends = [from, loop.ring[(place + 1) % loop.ring.length]];
      const edge = edges.get(ends.toReversed().join());
      if (edges.has(ends.join()) || edge?.left)
        throw new InputError(
          tr('the faces at the edge {0} run the same way along it, or are more than two', between(ends)),
        );
      if (edge) edge.left = { loop, place };
      else edges.set(ends.join(), { name: `e${edges.size + 1}`, ends, right: { loop, place } });
      loop.edges.push(edge?.name ?? `e${edges.size}`);
    });
  }
  const wingsOf = ({ loop, place }: Use): string =>
    `${loop.edges.at(place - 1)} ${loop.edges[(place + 1) % loop.edges.length]}`;
  return [
    `objeto ${name.replace(/[\s#;",]+/g, '_') || 'solid'}`,
    ...points.map((point, n) => `v ${n + 1} ${point.join(' ')}`),
    ...[...edges.values()].map(({ name, ends, left, right }) => {
      if (!left) throw new InputError(tr('it is not closed: the edge {0} has only one face', between(ends)));
      return `a ${name} ${ends[0] + 1} ${ends[1] + 1} ${left.loop.name} ${right.loop.name} ${wingsOf(left)} ${wingsOf(right)}`;
    }),
    ...loops.map((loop) => `${loop.isHole ? 'i' : 'c'} ${loop.name} ${loop.edges.join(' ')}`),
    `color paint ${rgb.map((part) => rounded(part, 3)).join(' ')} ${loops.map((loop) => loop.name).join(' ')}\n`,
  ].join('\n');
}
