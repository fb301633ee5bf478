/** Walks a STEP file's assemblies down to each placed face and curve. */
import { after, byFactor, IN_PLACE, into, outOf, type Placement } from '../../faces/index.ts';
import type { CadModel, Details } from '../cad-model.ts';
import { assemblyOf, contentOf, type Product } from './assembly.ts';
import { colorsIn } from './colors.ts';
import { deeper, frameIn, unsupported } from './curves.ts';
import type { Item, StepFile } from './records.ts';
import { unitsOf } from './units.ts';

export interface Occurrence {
  readonly item: Item;
  readonly noun: 'face' | 'curve';
  readonly context: Item;
  /** From its own units to the file's first. */
  readonly placement: Placement;
  readonly details: Details;
  readonly sameSide: boolean;
}

type Setting = Omit<Occurrence, 'item' | 'noun'>;

const SOLIDS =
  /^(MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS|FACETED_BREP|SHELL_BASED_SURFACE_MODEL|FACE_BASED_SURFACE_MODEL)$/;
const HOLDERS = /^(OPEN_SHELL|CLOSED_SHELL|CONNECTED_FACE_SET|GEOMETRIC_SET|GEOMETRIC_CURVE_SET)$/;
const CURVES = /CURVE(_WITH_KNOTS)?$|^(CIRCLE|ELLIPSE|POLYLINE)$/;

/** Datums and remarks, which show nothing. */
const SILENT = /PLACEMENT|^(PLANE|LINE|DIRECTION)$|_REPRESENTATION_ITEM$/;

/** What programs write where there is no name. */
const nameOr = (name: string): string | undefined =>
  /^\s*(NONE|Unnamed)?\s*$/.test(name) ? undefined : name;

export function contentsOf(file: StepFile, model: CadModel): { occurrences: Occurrence[]; metres?: number } {
  const [{ roots, productOf }, colors] = [assemblyOf(file), colorsIn(file)];
  const [occurrences, seen] = [[] as Occurrence[], new Set<Item>()];
  const contextOf = (representation: Item): Item => contentOf(representation).item(2);
  const metres = [...roots.flatMap(({ representations }) => representations), ...productOf.keys()]

    .map((each) => unitsOf(contextOf(each)).metres)
    .find(Boolean);
  const toCommon = (context: Item): Placement =>
    byFactor((unitsOf(context).metres ?? metres ?? 1) / (metres ?? 1));
  const frameOn = ([placement, representation]: [Item, Item]): ReturnType<typeof frameIn> => {
    if (!placement.is('AXIS2_PLACEMENT_3D', 'AXIS2_PLACEMENT_2D')) unsupported(placement);
    const frame = frameIn(placement);
    return { ...frame, origin: toCommon(contextOf(representation))(frame.origin) };
  };

  function showItem(item: Item, outer: Setting, depth: number): void {
    const is = (pattern: RegExp): boolean => item.types.some((type) => pattern.test(type));
    const setting = {
      ...outer,
      details: { ...outer.details, color: colors.get(item) ?? outer.details.color },
    };
    model.visit();
    seen.add(item);
    if (is(/^ANNOTATION|TEXT/)) model.leaveOut('annotation', item.place);
    else if (is(SOLIDS) || is(HOLDERS))
      for (const member of item.references()) showItem(member, setting, deeper(item, depth));
    else if (is(/^ORIENTED_(\w+_SHELL|FACE)$/))
      showItem(
        item.item(2),
        { ...setting, sameSide: setting.sameSide === item.flag(3) },
        deeper(item, depth),
      );
    else if (is(/^(ADVANCED_)?FACE$|SURFACE(_WITH_KNOTS|_OF_\w+)?$/) || is(CURVES)) {
      const details = { ...setting.details, name: nameOr(item.part('REPRESENTATION_ITEM').text(0)) };
      occurrences.push({ ...setting, details, item, noun: is(CURVES) ? 'curve' : 'face' });
    } else if (!is(SILENT) || item.types.length > 1)
      model.leaveOut(is(/POINT$/) ? 'point' : ['{0} item', String(item.types.at(-1))], item.place);
  }

  function showProduct(
    { name, representations, parts }: Product,
    placement: Placement,
    color: string | undefined,
    depth: number,
  ): void {
    const [part, shown] = [{ name }, new Set<Item>()];
    const place = (product: Product, from: [Item, Item], to: [Item, Item], own = color): void => {
      model.visit();
      const local = model.attempt('part', to[0].place, () => after(outOf(frameOn(to)), into(frameOn(from))));
      if (local) showProduct(product, after(placement, local), own, deeper(to[0], depth));
    };
    for (const representation of representations) {
      const context = contextOf(representation);
      for (const item of contentOf(representation)
        .items(1)
        .filter((each) => !shown.has(each))) {
        shown.add(item);
        const map = item.is('MAPPED_ITEM') ? item.item(1) : undefined;
        const mapped = map && productOf.get(map.item(1));
        if (mapped)
          place(
            mapped,
            [map.item(0), map.item(1)],
            [item.item(2), representation],
            colors.get(item) ?? color,
          );
        else
          showItem(
            item,
            {
              context,
              placement: after(placement, toCommon(context)),
              details: { part, color: colors.get(representation) ?? color },
              sameSide: true,
            },
            depth,
          );
      }
    }
    for (const { product, from, to } of parts) place(product, from, to);
  }

  for (const root of roots) showProduct(root, IN_PLACE, undefined, 0);
  // A solid that no product leads to is shown where it stands.
  for (const [representation, product] of productOf)
    if (
      contentOf(representation)
        .items(1)
        .some((item) => !seen.has(item) && item.types.some((type) => SOLIDS.test(type)))
    )
      showProduct({ ...product, representations: [representation], parts: [] }, IN_PLACE, undefined, 0);
  return { occurrences, metres };
}
