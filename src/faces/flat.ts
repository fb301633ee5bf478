import { add, distance, subtract, type Vec3 } from '../base/index.ts';
import { domainOf, isRational, positionOf, stepToward, type Surface } from '../spline/index.ts';

/** Of a parallelogram, the way from space to its domain. It is linear, and so carries a curve over by its control points. */
export function flatChart(surface: Surface): ((point: Vec3) => Vec3) | undefined {
  if (surface.net.count !== 4 || isRational(surface.net)) return undefined;
  const [origin, alongV, alongU, far] = [0, 1, 2, 3].map((index) => positionOf(surface.net, index));
  const [sides, [[u0, u1], [v0, v1]]] = [
    [subtract(alongU, origin), subtract(alongV, origin)] as const,
    domainOf(surface),
  ];
  if (distance(add(alongU, sides[1]), far) > 1e-9 * distance(origin, far)) return undefined;
  return (point) => {
    const [u, v] = stepToward(sides, subtract(point, origin));
    return [u0 + u * (u1 - u0), v0 + v * (v1 - v0), 0];
  };
}
