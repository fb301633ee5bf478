/** rhino3dm, as far as it is used. Its own declarations differ from what it does. */
import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';

interface List<Member> {
  readonly count: number;
  get(index: number): Member;
}

interface Knots {
  toList(): number[];
  set(index: number, value: number): void;
}

export interface Encoded {
  version: number;
  archive3dm: number;
  opennurbs: number;
  data: string;
}

export interface Geometry {
  readonly objectType: unknown;
  encode(): Encoded;
  delete(): void;
}

/** Points are (wx, wy, wz, w), and the knots lack the first and the last. */
export interface NurbsCurve extends Geometry {
  readonly degree: number;
  knots(): Knots;
  points(): List<number[]> & { set(index: number, point: number[]): void };
}

export interface NurbsSurface extends Geometry {
  readonly orderU: number;
  readonly orderV: number;
  knotsU(): Knots;
  knotsV(): Knots;
  points(): {
    countU: number;
    countV: number;
    get(i: number, j: number): number[];
    set(i: number, j: number, point: number[]): void;
  };
}

export interface Curve extends Geometry {
  toNurbsCurve(): NurbsCurve | null;
}

export interface AnySurface extends Geometry {
  toNurbsSurface(): NurbsSurface | null;
}

export interface Face {
  readonly orientationIsReversed: boolean;
  readonly loops: List<{ trims: List<{ edgeIndex: number; isReversed: boolean }> }>;
  underlyingSurface(): AnySurface;
}

export interface Brep extends Geometry {
  readonly isSurface: boolean;
  faces(): List<Face>;
  edges(): List<Curve>;
}

export interface Extrusion extends Geometry {
  toBrep(splitKinks: boolean): Brep | null;
}

export interface Mesh extends Geometry {
  vertices(): List<number[]>;
  faces(): List<number[]>;
}

export interface Instance extends Geometry {
  readonly parentIdefId: string;
  readonly xform: Record<string, number>;
}

export type Color = Record<'r' | 'g' | 'b' | 'a', number>;

export interface Attributes {
  name: string;
  objectColor: Color;
  colorSource: unknown;
  readonly visible: boolean;
  readonly layerIndex: number;
  readonly isInstanceDefinitionObject: boolean;
  getGroupList(): number[];
  addToGroup(index: number): void;
}

export interface ModelObject {
  attributes(): Attributes;
  geometry(): Geometry | null;
}

interface Named {
  name: string;
}

export interface Model {
  applicationName: string;
  objects(): List<ModelObject> & {
    findId(id: string): ModelObject | null;
    add(geometry: Geometry, attributes: Attributes): void;
  };
  layers(): {
    findIndex(index: number): { color: Color; visible: boolean } | null;
    add(layer: Named): number;
  };
  groups(): { findIndex(index: number): Named | null; add(group: Named): void };
  instanceDefinitions(): { findId(id: string): (Named & { getObjectIds(): string[] }) | null };
  settings(): { modelUnitSystem: unknown; modelAbsoluteTolerance: number };
  toByteArrayOptions(options: { version: number }): Uint8Array<ArrayBuffer>;
  delete(): void;
}

export interface Rhino {
  readonly File3dm: (new () => Model) & { fromByteArray(bytes: Uint8Array): Model | null };
  readonly File3dmWriteOptions: new () => { version: number };
  readonly ObjectAttributes: new () => Attributes;
  readonly Group: new () => Named;
  readonly Layer: new () => Named;
  readonly NurbsCurve: new (dimension: number, rational: boolean, order: number, count: number) => NurbsCurve;
  readonly NurbsSurface: {
    create(
      dimension: number,
      rational: boolean,
      orderU: number,
      orderV: number,
      countU: number,
      countV: number,
    ): NurbsSurface;
  };
  readonly CommonObject: { decode(encoded: Encoded): Geometry | null };
  readonly ObjectType: Readonly<Record<string, unknown>>;
  readonly UnitSystem: Readonly<Record<string, unknown>>;
  readonly ObjectColorSource: Readonly<Record<'ColorFromObject' | 'ColorFromParent', unknown>>;
}

/** In metres. */
export const RHINO_UNITS: Readonly<Record<string, number>> = {
  Angstroms: 1e-10,
  Nanometers: 1e-9,
  Microns: 1e-6,
  Millimeters: 0.001,
  Centimeters: 0.01,
  Decimeters: 0.1,
  Meters: 1,
  Dekameters: 10,
  Hectometers: 100,
  Kilometers: 1000,
  Microinches: 2.54e-8,
  Mils: 2.54e-5,
  Inches: 0.0254,
  Feet: 0.3048,
  Yards: 0.9144,
  Miles: 1609.344,
  NauticalMiles: 1852,
};

/** Each use gets an instance of its own, which takes its memory with it, and cannot be spoilt by an earlier crash. */
export async function withRhino<Result>(work: (rhino: Rhino) => Result): Promise<Result> {
  const { default: start } = await import('rhino3dm');
  const quiet = { print: () => undefined, printErr: () => undefined };
  const rhino = (await start(quiet)) as unknown as Rhino;
  try {
    return work(rhino);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(tr('rhino3dm failed on it; the file may be damaged'), { cause: error });
  }
}
