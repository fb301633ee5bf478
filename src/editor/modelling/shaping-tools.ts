import {
  add,
  AXES,
  bestPlane,
  diagonalOf,
  distance,
  InputError,
  meanOf,
  ontoPlane,
  rounded,
  UNIT,
  vectorAt,
  withCoordinate,
  type Axis,
  type Vec3,
} from '../../base/index.ts';
import { tr, type Phrase } from '../../language/index.ts';
import {
  AXIS_NAMES,
  countPoints,
  freeName,
  isSurface,
  listedNames,
  positionsOf,
  type Edit,
  type SplineObject,
} from '../../scene/index.ts';
import { checked, positionOf, readPoints } from '../../spline/index.ts';
import { boundsOf, selectedSplines } from '../derived.ts';
import { editableObjects, PointMove } from '../shaping/point-move.ts';
import { pivotOf, scaling, transformer, turning } from '../shaping/transform.ts';
import type { EditorState } from '../state.ts';
import { lengthText } from './notes.ts';
import { bare, mirroredObject, reshaped, twinOf, withKeys } from './reshape.ts';
import { needsSpline } from './structure-tools.ts';
import { AXIS_CHOICES, type Parameter, type Tool, type Values } from './tool.ts';

const triple = (label: Phrase, value: number, range?: 'positive'): Parameter[] =>
  AXES.map((axis) => ({ name: `${label} ${axis}`, label: `${tr(label)} ${'XYZ'[axis]}`, value, range }));

const tripleOf = (values: Values, label: Phrase): Vec3 => [
  values.number(`${label} 0`),
  values.number(`${label} 1`),
  values.number(`${label} 2`),
];

/** Of the size: a model that reaches no further across a plane lies on one side of it. */
const TOUCHING = 1e-3;

/** The origin's plane that the objects touch from one side, as half a hull does; or else their own side. */
function likelyMirror(objects: readonly SplineObject[]): { axis: Axis; at: number } {
  const box = boundsOf(objects);
  const touches = (axis: Axis): boolean =>
    Math.min(Math.abs(box.min[axis]), Math.abs(box.max[axis])) <= TOUCHING * diagonalOf(box);
  const [x, y] = [0, 1].map((axis) => box.max[axis] - box.min[axis]);
  const axis = (x < y ? ([0, 1] as const) : ([1, 0] as const)).find(touches) ?? 0;
  return {
    axis,
    at: box.min[axis] < 0 && box.max[axis] > 0 && !touches(axis) ? rounded(box.min[axis], 12) : 0,
  };
}

/** The selected points, or with none selected all those of the selected objects. */
function chosenMove(state: EditorState): PointMove {
  if (state.selection.active) return new PointMove(state, state.selection.active);
  const objects = selectedSplines(state).filter(({ hidden }) => !hidden);
  const points = new Map(
    objects.map(({ id, net }) => [id, Uint32Array.from({ length: net.count }, (_, index) => index)]),
  );
  return new PointMove(state, { id: objects[0].id, index: 0 }, { points });
}

const BEST_FIT = 3;

const selectedSurfaces = (state: EditorState): SplineObject[] => selectedSplines(state).filter(isSurface);

export const SHAPING_TOOLS: readonly Tool[] = [
  {
    id: 'shape.transform',
    label: tr('Transform by numbers'),
    keywords: 'move rotate scale translate',
    obstacle: needsSpline,
    parameters: () => [...triple('Move', 0), ...triple('Turn', 0), ...triple('Scale', 1, 'positive')],
    plan(state, values) {
      const pivot = pivotOf(state);
      const turns = AXES.map((axis) =>
        turning(pivot, UNIT[axis], (tripleOf(values, 'Turn')[axis] / 180) * Math.PI),
      );
      const maps = [
        scaling(pivot, tripleOf(values, 'Scale')),
        ...turns,
        (point: Vec3) => add(point, tripleOf(values, 'Move')),
      ];
      return { edits: transformer(state)((point) => maps.reduce((each, map) => map(each), point)) };
    },
  },
  {
    id: 'shape.mirror',
    label: tr('Mirror'),
    keywords: 'reflect symmetry copy half',
    obstacle: needsSpline,
    parameters(state) {
      const { axis, at } = likelyMirror(selectedSplines(state));
      return [
        { name: 'axis', label: tr('Across'), value: axis, choices: AXIS_CHOICES },
        { name: 'at', label: tr('At'), value: at },
        { name: 'live', label: tr('Keep them alike'), value: true },
      ];
    },
    plan(state, values) {
      const objects = selectedSplines(state);
      const mirror = { axis: AXES[values.number('axis')], at: values.number('at') + 0 };
      const others = state.scene.objects.filter(({ id }) => !state.selection.objects.has(id));
      const group =
        objects[0].group ?? freeName(objects[0].name, listedNames({ ...state.scene, objects: others }));
      const symmetry: Edit[] = values.flag('live')
        ? [{ op: 'settings', values: { symmetry: { axis: AXIS_NAMES[mirror.axis], at: mirror.at } } }]
        : [];
      const added = objects.map((object) => ({
        ...mirroredObject(object, mirror),
        name: tr('{0}, mirrored', object.name),
        group,
      }));
      for (const image of added) checked(image);
      return {
        added,
        edits: [...objects.map(({ id }): Edit => ({ op: 'set', id, values: { group } })), ...symmetry],
        joins: true,
        frames: true,
      };
    },
  },
  {
    id: 'shape.smooth',
    label: tr('Smooth'),
    keywords: 'fair relax',
    obstacle: needsSpline,
    parameters: () => [
      {
        name: 'rounds',
        label: tr('Strength'),
        value: 3,
        choices: { [tr('Slight')]: 1, [tr('Gentle')]: 3, [tr('Firm')]: 10, [tr('Strong')]: 40 },
      },
    ],
    async plan(state, values, work) {
      const move = chosenMove(state);
      if (move.moving.size === 0) throw new InputError(tr('all of those points are pinned'));
      const [objects, shares] = [
        editableObjects(state).filter(({ id }) => move.moving.has(id)),
        move.shares(),
      ];
      const targets = objects.map((object) => {
        const own = new Float32Array(object.net.count);
        move.moving.get(object.id)?.forEach((index, n) => (own[index] = shares.get(object.id)?.[n] ?? 0));
        return { surface: bare(object), shares: own };
      });
      const nets = await work('smooth', { targets, rounds: values.number('rounds') });
      let furthest = 0;
      const edits = objects.flatMap(({ id, key, net, prelude }, n): Edit[] => {
        const indices = move.moving.get(id) ?? new Uint32Array();
        for (const index of indices)
          furthest = Math.max(furthest, distance(positionOf(net, index), positionOf(nets[n], index)));
        return [...prelude, { op: 'points', id, key, indices, values: readPoints(nets[n], indices) }];
      });
      return { edits, note: tr('No point moves by more than {0}.', lengthText(state, furthest)) };
    },
  },
  {
    id: 'shape.flatten',
    label: tr('Flatten'),
    keywords: 'planar align project',
    obstacle: ({ selection }) =>
      countPoints(selection.points) < 2 ? tr('Select the points to flatten.') : undefined,
    parameters: () => [
      {
        name: 'plane',
        label: tr('To'),
        value: BEST_FIT,
        choices: {
          [tr('Their best plane')]: BEST_FIT,
          [tr('The same X')]: 0,
          [tr('The same Y')]: 1,
          [tr('The same Z')]: 2,
        },
      },
    ],
    plan(state, values) {
      const move = chosenMove(state);
      const positions = positionsOf(move.objects, state.selection.points);
      const points = Array.from({ length: positions.length / 3 }, (_, n) => vectorAt(positions, 3 * n));
      const [choice, middle] = [values.number('plane'), meanOf(points)];
      const plane = choice === BEST_FIT && bestPlane(points);
      return {
        edits: move.map((point) =>
          plane ? ontoPlane(plane, point) : withCoordinate(point, AXES[choice], middle[choice]),
        ),
      };
    },
  },
  {
    id: 'shape.match',
    label: tr('Match an edge'),
    keywords: 'continuity tangent g1 join neighbour',
    obstacle: (state) =>
      selectedSurfaces(state).length === 2
        ? withKeys(selectedSurfaces(state))
        : tr('Select two surfaces: Shift-click the second.'),
    parameters(state) {
      const [a, b] = selectedSurfaces(state);
      return [
        {
          name: 'moving',
          label: tr('Change'),
          value: 1,
          choices: { [a.name]: 0, [b.name === a.name ? tr('The other {0}', b.name) : b.name]: 1 },
        },
        {
          name: 'tangent',
          label: tr('Match'),
          value: true,
          choices: { [tr('Position')]: false, [tr('Tangent')]: true },
        },
      ];
    },
    async plan(state, values, work) {
      const objects =
        values.number('moving') === 0 ? selectedSurfaces(state) : selectedSurfaces(state).toReversed();
      const results = await work('match', {
        moving: bare(objects[0]),
        fixed: bare(objects[1]),
        tangent: values.flag('tangent'),
      });
      // Twins are matched as two surfaces, since each cannot follow the other.
      const own =
        twinOf(state, objects[0]) === objects[1]
          ? { ...state, scene: { ...state.scene, symmetry: null } }
          : state;
      return {
        edits: objects.flatMap((object, n) => reshaped(own, object, [results[n]])),
        note: tr('Their nearest edges are joined.'),
      };
    },
  },
];
