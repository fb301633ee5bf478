import { InputError, LIMITS } from '../../base/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import type { FormName } from './forms.ts';
import { walker, type Shape, type Visit } from './shape.ts';

/** These look at their operand from a new place. A mirror also does from its own. */
const MOVING: ReadonlySet<FormName> = new Set([
  'translate',
  'scale',
  'rotateX',
  'rotateY',
  'rotateZ',
  'extrude',
  'repeat',
  'mirror',
] as const);

/** Refuses at once a shape whose forms alone, once written out at each of their places, are more than a graph may have nodes. */
export function checkSize(root: Shape): void {
  const sizeOf = walker(function* (shape): Visit<number> {
    const here = new Set([shape]);
    let size = 0;
    for (const { form, operands } of here) {
      size += 1 + (MOVING.has(form) ? yield [operands[0], []] : 0);
      if (!MOVING.has(form) || form === 'mirror') for (const operand of operands) here.add(operand);
    }
    if (size > LIMITS.fieldNodes)
      throw new InputError(tr('it expands past the limit of {0} nodes', formatCount(LIMITS.fieldNodes)));
    return size;
  });
  sizeOf(root, []);
}
