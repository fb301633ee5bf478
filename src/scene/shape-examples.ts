import type { Vec3 } from '../base/index.ts';
import { tr, type Phrase } from '../language/index.ts';
import { blobAt, blobsObject, type BlobPart } from './blobs-object.ts';
import { EXAMPLES, type Example } from './examples.ts';
import { DEFAULT_LOOK } from './look.ts';
import type { Motion } from './file-types.ts';
import { EMPTY_SCENE, type Scene, type SceneObject } from './scene.ts';
import { shapeObject } from './shape-object.ts';
import type { SplineObject } from './spline-object.ts';

const PAW = `# Each named number has a slider.
blend = 0.22
spread = 0.36
fur = [0.93, 0.66, 0.36]
pink = [0.96, 0.45, 0.55]

toe = smoothUnion(0.05,
  color(fur, sphere(0.36)),
  color(pink, translate([0, 0.02, 0.17], sphere(0.24))))
place = translate([0, 1.08, 0], toe)
toes = mirror([1, 0, 0], union(rotateZ(spread * 0.85, place), rotateZ(spread * 2.6, place)))

palm = color(fur, roundbox(0.36, [0.85, 0.75, 0.38]))
pad = color(pink, translate([0, -0.02, 0.22], roundbox(0.27, [0.5, 0.38, 0.28])))
leg = color(fur, translate([0, -1.1, -0.03], roundbox(0.33, [0.58, 0.7, 0.35])))

smoothUnion(0.06, smoothUnion(blend, palm, leg, toes), pad)
`;

const MUG = `radius = 0.8
height = 1
wall = 0.1

outside = inflate(0.08, cylinder(radius - 0.08, height - 0.08))
handle = translate([radius + 0.12, 0, 0], rotateX(pi / 2, torus(0.52, 0.1)))
inside = translate([0, 2 * wall, 0], cylinder(radius - wall, height))

mug = smoothDifference(0.1,
  color([0.2, 0.45, 0.75], smoothUnion(0.2, outside, handle)),
  color([0.96, 0.94, 0.88], inside))

translate([0, height, 0], mug)
`;

const FLANGE = `bore = 0.42
fillet = 0.25

plate = roundbox(0.08, [1.3, 0.14, 1.3])
neck = translate([0, 0.5, 0], cylinder(bore + 0.2, 0.5))
bolts = repeat([1.9, 0, 1.9], [2, 1, 2], cylinder(0.14, 1))

difference(smoothUnion(fillet, plate, neck), cylinder(bore, 2), bolts)
`;

function example(
  title: Phrase,
  up: Scene['up'],
  create: (details: { id: string; name: string }) => SceneObject,
): Example {
  const id = title.toLowerCase().replaceAll(' ', '-');
  return {
    id,
    title: tr(title),
    create: () => ({ ...EMPTY_SCENE, up, objects: [create({ id: 's1', name: tr(title) })] }),
  };
}

const drop = (centre: Vec3, radius: number, color: string, details: Partial<BlobPart> = {}): BlobPart =>
  blobAt(centre, radius, { color, ...details });

const DROPS = [
  drop([-1.25, 0, 1], 2, '#f0705a'),
  drop([0.75, 0, 1], 1.7, '#f5c451'),
  drop([2.1, 0.3, 1.9], 1.1, '#58b8a0'),
  drop([0.4, 0, 2.9], 0.9, '#5d8fd6', {
    shape: 'superquadric',
    exponents: [0.4, 0.4],
    rotation: [20, 30, 0],
  }),
  drop([-1.1, -1, 1.4], 0.8, '#f0705a', { strength: -1 }),
];

function lampBlobs(rise: number): BlobPart[] {
  const pool = blobAt([0, 0, 0.5], 1, { shape: 'ellipsoid', radii: [2.8, 2.8, 1.1] });
  return [
    pool,
    blobAt([0.3, 0, 0.9 + 2.6 * rise], 1.4),
    blobAt([-0.6, 0.2, 3.2 - 2.2 * rise], 1.1),
    blobAt([0.5, -0.6, 2.4 - 0.8 * rise], 0.7),
  ];
}

const ocean = (): SplineObject =>
  (EXAMPLES.find(({ id }) => id === 'ocean') as Example).create().objects[0] as SplineObject;

const WAVES: Motion[] = [
  { kind: 'wave', axis: 'z', amplitude: 1.15, wavelength: 10, frequency: 0.25, heading: 25 },
  { kind: 'wave', axis: 'z', amplitude: 0.5, wavelength: 7, frequency: 0.5, heading: 110 },
];

export const SHAPE_EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  [tr('Shapes')]: [
    example('Paw', 'y', (details) => shapeObject(PAW, details)),
    example('Mug', 'y', (details) => shapeObject(MUG, details)),
    example('Flange', 'y', (details) =>
      shapeObject(FLANGE, { ...details, color: '#d4af6a', look: { ...DEFAULT_LOOK, material: 'metal' } }),
    ),
  ],
  [tr('Blobs')]: [
    example('Drops', 'z', (details) => blobsObject(DROPS, details)),
    example('Lava lamp', 'z', (details) =>
      blobsObject(lampBlobs(0), {
        ...details,
        look: { ...DEFAULT_LOOK, material: 'lava' },
        keys: [0, 1, 0].map((rise, n) => ({ time: 2 * n, easing: 'ease-in-out', blobs: lampBlobs(rise) })),
      }),
    ),
  ],
  [tr('Materials')]: [
    example('Chrome wave', 'z', (details) => ({
      ...ocean(),
      ...details,
      color: '#e8ecf2',
      look: { ...DEFAULT_LOOK, material: 'mirror' },
      motions: WAVES,
    })),
    example('Pool', 'z', (details) => ({
      ...ocean(),
      ...details,
      color: '#2f9bb8',
      look: { ...DEFAULT_LOOK, material: 'water', patternSize: 16 },
    })),
  ],
};
