import { diagonalOf, InputError, LIMITS, rounded } from '../../base/index.ts';
import { boundsOf, visibleSplines } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { Edit, Symmetry } from '../../scene/index.ts';
import { choices, plainNumber, slider } from './fields.ts';
import type { Section } from './section.ts';

/** The settings of soft selection and symmetry, while they are on. */
export const shapingSection: Section = {
  layout: ({ softRadius }, { symmetry }) => [softRadius !== null, symmetry !== null],
  build(editor, addFolder) {
    const { softRadius, scene } = editor.state;
    if (softRadius === null && !scene.symmetry) return;
    const fields = addFolder(tr('Shaping'), true);
    const size = rounded(diagonalOf(boundsOf(visibleSplines(editor.state))), 2) || 1;
    if (softRadius !== null) {
      const params = slider({ min: size / 100, max: size }, softRadius);
      fields.value(
        { label: tr('Soft radius'), get: (state) => state.softRadius ?? undefined, params, stretches: true },
        (radius) => {
          if (!(radius > 0)) throw new InputError(tr('The soft radius must be above zero.'));
          editor.set({ softRadius: radius });
        },
      );
    }
    if (!scene.symmetry) return;
    const changed = (symmetry: Symmetry | null, values: Partial<Symmetry>): Edit[] =>
      symmetry ? [{ op: 'settings', values: { symmetry: { ...symmetry, ...values } } }] : [];
    fields.edit(
      {
        label: tr('Mirror across'),
        get: (state) => state.scene.symmetry?.axis,
        params: choices({ X: 'x', Y: 'y', Z: 'z' }),
      },
      (state) => (axis) => changed(state.scene.symmetry, { axis }),
    );
    fields.edit(
      {
        label: tr('Mirror at'),
        get: (state) => state.scene.symmetry?.at,
        params: { keyScale: size / 100, pointerScale: size / 1000, format: plainNumber },
      },
      (state) => (at) => {
        if (Math.abs(at) > LIMITS.magnitude)
          throw new InputError(tr('The mirror must lie within ±{0}.', LIMITS.magnitude));
        return changed(state.scene.symmetry, { at: at + 0 });
      },
    );
  },
};
