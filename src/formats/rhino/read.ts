import { excerpt, hexOf, InputError, LIMITS, vectorAt } from '../../base/index.ts';
import { after, buildFace, byFactor, byMatrix, type Placement } from '../../faces/index.ts';
import { tr, type Noun } from '../../language/index.ts';
import { meshObject, type Reading } from '../../scene/index.ts';
import { reversed, type Surface } from '../../spline/index.ts';
import { CadModel, Damaged, unitsFor, type Details } from '../cad-model.ts';
import type { Progress } from '../format.ts';
import type { Source } from '../source.ts';
import { RHINO_UNITS, withRhino } from './library.ts';
import type {
  AnySurface,
  Brep,
  Color,
  Curve,
  Extrusion,
  Face,
  Instance,
  Mesh,
  Model,
  ModelObject,
  Rhino,
} from './library.ts';
import { curveFromRhino, surfaceFromRhino } from './nurbs.ts';

const listed = <Member>(list: { count: number; get(index: number): Member }): Member[] =>
  Array.from({ length: list.count }, (_, n) => list.get(n));

/** rhino3dm hands out no trims in the domain, so the edges are projected. */
function faceOf(brep: Brep, face: Face): Surface {
  const edges = brep.edges();
  const loops = (brep.isSurface ? [] : listed(face.loops)).map(({ trims }) => ({
    curves: listed(trims)
      .filter(({ edgeIndex }) => edgeIndex >= 0)
      .map(({ edgeIndex, isReversed }) => {
        const curve = curveFromRhino(edges.get(edgeIndex));
        return isReversed ? reversed(curve, 0) : curve;
      }),
  }));
  const surface = buildFace({ surface: surfaceFromRhino(face.underlyingSurface()), loops, oriented: true });
  return face.orientationIsReversed ? reversed(surface, 0) : surface;
}

function read(rhino: Rhino, file: Model, title: string, onProgress: Progress): Reading {
  const model = new CadModel();
  const metres = Object.entries(RHINO_UNITS).find(
    ([name]) => rhino.UnitSystem[name] === file.settings().modelUnitSystem,
  )?.[1];
  const { units, factor } = metres ? unitsFor(metres) : { units: null, factor: 1 };
  const groups = new Map<number | undefined, Details['part']>();
  const hex = ({ r, g, b }: Color): string | undefined =>
    r + g + b === 0 ? undefined : hexOf([r / 255, g / 255, b / 255]);

  function show(
    object: ModelObject,
    place: string,
    placement: Placement,
    outer: Details,
    depth: number,
  ): void {
    model.visit();
    const [geometry, attributes] = [object.geometry(), object.attributes()];
    const [layer, [group], name] = [
      file.layers().findIndex(attributes.layerIndex),
      attributes.getGroupList(),
      attributes.name || undefined,
    ];
    if (!groups.has(group))
      groups.set(
        group,
        attributes.getGroupList().length > 0 ? { name: file.groups().findIndex(group)?.name } : undefined,
      );
    const { ColorFromObject, ColorFromParent } = rhino.ObjectColorSource;
    const source = attributes.colorSource;
    // Black is the colour of Rhino's lines, on a layer that was never given one.
    const color =
      source === ColorFromObject
        ? (hex(attributes.objectColor) ?? '#000000')
        : source === ColorFromParent && depth > 0
          ? outer.color
          : layer
            ? hex(layer.color)
            : undefined;
    const details = {
      name,
      color,
      part: outer.part ?? groups.get(group),
      hidden: outer.hidden === true || !attributes.visible || layer?.visible === false,
    };
    const kind =
      Object.keys(rhino.ObjectType).find((each) => rhino.ObjectType[each] === geometry?.objectType) ??
      'unknown';
    const where = name ? `${place}, ${excerpt(name)}` : place;
    const add = (noun: Noun, make: () => Surface, own: Details = details): void =>
      model.attempt(noun, where, () => model.addSpline(make(), placement, own));
    const brep =
      kind === 'Extrusion' ? (geometry as Extrusion).toBrep(true) : kind === 'Brep' && (geometry as Brep);
    if (brep) {
      const faces = listed(brep.faces());
      const own =
        faces.length > 1 ? { ...details, name: undefined, part: details.part ?? { name } } : details;
      for (const face of faces) add('face', () => faceOf(brep, face), own);
    } else if (kind === 'Surface') add('face', () => surfaceFromRhino(geometry as AnySurface));
    else if (kind === 'Curve') add('curve', () => curveFromRhino(geometry as Curve));
    else if (kind === 'Mesh') {
      const vertices = listed((geometry as Mesh).vertices()).flatMap((point) =>
        placement(vectorAt(point, 0)),
      );
      const faces = listed((geometry as Mesh).faces()).flatMap(([a, b, c, d]) =>
        c === d ? [3, a, b, c] : [4, a, b, c, d],
      );
      model.add(tr('Mesh'), details, (id, name) => meshObject({ vertices, faces }, { id, name }));
    } else if (kind === 'InstanceReference') {
      if (depth > LIMITS.nesting) throw new Damaged(tr('{0}: the block contains itself', where));
      const { xform, parentIdefId } = geometry as Instance;
      const definition = file.instanceDefinitions().findId(parentIdefId);
      const matrix = byMatrix(Array.from({ length: 12 }, (_, n) => xform[`m${n >> 2}${n & 3}`]));
      const members = (definition?.getObjectIds() ?? []).flatMap((id) => file.objects().findId(id) ?? []);
      const inner = { ...details, part: { name: name ?? definition?.name } };
      if (members.length === 0) model.leaveOut('block', where, tr('it is empty, or linked to another file'));
      for (const member of members) show(member, where, after(placement, matrix), inner, depth + 1);
    } else model.leaveOut(['{0} object', kind], where);
  }

  const objects = listed(file.objects());
  objects.forEach((object, n) => {
    if (!object.attributes().isInstanceDefinitionObject)
      show(object, tr('object {0}', n + 1), byFactor(factor), {}, 0);
    onProgress(n / objects.length);
  });
  return model.finish(title, units);
}

export function readRhino({ bytes, title }: Source, onProgress: Progress): Promise<Reading> {
  return withRhino((rhino) => {
    const file = rhino.File3dm.fromByteArray(bytes);
    if (!file)
      throw new InputError(
        tr(
          'rhino3dm cannot read its {0} bytes; the file is cut off or damaged, or of a newer Rhino',
          bytes.length,
        ),
      );
    return read(rhino, file, title, onProgress);
  });
}
