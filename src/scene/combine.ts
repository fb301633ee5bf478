import { capitalised, unionOf } from '../base/index.ts';
import { CLOCK, printDefinition } from '../field/index.ts';
import { tr } from '../language/index.ts';
import { equationObject, fieldOf, type EquationObject } from './equation-object.ts';
import type { Parameter } from './file-types.ts';
import { parameterOf, valuesAt } from './parameters.ts';

export type Combination = 'union' | 'intersection' | 'difference';

/**
 * One equation for the solids combined, with its own text. A difference takes the others from the first.
 * Each keeps its sliders, at their values at `time`; a letter that two of them use gets a subscript.
 */
export function combine(how: Combination, objects: readonly EquationObject[], time: number): EquationObject {
  const parameters: Record<string, Parameter> = {};
  const partName = (n: number): string => `Part${n + 1}`;
  const lines = objects.flatMap((object, n) => {
    const { graph } = fieldOf(object.source);
    const values = valuesAt(object, time);
    const names = graph.parameters.map((name) => {
      if (name === CLOCK) return name;
      let free = name;
      for (let serial = 2; Object.hasOwn(parameters, free) || /^Part\d/.test(free); serial++)
        free = `${name[0]}_${serial}`;
      parameters[free] = { ...parameterOf(object, name), value: values[name] };
      return free;
    });
    return printDefinition(graph, partName(n), names);
  });
  const parts = objects.map((_, n) => (how === 'difference' && n > 0 ? '-' : '') + partName(n));
  const source = [...lines, `${how === 'union' ? 'min' : 'max'}(${parts.join(', ')}) = 0`].join('\n');
  const [{ color, innerColor, meshing }] = objects;
  const bounds = how === 'union' ? unionOf(objects.map((object) => object.meshing.bounds)) : meshing.bounds;
  const name = capitalised(tr(how));
  return equationObject(source, {
    id: '',
    name,
    color,
    innerColor,
    parameters,
    meshing: { ...meshing, bounds, mesher: 'dual' },
  });
}
