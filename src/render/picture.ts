import type { Axis, Bounds, Vec3 } from '../base/index.ts';
import type { TracedField } from '../field/index.ts';
import type { Look, SplineObject } from '../scene/index.ts';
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
  readonly paint?: Uint8Array;
}

/** A field, for rays to be cast at. */
export interface Traced extends TracedField {
  /** Of its graph's parameters. */
  readonly values: readonly number[];
  readonly bounds: Bounds;
  readonly isSphere: boolean;
  readonly capped: boolean;
}

export interface ShownMesh {
  readonly id: string;
  readonly name: string;
  readonly selected: boolean;
  readonly look: Look;
  /** Drawn in its place, if the device can. The mesh still casts the shadow. */
  readonly traced?: Traced;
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

export interface Lamp {
  readonly toward: Vec3;
  /** Linear. */
  readonly light: Vec3;
}

export interface Lighting {
  readonly lamps: readonly Lamp[];
  /** So many of the first lamps have shadows. */
  readonly casters: number;
  /** Of each one's map, in texels. */
  readonly shadowSide: number;
  readonly ambient: number;
  readonly up: 'y' | 'z';
  /** With an opacity of 0, the floor is only its shadows. */
  readonly background: Rgba;
  /** Holds everything, with room for the shadows' blur. */
  readonly sphere: Frame;
  /** A disc. */
  readonly floor?: { readonly frame: Frame; readonly color: Rgba };
  /** In radians: where the materials that move stand. */
  readonly phase: number;
  /** On water, with their ages in seconds. */
  readonly ripples: readonly { readonly at: Vec3; readonly age: number }[];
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
  readonly lighting: Lighting;
  /** By the names that textures use. Their sides are powers of two. */
  readonly images: ReadonlyMap<string, ImageBitmap>;
  /** Whether exact views end up with four rays per pixel, however slow the device. */
  readonly antialiased?: boolean;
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
  /** What had to be drawn in another way than was asked, and why. */
  readonly problems: readonly string[];
  /** Whether shaders were compiled, which makes a frame far slower than the next. */
  readonly compiled: boolean;
}
