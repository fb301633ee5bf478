/** A picture's lighting, as the uniforms of `shaders/studio.glsl`. */
import type { DrawCommand, Regl, Texture2D } from 'regl';
import { scale, subtract, tangentsOf, UNIT, ZERO } from '../base/index.ts';
import { AXIS_OF, MOST_LIGHTS } from '../scene/index.ts';
import { fromProps } from './gpu.ts';
import type { Lighting } from './picture.ts';
import type { Frame } from './view.ts';

export const MOST_RIPPLES = 4;

/** Older than any ripple gets. */
const NO_RIPPLE = [0, 0, 0, 100];

const LEVELS = { z: [1, 0, 0, 0, 1, 0, 0, 0, 1], y: [1, 0, 0, 0, 0, 1, 0, -1, 0] };

/** The offset and the factor that lead from one frame's space to another's. */
export const frameToFrame = (from: Frame, to: Frame): number[] => [
  ...scale(subtract(from.centre, to.centre), 1 / to.scale),
  from.scale / to.scale,
];

const ARRAYS = {
  toLamp: MOST_LIGHTS,
  lampLight: MOST_LIGHTS,
  shadowAcross: MOST_LIGHTS,
  ripples: MOST_RIPPLES,
};

export function lightingScope(
  regl: Regl,
): (lighting: Lighting, shadowMap: Texture2D, body: () => void) => void {
  const elements = Object.entries(ARRAYS).flatMap(([name, count]) =>
    Array.from({ length: count }, (_, n): [string, unknown] => [
      `${name}[${n}]`,
      (_context: unknown, props: Record<string, (readonly number[])[]>) =>
        props[name].at(n) ?? (name === 'ripples' ? NO_RIPPLE : ZERO),
    ]),
  );
  const scope: DrawCommand = regl({
    uniforms: {
      ...fromProps(regl, 'level', 'up', 'ambient', 'phase', 'shadowMap'),
      ...Object.fromEntries(elements),
    },
  });
  return ({ lamps, up, ambient, phase, ripples, sphere }, shadowMap, body) =>
    scope(
      {
        level: LEVELS[up],
        up: UNIT[AXIS_OF[up]],
        ambient,
        phase,
        shadowMap,
        toLamp: lamps.map(({ toward }) => toward),
        lampLight: lamps.map(({ light }) => light),
        shadowAcross: lamps.map(({ toward }) => tangentsOf(toward)[0]),
        ripples: ripples.map(({ at, age }) => [...scale(subtract(at, sphere.centre), 1 / sphere.scale), age]),
      },
      body,
    );
}
