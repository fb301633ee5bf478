import { cross, normalize, subtract, vectorAt, type Vec3 } from '../../base/index.ts';
import { forEachEdge } from '../edges.ts';
import { nextCorner, weldedVertices, type Mesh } from '../mesh.ts';
import { partOfCorner } from '../orient.ts';
import type { RimEdge, RimPoint } from './openings.ts';

export function rimOf(mesh: Mesh): RimEdge[] {
  const edges: RimEdge[] = [];
  forEachEdge(mesh, (corners) => {
    if (corners.length !== 1) return;
    const pointOf = (corner: number): RimPoint => {
      const vertex = mesh.indices[corner];
      return {
        vertex,
        place: mesh.places[vertex],
        at: vectorAt(mesh.positions, 3 * vertex),
        part: partOfCorner(mesh, corner),
      };
    };
    edges.push([pointOf(corners[0]), pointOf(nextCorner(corners[0]))]);
  });
  return edges;
}

/** As long as twice the triangle's area. */
export const areaNormal = (a: Vec3, b: Vec3, c: Vec3): Vec3 => cross(subtract(b, a), subtract(c, a));

/** Collects vertices and triangles that go on from a mesh's own, as one more part. */
export class Additions {
  /** The first place that the mesh does not use. New ones must come in order. */
  readonly freePlace: number;
  private readonly mesh: Mesh;
  private readonly positions: number[] = [];
  private readonly normals: number[] = [];
  private readonly places: number[] = [];
  private readonly indices: number[] = [];

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.freePlace = weldedVertices(mesh).length;
  }

  vertex(place: number, at: Vec3, normal: Vec3): number {
    this.positions.push(...at);
    this.normals.push(...normalize(normal));
    return this.mesh.places.length + this.places.push(place) - 1;
  }

  triangle(a: number, b: number, c: number): void {
    this.indices.push(a, b, c);
  }

  finish(): Mesh {
    const { positions, normals, places, indices, parts } = this.mesh;
    const joined = <List extends Float64Array | Float32Array | Uint32Array>(
      own: List,
      more: number[],
    ): List => {
      const all = new (own.constructor as new (length: number) => List)(own.length + more.length);
      all.set(own);
      all.set(more, own.length);
      return all;
    };
    return {
      positions: joined(positions, this.positions),
      normals: joined(normals, this.normals),
      places: joined(places, this.places),
      indices: joined(indices, this.indices),
      parts: [...parts, { start: indices.length, end: indices.length + this.indices.length }],
    };
  }
}
