import type { Comparison, Diagnosis, Measures, Seam } from '../analysis/index.ts';
import type { Axis, Vec3 } from '../base/index.ts';
import type { DrawReport, Frame, Lighting, MeshPart, SurfaceMap, View } from '../render/index.ts';
import type { History, PointSet, Scene } from '../scene/index.ts';
import type { CurvePlan, Direction, Pair } from '../spline/index.ts';
import type { Analysis } from './inspection/settings.ts';
import type { Camera } from './camera.ts';
import type { Parameter, Tool } from './modelling/tool.ts';
import type { Inspection } from './polyhedra/inspection.ts';
import type { Preferences } from './preferences.ts';

export interface PointRef {
  readonly id: string;
  readonly index: number;
}

/** Points are selected only on objects that are selected and visible. */
export interface Selection {
  readonly objects: ReadonlySet<string>;
  readonly points: PointSet;
  /** One of `points`: it carries the gizmo, and the inspector shows it. */
  readonly active: PointRef | null;
}

/** The axes along which a drag may move. */
export type Lock = 'view' | 'x' | 'y' | 'z' | 'yz' | 'xz' | 'xy' | 'u' | 'v' | 'normal';

export type Transform = 'move' | 'rotate' | 'scale';

/** What the pointer does in place of grabbing points. */
export type PointerTool = 'draw' | 'insert-knot' | 'split' | 'pull' | 'inspect';

export interface SurfacePlace {
  readonly id: string;
  readonly at: Pair<number>;
}

export interface Knot {
  readonly d: Direction;
  readonly t: number;
}

export interface DragState {
  readonly from: Vec3;
  readonly moved: Vec3;
  readonly lock: Lock;
  /** Of a lock to the surface. */
  readonly direction?: Vec3;
  readonly snappedTo?: Vec3;
  /** Tells of a turn or a scaling. */
  readonly amount?: string;
}

/** The curve that is being drawn, and how the next is. */
export interface Drawing extends CurvePlan {
  readonly points: readonly Vec3[];
  readonly cursor: Vec3 | null;
  /** Across its plane. With `null`, the plane faces the camera. */
  readonly axis: Axis | null;
  readonly at: number;
}

/** A tool whose result is shown, and waits to be accepted. */
export interface Preview {
  readonly tool: Tool;
  readonly parameters: readonly Parameter[];
  readonly note: string;
  readonly problem: string | null;
}

/** What a press would grab. */
export type Grip =
  | { readonly point: PointRef; readonly lock?: undefined }
  | { readonly lock: Lock; readonly point?: undefined };

/** The size of each pane. */
export interface Viewport {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Its shape as it is seen, once a 3D television has stretched it. */
  readonly aspect: number;
  /** Its width shows at least this many times the field of view. */
  readonly spread: number;
  readonly pixelRatio: number;
}

/** One of the equal parts of the canvas. */
export interface Pane extends Pick<View, 'eye' | 'omits'> {
  readonly row: number;
  readonly column: number;
}

/** A place in CSS pixels from the top left of a pane, which is the first unless it is given. */
export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
  readonly pane?: Pane;
}

/** Offsets on top of the pose, by object id, that are shown but never stored. Three values per index. */
export type Wobble = ReadonlyMap<string, { readonly indices: Uint32Array; readonly offsets: Float64Array }>;

/** What is shown of a field, which may lag behind it. */
export interface ShownField {
  readonly parts: readonly MeshPart[];
  readonly frame: Frame;
  /** While it is still coarse, how far the fine one has come. */
  readonly progress: number | null;
  /** Why there is nothing to see. */
  readonly problem: Diagnosis | null;
}

export interface Deviation {
  readonly maps: ReadonlyMap<string, SurfaceMap>;
  /** The distance at either end of the colour scale. */
  readonly range: number;
  readonly summary: Comparison | undefined;
}

export interface Invitation {
  readonly code: string;
  /** Where other devices reach the server. */
  readonly addresses: readonly string[];
  /** In milliseconds since 1970. */
  readonly expires: number;
}

export interface LinkState {
  readonly status: 'connecting' | 'linked' | 'offline';
  /** Whether this page started it, and so can end it for all. */
  readonly host: boolean;
  /** How many other devices are on it. */
  readonly others: number;
  readonly invitation: Invitation | null;
  /** Ends the ids of objects that are made here, so that two devices never make the same. */
  readonly tag: string;
}

export interface EditorState {
  /** False until the autosave or the first example is in place. */
  readonly started: boolean;
  /** Counts the scenes that have been opened. */
  readonly opened: number;
  readonly scene: Scene;
  readonly history: History;
  readonly title: string;
  /** For mesh export; `null` is the default share of the diagonal. */
  readonly tolerance: number | null;

  readonly selection: Selection;
  /** While this is set, only these objects are shown. */
  readonly isolated: ReadonlySet<string> | null;
  readonly hover: Grip | null;
  readonly lock: Lock;
  readonly drag: DragState | null;
  /** What the gizmo does. With `null`, only selected points have one, which moves them. */
  readonly transform: Transform | null;
  readonly softRadius: number | null;
  readonly tool: PointerTool | null;
  /** The place that the tool points at. */
  readonly probe: SurfacePlace | null;
  /** Which knots a click inserts, or splits at. */
  readonly cut: 'u' | 'v' | 'both';
  /** Chosen in a knot bar. */
  readonly knot: Knot | null;
  /** The numbers of the blob and the light that were chosen last. They may be past the end. */
  readonly blob: number;
  readonly light: number;
  readonly showsLights: boolean;
  readonly drawing: Drawing;
  readonly preview: Preview | null;
  /** What a dragged rectangle does. */
  readonly boxTool: 'points' | 'bounds' | null;
  readonly marquee: readonly [ScreenPoint, ScreenPoint] | null;

  readonly time: number;
  readonly playing: boolean;
  readonly wobble: Wobble | null;
  readonly ripples: Lighting['ripples'];
  /** The scene's images, decoded. */
  readonly bitmaps: ReadonlyMap<string, ImageBitmap>;
  /** How far the look is simplified right now, for a slow device. */
  readonly stepDown: number;

  readonly analysis: Analysis;
  readonly measures: Measures | null;
  readonly seams: readonly Seam[] | null;
  /** Caps and walls, by how their surfaces are closed. */
  readonly closures: ReadonlyMap<string, Pick<ShownField, 'parts' | 'frame'>>;

  readonly meshes: ReadonlyMap<string, ShownField>;
  readonly polyhedra: ReadonlyMap<
    string,
    Pick<ShownField, 'parts' | 'frame'> & { readonly inspection?: Inspection }
  >;
  /** The line of the selected solid's text that is chosen in all its views, or 0. */
  readonly solidLine: number;
  readonly checksPaused: boolean;
  /** The id of the equation that splines are measured against. */
  readonly compared: string | null;
  readonly deviation: Deviation | null;
  /** Splines on the left and equations on the right, through one camera. */
  readonly sideBySide: boolean;

  readonly camera: Camera;
  readonly viewport: Viewport;
  readonly fullScreen: boolean;
  readonly flying: boolean;
  readonly turntable: boolean;
  /** Whether an immersive session runs, even one that is hidden. */
  readonly inSession: boolean;
  /** What draws instead of the canvas, while such a session is seen. */
  readonly headset: 'webxr' | 'cardboard' | null;
  readonly preferences: Preferences;

  readonly link: LinkState | null;
  readonly graphics: 'ready' | 'lost' | 'unavailable';
  readonly lastFrame: (DrawReport & { readonly milliseconds: number }) | null;
  readonly job: { readonly label: string; readonly share: number | null } | null;
  readonly autosave: 'none' | 'saving' | 'saved' | 'failed';
}
