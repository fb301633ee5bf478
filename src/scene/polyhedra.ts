/** Objects of flat faces: a mesh to model over, and solids in the text of a `.brp` file. Neither is animated. */
import * as v from 'valibot';
import {
  boundsOfPoints,
  fromBase64,
  InputError,
  isEmpty,
  LIMITS,
  memoByIdentity,
  toBase64,
  type Bounds,
} from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { Polygons } from '../mesh/index.ts';
import { DEFAULT_SOLID_TOLERANCE, fieldsOfLine, numberOfField } from '../solid/index.ts';
import type { MeshFile, SolidFile } from './file-types.ts';
import { DEFAULT_LOOK } from './look.ts';
import { DEFAULT_COLOR, type ObjectBase } from './scene.ts';
import { between, positive } from './schema.ts';

interface Still extends ObjectBase {
  readonly keys: readonly never[];
  readonly innerColor: null;
  readonly opacity: number;
}

export interface MeshObject extends Still {
  readonly kind: 'mesh';
  /** As they stand in the file, so that saving copies no large array. */
  readonly data: Readonly<Pick<MeshFile, 'vertices' | 'faces'>>;
}

export interface SolidObject extends Still {
  readonly kind: 'solid';
  /** It may have errors, which a person is about to mend. */
  readonly source: string;
  readonly tolerance: number;
}

export type Polyhedron = MeshObject | SolidObject;

type Details = Pick<ObjectBase, 'id' | 'name'> & Partial<ObjectBase & Pick<Still, 'opacity'>>;

const STILL = {
  group: null,
  hidden: false,
  color: DEFAULT_COLOR,
  look: DEFAULT_LOOK,
  keys: [],
  innerColor: null,
  opacity: 1,
};

function decoded(name: string, text: string, width: number): ArrayBuffer {
  try {
    const { buffer } = fromBase64(text);
    if (buffer.byteLength % width === 0) return buffer;
  } catch {
    // The message below fits this too.
  }
  throw new InputError(tr('{0}: expected groups of {1} bytes, in base64', name, width));
}

/** Throws unless they are valid. */
export const polygonsOf = memoByIdentity((data: MeshObject['data']): Polygons & { bounds: Bounds } => {
  const [vertices, faces] = [
    new Float64Array(decoded('vertices', data.vertices, 24)),
    new Uint32Array(decoded('faces', data.faces, 4)),
  ];
  const far = vertices.findIndex((value) => !(Math.abs(value) <= LIMITS.magnitude));
  if (far >= 0)
    throw new InputError(tr('vertex {0} is past the limit of ±{1}', Math.floor(far / 3), LIMITS.magnitude));
  for (let at = 0, face = 0; at < faces.length || face === 0; at += faces[at] + 1, face++) {
    let fits = faces[at] >= 3 && at + faces[at] < faces.length;
    for (let n = 1; fits && n <= faces[at]; n++) fits = 3 * faces[at + n] < vertices.length;
    if (!fits)
      throw new InputError(tr('face {0} needs three or more of the {1} vertices', face, vertices.length / 3));
  }
  return { vertices, faces, bounds: boundsOfPoints(vertices, 3) };
});

export function meshObject({ vertices, faces }: Polygons, details: Details): MeshObject {
  const [own, numbers] = [Float64Array.from(vertices), Uint32Array.from(faces)].map(({ buffer }) =>
    toBase64(new Uint8Array(buffer)),
  );
  return readPolyhedron(
    { ...STILL, ...details },
    { kind: 'mesh', opacity: details.opacity ?? 1, vertices: own, faces: numbers },
  ) as MeshObject;
}

export const solidObject = (source: string, details: Details): SolidObject => ({
  kind: 'solid',
  ...STILL,
  ...details,
  source,
  tolerance: DEFAULT_SOLID_TOLERANCE,
});

/** A solid's is read from its lines of vertices alone, which is quick, and works whatever else is wrong. */
export const polyhedronBounds = memoByIdentity((object: Polyhedron): Bounds => {
  if (object.kind === 'mesh') return polygonsOf(object.data).bounds;
  const lines = object.source.match(/^[ \t"]*v\b.*/gim) ?? [];
  const points = lines.map((line) => fieldsOfLine(line).slice(2, 5).map(numberOfField));
  const box = boundsOfPoints(
    points.filter((point) => point.length === 3 && !point.some(Number.isNaN)).flat(),
    3,
  );
  return isEmpty(box) ? { min: [-1, -1, -1], max: [1, 1, 1] } : box;
});

const opacity = v.optional(between({ min: 0, max: 1 }), 1);
export const meshEntries = { vertices: v.string(), faces: v.string(), opacity };
export const solidEntries = {
  source: v.string(),
  tolerance: v.optional(positive, DEFAULT_SOLID_TOLERANCE),
  opacity,
};

type Content<File> = Omit<File, keyof ObjectBase | 'material' | 'texture' | 'innerTexture' | 'patternSize'>;

export function readPolyhedron(
  base: ObjectBase,
  file: Required<Content<MeshFile>> | Required<Content<SolidFile>>,
): Polyhedron {
  const still = { ...STILL, ...base, opacity: file.opacity };
  if (file.kind === 'solid')
    return { ...still, kind: 'solid', source: file.source, tolerance: file.tolerance };
  const data = { vertices: file.vertices, faces: file.faces };
  polygonsOf(data);
  return { ...still, kind: 'mesh', data };
}

export const writePolyhedron = (object: Polyhedron): Content<MeshFile> | Content<SolidFile> => ({
  ...(object.kind === 'mesh'
    ? { kind: 'mesh', ...object.data }
    : {
        kind: 'solid',
        source: object.source,
        ...(object.tolerance !== DEFAULT_SOLID_TOLERANCE && { tolerance: object.tolerance }),
      }),
  ...(object.opacity < 1 && { opacity: object.opacity }),
});
