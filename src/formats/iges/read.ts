/** Finds what an IGES file shows: entities that no other is made of, with their names, colours and places. */
import { add, hexOf, scale } from '../../base/index.ts';
import { after, byFactor, IN_PLACE, type Placement } from '../../faces/index.ts';
import type { Reading } from '../../scene/index.ts';
import { reversed, type Surface } from '../../spline/index.ts';
import { CadModel, type Omitted, unitsFor, type Details } from '../cad-model.ts';
import type { Progress } from '../format.ts';
import type { Source } from '../source.ts';
import { CURVE_TYPES, curveOf, deeper, membersOf, placementOf, pointIn } from './curves.ts';
import { edgesOfBoundary, faceOf, isFace } from './faces.ts';
import { IgesFile, type Entity } from './records.ts';
import { splineLength } from './surfaces.ts';

/** In the order of the unit's flag, which is 3 where only the name tells. */
export const IGES_UNITS: readonly (readonly [name: string, metres: number])[] = [
  ['IN', 0.0254],
  ['MM', 0.001],
  ['', NaN],
  ['FT', 0.3048],
  ['MI', 1609.344],
  ['M', 1],
  ['KM', 1000],
  ['MIL', 2.54e-5],
  ['UM', 1e-6],
  ['CM', 0.01],
  ['UIN', 2.54e-8],
];

const COLORS = ['#000000', '#ff0000', '#00ff00', '#0000ff', '#ffff00', '#ff00ff', '#00ffff', '#ffffff'];

/** Matrices, directions, definitions, properties, views and the pieces of solids: they show nothing by themselves. */
const isSilent = ({ type }: Entity): boolean =>
  [0, 123, 124, 141, 402, 404, 406, 410, 422, 502, 504, 508].includes(type) || (type >= 300 && type < 400);

const nounOf = ({ type }: Entity): Omitted =>
  type === 116 ? 'point' : type >= 200 && type < 300 ? 'annotation' : ['type {0} item', String(type)];

const isGroup = ({ type, form }: Entity): boolean => type === 402 && [1, 7, 14, 15].includes(form);

/** The parameters that point to what an entity is made of. */
const POINTERS: Readonly<Partial<Record<number, readonly number[]>>> = {
  108: [5],
  118: [1, 2],
  120: [1, 2],
  122: [1],
  130: [1],
  140: [5],
  142: [2, 3, 4],
  143: [2],
  144: [1, 4],
  186: [1],
  190: [1],
  192: [1],
  194: [1],
  196: [1],
  198: [1],
  510: [1],
};

/** For a shell, with whether each face keeps its side. */
function sidedMembers(entity: Entity): [Entity, boolean][] {
  const first = entity.type === 186 ? 4 : 2;
  const listed = membersOf(entity, first - 1, 2).map((member, n): [Entity, boolean] => [
    member,
    entity.number(first + 2 * n + 1) === 1,
  ]);
  return entity.type === 186 ? [[entity.entity(1), entity.number(2) === 1], ...listed] : listed;
}

function piecesOf(entity: Entity): Entity[] {
  const { type } = entity;
  const own = (POINTERS[type] ?? []).filter((n) => entity.optional(n) > 0).map((n) => entity.entity(n));
  if (type === 102 || isGroup(entity)) return membersOf(entity, 1);
  if (type === 308 || type === 143) return [...own, ...membersOf(entity, 3)];
  if (type === 144)
    return [...own, ...Array.from({ length: entity.count(3) }, (_, n) => entity.entity(5 + n))];
  if (type === 141) return edgesOfBoundary(entity, (at, traces) => [entity.entity(at), ...traces]).flat();
  if (type === 508) return edgesOfBoundary(entity, (_, traces) => traces).flat();
  if (type === 504) return membersOf(entity, 1, 5);
  return type === 186 || type === 514 ? sidedMembers(entity).map(([member]) => member) : own;
}

/** Properties come last among an entity's parameters, after their count. */
function nameOf(entity: Entity, file: IgesFile): string | undefined {
  const tail = entity.parameters.slice(entity.type === 128 ? splineLength(entity) + 1 : 1);
  for (let count = 1; count < tail.length; count++) {
    const property = file.find(Number(tail.at(-count)));
    if (property?.type !== 406 && property?.type !== 422) break;
    if (property.form === 15 && typeof property.parameters[2] === 'string') return property.parameters[2];
  }
  return entity.label || undefined;
}

function colorOf(entity: Entity, file: IgesFile): string | undefined {
  const definition = file.find(-entity.color);
  return definition?.type === 314
    ? hexOf(definition.numbers(1, 3).map((part) => part / 100))
    : COLORS[entity.color - 1];
}

export function readIges({ text, title }: Source, onProgress: Progress): Reading {
  const [file, model] = [new IgesFile(text), new CadModel()];
  const [ratio, flag = 1, unitName] = file.global.slice(13, 16);
  const named = IGES_UNITS.find(
    ([name]) => name === String(unitName).trim().toUpperCase().replace('INCH', 'IN'),
  );
  const metres = IGES_UNITS[Number(flag) - 1]?.[1] || named?.[1];
  const { units, factor } = metres ? unitsFor(metres) : { units: null, factor: 1 };
  const [built, faceCount] = [new Map<Entity, Surface | undefined>(), file.entities.filter(isFace).length];

  function show(
    entity: Entity,
    placement: Placement,
    outer: Details,
    sameSide: boolean,
    depth: number,
  ): void {
    model.visit();
    const details = {
      ...outer,
      color: colorOf(entity, file) ?? outer.color,
      hidden: outer.hidden === true || (entity.blanked && !entity.dependent),
    };
    const inside = (
      members: readonly [Entity, boolean][],
      name: string | undefined,
      own: Placement,
    ): void => {
      const part = name ? { name } : entity.type === 186 ? (outer.part ?? {}) : outer.part;
      for (const [member, side] of members)
        show(member, after(placement, own), { ...details, part }, side === sameSide, deeper(entity, depth));
    };
    const asTheyAre = (members: readonly Entity[]): [Entity, boolean][] =>
      members.map((member) => [member, true]);
    const isCurve =
      CURVE_TYPES.has(entity.type) && (entity.type !== 106 || [11, 12, 13, 63].includes(entity.form));
    if (isFace(entity) || (isCurve && entity.use === 0)) {
      if (!built.has(entity))
        built.set(
          entity,
          model.attempt(isCurve ? 'curve' : 'face', entity.place, () =>
            isCurve ? curveOf(entity) : faceOf(entity, model),
          ),
        );
      onProgress(built.size / faceCount);
      const surface = built.get(entity);
      const color = details.color ?? (entity.type === 144 ? colorOf(entity.entity(1), file) : undefined);
      if (surface)
        model.addSpline(sameSide ? surface : reversed(surface, 0), placement, {
          ...details,
          color,
          name: nameOf(entity, file),
        });
    } else if (entity.type === 408) {
      const [definition, offset, size] = [entity.entity(1), pointIn(entity, 2), entity.optional(5, 1)];
      const own = after(
        placementOf(entity),
        after((point) => add(scale(point, size), offset), placementOf(definition)),
      );
      inside(
        asTheyAre(membersOf(definition, 3)),
        nameOf(entity, file) ?? String(definition.parameters[2] ?? title),
        own,
      );
    } else if (isGroup(entity))
      inside(
        asTheyAre(membersOf(entity, 1).filter((member) => homes.get(member) === entity)),
        nameOf(entity, file),
        IN_PLACE,
      );
    else if (entity.type === 186 || entity.type === 514)
      inside(sidedMembers(entity), outer.part ? undefined : nameOf(entity, file), placementOf(entity));
    else if (!isSilent(entity)) model.leaveOut(isCurve ? 'annotation' : nounOf(entity), entity.place);
  }

  // An entity that is made part of another is shown by that one, and one that stands in several groups by the first.
  const homes = new Map<Entity, Entity>();
  for (const entity of [...file.entities.filter((each) => !isGroup(each)), ...file.entities.filter(isGroup)])
    for (const piece of piecesOf(entity)) if (!homes.has(piece)) homes.set(piece, entity);
  const scaled = byFactor(factor / (typeof ratio === 'number' && ratio > 0 ? ratio : 1));
  for (const entity of file.entities)
    if (!homes.has(entity) && (!entity.dependent || isFace(entity))) show(entity, scaled, {}, true, 0);
  return model.finish(title, units);
}
