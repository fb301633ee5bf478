import { walker, type Shape, type Visit } from './shape.ts';

/** The thickness of a shape's thinnest shell, or Infinity. */
export function thinnestWall(root: Shape, valueOf: (number: number) => number): number {
  return walker(function* ({ form, numbers, operands }): Visit<number> {
    let wall = Infinity;
    for (const operand of operands) wall = Math.min(wall, yield [operand, []]);
    if (form === 'shell') return Math.min(wall, valueOf(numbers[0]));
    if (form === 'inflate') return wall + 2 * valueOf(numbers[0]);
    return form === 'scale' ? wall * valueOf(numbers[0]) : wall;
  })(root, []);
}
