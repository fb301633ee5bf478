import type { Axis, Vec3 } from '../base/index.ts';
import type { SplineObject } from '../scene/index.ts';
import type { Rgba } from './color.ts';
import type { Frame } from './view.ts';

export type Path = 'uniforms' | 'texture';

export interface Evaluation {
  readonly path: Path | 'auto';
  /** Grid cells per side of a patch, or `null` to follow the size on screen. */
  readonly segments: number | null;
  /** Grids get coarser until the scene has no more vertices than this, or one cell per patch. */
  readonly vertexBudget: number;
}

export interface SurfaceStyle {
  readonly shaded: boolean;
  readonly wireframe: boolean;
  readonly isocurves: boolean;
}

/** What surfaces show in place of their colour, and on top of it. */
export interface SurfaceAnalysis {
  readonly shading: 'plain' | 'zebra' | 'gaussian' | 'mean' | 'draft';
  /** The curvature at either end of the colour scale. */
  readonly range: number;
  readonly stripes: number;
  /** Along which they run, in the view's axes. */
  readonly stripeAxis: Vec3;
  readonly pull: Vec3;
  /** In radians. */
  readonly leastDraft: number;
  readonly sections?: { readonly axis: Axis; readonly spacing: number };
}

/** Widths are in CSS pixels. With another `endWidth` or `endColor`, a line tapers or fades. */
export interface Line {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly color: Rgba;
  readonly width: number;
  readonly endColor?: Rgba;
  readonly endWidth?: number;
}

export interface Dot {
  readonly at: Vec3;
  readonly color: Rgba;
  readonly diameter: number;
}

export interface Marks {
  readonly lines: readonly Line[];
  readonly dots: readonly Dot[];
}

/** The rows and columns of a net that are drawn: all of them, or some of a dense one. */
export interface Lattice {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** False where its points stand too close together on the screen. */
  readonly handles: boolean;
}

export interface ShownNet {
  readonly object: SplineObject;
  readonly lattices: readonly Lattice[];
  readonly selected: Uint32Array | undefined;
}

/** Positions are in the frame of the mesh that it belongs to. */
export interface MeshPart {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
}

export interface ShownMesh {
  readonly parts: readonly MeshPart[];
  readonly frame: Frame;
  /** With the opacity. */
  readonly outer: Rgba;
  /** With the flags that `meshFlags` gives. */
  readonly inner: Rgba;
  readonly edges: boolean;
}

/** Colours on a lattice over a surface, with as many steps in each span, and v varying fastest. */
export interface SurfaceMap {
  readonly size: readonly [u: number, v: number];
  /** With the share by which they cover the surface's own. */
  readonly colors: Uint8Array;
  /** The first patch that it covers and their number, if it is not all. */
  readonly region?: readonly [u: number, v: number, countU: number, countV: number];
}

/** A flat image that stands in the scene. */
export interface Board {
  /** Its sides are powers of two. A canvas that was drawn on again comes in a new wrapper. */
  readonly image: { readonly canvas: HTMLCanvasElement };
  /** The bottom left. */
  readonly corner: Vec3;
  readonly across: Vec3;
  readonly up: Vec3;
}

/** All that one frame shows. Parts that keep their identity from the frame before are not uploaded again. */
export interface Picture {
  /** Visible, and posed. */
  readonly objects: readonly SplineObject[];
  readonly selected: ReadonlySet<string>;
  /** By the id of the spline that wears it. */
  readonly maps: ReadonlyMap<string, SurfaceMap>;
  readonly meshes: readonly ShownMesh[];
  /** Drawn with the meshes. */
  readonly bounds: Marks;
  readonly style: SurfaceStyle;
  readonly analysis: SurfaceAnalysis;
  readonly evaluation: Evaluation;
  /** Hidden by surfaces. */
  readonly floor: Marks;
  /** Both dimmed by surfaces. */
  readonly curves: Marks;
  readonly nets: readonly ShownNet[];
  /** In front of everything. */
  readonly tools: Marks;
  /** Toward the main light, in the view's own axes. */
  readonly light: Vec3;
  readonly board?: Board;
  /** The hands and their rays. Dimmed by surfaces and the board. */
  readonly pointers?: Marks;
}

export interface DrawReport {
  readonly paths: readonly Path[];
  readonly patches: number;
  readonly vertices: number;
  readonly drawCalls: number;
  /** Of the ready meshes. */
  readonly triangles: number;
  /** Objects that this device cannot draw. */
  readonly undrawable: readonly SplineObject[];
  /** Whether a forced path had to give way for some object. */
  readonly overruled: boolean;
  /** Whether shaders were compiled, which makes a frame far slower than the next. */
  readonly compiled: boolean;
}
