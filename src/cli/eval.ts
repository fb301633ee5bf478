import { Option, type Command } from 'commander';
import { InputError, rounded } from '../base/index.ts';
import { evaluatorOf } from '../field/index.ts';
import { counted } from '../language/index.ts';
import { fieldAt, isField, isSurface, Poser, type SceneObject } from '../scene/index.ts';
import { evaluate, intoDomain } from '../spline/index.ts';
import { inputCommand, numberList, parseIndex, type InputOptions } from './arguments.ts';
import { readScene } from './input.ts';
import { report } from './report.ts';

interface EvalOptions extends InputOptions {
  readonly uv?: number[];
  readonly at?: number[];
  readonly object?: number;
}

function chosen<Kind extends SceneObject>(
  objects: readonly SceneObject[],
  index: number | undefined,
  fits: (object: SceneObject) => object is Kind,
  need: string,
): Kind {
  const object = index === undefined ? objects.find(fits) : objects.at(index);
  if (!object && index !== undefined)
    throw new InputError(
      `there is no object ${index}: the input has ${counted(objects.length, 'object')}, counted from 0`,
    );
  if (!object || !fits(object)) throw new InputError(need);
  return object;
}

function evaluateObject(
  objects: readonly SceneObject[],
  { uv, at = [], object, time }: EvalOptions,
): Record<string, number | readonly number[]> {
  if (uv) {
    const [surface] = new Poser().pose(
      [chosen(objects, object, isSurface, '--uv needs a spline; for an equation, use --at')],
      time,
    );
    return { ...evaluate(surface, intoDomain(surface, 0, uv[0]), intoDomain(surface, 1, uv[1])) };
  }
  const field = fieldAt(
    chosen(objects, object, isField, '--at needs an equation, a shape or blobs; for a spline, use --uv'),
    time,
  );
  const [value, ...gradient] = evaluatorOf(field, true)(at[0], at[1], at[2]);
  if (!Number.isFinite(value))
    throw new InputError(
      `the equation is ${Number.isNaN(value) ? 'undefined' : 'infinite'} at (${at.join(', ')})`,
    );
  return { value, gradient };
}

export function addEval(program: Command): void {
  inputCommand(program, 'eval', "print a spline's point and normal, or a field's value and gradient")
    .option(
      '--uv <u,v>',
      'of a spline, within the domain that "info" prints',
      numberList('two numbers, as in 0.5,0.25', 2),
    )
    .addOption(
      new Option('--at <x,y,z>', 'of an equation, a shape or blobs')
        .argParser(numberList('three numbers, as in 1,0,-2', 3))
        .conflicts('uv'),
    )
    .option('--object <index>', 'which object, counted from 0 (default: the first of its kind)', parseIndex)
    .action(async (input: string | undefined, options: EvalOptions, command: Command) => {
      if (!options.uv && !options.at) command.error('error: give --uv for a spline, or --at for an equation');
      const { scene, warnings } = await readScene(command, input, options);
      const result = evaluateObject(scene.objects, options);
      const lines = Object.entries(result).map(
        ([name, values]) =>
          `${name.padEnd(8)} ${[values]
            .flat()
            .map((value) => rounded(value, 14))
            .join(' ')}`,
      );
      report(options.json, { ...result, warnings }, lines);
    });
}
