/** What a worker makes of a solid's text, for its three views. All are linked by the numbers of lines. */
import { length, meanOf, vectorAt, type Vec3 } from '../../base/index.ts';
import { meshOfSolids, type Mesh } from '../../mesh/index.ts';
import {
  areaVector,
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

/** Of a face with a hole or a hollow side, the middle of its largest triangle, since its own may lie beside it. */
function middleOf({ positions, indices }: Mesh, { start, end }: Mesh['parts'][number]): Vec3 | undefined {
  const triangles = Array.from({ length: (end - start) / 3 }, (_, n) =>
    [0, 1, 2].map((k) => vectorAt(positions, 3 * indices[start + 3 * n + k])),
  );
  const areaOf = (corners: Vec3[]): number => length(areaVector(corners));
  return triangles.length > 2
    ? meanOf(triangles.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a)))
    : undefined;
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
  const middles = new Map(faces.map(({ line }, n) => [line, middleOf(mesh, mesh.parts[n])]));
  const elements = [...own, ...painted].map((element) => ({
    ...element,
    at: middles.get(element.line) ?? element.at,
  }));
  return {
    mesh,
    inspection: {
      counts,
      errors,
      warnings,
      faces,
      elements: new Map(elements.map((element) => [element.line, element])),
    },
  };
}
