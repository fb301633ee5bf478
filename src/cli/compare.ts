import type { Command } from 'commander';
import { compare, fit, type Comparison } from '../analysis/index.ts';
import { InputError, rounded } from '../base/index.ts';
import type { Field } from '../field/index.ts';
import { fieldAt, isField, isSurface, Poser, type Reading, type SplineObject } from '../scene/index.ts';
import { inputCommand, outputOption, type InputOptions } from './arguments.ts';
import { writeScene } from './files.ts';
import { readScene } from './input.ts';
import { withProgressBar } from './progress-bar.ts';
import { report } from './report.ts';

/** The file's scene, its visible splines, and the field of `--equation`. */
async function readPair(
  command: Command,
  input: string | undefined,
  options: InputOptions,
): Promise<Reading & { splines: SplineObject[]; field: Field }> {
  if (input === undefined || options.equation === undefined)
    command.error('error: give a file of splines, and --equation');
  const { scene, warnings } = await readScene(command, input, options, true);
  const splines = scene.objects.filter(isSurface).filter(({ hidden }) => !hidden);
  if (splines.length === 0) throw new InputError(`${input} holds no visible spline`);
  const field = fieldAt(scene.objects.filter(isField).slice(-1)[0], options.time);
  return { scene: { ...scene, objects: scene.objects.slice(0, -1) }, warnings, splines, field };
}

const figures = ({ max, rms }: Comparison): string => `maximum ${rounded(max, 4)}, RMS ${rounded(rms, 4)}`;
const missed = ({ missing }: Comparison): string[] =>
  missing > 0
    ? [`No surface was found from ${rounded(100 * missing, 2)}% of the samples; they are left out.`]
    : [];

export function addCompare(program: Command): void {
  inputCommand(
    program,
    'compare',
    "measure the distance from a file's splines to an equation's surface",
  ).action(async (input: string | undefined, options: InputOptions, command: Command) => {
    const { splines, field, warnings } = await readPair(command, input, options);
    const found = compare(new Poser().pose(splines, options.time), field);
    if (!found) throw new InputError("the equation's surface is not near the splines");
    const { max, rms, worst } = found;
    report(options.json, { max, rms, worst, warnings: [...warnings, ...missed(found)] }, [
      `Distance: ${figures(found)}`,
    ]);
  });
}

export function addFit(program: Command): void {
  inputCommand(program, 'fit', "move a file's control points onto an equation's surface")
    .addOption(outputOption())
    .action(
      async (input: string | undefined, options: InputOptions & { output: string }, command: Command) => {
        const { scene, splines, field, warnings } = await readPair(command, input, options);
        if (splines.some(({ keys }) => keys.length > 0))
          throw new InputError(
            'a spline has keys, which stand in for its rest pose; fit a key in the editor',
          );
        const { nets, before, after } = await withProgressBar((onProgress) =>
          fit(splines, field, onProgress),
        );
        const fitted = new Map(splines.map((spline, n) => [spline.id, { ...spline, net: nets[n] }]));
        const written = await writeScene(
          options.output,
          { ...scene, objects: scene.objects.map((object) => fitted.get(object.id) ?? object) },
          options,
        );
        const [was, is] = [before, after].map(({ max, rms }) => ({ max, rms }));
        report(
          options.json,
          { before: was, after: is, warnings: [...warnings, ...missed(after), ...written.warnings] },
          [`Before: ${figures(before)}`, `After: ${figures(after)}`, `Wrote ${options.output}`],
        );
      },
    );
}
