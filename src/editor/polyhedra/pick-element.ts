import { addScaled, clamp, distanceToSegment, dot, subtract, type Vec3 } from '../../base/index.ts';
import { rayThrough, screenProjector } from '../../render/index.ts';
import { selectedSolid } from '../derived.ts';
import { raycastMesh } from '../fields/pick-mesh.ts';
import { paneView } from '../panes.ts';
import type { EditorState, ScreenPoint } from '../state.ts';
import { isInSight } from './polyhedron-picture.ts';

/** In CSS pixels. */
const REACH: Readonly<Partial<Record<string, number>>> = { vertex: 10, edge: 6 };

/** The line of the selected solid's vertex, edge or face that shows at this place. */
export function pickElement(state: EditorState, { x, y, pane }: ScreenPoint): number | undefined {
  const shown = state.polyhedra.get(selectedSolid(state)?.id ?? '');
  if (!shown?.inspection) return undefined;
  const view = paneView(state, pane);
  const project = screenProjector(view);
  const onScreen = (point: Vec3): Vec3 => {
    const [left, top] = project(...point);
    return [left, top, 0];
  };
  const near = [...shown.inspection.elements.values()].flatMap(({ line, kind, paths }) => {
    const reach = REACH[kind];
    if (reach === undefined || paths.length === 0) return [];
    const [from, to = from] = paths[0];
    const [a, b] = [from, to].map(onScreen);
    const gap = distanceToSegment([x, y, 0], a, b);
    const share = clamp(
      dot(subtract([x, y, 0], a), subtract(b, a)) / dot(subtract(b, a), subtract(b, a)) || 0,
      0,
      1,
    );
    const point = addScaled(from, subtract(to, from), share);
    const [left, top] = onScreen(point);
    return gap <= reach && isInSight(state, point, rayThrough(view, left, top))
      ? [{ line, order: gap - 10 * reach }]
      : [];
  });
  const { reach, corner } = raycastMesh(shown, rayThrough(view, x, y));
  return (
    near.sort((a, b) => a.order - b.order).at(0)?.line ??
    (reach < Infinity ? shown.inspection.faces.find(({ end }) => corner < end)?.line : undefined)
  );
}
