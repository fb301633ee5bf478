import { diagonalOf, rounded } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { boundsOf, selectedSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';

/** A length in the scene's units, or a power of one. */
export function lengthText(
  { scene: { units } }: Pick<EditorState, 'scene'>,
  value: number,
  power = 1,
  digits = 3,
): string {
  const figure =
    value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential(1) : String(rounded(value, digits));
  return units === null ? figure : `${figure} ${units}${['', '', '²', '³'][power]}`;
}

/** Of the size. Below this, a deviation is rounding. */
const NEGLIGIBLE = 1e-10;

export function deviationNote(
  state: EditorState,
  deviation: number,
  size = diagonalOf(boundsOf(selectedSplines(state))),
): string {
  if (deviation <= NEGLIGIBLE * size) return tr('Largest deviation: none.');
  return tr(
    'Largest deviation: {0}, or {1}% of the size.',
    lengthText(state, deviation),
    rounded((100 * deviation) / size, 2),
  );
}
