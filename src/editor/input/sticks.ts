/** A worn stick rests up to about this far from its middle. */
const DEAD_ZONE = 0.18;

/** Two axes of a gamepad, from `first` on: zero at rest, and finer near the middle. Right and down are positive. */
export function stickOf({ axes }: Pick<Gamepad, 'axes'>, first: number): [x: number, y: number] {
  const [x = 0, y = 0] = axes.slice(first) as (number | null | undefined)[];
  const tilt = Math.hypot(x ?? 0, y ?? 0);
  if (tilt <= DEAD_ZONE) return [0, 0];
  const gain = ((Math.min(1, tilt) - DEAD_ZONE) / (1 - DEAD_ZONE)) ** 1.5 / tilt;
  return [(x ?? 0) * gain, (y ?? 0) * gain];
}
