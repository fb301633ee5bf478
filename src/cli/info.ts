import type { Command } from 'commander';
import { counted } from '../base/index.ts';
import { domainOf, isRational, patchCount } from '../spline/index.ts';
import { inputCommand, type InputOptions } from './arguments.ts';
import { readInput } from './files.ts';
import { report } from './report.ts';

export function addInfo(program: Command): void {
  inputCommand(program, 'info', 'list the objects in a file').action(
    async (input: string, options: InputOptions) => {
      const { scene, warnings } = await readInput(input);
      const objects = scene.objects.map((object) => {
        const { kind, name, degree, size, net } = object;
        return {
          kind,
          name,
          degree,
          size,
          domain: domainOf(object),
          rational: isRational(net),
          patches: patchCount(object),
        };
      });
      const lines = objects.map(
        ({ kind, name, degree, size, domain, rational }, index) =>
          `${String(index).padStart(4)}  ${name}: ${rational ? 'rational ' : ''}${kind}, degree ${degree.join('×')}, ` +
          `${size.join('×')} points, domain ${domain.map((range) => `[${range.join(', ')}]`).join(' × ')}`,
      );
      const heading = `${counted(objects.length, 'object')}; units: ${scene.units ?? 'none'}`;
      report(options.json, { units: scene.units, objects, warnings }, [heading, ...lines]);
    },
  );
}
