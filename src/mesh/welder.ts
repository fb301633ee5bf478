import { PointGrid, type Vec3 } from '../base/index.ts';
import type { Mesh } from './mesh.ts';

/** Normals closer than 5° share a vertex. Less would split seams that files round; more would hide creases. */
const SMOOTH_COSINE = Math.cos((5 * Math.PI) / 180);

/** Builds a mesh in which vertices within `gap` of each other share a place. */
export class Welder {
  private readonly grid: PointGrid;
  private readonly normals: Float32Array;
  private readonly places: Uint32Array;
  /** The vertices of one place form a chain, from the newest. Both arrays hold vertex numbers plus one. */
  private readonly newestAtPlace: Uint32Array;
  private readonly olderVertex: Uint32Array;
  private readonly indices: Uint32Array;
  private readonly parts: { start: number; end: number }[] = [];
  private vertexCount = 0;
  private cornerCount = 0;

  constructor(most: { vertices: number; triangles: number }, gap: number, origin: Vec3) {
    this.grid = new PointGrid(most.vertices, gap, origin);
    this.normals = new Float32Array(3 * most.vertices);
    this.places = new Uint32Array(most.vertices);
    this.newestAtPlace = new Uint32Array(most.vertices);
    this.olderVertex = new Uint32Array(most.vertices);
    this.indices = new Uint32Array(3 * most.triangles);
  }

  addVertex(point: Vec3, normal: Vec3): number {
    const { normals } = this;
    const place = this.grid.intern(point[0], point[1], point[2]);
    for (let known = this.newestAtPlace[place] - 1; known >= 0; known = this.olderVertex[known] - 1) {
      const at = 3 * known;
      const cosine = normals[at] * normal[0] + normals[at + 1] * normal[1] + normals[at + 2] * normal[2];
      if (cosine > SMOOTH_COSINE) return known;
    }
    const vertex = this.vertexCount++;
    for (let c = 0; c < 3; c++) normals[3 * vertex + c] = normal[c];
    this.places[vertex] = place;
    this.olderVertex[vertex] = this.newestAtPlace[place];
    this.newestAtPlace[place] = vertex + 1;
    return vertex;
  }

  /** A triangle that welding has collapsed, as at a pole, is left out. */
  addTriangle(a: number, b: number, c: number): void {
    const { places, indices } = this;
    if (places[a] === places[b] || places[b] === places[c] || places[c] === places[a]) return;
    indices[this.cornerCount++] = a;
    indices[this.cornerCount++] = b;
    indices[this.cornerCount++] = c;
  }

  endPart(): void {
    this.parts.push({ start: this.parts.at(-1)?.end ?? 0, end: this.cornerCount });
  }

  finish(): Mesh {
    const places = this.places.subarray(0, this.vertexCount);
    const positions = new Float64Array(3 * places.length);
    places.forEach((place, vertex) => {
      for (let c = 0; c < 3; c++) positions[3 * vertex + c] = this.grid.positions[3 * place + c];
    });
    const normals = this.normals.subarray(0, positions.length);
    return {
      positions,
      normals,
      places,
      indices: this.indices.subarray(0, this.cornerCount),
      parts: this.parts,
    };
  }
}
