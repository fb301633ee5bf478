/** The tree of a STEP file's products: which shapes each has, and where its parts are placed. */
import { DisjointSets } from '../../base/index.ts';
import type { Item, StepFile, Values } from './records.ts';

/** Representations that stand for one shape, in one space. */
export interface Product {
  name?: string;
  /** Whether a product's definition names it. Others hold annotations, or repeat its faces. */
  defined: boolean;
  readonly representations: Item[];
  /** `from` lies in the part and `to` here, each with its representation. */
  readonly parts: { product: Product; from: [Item, Item]; to: [Item, Item] }[];
}

/** Its name, its items and its context. */
export const contentOf = (representation: Item): Values => representation.part('REPRESENTATION');

const relationOf = (item: Item): Values => item.part('REPRESENTATION_RELATIONSHIP');

/** The product's definition, or the use of one in an assembly. */
const subjectOf = (shape: Item): Item | undefined =>
  shape.is('PRODUCT_DEFINITION_SHAPE') && shape.isItem(2) ? shape.item(2) : undefined;

export function assemblyOf(file: StepFile): { roots: Product[]; productOf: Map<Item, Product> } {
  const [definitions, relations] = [
    file.all(/^SHAPE_DEFINITION_REPRESENTATION$/),
    file.all(/^(SHAPE_)?REPRESENTATION_RELATIONSHIP(_WITH_TRANSFORMATION)?$/),
  ];
  const all = [
    ...new Set([
      ...file
        .all(/SHAPE_REPRESENTATION$/)
        .filter((item) => !item.is('CONTEXT_DEPENDENT_SHAPE_REPRESENTATION')),
      ...definitions.map((each) => each.item(1)),
      ...relations.flatMap((each) => [2, 3].map((n) => relationOf(each).item(n))),
      ...file.all(/^REPRESENTATION_MAP$/).map((map) => map.item(1)),
    ]),
  ];
  const [numbers, sets] = [new Map(all.map((item, n) => [item, n])), new DisjointSets(all.length)];
  const join = (a: Item, b: Item): void => sets.join(numbers.get(a) ?? 0, numbers.get(b) ?? 0);
  const isMoved = (relation: Item): boolean => relation.is('REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION');
  for (const relation of relations)
    if (!isMoved(relation) && relation.is('SHAPE_REPRESENTATION_RELATIONSHIP'))
      join(relationOf(relation).item(2), relationOf(relation).item(3));
  const shapeOf = new Map<Item, Item>();
  for (const definition of definitions) {
    const subject = subjectOf(definition.item(0));
    if (!subject?.types.some((type) => /^PRODUCT_DEFINITION(_WITH_ASSOCIATED_DOCUMENTS)?$/.test(type)))
      continue;
    join(definition.item(1), shapeOf.get(subject) ?? definition.item(1));
    shapeOf.set(subject, definition.item(1));
  }

  const products = all.map((): Product => ({ defined: false, representations: [], parts: [] }));
  const productFor = (representation: Item): Product => products[sets.find(numbers.get(representation) ?? 0)];
  for (const representation of all) productFor(representation).representations.push(representation);
  for (const [subject, representation] of shapeOf) {
    const product = subject.item(2).item(2);
    Object.assign(productFor(representation), {
      defined: true,
      name: product.text(1).trim() ? product.text(1) : product.text(0),
    });
  }

  const uses = new Map(
    file
      .all(/^CONTEXT_DEPENDENT_SHAPE_REPRESENTATION$/)
      .map((each) => [each.item(0), subjectOf(each.item(1))]),
  );
  const placed = new Set<Product>();
  for (const relation of relations.filter(isMoved)) {
    const operator = relation.part('REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION', 4).item(0);
    const sides = [2, 3].map((n): [Item, Item] => [operator.item(n), relationOf(relation).item(n)]);
    // The part should come first, but some programs put the assembly there.
    const use = uses.get(relation);
    const whole = use?.isItem(3) ? shapeOf.get(use.item(3)) : undefined;
    const [from, to] = whole && productFor(whole) === productFor(sides[0][1]) ? sides.reverse() : sides;
    productFor(to[1]).parts.push({ product: productFor(from[1]), from, to });
    placed.add(productFor(from[1]));
  }
  for (const map of file.all(/^REPRESENTATION_MAP$/)) placed.add(productFor(map.item(1)));
  const roots = products.filter((product) => product.representations.length > 0 && !placed.has(product));
  const named = roots.filter(({ defined }) => defined);
  return {
    roots: named.length > 0 ? named : roots,
    productOf: new Map(all.map((item) => [item, productFor(item)])),
  };
}
