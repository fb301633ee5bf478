import type { View } from './view.ts';

export interface Eyes {
  /** Between the two, in the scene's units. */
  readonly separation: number;
  /** The depth at which both see a point in the same place. */
  readonly convergence: number;
}

/**
 * One eye of a pair around `centre`. The eyes look the same way, and their frustums are sheared to share a
 * window at the convergence distance: turning them inward instead would shift points vertically.
 */
export function eyeView(centre: View, eye: 'left' | 'right', { separation, convergence }: Eyes): View {
  const offset = (eye === 'left' ? -separation : separation) / 2;
  const [view, projection] = [centre.view.slice(), centre.projection.slice()];
  view[12] -= offset;
  projection[8] -= (projection[0] * offset) / convergence;
  return { ...centre, eye, view, projection };
}
