import { memoByIdentity } from '../../base/index.ts';
import { deeper } from './curves.ts';
import type { Item } from './records.ts';

const PREFIXES: Readonly<Partial<Record<string, number>>> = {
  NANO: 1e-9,
  MICRO: 1e-6,
  MILLI: 1e-3,
  CENTI: 1e-2,
  DECI: 0.1,
  DECA: 10,
  HECTO: 100,
  KILO: 1e3,
};

/** In metres or in radians. */
function sizeOf(unit: Item, depth = 0): number {
  if (!unit.is('CONVERSION_BASED_UNIT')) return PREFIXES[unit.part('SI_UNIT', 1).all[0] as string] ?? 1;
  const own = unit.part('CONVERSION_BASED_UNIT', 1);
  // Files round the degree to a few digits.
  if (/^deg/i.test(own.text(0))) return Math.PI / 180;
  const measure = own.item(1).part('MEASURE_WITH_UNIT');
  return measure.number(0) * sizeOf(measure.item(1), deeper(unit, depth));
}

/** Of a representation's context. */
export const unitsOf = memoByIdentity((context: Item): { metres?: number; radians: number } => {
  const units = context.is('GLOBAL_UNIT_ASSIGNED_CONTEXT')
    ? context.part('GLOBAL_UNIT_ASSIGNED_CONTEXT', 2).items(0)
    : [];
  const [length, angle] = ['LENGTH_UNIT', 'PLANE_ANGLE_UNIT'].map((type) =>
    units.find((unit) => unit.is(type)),
  );
  return { metres: length && sizeOf(length), radians: angle ? sizeOf(angle) : 1 };
});
