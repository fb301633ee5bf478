import type { Bounds } from '../base/index.ts';
import { netBounds } from '../spline/index.ts';
import { meshingAt } from './field-object.ts';
import { polyhedronBounds } from './polyhedra.ts';
import { isField, isSpline, type SceneObject } from './scene.ts';

/** A box that holds it. A spline counts as its net stands. */
export const objectBounds = (object: SceneObject, time = 0): Bounds =>
  isSpline(object)
    ? netBounds(object.net)
    : isField(object)
      ? meshingAt(object, time).bounds
      : polyhedronBounds(object);
