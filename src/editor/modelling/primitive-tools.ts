import { diagonalOf, rounded, withCoordinate, ZERO } from '../../base/index.ts';
import { tr, type Phrase } from '../../language/index.ts';
import { AXIS_OF, splineObject, type Reading } from '../../scene/index.ts';
import {
  checked,
  circle,
  cone,
  cylinder,
  isCurve,
  netBounds,
  perDirection,
  sphere,
  torus,
  type PointLattice,
  type Stand,
  type Surface,
} from '../../spline/index.ts';
import { clearance } from '../actions/object.ts';
import { boundsOf, visibleObjects } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { CURVE_COLOR } from './drawing.ts';
import { deviationNote } from './notes.ts';
import type { Parameter, Tool, Values } from './tool.ts';

/** About a fifth of what is there already. */
const usualRadius = (state: EditorState): number =>
  rounded(diagonalOf(boundsOf(visibleObjects(state))) / 5, 1) || 1;

/** Each length is given in usual radii. The first is the radius, and with the tube's it tells how wide the thing is. */
function primitive(
  name: 'Sphere' | 'Cylinder' | 'Cone' | 'Torus' | 'Circle',
  lengths: Record<string, number>,
  make: (stand: Stand, values: Values) => Surface,
  more: Parameter[] = [],
): Tool {
  return {
    id: `object.new-${name.toLowerCase()}`,
    label: tr(`New ${name.toLowerCase() as Lowercase<typeof name>}`),
    keywords: 'primitive add create exact',
    parameters: (state) => [
      ...Object.entries(lengths).map(([label, share]): Parameter => ({
        name: label,
        label: tr(label as Phrase),
        value: rounded(share * usualRadius(state)),
        range: 'positive',
      })),
      ...more,
    ],
    plan(state, values) {
      const reach = values.number('Radius') + (values.number('Tube radius') || 0);
      const foot = withCoordinate(ZERO, 0, clearance(state, -reach, reach));
      const surface = checked(make({ foot, up: AXIS_OF[state.scene.up] }, values));
      return {
        added: [
          splineObject(surface, { id: '', name: tr(name), ...(isCurve(surface) && { color: CURVE_COLOR }) }),
        ],
        frames: true,
      };
    },
  };
}

const CLOSED: Parameter[] = [{ name: 'closed', label: tr('Closed'), value: true }];

export const PRIMITIVE_TOOLS: readonly Tool[] = [
  primitive('Sphere', { Radius: 1 }, (stand, values) => sphere(stand, values.number('Radius'))),
  primitive(
    'Cylinder',
    { Radius: 1, Height: 2 },
    (stand, values) =>
      cylinder(stand, values.number('Radius'), values.number('Height'), values.flag('closed')),
    CLOSED,
  ),
  primitive(
    'Cone',
    { Radius: 1, Height: 2 },
    (stand, values) => cone(stand, values.number('Radius'), values.number('Height'), values.flag('closed')),
    CLOSED,
  ),
  primitive('Torus', { Radius: 1, 'Tube radius': 0.4 }, (stand, values) =>
    torus(stand, values.number('Radius'), values.number('Tube radius')),
  ),
  primitive('Circle', { Radius: 1 }, (stand, values) => circle(stand, values.number('Radius'))),
];

/** A net of about this many points a side smooths measuring noise away, and can still be shaped by hand. */
const USUAL_SIDE = 10;

/** Fits a net of a chosen size to a file's measured points, as a new object or in the place of the one with the id `replaces`. */
export function overPointsTool({ scene }: Reading, lattice: PointLattice, replaces?: string): Tool {
  const counts = perDirection((d) => lattice.parameters[d].length);
  return {
    id: 'object.from-points',
    label: tr('Fit {0} points', counts.join(' × ')),
    parameters: () => [
      { name: 'through', label: tr('Through every point'), value: replaces === undefined },
      ...counts.map((count, d): Parameter => ({
        name: `size ${d}`,
        label: tr('Or points in {0}', 'uv'[d]),
        value: Math.min(USUAL_SIDE, Math.max(count - 1, Math.min(count, 4))),
        range: 'whole',
      })),
      { name: 'degree', label: tr('Degree'), value: 3, range: 'whole' },
    ],
    async plan(state, values, work) {
      const size = values.flag('through') ? counts : perDirection((d) => values.number(`size ${d}`));
      const { surface, deviation } = await work('overPoints', {
        lattice,
        size,
        degree: values.number('degree'),
      });
      const old = state.scene.objects.filter(({ id }) => id === replaces);
      return {
        added: [
          splineObject(surface, {
            id: '',
            name: old.length > 0 ? tr('{0}, smoothed', old[0].name) : scene.objects[0].name,
          }),
        ],
        edits: old.map(({ id }) => ({ op: 'remove', id })),
        note: deviationNote(state, deviation, diagonalOf(netBounds(lattice.net))),
        frames: true,
      };
    },
  };
}
