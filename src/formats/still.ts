import { InputError } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import {
  isField,
  isPolyhedron,
  isSpline,
  isSurface,
  Poser,
  type FieldObject,
  type Polyhedron,
  type Scene,
  type SplineObject,
} from '../scene/index.ts';

interface Still {
  readonly splines: readonly SplineObject[];
  readonly fields: readonly FieldObject[];
  readonly polyhedra: readonly Polyhedron[];
  readonly warnings: string[];
}

/** What a format without animation or hiding gets: the visible objects, with the splines as they stand at `time`. */
export function stillOf(scene: Scene, time = 0): Still {
  const visible = scene.objects.filter(({ hidden }) => !hidden);
  // A curve is hidden once a surface is made from it, and is not missed.
  const hidden = scene.objects.filter(
    (object) => object.hidden && (isSurface(object) || !isSpline(object)),
  ).length;
  if (visible.length === 0) {
    throw new InputError(
      tr(
        'there is nothing to export: {0}',
        scene.objects.length > 0 ? tr('every object is hidden') : tr('the scene is empty'),
      ),
    );
  }
  const curves = visible.filter((object) => isSpline(object) && !isSurface(object)).length;
  if (curves === visible.length)
    throw new InputError(
      tr('there is nothing to export but curves; make a surface from them, or save a .loft scene'),
    );
  return {
    splines: new Poser().pose(visible.filter(isSurface), time),
    fields: visible.filter(isField),
    polyhedra: visible.filter(isPolyhedron),
    warnings: [
      ...(hidden > 0 ? [tr('Left out {0}.', counted(hidden, 'hidden object'))] : []),
      ...(curves > 0 ? [tr('Left out {0}.', counted(curves, 'curve'))] : []),
    ],
  };
}

/** The same, for a format that holds only splines. */
export function splinesOf(
  scene: Scene,
  time = 0,
  holds = { trims: false },
): { objects: readonly SplineObject[]; warnings: string[] } {
  const { splines, fields, polyhedra, warnings } = stillOf(scene, time);
  if (splines.length === 0)
    throw new InputError(
      tr('this format holds only splines; write a mesh or a .loft scene for other objects'),
    );
  if (splines.some(({ capped, thickness }) => capped || thickness !== 0))
    warnings.push(tr('Left out caps and thickness, which only meshes hold.'));
  const trimmed = holds.trims ? 0 : splines.filter(({ trims }) => trims.length > 0).length;
  if (trimmed > 0)
    warnings.push(
      tr('Left out the trims of {0}; STEP, IGES and .3dm keep them.', counted(trimmed, 'surface')),
    );
  for (const [kind, noun] of [
    ['equation', 'equation'],
    ['shape', 'shape'],
    ['blobs', 'blob object'],
    ['mesh', 'mesh object'],
    ['solid', 'solid'],
  ] as const) {
    const count = [...fields, ...polyhedra].filter((object) => object.kind === kind).length;
    if (count > 0) warnings.push(tr('Left out {0}.', counted(count, noun)));
  }
  return { objects: splines, warnings };
}
