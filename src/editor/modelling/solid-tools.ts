import { hasFreeBorder } from '../../analysis/index.ts';
import { diagonalOf, InputError, LIMITS, rounded } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { isSurface, withGroupMates, type SplineObject } from '../../scene/index.ts';
import { boundsOf, selectedSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { closable, closureFrame, FINENESS } from './closures.ts';
import { needsSurface } from './structure-tools.ts';
import type { Outcome, Tool, Work } from './tool.ts';

/** Whole groups are closed, since their surfaces meet. */
const targetsOf = (state: EditorState): SplineObject[] =>
  withGroupMates(state.scene, selectedSplines(state)).filter(isSurface);

async function closing(
  state: EditorState,
  work: Work,
  values: Pick<SplineObject, 'capped' | 'thickness'>,
): Promise<Outcome> {
  const surfaces = targetsOf(state).map((object) => closable({ ...object, ...values }));
  const { warnings } = await work('closure', {
    surfaces,
    frame: closureFrame(targetsOf(state)),
    fineness: FINENESS.fine,
  });
  return {
    edits: targetsOf(state).map(({ id }) => ({ op: 'set', id, values })),
    note: warnings.join(' ') || tr('It now exports as a closed mesh.'),
  };
}

export const SOLID_TOOLS: readonly Tool[] = [
  {
    id: 'surface.cap',
    label: tr('Cap the openings'),
    keywords: 'close solid print watertight holes',
    obstacle: (state) =>
      needsSurface(state) ??
      (targetsOf(state).every(({ capped }) => capped)
        ? tr('It is capped already.')
        : hasFreeBorder(targetsOf(state))
          ? undefined
          : tr('It has no opening.')),
    plan: (state, _, work) => closing(state, work, { capped: true, thickness: 0 }),
  },
  {
    id: 'surface.thicken',
    label: tr('Thicken'),
    keywords: 'solidify shell offset wall print',
    obstacle: needsSurface,
    parameters(state) {
      const [{ thickness }] = targetsOf(state);
      return [
        {
          name: 'thickness',
          label: tr('Thickness'),
          value: Math.abs(thickness) || rounded(diagonalOf(boundsOf(targetsOf(state))) / 150, 1) || 1,
          range: 'positive',
        },
        {
          name: 'side',
          label: tr('On the'),
          value: thickness > 0 ? 1 : -1,
          choices: { [tr('Back (tinted)')]: -1, [tr('Front::side')]: 1 },
        },
      ];
    },
    plan(state, values, work) {
      if (values.number('thickness') > LIMITS.magnitude)
        throw new InputError(tr('the thickness is past the limit of {0}', LIMITS.magnitude));
      return closing(state, work, {
        capped: false,
        thickness: values.number('side') * values.number('thickness'),
      });
    },
  },
  {
    id: 'surface.open',
    label: tr('Remove caps and thickness'),
    obstacle: (state) =>
      needsSurface(state) ??
      (targetsOf(state).some(({ capped, thickness }) => capped || thickness !== 0)
        ? undefined
        : tr('It has neither.')),
    plan: (state) => ({
      edits: targetsOf(state).map(({ id }) => ({ op: 'set', id, values: { capped: false, thickness: 0 } })),
    }),
  },
];
