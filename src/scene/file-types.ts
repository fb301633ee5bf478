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

export interface ObjectFile {
  id: string;
  name: string;
  /** Objects with the same group name are listed and selected together. */
  group?: string;
  hidden?: boolean;
  /** `#rrggbb`. */
  color?: string;
}

export interface SplineFile extends ObjectFile, Spline {
  kind: 'spline';
  /** In order of time. Where there are keys, they stand in for `points`. */
  keys?: { time: number; easing: Easing; points: Spline['points'] }[];
  motions?: Motion[];
  /** The indices of points that stay where they are. */
  pinned?: number[];
  /** Whether its mesh has its openings closed, together with the capped surfaces that it meets. */
  capped?: boolean;
  /** Its mesh is a wall this thick: along the normal, or if negative against it. */
  thickness?: number;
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

export interface EquationFile extends ObjectFile {
  kind: 'equation';
  source: string;
  /** Text that could not be read when it was saved. `source` is the last that could. */
  draft?: string;
  parameters?: Record<string, Parameter>;
  keys?: { time: number; easing: Easing; values: Record<string, number> }[];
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
  objects: (SplineFile | CurveFile | EquationFile)[];
}
