/** Surfaces from the selected curves. The curves are then hidden, since their points would weld to the surface's. */
import {
  bestPlane,
  diagonalOf,
  InputError,
  rounded,
  scale,
  UNIT,
  ZERO,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { AXIS_OF, splineObject, type SplineObject } from '../../scene/index.ts';
import { isCurve, loopOf, netBounds, outlineOf, type Surface } from '../../spline/index.ts';
import { posedSelection } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { bare } from './reshape.ts';
import { AXIS_CHOICES, type Outcome, type Tool } from './tool.ts';

const selectedCurves = (state: EditorState): SplineObject[] => posedSelection(state).filter(isCurve);

function needsCurves(least: number, most: number, text: string): Tool['obstacle'] {
  return (state) =>
    selectedCurves(state).length >= least && selectedCurves(state).length <= most ? undefined : text;
}

const madeFrom = (state: EditorState, name: string, surfaces: readonly Surface[]): Outcome => ({
  added: surfaces.map((surface, n) =>
    splineObject(surface, {
      id: '',
      name: surfaces.length > 1 ? `${name} ${n + 1}` : name,
      group: surfaces.length > 1 ? name : null,
    }),
  ),
  edits: selectedCurves(state).map(({ id }) => ({ op: 'set', id, values: { hidden: true } })),
});

/** Of the curve's plane, on the side toward which its largest coordinate grows. */
function normalOf(curve: Surface): Vec3 {
  const { normal } = bestPlane(outlineOf(curve));
  return scale(normal, Math.sign(normal.reduce((a, b) => (Math.abs(a) >= Math.abs(b) ? a : b))));
}

const sizeOf = ({ net }: Surface): number => diagonalOf(netBounds(net));

const ACROSS = 3;

export const CURVE_TOOLS: readonly Tool[] = [
  {
    id: 'surface.revolve',
    label: tr('Revolve'),
    keywords: 'lathe turn spin profile',
    obstacle: needsCurves(1, Infinity, tr('Select a profile curve.')),
    parameters(state) {
      const [curve] = selectedCurves(state);
      const up = AXIS_OF[state.scene.up];
      // An axis across the curve's plane would give a flat disc.
      const axis = Math.abs(normalOf(curve)[up]) > 0.9 ? 0 : up;
      return [
        { name: 'axis', label: tr('Axis'), value: axis, choices: AXIS_CHOICES },
        {
          name: 'through',
          label: tr('Through'),
          value: -1,
          choices: { [tr('The origin')]: -1, [tr("The curve's start")]: 0, [tr("The curve's end")]: 1 },
        },
        { name: 'angle', label: tr('Angle'), value: 360, range: 'positive' },
      ];
    },
    async plan(state, values, work) {
      const [curves, through] = [selectedCurves(state), values.number('through')];
      const axis = {
        origin: through < 0 ? ZERO : (outlineOf(curves[0]).at(-through) ?? ZERO),
        direction: UNIT[values.number('axis')],
      };
      const angle = (values.number('angle') / 180) * Math.PI;
      return {
        ...madeFrom(
          state,
          tr('Revolved'),
          await Promise.all(curves.map((curve) => work('revolve', { curve: bare(curve), axis, angle }))),
        ),
        frames: true,
      };
    },
  },
  {
    id: 'surface.extrude',
    label: tr('Extrude'),
    obstacle: needsCurves(1, Infinity, tr('Select a profile curve.')),
    parameters: (state) => [
      {
        name: 'way',
        label: tr('Along'),
        value: ACROSS,
        choices: { [tr("The curve's normal")]: ACROSS, ...AXIS_CHOICES },
      },
      {
        name: 'distance',
        label: tr('Distance'),
        value: rounded(sizeOf(selectedCurves(state)[0]) / 2, 1) || 1,
      },
    ],
    async plan(state, values, work) {
      const [curves, way, distance] = [
        selectedCurves(state),
        values.number('way'),
        values.number('distance'),
      ];
      if (distance === 0) throw new InputError(tr('the distance must not be zero'));
      const offset = scale(way === ACROSS ? normalOf(curves[0]) : UNIT[way], distance);
      return madeFrom(
        state,
        tr('Extruded'),
        await Promise.all(curves.map((curve) => work('extrude', { curve: bare(curve), offset }))),
      );
    },
  },
  {
    id: 'surface.sweep',
    label: tr('Sweep'),
    keywords: 'pipe rail path',
    obstacle: needsCurves(2, 2, tr('Select two curves: a profile and a rail.')),
    parameters(state) {
      const [a, b] = selectedCurves(state);
      return [
        {
          name: 'rail',
          label: tr('Rail'),
          value: Number(sizeOf(b) > sizeOf(a)),
          choices: { [a.name]: 0, [b.name === a.name ? `${b.name} ` : b.name]: 1 },
        },
        { name: 'placed', label: tr('Set the profile on it'), value: true },
      ];
    },
    async plan(state, values, work) {
      const curves = selectedCurves(state).map(bare);
      const [rail, profile] = values.number('rail') === 0 ? curves : curves.toReversed();
      const placed = values.flag('placed') ? { normal: normalOf(profile) } : undefined;
      return madeFrom(state, tr('Swept'), [await work('sweep', { profile, rail, placed })]);
    },
  },
  {
    id: 'surface.loft',
    label: tr('Loft'),
    keywords: 'skin sections ruled',
    obstacle: needsCurves(2, Infinity, tr('Select two or more section curves.')),
    parameters: () => [{ name: 'straight', label: tr('Straight between'), value: false }],
    plan: async (state, values, work) =>
      madeFrom(state, tr('Loft::result'), [
        await work('loft', { curves: selectedCurves(state).map(bare), straight: values.flag('straight') }),
      ]),
  },
  {
    id: 'surface.coons',
    label: tr('Fill four curves'),
    keywords: 'coons patch boundary edge',
    obstacle: (state) =>
      needsCurves(4, 4, tr('Select four curves whose ends meet.'))?.(state) ??
      (loopOf(selectedCurves(state))
        ? undefined
        : tr('Their ends do not meet. Drag them together, with snapping to points on.')),
    plan: async (state, _, work) =>
      madeFrom(state, tr('Patch'), [await work('coons', selectedCurves(state).map(bare))]),
  },
];
