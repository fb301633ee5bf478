import { add, rounded, vectorAt, type Vec3 } from '../../base/index.ts';
import { brpFromPolygons } from '../../solid/index.ts';

type Outline = readonly (readonly [x: number, y: number])[];
type Model = [points: Vec3[], faces: number[][][]];

const square = (low: number, high: number): Outline => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];

/** The first outline runs counter-clockwise, and the others are holes that run the other way. */
function prism(depth: number, ...outlines: Outline[]): Model {
  const count = outlines.flat().length;
  let first = 0;
  const rings = outlines.map(({ length }) => Array.from({ length }, () => first++));
  const walls = rings.flatMap((ring) =>
    ring
      .map((from, n) => [from, ring[(n + 1) % ring.length]])
      .map(([from, to]) => [[from, to, to + count, from + count]]),
  );
  return [
    [0, depth].flatMap((z) => outlines.flat().map(([x, y]): Vec3 => [x, y, z])),
    [rings.map((ring) => ring.map((n) => n + count)), rings.map((ring) => ring.toReversed()), ...walls],
  ];
}

const MODELS = {
  cube: (): Model => prism(2, square(0, 2)),
  tetrahedron: (): Model => [
    [
      [0, 0, 0],
      [2, 2, 0],
      [2, 0, 2],
      [0, 2, 2],
    ],
    [[[0, 1, 2]], [[0, 3, 1]], [[0, 2, 3]], [[1, 3, 2]]],
  ],
  steps: (): Model =>
    prism(2, [
      [0, 0],
      [3, 0],
      [3, 1],
      [2, 1],
      [2, 2],
      [1, 2],
      [1, 3],
      [0, 3],
    ]),
  frame: (): Model => prism(1, square(0, 3), square(1, 2).toReversed()),
};

export type Template = keyof typeof MODELS;

export function templateText(name: Template, corner: Vec3): string {
  const [points, faces] = MODELS[name]();
  const moved = points.map((point) =>
    vectorAt(
      add(point, corner).map((value) => rounded(value, 12)),
      0,
    ),
  );
  return brpFromPolygons(name, moved, faces, [0.36, 0.56, 0.84]);
}
