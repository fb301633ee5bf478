import { tr } from '../language/index.ts';
import { clampedKnots, mirrored, periodicKnots, sheet, surfaceFrom, type Surface } from '../spline/index.ts';
import type { Motion } from './file-types.ts';
import { EMPTY_SCENE, type Scene } from './scene.ts';
import { splineObject } from './spline-object.ts';

export interface Example {
  readonly id: string;
  readonly title: string;
  create(): Scene;
}

/** Three decimals read well in the inspector. */
const tidy = (point: number[]): number[] => point.map((value) => Math.round(value * 1000) / 1000 + 0);

function example(
  id: string,
  title: string,
  color: string,
  surface: () => Surface,
  rest: { motions?: Motion[]; units?: Scene['units'] } = {},
): Example {
  const create = (): Scene => ({
    ...EMPTY_SCENE,
    units: rest.units ?? null,
    objects: [splineObject(surface(), { id: 's1', name: title, color, motions: rest.motions ?? [] })],
  });
  return { id, title, create };
}

function rollingSheet(): Surface {
  const heights = [
    [0.5, 0.7, 1.1, 1.5, 1.5, 1.3],
    [0.4, 0.8, 1.9, 2.2, 1.5, 1.1],
    [0.3, 0.5, 1.5, 1.7, 0.8, 0.8],
    [0.6, 0.3, 0.2, 0.3, 0.6, 1.0],
    [1.0, 0.8, 0.1, 0.3, 1.2, 1.6],
    [1.1, 1.0, 0.6, 0.7, 1.3, 1.7],
  ];
  const knots = clampedKnots(6, 3);
  return surfaceFrom({ degree: [3, 3], size: [6, 6], knots: [knots, knots] }, (i, j) => [
    i - 2.5,
    j - 2.5,
    heights[i][j],
  ]);
}

const openWater = (): Surface => sheet([20, 20], [3, 3], (u, v) => tidy([20 * u - 10, 20 * v - 10, 1.4]));

const SWELL: Motion[] = [
  { kind: 'wave', axis: 'z', amplitude: 0.6, wavelength: 11, frequency: 0.25, heading: 20 },
  { kind: 'wave', axis: 'z', amplitude: 0.32, wavelength: 6.1, frequency: 0.5, heading: 75 },
  { kind: 'wave', axis: 'z', amplitude: 0.24, wavelength: 4.3, frequency: 0.75, heading: -35 },
];

/** Periodic around its axis, with a pole in the middle of its foot. */
function vase(): Surface {
  const radii = [0, 5, 5.5, 5, 12, 13, 3.5, 3, 6.5];
  const heights = [0, 0, 0.5, 2, 8, 17, 22, 27, 31];
  const sides = 8;
  return surfaceFrom(
    {
      degree: [3, 3],
      size: [sides + 3, radii.length],
      knots: [periodicKnots(sides + 3, 3), clampedKnots(radii.length, 3)],
    },
    (i, j) => {
      const angle = (2 * Math.PI * (i % sides)) / sides;
      return tidy([radii[j] * Math.cos(angle), radii[j] * Math.sin(angle), heights[j]]);
    },
  );
}

/** The knots of multiplicity three are its two creases. */
function bonnet(): Surface {
  const across = [-1, -0.97, -0.84, -0.62, -0.46, -0.42, -0.24, 0, 0.24, 0.42, 0.46, 0.62, 0.84, 0.97, 1];
  const section = [-150, -50, 8, -28, 26, 20, 42, 52, 42, 20, 26, -28, 8, -50, -150];
  const knotsAcross = [0, 0, 0, 0, 0.15, 0.3, 0.3, 0.3, 0.43, 0.5, 0.57, 0.7, 0.7, 0.7, 0.85, 1, 1, 1, 1];
  const stations = [
    { y: -660, sweep: 250, halfWidth: 560, z: 60, relief: 0.3 },
    { y: -640, sweep: 250, halfWidth: 620, z: 200, relief: 0.5 },
    { y: -330, sweep: 170, halfWidth: 700, z: 300, relief: 1 },
    { y: 150, sweep: 130, halfWidth: 740, z: 350, relief: 1.15 },
    { y: 520, sweep: 190, halfWidth: 750, z: 365, relief: 1 },
  ];
  return surfaceFrom(
    {
      degree: [3, 3],
      size: [across.length, stations.length],
      knots: [knotsAcross, clampedKnots(stations.length, 3)],
    },
    (i, j) => {
      const { y, sweep, halfWidth, z, relief } = stations[j];
      return [across[i] * halfWidth, y + sweep * across[i] ** 2, z + relief * section[i]].map(Math.round);
    },
  );
}

/** Half of it is a loft from the transom to the stem. The sheer is level, and the transom upright, so both take flat caps. */
function hull(): Scene {
  // At each station: its place along the boat, the half breadth at the sheer, the keel's height, and how full the bilge is.
  const stations = [
    [-3, 0.72, 0.38, 0.9],
    [-2.3, 0.86, 0.24, 0.88],
    [-0.9, 1.04, 0.02, 0.85],
    [0.6, 1.02, -0.02, 0.72],
    [1.9, 0.66, 0.02, 0.5],
    [2.6, 0.26, 0.08, 0.3],
    [2.8, 0, 0.22, 0],
  ];
  const half = surfaceFrom(
    {
      degree: [3, 3],
      size: [stations.length, 5],
      knots: [clampedKnots(stations.length, 3), clampedKnots(5, 3)],
    },
    (i, j) => {
      const [x, breadth, keel, fullness] = stations[i];
      const rise = [0, 0.06, 0.24, 0.66, 1][j];
      const rake = Math.max(0, x - 1.5) * 0.38 * rise;
      return tidy([
        x + rake,
        -breadth * [0, 0.4 * fullness, 0.25 + 0.7 * fullness, 0.72 + 0.28 * fullness, 1][j],
        keel + (1.1 - keel) * rise,
      ]);
    },
  );
  const objects = [half, mirrored(half, { axis: 1, at: 0 })].map((surface, n) =>
    splineObject(surface, {
      id: `s${n + 1}`,
      name: n === 0 ? tr('Starboard') : tr('Port'),
      group: tr('Hull'),
      color: '#d9dee6',
      capped: true,
    }),
  );
  return { ...EMPTY_SCENE, units: 'm', symmetry: { axis: 'y', at: 0 }, objects };
}

/** The first is what a first visit shows. */
export const EXAMPLES: readonly Example[] = [
  example('sheet', tr('Sheet'), '#b4bfcf', rollingSheet),
  example('ocean', tr('Ocean'), '#62c9c3', openWater, { motions: SWELL, units: 'm' }),
  example('vase', tr('Vase'), '#8fc7b4', vase, { units: 'cm' }),
  example('bonnet', tr('Car bonnet'), '#d8493f', bonnet, { units: 'mm' }),
  { id: 'hull', title: tr('Boat hull'), create: hull },
];
