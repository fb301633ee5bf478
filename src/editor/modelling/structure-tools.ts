import { excerpt, InputError, LIMITS } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { isSurface, type SplineObject } from '../../scene/index.ts';
import {
  directionsOf,
  DIRECTIONS,
  isClamped,
  isCurve,
  isPeriodic,
  isTrimmed,
  perDirection,
  type Direction,
} from '../../spline/index.ts';
import { selectedSplines, unhidden } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { deviationNote } from './notes.ts';
import { restructured } from './reshape.ts';
import type { Change } from './tasks.ts';
import type { Parameter, Tool, Values } from './tool.ts';

const shownSelection = (state: EditorState): readonly SplineObject[] => unhidden(selectedSplines(state));

export const needsSpline = (state: EditorState): string | undefined =>
  shownSelection(state).length === 0 ? tr('Select a surface or a curve.') : undefined;

export const needsSurface = (state: EditorState): string | undefined =>
  shownSelection(state).some(isSurface) ? undefined : tr('Select a surface.');

const BOTH = 2;

const directionParameter = (state: EditorState): Parameter[] =>
  needsSurface(state)
    ? []
    : [
        {
          name: 'direction',
          label: tr('Along'),
          value: BOTH,
          choices: { [tr('u and v')]: BOTH, u: 0, v: 1 },
        },
      ];

const chosenDirections = (object: SplineObject, values: Values): Direction[] =>
  directionsOf(object).filter((d) => values.number('direction') !== 1 - d);

function sizeNote({ edits = [] }: { edits?: readonly unknown[] }): string {
  const { size, degree } = (edits[0] as { values: SplineObject } | undefined)?.values ?? {};
  if (!size || !degree) throw new InputError(tr('a curve has no v; choose u'));
  const shown = directionsOf({ size, degree });
  return tr(
    'The shape stays. Its net has {0} points, of degree {1}.',
    shown.map((d) => size[d]).join(' × '),
    shown.map((d) => degree[d]).join(' × '),
  );
}

/** A change of one direction, for each of the selected objects that `suits`. */
function directionTool(
  kind: 'clamp' | 'periodic' | 'reverse',
  label: string,
  d: Direction,
  suits: (object: SplineObject) => boolean,
  already: string,
): Tool {
  const fits = (object: SplineObject): boolean => directionsOf(object).includes(d) && suits(object);
  const changes = (object: SplineObject): Change[] => (fits(object) ? [{ kind, d }] : []);
  return {
    id: `surface.${kind}-${'uv'[d]}`,
    label: `${label} ${'uv'[d]}`,
    keywords: 'knots ends direction',
    obstacle: (state) =>
      (d === 0 ? needsSpline : needsSurface)(state) ??
      (shownSelection(state).some(fits) ? undefined : tr('It is {0} in {1} already.', already, 'uv'[d])),
    ...(kind === 'periodic' && { parameters: () => [] }),
    async plan(state, _, work) {
      const result = await restructured(state, work, changes);
      return kind === 'periodic' ? { ...result, note: deviationNote(state, result.deviation) } : result;
    },
  };
}

export const STRUCTURE_TOOLS: readonly Tool[] = [
  {
    id: 'surface.refine',
    label: tr('Refine'),
    keywords: 'subdivide knots more points',
    obstacle: needsSpline,
    parameters: (state) => [
      ...directionParameter(state),
      { name: 'parts', label: tr('Parts per span'), value: 2, range: 'whole' },
    ],
    async plan(state, values, work) {
      const parts = values.number('parts');
      const result = await restructured(state, work, (object) =>
        chosenDirections(object, values).map((d) => ({ kind: 'refine', d, parts })),
      );
      return { ...result, note: sizeNote(result) };
    },
  },
  {
    id: 'surface.elevate',
    label: tr('Elevate the degree'),
    keywords: 'raise order',
    obstacle(state) {
      const highest = shownSelection(state).find((object) =>
        directionsOf(object).every((d) => object.degree[d] === LIMITS.degree),
      );
      return (
        needsSpline(state) ??
        (highest && tr('{0} has the highest degree, {1}.', excerpt(highest.name), LIMITS.degree))
      );
    },
    parameters: directionParameter,
    async plan(state, values, work) {
      const result = await restructured(state, work, (object) =>
        chosenDirections(object, values).map((d) => ({ kind: 'elevate', d })),
      );
      return { ...result, note: sizeNote(result) };
    },
  },
  {
    id: 'surface.rebuild',
    label: tr('Rebuild'),
    keywords: 'simplify fewer points degree reduce',
    obstacle: needsSpline,
    parameters(state) {
      const first = shownSelection(state).find(isSurface) ?? shownSelection(state)[0];
      const named = (label: string, d: Direction): string =>
        isCurve(first) ? label : tr('{0} in {1}', label, 'uv'[d]);
      return [
        ...directionsOf(first).map((d): Parameter => ({
          name: `size ${d}`,
          label: named(tr('Points'), d),
          value: Math.max(4, first.size[d]),
          range: 'whole',
        })),
        ...directionsOf(first).map((d): Parameter => ({
          name: `degree ${d}`,
          label: named(tr('Degree'), d),
          value: 3,
          range: 'whole',
        })),
      ];
    },
    async plan(state, values, work) {
      const result = await restructured(state, work, (object) => {
        const pair = (name: string, ofCurve: number): readonly [number, number] =>
          perDirection((d) => (d === 1 && isCurve(object) ? ofCurve : values.number(`${name} ${d}`)));
        return [{ kind: 'rebuild', size: pair('size', 1), degree: pair('degree', 0) }];
      });
      const count = shownSelection(state).length;
      return {
        ...result,
        note: `${deviationNote(state, result.deviation)}${count > 2 ? tr(' This rebuilds {0}.', counted(count, 'object')) : ''}`,
      };
    },
  },
  ...DIRECTIONS.flatMap((d) => [
    directionTool('clamp', tr('Clamp'), d, (object) => !isClamped(object, d), tr('clamped')),
    directionTool('periodic', tr('Make periodic in'), d, (object) => !isPeriodic(object, d), tr('periodic')),
    directionTool('reverse', tr('Reverse'), d, () => true, ''),
  ]),
  {
    id: 'surface.untrim',
    label: tr('Untrim'),
    keywords: 'remove trims holes whole',
    obstacle: (state) =>
      shownSelection(state).some(isTrimmed) ? undefined : tr('Select a trimmed surface.'),
    plan: (state) =>
      Promise.resolve({
        edits: shownSelection(state)
          .filter(isTrimmed)
          .map(({ id }) => ({ op: 'set', id, values: { trims: [] } })),
      }),
  },
  {
    id: 'surface.swap',
    label: tr('Swap u and v'),
    keywords: 'transpose flip normal',
    obstacle: needsSurface,
    plan: (state, _, work) =>
      restructured(state, work, (object) => (isCurve(object) ? [] : [{ kind: 'swap' }])),
  },
];
