import { AXES, diagonalOf, memoLatest, rounded, withCoordinate } from '../../base/index.ts';
import { boundsOf, findSpline, PointMove, visibleObjects, type EditorState } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { countPoints, followsClock, type Edit } from '../../scene/index.ts';
import { isCurve, type ControlPoint } from '../../spline/index.ts';
import { slider } from './fields.ts';
import type { Section } from './section.ts';

/** A coordinate shows to about this share of the scene's size, however far from the origin it is. */
const RESOLUTION = 1e-5;

/** A number this short was most likely typed, and shows in full. */
const TYPED_LENGTH = 12;

const WEIGHTS = { min: 0.05, max: 5 };

const activePoint = memoLatest((state: EditorState): ControlPoint | undefined => {
  const { active } = state.selection;
  const object = active && findSpline(state.scene.objects, active.id);
  return object ? PointMove.storedPoint(state, object, active.index) : undefined;
});

function describe({ selection: { active, points }, scene }: EditorState): string {
  const object = active && findSpline(scene.objects, active.id);
  if (!object) return '';
  const place = isCurve(object)
    ? String(active.index)
    : `u ${Math.floor(active.index / object.size[1])}, v ${active.index % object.size[1]}`;
  const others = countPoints(points) - 1;
  return others > 0
    ? tr('{0} and {1} more', place, others)
    : object.group === null
      ? place
      : `${place} · ${object.name}`;
}

const moving = (edits: (move: PointMove, value: number) => Edit[]) => (state: EditorState) => {
  const move = state.selection.active && new PointMove(state, state.selection.active);
  return (value: number): Edit[] => (move ? edits(move, value) : []);
};

export const pointSection: Section = {
  layout: ({ selection }) => [selection.active !== null, selection.objects],
  build(editor, addFolder) {
    if (!editor.state.selection.active) return;
    const fields = addFolder(tr('Control point'), true);
    fields.text(tr('Point'), describe);
    fields.text(
      tr('Position'),
      () => tr('before motion'),
      ({ selection: { active }, scene }) =>
        Boolean(active && findSpline(scene.objects, active.id)?.motions.some(followsClock)),
    );
    const size = diagonalOf(boundsOf(visibleObjects(editor.state))) || 1;
    const decimals = Math.min(100, Math.max(0, Math.round(-Math.log10(RESOLUTION * size))));
    const params = {
      keyScale: rounded(size / 100, 1),
      pointerScale: size / 1000,
      format: (value: number) =>
        String(value).length <= TYPED_LENGTH ? String(value) : value.toFixed(decimals),
    };
    for (const axis of AXES) {
      fields.edit(
        { label: 'XYZ'[axis], get: (state) => activePoint(state)?.[axis], params },
        moving((move, value) => move.to(withCoordinate(move.from, axis, value))),
      );
    }
    fields.edit(
      {
        label: tr('Weight'),
        get: (state) => activePoint(state)?.[3],
        params: slider(WEIGHTS, activePoint(editor.state)?.[3]),
        stretches: true,
      },
      moving((move, value) => move.toWeight(value)),
    );
  },
};
