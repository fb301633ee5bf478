import { counted, InputError } from '../base/index.ts';
import {
  isEquation,
  isSpline,
  Poser,
  type EquationObject,
  type Scene,
  type SplineObject,
} from '../scene/index.ts';

interface Still {
  readonly splines: readonly SplineObject[];
  readonly equations: readonly EquationObject[];
  readonly warnings: string[];
}

/** What a format without animation or hiding gets: the visible objects, with the splines as they stand at `time`. */
export function stillOf(scene: Scene, time = 0): Still {
  const visible = scene.objects.filter(({ hidden }) => !hidden);
  const hidden = scene.objects.length - visible.length;
  if (visible.length === 0) {
    throw new InputError(
      `there is nothing to export: ${hidden > 0 ? 'every object is hidden' : 'the scene is empty'}`,
    );
  }
  return {
    splines: new Poser().pose(visible.filter(isSpline), time),
    equations: visible.filter(isEquation),
    warnings: hidden > 0 ? [`Left out ${counted(hidden, 'hidden object')}.`] : [],
  };
}

/** The same, for a format that holds only splines. */
export function splinesOf(scene: Scene, time = 0): { objects: readonly SplineObject[]; warnings: string[] } {
  const { splines, equations, warnings } = stillOf(scene, time);
  if (splines.length === 0)
    throw new InputError('this format holds only splines; write a mesh or a .loft scene for an equation');
  return {
    objects: splines,
    warnings:
      equations.length > 0 ? [...warnings, `Left out ${counted(equations.length, 'equation')}.`] : warnings,
  };
}
