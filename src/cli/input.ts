import type { Command } from 'commander';
import { excerpt, InputError, singleLine, within } from '../base/index.ts';
import { looksLikeShape } from '../field/index.ts';
import {
  asNewcomers,
  EMPTY_SCENE,
  equationObject,
  isText,
  parameterOf,
  sliderNames,
  withParameters,
  shapeObject,
  withValue,
  type Reading,
  type SceneObject,
} from '../scene/index.ts';
import type { InputOptions } from './arguments.ts';
import { readInput } from './files.ts';

/** SURFER's `ab` is `a_b` here, and its `e` is `e_0`. */
const sameLetter = (own: string, asked: string): boolean =>
  own === asked || own.replace('_', '') === asked || own === `${asked}_0`;

/** A value that is set by hand also takes the place of its keys. */
function withSetting(
  objects: readonly SceneObject[],
  [asked, value]: readonly [string, number],
): SceneObject[] {
  const letters = objects.filter(isText).flatMap(sliderNames);
  const name = letters.includes(asked) ? asked : letters.find((own) => sameLetter(own, asked));
  if (name === undefined) {
    throw new InputError(
      `there is no parameter ${excerpt(asked)}; ${letters.length > 0 ? `the parameters are ${[...new Set(letters)].join(', ')}` : 'there are no free letters or named numbers'}`,
    );
  }
  return objects.map((object) =>
    isText(object) && sliderNames(object).includes(name)
      ? {
          ...object,
          ...within(`--set ${name}`, () =>
            withParameters(object, { [name]: withValue(parameterOf(object, name), value) }),
          ),
          keys: object.keys.map((key) => ({ ...key, values: { ...key.values, [name]: value } })),
        }
      : object,
  );
}

/** The scene of a file, or of `--equation`. With `both`, the equation is added after the file's objects. */
export async function readScene(
  command: Command,
  path: string | undefined,
  { equation, set = [] }: InputOptions,
  both = false,
): Promise<Reading> {
  if (!both && (path === undefined) === (equation === undefined))
    command.error('error: give either an input file or --equation');
  const { scene, warnings } =
    path === undefined ? { scene: EMPTY_SCENE, warnings: [] } : await readInput(path);
  const typed =
    equation === undefined
      ? []
      : [
          within('--equation', () =>
            (looksLikeShape(equation) ? shapeObject : equationObject)(equation, {
              id: '',
              name: singleLine(equation).slice(0, 60),
            }),
          ),
        ];
  return {
    scene: { ...scene, objects: set.reduce(withSetting, [...scene.objects, ...asNewcomers(scene, typed)]) },
    warnings,
  };
}
