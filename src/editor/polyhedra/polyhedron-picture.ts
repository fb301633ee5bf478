import { dot, memoByIdentity, memoLatest, subtract, type Vec3 } from '../../base/index.ts';
import { meshFlags, rayThrough, rgba, type Marks, type Rgba, type ShownMesh } from '../../render/index.ts';
import { selectedSolid, visiblePolyhedra } from '../derived.ts';
import { raycastMesh } from '../fields/pick-mesh.ts';
import { linesThrough } from '../modelling/drawing.ts';
import type { EditorState } from '../state.ts';
import type { Inspection, ShownElement } from './inspection.ts';

const COLORS = {
  edge: rgba('#e6eaf2', 0.85),
  chosen: rgba('#ffab2e'),
  error: rgba('#ff4646'),
  warning: rgba('#ffe066'),
};
const LABEL_COLORS: Readonly<Partial<Record<string, string>>> = {
  vertex: '#ffffff',
  edge: '#9fe3c8',
  face: '#ffd08a',
};

/** With more elements, labels would bury the solid. */
const MOST_LABELS = 400;

export const polyhedronMeshes = (state: EditorState): ShownMesh[] =>
  visiblePolyhedra(state).flatMap(({ id, name, kind, look, color, opacity }) => {
    const [shown, selected, { shaded, wireframe }] = [
      state.polyhedra.get(id),
      state.selection.objects.has(id),
      state.preferences,
    ];
    if (!shown || (kind === 'solid' && !shaded)) return [];
    const colors = {
      outer: rgba(color, shaded ? opacity : 0.1),
      inner: rgba(color, meshFlags(selected && kind === 'mesh', false)),
    };
    return [
      { ...shown, ...colors, id, name, look, selected, edges: kind === 'mesh' && (wireframe || !shaded) },
    ];
  });

function marksOf(elements: readonly (ShownElement | undefined)[], color: Rgba, width: number): Marks {
  const paths = elements.flatMap((element) => element?.paths ?? []);
  return {
    lines: paths.flatMap((path) => linesThrough(path, { color, width })),
    dots: paths.filter(({ length }) => length === 1).map(([at]) => ({ at, color, diameter: 3 * width })),
  };
}

const edgesOf = memoByIdentity(({ elements }: Inspection): Marks =>
  marksOf(
    [...elements.values()].filter(({ kind }) => kind === 'edge'),
    COLORS.edge,
    1.4,
  ),
);

const faultsOf = memoByIdentity(({ elements, errors, warnings }: Inspection): Marks[] => [
  marksOf(
    warnings.map(({ line }) => elements.get(line)),
    COLORS.warning,
    2.5,
  ),
  marksOf(
    errors.map(({ line }) => elements.get(line)),
    COLORS.error,
    3.5,
  ),
]);

const inspections = (state: EditorState): Inspection[] =>
  visiblePolyhedra(state).flatMap(({ id }) => state.polyhedra.get(id)?.inspection ?? []);

export const inspectionOf = (state: EditorState): Inspection | undefined =>
  state.polyhedra.get(selectedSolid(state)?.id ?? '')?.inspection;

const chosenMarks = memoLatest((element: ShownElement | undefined): Marks =>
  marksOf([element], COLORS.chosen, 4.5),
);

/** Dimmed by the faces. */
export const solidEdges = (state: EditorState): Marks[] => inspections(state).map(edgesOf);

/** In front of everything, since a fault may lie at the back. */
export function solidMarks(state: EditorState): Marks[] {
  return [
    chosenMarks(inspectionOf(state)?.elements.get(state.solidLine)),
    ...inspections(state).flatMap(faultsOf),
  ];
}

/** Whether the solid's own faces leave a point of it in sight. */
export function isInSight(state: EditorState, point: Vec3, ray: ReturnType<typeof rayThrough>): boolean {
  const shown = state.polyhedra.get(selectedSolid(state)?.id ?? '');
  return (
    !shown ||
    !state.preferences.shaded ||
    raycastMesh(shown, ray).reach > dot(subtract(point, ray.origin), ray.direction) - 0.02 * shown.frame.scale
  );
}

export function solidLabels(state: EditorState): { at: Vec3; text: string; color: string }[] {
  const { elements } = inspectionOf(state) ?? {};
  const all =
    state.preferences.solidLabels && elements && elements.size <= MOST_LABELS
      ? [...elements.values()]
      : [elements?.get(state.solidLine)];
  return all.flatMap((element) => {
    const color = LABEL_COLORS[element?.kind ?? ''];
    return element?.at && color ? [{ at: element.at, text: element.name, color }] : [];
  });
}
