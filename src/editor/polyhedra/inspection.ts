/** What a worker makes of a solid's text, for its three views. All are linked by the numbers of lines. */
import { meanOf, type Vec3 } from '../../base/index.ts';
import { meshOfSolids, type Mesh } from '../../mesh/index.ts';
import {
  checkSolids,
  facesOf,
  type CheckedSolids,
  type Element,
  type Loop,
  type Solid,
} from '../../solid/index.ts';

export type ElementKind = 'object' | 'vertex' | 'edge' | 'face' | 'colour';

export interface ShownElement extends Element {
  readonly kind: ElementKind;
  /** The name of its object; of an inner loop, of its face. */
  readonly owner: string;
  readonly isHole?: boolean;
  /** Polylines. A vertex has one of a single point. */
  readonly paths: readonly (readonly Vec3[])[];
  /** Where its label stands. */
  readonly at?: Vec3;
}

export interface Inspection extends Pick<CheckedSolids, 'counts' | 'errors' | 'warnings'> {
  readonly elements: ReadonlyMap<number, ShownElement>;
  /** For each face of the mesh, its line, and where its triangles end. */
  readonly faces: readonly { readonly line: number; readonly end: number }[];
}

function elementsOf(solid: Solid): ShownElement[] {
  const edgePaths = (names: readonly string[]): Vec3[][] =>
    names.flatMap((name) => {
      const ends = solid.edges.get(name)?.ends;
      return ends ? [ends.map(({ at }) => at)] : [];
    });
  const shown = ({ line, name, fields }: Element, kind: ElementKind, paths: Vec3[][]): ShownElement => ({
    ...{ line, name, fields, kind, paths, owner: solid.name },
    at: paths.length > 0 ? meanOf(paths.flat()) : undefined,
  });
  const loop = (own: Loop): ShownElement => ({
    ...shown(own, 'face', edgePaths(own.fields)),
    isHole: own.face !== undefined,
    owner: own.face?.name ?? solid.name,
  });
  return [
    shown(solid, 'object', edgePaths([...solid.edges.keys()])),
    ...Array.from(solid.vertices.values(), (vertex) =>
      shown(vertex, 'vertex', vertex.at ? [[vertex.at]] : []),
    ),
    ...Array.from(solid.edges.values(), (edge) => shown(edge, 'edge', edgePaths([edge.name]))),
    ...Array.from(solid.loops.values(), loop),
  ];
}

export function inspect(source: string, tolerance: number): { inspection: Inspection; mesh: Mesh } {
  const { solids, colors, counts, errors, warnings } = checkSolids(source, tolerance);
  const [own, mesh] = [solids.flatMap(elementsOf), meshOfSolids(solids)];
  const loops = new Map(own.filter(({ kind }) => kind === 'face').map(({ name, paths }) => [name, paths]));
  const painted = colors.map(({ line, name, fields }): ShownElement => ({
    ...{ line, name, fields, kind: 'colour', owner: '' },
    paths: fields.slice(3).flatMap((face) => loops.get(face) ?? []),
  }));
  const faces = solids.flatMap(facesOf).map(({ face }, n) => ({ line: face.line, end: mesh.parts[n].end }));
  return {
    mesh,
    inspection: {
      counts,
      errors,
      warnings,
      faces,
      elements: new Map([...own, ...painted].map((element) => [element.line, element])),
    },
  };
}
