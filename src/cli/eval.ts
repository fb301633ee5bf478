import type { Command } from 'commander';
import { counted, InputError, rounded } from '../base/index.ts';
import { poseScene } from '../scene/index.ts';
import { evaluate, intoDomain } from '../spline/index.ts';
import { inputCommand, parseIndex, parsePair, type InputOptions } from './arguments.ts';
import { readInput } from './files.ts';
import { report } from './report.ts';

interface EvalOptions extends InputOptions {
  readonly uv: [number, number];
  readonly object: number;
}

export function addEval(program: Command): void {
  inputCommand(program, 'eval', 'print a point of a surface, and its normal')
    .requiredOption('--uv <u,v>', 'the parameters, within the domain that "info" prints', parsePair)
    .option('--object <index>', 'which object, counted from 0', parseIndex, 0)
    .action(async (input: string, options: EvalOptions) => {
      const { scene, warnings } = await readInput(input);
      const surface = poseScene(scene, options.time).objects.at(options.object);
      if (!surface) {
        throw new InputError(
          `there is no object ${options.object}: ${input} has ${counted(scene.objects.length, 'object')}, counted from 0`,
        );
      }
      const { point, normal } = evaluate(
        surface,
        intoDomain(surface, 0, options.uv[0]),
        intoDomain(surface, 1, options.uv[1]),
      );
      const shown = (vector: readonly number[]): string =>
        vector.map((value) => rounded(value, 14)).join(' ');
      report(options.json, { point, normal, warnings }, [
        `point  ${shown(point)}`,
        `normal ${shown(normal)}`,
      ]);
    });
}
