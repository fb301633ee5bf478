import * as v from 'valibot';
import { MOST_SEGMENTS } from '../render/index.ts';
import { between, positive } from '../scene/index.ts';

const STORAGE_KEY = 'loftline.preferences';

export const RANGES = {
  fieldOfView: { min: 10, max: 100 },
  sensitivity: { min: 0.2, max: 3 },
  segments: { min: 1, max: MOST_SEGMENTS },
  vertexBudget: { min: 10_000, max: 10_000_000 },
  eyeSeparation: { min: 0, max: 15 },
  convergence: { min: 25, max: 300 },
} as const;

export const STEREO_MODES = ['off', 'side-by-side', 'cross-eyed', 'top-bottom', 'anaglyph'] as const;

const flag = (value: boolean): v.SchemaWithFallback<v.BooleanSchema<undefined>, boolean> =>
  v.fallback(v.boolean(), value);

/** A stored value that is missing or out of range falls back alone, and the others are kept. */
const schema = v.object({
  shaded: flag(true),
  wireframe: flag(false),
  isocurves: flag(false),
  net: flag(true),
  floor: flag(true),
  gizmo: flag(true),
  bounds: flag(true),
  solidLabels: flag(false),
  /** Whether coincident points move together. */
  weld: flag(true),
  snap: flag(false),
  snapToPoints: flag(false),
  /** `null` follows the zoom. */
  gridStep: v.fallback(v.nullable(positive), null),
  fieldOfView: v.fallback(between(RANGES.fieldOfView), 35),
  sensitivity: v.fallback(between(RANGES.sensitivity), 1),
  path: v.fallback(v.picklist(['auto', 'uniforms', 'texture']), 'auto'),
  segments: v.fallback(v.nullable(v.pipe(between(RANGES.segments), v.integer())), null),
  vertexBudget: v.fallback(between(RANGES.vertexBudget), 1_000_000),
  stereo: v.fallback(v.picklist(STEREO_MODES), 'off'),
  /** Whether each eye's picture is squeezed into its half, for a screen that stretches it again. */
  squeezed: flag(false),
  /** Both in per cent of the distance to the camera's target. A thirtieth is the photographers' rule. */
  eyeSeparation: v.fallback(between(RANGES.eyeSeparation), 3.3),
  convergence: v.fallback(between(RANGES.convergence), 100),
  /** Whether shadows and the floor give way while a slow device moves. */
  stepsDown: flag(true),
  theme: v.fallback(v.picklist(['auto', 'light', 'dark']), 'auto'),
  /** `null` once the tour is over. */
  tourStep: v.fallback(v.nullable(v.pipe(v.number(), v.integer(), v.minValue(0))), 0),
});

/** How this person likes to work. They belong to the browser, not to a scene, and are not undone. */
export type Preferences = Readonly<v.InferOutput<typeof schema>>;

export const DEFAULT_PREFERENCES: Preferences = v.parse(schema, {});

export function loadPreferences(): Preferences {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return DEFAULT_PREFERENCES;
  }
}

export function storePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences));
  } catch {
    // Where storage is blocked they last until the page closes, and the autosave says so already.
  }
}
