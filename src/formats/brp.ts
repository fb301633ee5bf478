import { excerpt, InputError, partsOfHex, vectorAt, within, type Vec3 } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { meshOfSolids, ringsOf, type Mesh } from '../mesh/index.ts';
import {
  EMPTY_SCENE,
  isPolyhedron,
  polygonsOf,
  solidObject,
  type MeshObject,
  type Reading,
  type Scene,
  type SolidObject,
} from '../scene/index.ts';
import { brpFromPolygons, checkSolids, DEFAULT_SOLID_TOLERANCE, type Problem } from '../solid/index.ts';
import type { Export } from './format.ts';
import type { Source } from './source.ts';

const summary = (errors: readonly Problem[]): string =>
  tr('{0}; on line {1}, {2}', counted(errors.length, 'error'), errors[0].line, errors[0].message);

/** A solid with errors opens too, so that they can be found and mended. */
export function readBrp({ text, title }: Source): Reading {
  const source = `${text.replace(/\r*\n|\r/g, '\n')}\n`;
  const { solids, errors } = checkSolids(source, DEFAULT_SOLID_TOLERANCE);
  const name = (solids.length === 1 && solids[0].name) || title;
  return {
    scene: { ...EMPTY_SCENE, up: 'y', objects: [solidObject(source, { id: 's1', name })] },
    warnings: errors.length > 0 ? [tr('The solid has {0}.', summary(errors))] : [],
  };
}

/** Throws if it has errors. */
export function meshOfSolid({ name, source, tolerance }: SolidObject): Mesh {
  const { solids, errors } = checkSolids(source, tolerance);
  if (errors.length > 0) throw new InputError(tr('the solid {0} has {1}', excerpt(name), summary(errors)));
  const mesh = meshOfSolids(solids);
  return { ...mesh, parts: [{ start: 0, end: mesh.indices.length }] };
}

/** Vertices at the very same place are one, since files repeat them for normals and textures. */
function textOfMesh({ name, data, color }: MeshObject): string {
  const polygons = polygonsOf(data);
  const [points, numbers] = [[] as Vec3[], new Map<string, number>()];
  const numberOf = (vertex: number): number => {
    const at = vectorAt(polygons.vertices, 3 * vertex);
    if (!numbers.has(at.join())) numbers.set(at.join(), points.push(at) - 1);
    return numbers.get(at.join()) ?? 0;
  };
  const own = Array.from({ length: polygons.vertices.length / 3 }, (_, vertex) => numberOf(vertex));
  const faces = Array.from(ringsOf(polygons), (ring) => [ring.map((vertex) => own[vertex])]);
  return within(excerpt(name), () => brpFromPolygons(name, points, faces, partsOfHex(color)));
}

/** The first visible solid as it was typed; or else a closed mesh, with its wings derived. */
export function writeBrp({ objects }: Scene): Export {
  const visible = objects.filter(({ hidden }) => !hidden);
  const object = visible.find((each) => each.kind === 'solid') ?? visible.find(isPolyhedron);
  if (!object)
    throw new InputError(tr('a .brp file holds a solid or a closed polygon mesh, and there is none'));
  const text = object.kind === 'solid' ? object.source : textOfMesh(object);
  const { errors } = checkSolids(text, object.kind === 'solid' ? object.tolerance : DEFAULT_SOLID_TOLERANCE);
  return {
    bytes: new TextEncoder().encode(text),
    warnings: [
      ...(visible.length > 1 ? [tr('Left out {0}.', counted(visible.length - 1, 'other object'))] : []),
      ...(errors.length > 0 ? [tr('The written solid has {0}.', summary(errors))] : []),
    ],
  };
}
