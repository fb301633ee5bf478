import { dot, length, normalize, subtract, type Vec3 } from '../base/index.ts';
import { pointsWhere, withCoincident, type PointSet, type SplineObject } from '../scene/index.ts';
import { DIRECTIONS, positionOf, type Direction } from '../spline/index.ts';

/** A line goes on into a neighbouring patch if it turns by less than about 25° there. */
const STRAIGHT_ON = 0.9;

/** The indices of the whole line that runs in a direction through a point. */
function lineThrough({ size }: SplineObject, index: number, direction: Direction): number[] {
  const column = index % size[1];
  return Array.from({ length: size[direction] }, (_, n) =>
    direction === 0 ? n * size[1] + column : index - column + n,
  );
}

/** The way in which a line leaves its first point. It is zero for a line that is collapsed. */
function heading({ net }: SplineObject, line: readonly number[]): Vec3 {
  const offsetOf = (index: number): Vec3 => subtract(positionOf(net, index), positionOf(net, line[0]));
  return normalize(offsetOf(line.find((index) => length(offsetOf(index)) > 0) ?? line[0]));
}

type Line = readonly [object: SplineObject, indices: number[]];

/** The lines of other surfaces that start where this one starts, and lead the opposite way. */
function continuations(objects: readonly SplineObject[], [object, line]: Line): Line[] {
  const away = heading(object, line);
  const touching = withCoincident(objects, new Map([[object.id, Uint32Array.of(line[0])]]));
  return objects.flatMap((other) =>
    Array.from((other !== object && touching.get(other.id)) || []).flatMap((index) =>
      DIRECTIONS.map((direction) => lineThrough(other, index, direction))
        .map((next) => (next[0] === index ? next : next.reverse()))
        .filter((next) => next[0] === index && dot(heading(other, next), away) < -STRAIGHT_ON)
        .map((next): Line => [other, next]),
    ),
  );
}

/** The lines that run in a direction through the points. With `across`, they go on through neighbouring patches. */
export function linesThrough(
  objects: readonly SplineObject[],
  points: PointSet,
  direction: Direction,
  across: boolean,
): PointSet {
  const found = new Map(objects.map(({ id }) => [id, new Set<number>()]));
  const seen = new Set<string>();
  const waiting: Line[] = [];
  const add = ([object, line]: Line): void => {
    const name = `${Math.min(line[0], line[line.length - 1])} ${Math.abs(line[1] - line[0])} ${object.id}`;
    if (seen.has(name)) return;
    seen.add(name);
    for (const index of line) found.get(object.id)?.add(index);
    if (across && objects.length > 1) waiting.push([object, line], [object, line.toReversed()]);
  };
  for (const object of objects) {
    for (const index of points.get(object.id) ?? []) {
      if (!found.get(object.id)?.has(index)) add([object, lineThrough(object, index, direction)]);
    }
  }
  for (const line of waiting) continuations(objects, line).forEach(add);
  return pointsWhere(objects, ({ id }) => Uint32Array.from(found.get(id) ?? []).sort());
}
