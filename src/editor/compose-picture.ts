import { memoLatest, memoFilter } from '../base/index.ts';
import { NO_MARKS, rgba, type Line, type Marks, type Picture, type View } from '../render/index.ts';
import type { SplineObject } from '../scene/index.ts';
import { isCurve } from '../spline/index.ts';
import { combLines } from './inspection/combs.ts';
import { influenceMaps } from './inspection/influence-map.ts';
import { probeMarks } from './inspection/probe-marks.ts';
import { seamLines } from './inspection/seam-marks.ts';
import { surfaceAnalysis } from './inspection/settings.ts';
import { comparedPair, isAnimated, posedSplines, posedSurfaces, shownObjects } from './derived.ts';
import { boundsMarks, shownMeshes } from './fields/field-picture.ts';
import { floorMarks } from './floor.ts';
import { handleMarks } from './handles.ts';
import { closureMeshes } from './modelling/closures.ts';
import { drawingMarks, linesThrough, polylineOf } from './modelling/drawing.ts';
import { polyhedronMeshes, solidEdges, solidMarks } from './polyhedra/polyhedron-picture.ts';
import { shapingMarks, symmetryLines } from './shaping/shaping-marks.ts';
import { shownNets } from './shown-nets.ts';
import type { Deviation, EditorState } from './state.ts';
import { lightingOf } from './studio/lighting.ts';

const WORST_POINT = { diameter: 12, color: rgba('#ff4fd8') };

const shownDeviation = (state: EditorState): Deviation | null =>
  comparedPair(state) ? state.deviation : null;

/** Nothing keeps its identity, so that it is not uploaded. */
function joined(all: readonly Partial<Marks>[]): Marks {
  const marks = { lines: all.flatMap(({ lines = [] }) => lines), dots: all.flatMap(({ dots = [] }) => dots) };
  return marks.lines.length + marks.dots.length > 0 ? marks : NO_MARKS;
}

const curvesAmong = memoFilter<SplineObject>(isCurve);

const curveLines = memoLatest((objects: readonly SplineObject[], selected: ReadonlySet<string>): Line[] =>
  curvesAmong(objects).flatMap((curve) =>
    linesThrough(polylineOf(curve), { color: rgba(curve.color), width: selected.has(curve.id) ? 3.5 : 2 }),
  ),
);

/** The parts of the state that a picture reads as they are. */
const READ = [
  ...[
    'selection',
    'hover',
    'drag',
    'lock',
    'transform',
    'softRadius',
    'tool',
    'probe',
    'cut',
    'knot',
    'drawing',
    'preview',
  ],
  ...['analysis', 'seams', 'closures', 'compared', 'camera', 'viewport', 'preferences'],
  ...['blob', 'light', 'showsLights', 'ripples', 'bitmaps', 'stepDown', 'polyhedra', 'solidLine'],
] as const satisfies (keyof EditorState)[];

/** All that a picture and its view depend on. While these keep their identities, nothing is drawn. */
export function pictureInputs(state: EditorState): unknown[] {
  const parts = Array.from(state.meshes.values(), (mesh) => mesh.parts);
  return [
    ...parts,
    shownDeviation(state),
    shownObjects(state),
    state.scene.up,
    state.scene.symmetry,
    state.scene.studio,
    isAnimated(shownObjects(state)) && state.time / state.scene.timeline.duration,
    ...READ.map((name) => state[name]),
  ];
}

export function composePicture(state: EditorState, view: View): Picture {
  const { selection, preferences, tool } = state;
  const deviation = shownDeviation(state);
  const worst = deviation?.summary?.worst;
  const guides = [curveLines(posedSplines(state), selection.objects), seamLines(state), symmetryLines(state)];
  return {
    objects: posedSurfaces(state),
    selected: selection.objects,
    maps: deviation?.maps ?? new Map(influenceMaps(state)),
    meshes: [...shownMeshes(state), ...closureMeshes(state), ...polyhedronMeshes(state)],
    bounds: boundsMarks(state) ?? NO_MARKS,
    // The knots are what these tools cut between.
    style: tool === 'insert-knot' || tool === 'split' ? { ...preferences, isocurves: true } : preferences,
    analysis: surfaceAnalysis(state),
    evaluation: preferences,
    floor: preferences.floor ? floorMarks(state) : NO_MARKS,
    curves: joined([...guides.map((lines) => ({ lines })), ...solidEdges(state)]),
    nets: shownNets(state, view),
    tools: joined([
      { lines: combLines(state) },
      ...probeMarks(state),
      drawingMarks(state),
      { dots: worst ? [{ at: worst, ...WORST_POINT }] : [] },
      shapingMarks(state, view),
      handleMarks(state),
      ...solidMarks(state),
    ]),
    lighting: lightingOf(state, view),
    images: state.bitmaps,
  };
}
