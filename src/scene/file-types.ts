/** The layout of a `.loft` file, which the library hands out too. Whatever stands here is promised to stay. */

export type Units = 'mm' | 'cm' | 'm' | 'in' | 'ft';
export type AxisName = 'x' | 'y' | 'z';
export type Easing = 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | 'hold';

/** A rational B-spline surface. */
export interface Spline {
  /** In u, then v. */
  degree: [number, number];
  /** Control points in u, then v. */
  size: [number, number];
  /** Whole vectors, of `size + degree + 1` values each. */
  knots: [number[], number[]];
  /** `[x, y, z, w]`, not premultiplied, with v varying fastest. */
  points: [number, number, number, number][];
}

interface Oscillation {
  /** The direction in which points move. */
  axis: AxisName;
  amplitude: number;
  wavelength: number;
  /** Cycles per second. */
  frequency: number;
}

export interface WaveMotion extends Oscillation {
  kind: 'wave';
  /** The direction of travel, in degrees around `axis`. */
  heading: number;
}

export interface RippleMotion extends Oscillation {
  kind: 'ripple';
  centre: [number, number, number];
  /** The distance at which the height has fallen to 1/e. */
  reach: number;
}

export interface SpringMotion {
  kind: 'spring';
  /** Points closer than this to a dragged one are pulled along. */
  radius: number;
  frequency: number;
  /** From 0.05 to 1, where it stops overshooting. */
  damping: number;
  /** The share of the pull that stays, from 0 to 1. */
  mould: number;
}

export interface FormulaMotion {
  kind: 'formula';
  axis: AxisName;
  /** The offset, in terms of x, y, z and t. */
  source: string;
}

export type Motion = WaveMotion | RippleMotion | SpringMotion | FormulaMotion;

export type Material =
  | 'matte'
  | 'plastic'
  | 'metal'
  | 'mirror'
  | 'glass'
  | 'cel'
  | 'normals'
  | 'water'
  | 'jelly'
  | 'lava'
  | 'glyphs';
export type Pattern = 'checker' | 'stripes' | 'dots' | 'grid' | 'wood' | 'marble';

/** It has either a pattern, which shades the side's colour, or the name of one of the scene's images. */
export interface Texture {
  pattern?: Pattern;
  image?: string;
  /** How often it fits along u and v, or into `patternSize`. */
  repeat: number;
}

export interface LookFile {
  material?: Material;
  texture?: Texture;
  innerTexture?: Texture;
  patternSize?: number;
}

export interface ObjectFile extends LookFile {
  id: string;
  name: string;
  /** Objects with the same group name are listed and selected together. */
  group?: string;
  hidden?: boolean;
  /** `#rrggbb`. */
  color?: string;
}

/** A rational B-spline curve in a surface's domain. */
export interface TrimCurve {
  degree: number;
  knots: number[];
  /** `[u, v, w]`, not premultiplied. */
  points: [number, number, number][];
}

export interface SplineFile extends ObjectFile, Spline {
  kind: 'spline';
  /** Loops of curves. What lies inside an odd number of them is kept. */
  trims?: TrimCurve[][];
  /** In order of time. Where there are keys, they stand in for `points`. */
  keys?: { time: number; easing: Easing; points: Spline['points'] }[];
  motions?: Motion[];
  /** The indices of points that stay where they are. */
  pinned?: number[];
  /** Whether its mesh has its openings closed, together with the capped surfaces that it meets. */
  capped?: boolean;
  /** Its mesh is a wall this thick: along the normal, or if negative against it. */
  thickness?: number;
  innerColor?: string;
}

/** A rational B-spline curve, from which surfaces are made. */
export interface CurveFile extends ObjectFile, Pick<SplineFile, 'points' | 'keys' | 'motions' | 'pinned'> {
  kind: 'curve';
  degree: number;
  knots: number[];
}

/** The plane at which a coordinate has the value `at`. */
export interface Symmetry {
  axis: AxisName;
  at: number;
}

/** A free letter's value, and the range of its slider. */
export interface Parameter {
  value: number;
  min: number;
  max: number;
}

interface FieldFile extends ObjectFile {
  bounds?: { min: [number, number, number]; max: [number, number, number] };
  cells?: number;
  mesher?: 'cubes' | 'tetrahedra' | 'nets' | 'dual';
  clip?: 'box' | 'sphere';
  cap?: boolean;
  refinement?: { angle: number; length: number | null } | null;
  budget?: number | null;
  innerColor?: string;
  opacity?: number;
  edges?: boolean;
}

interface TextFile extends FieldFile {
  source: string;
  /** Text that could not be read when it was saved. `source` is the last that could. */
  draft?: string;
  keys?: { time: number; easing: Easing; values: Record<string, number> }[];
  /** Whether it is shown by casting rays at it, and not by its mesh. */
  exact?: boolean;
}

export interface EquationFile extends TextFile {
  kind: 'equation';
  parameters?: Record<string, Parameter>;
}

export interface ShapeFile extends TextFile {
  kind: 'shape';
  /** Of the sliders of its named numbers. */
  ranges?: Record<string, { min: number; max: number }>;
}

export type BlobShape = 'sphere' | 'ellipsoid' | 'superquadric';

export interface BlobFile {
  shape: BlobShape;
  centre: [number, number, number];
  /** Of its influence, along its own axes. */
  radii: [number, number, number];
  /** In degrees about x, then y, then z. */
  rotation: [number, number, number];
  /** Along its z axis, and around it. */
  exponents: [number, number];
  strength: number;
  color: string | null;
}

export interface BlobsFile extends FieldFile {
  kind: 'blobs';
  blobs: BlobFile[];
  keys?: { time: number; easing: Easing; blobs: BlobFile[] }[];
  falloff?: 'wyvill' | 'nishimura' | 'blinn';
  threshold?: number;
}

/** Polygons to model over. Both lists are little-endian, in base64. */
export interface MeshFile extends ObjectFile {
  kind: 'mesh';
  /** Float64: x, y and z of each. */
  vertices: string;
  /** Uint32: for each face, its count of corners, and then their numbers from 0. */
  faces: string;
  opacity?: number;
}

export interface SolidFile extends ObjectFile {
  kind: 'solid';
  /** The text of a `.brp` file, which need not be valid. */
  source: string;
  tolerance?: number;
  opacity?: number;
}

/** It shines from far away. Its angles are degrees, to the right and up: from the camera, or else from the scene's front. */
export interface Light {
  azimuth: number;
  elevation: number;
  color: string;
  strength: number;
  on: boolean;
  shadow: boolean;
  followsCamera: boolean;
}

export interface Studio {
  lights: Light[];
  ambient: number;
  background: string;
  shadows: boolean;
  floor: boolean;
  floorColor: string;
  /** With `null`, it lies below the objects. */
  floorHeight: number | null;
}

export interface Timeline {
  /** Seconds. */
  duration: number;
  loop: boolean;
  speed: number;
}

export interface SceneFile {
  format: 'loftline';
  version: number;
  units: Units | null;
  up?: 'y' | 'z';
  timeline?: Timeline;
  /** While it is set, edits on one side of this plane are mirrored on the other. */
  symmetry?: Symmetry;
  studio?: Studio;
  objects: (SplineFile | CurveFile | EquationFile | ShapeFile | BlobsFile | MeshFile | SolidFile)[];
  /** As `data:` addresses, by the names that textures use. */
  images?: Record<string, string>;
}
