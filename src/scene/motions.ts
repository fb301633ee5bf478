import { centreOf, diagonalOf, LIMITS, rounded, type Bounds, remembering } from '../base/index.ts';
import { CLOCK, float64Evaluator, inputsOf, parseFormula, type Field } from '../field/index.ts';
import type {
  AxisName,
  FormulaMotion,
  Motion,
  RippleMotion,
  SpringMotion,
  WaveMotion,
} from './file-types.ts';
import { AXIS_OF } from './scene.ts';

/**
 * Adds a motion's offsets to `posed`. They depend only on where each point stands in `rest`, never on its
 * index, so points that coincide stay together and nothing tears.
 */
type Displace<M> = (motion: M, time: number, rest: Float64Array, posed: Float64Array) => void;

const TURN = 2 * Math.PI;

const displaceByWave: Displace<WaveMotion> = (wave, time, rest, posed) => {
  const axis = AXIS_OF[wave.axis];
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  const heading = (wave.heading * Math.PI) / 180;
  const alongA = (TURN * Math.cos(heading)) / wave.wavelength;
  const alongB = (TURN * Math.sin(heading)) / wave.wavelength;
  const phase = TURN * wave.frequency * time;
  for (let at = 0; at < rest.length; at += 4) {
    posed[at + axis] += wave.amplitude * Math.sin(alongA * rest[at + a] + alongB * rest[at + b] - phase);
  }
};

const displaceByRipple: Displace<RippleMotion> = (ripple, time, rest, posed) => {
  const axis = AXIS_OF[ripple.axis];
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  const phase = TURN * ripple.frequency * time;
  for (let at = 0; at < rest.length; at += 4) {
    const radius = Math.sqrt((rest[at + a] - ripple.centre[a]) ** 2 + (rest[at + b] - ripple.centre[b]) ** 2);
    const height = ripple.amplitude * Math.exp(-radius / ripple.reach);
    posed[at + axis] += height * Math.sin((TURN * radius) / ripple.wavelength - phase);
  }
};

const formulas = remembering<Field>();
export const formulaOf = (text: string): Field => formulas(text, parseFormula);

/** Free letters are 1. Where the formula is undefined, a point stays. */
const displaceByFormula: Displace<FormulaMotion> = ({ axis, source }, time, rest, posed) => {
  const field = formulaOf(source);
  const evaluate = float64Evaluator(
    field.graph,
    inputsOf({ ...field, parameters: { ...field.parameters, [CLOCK]: time } }),
  );
  for (let at = 0; at < rest.length; at += 4) {
    const [offset] = evaluate(rest[at], rest[at + 1], rest[at + 2]);
    if (Math.abs(offset) < LIMITS.magnitude) posed[at + AXIS_OF[axis]] += offset;
  }
};

/** A spring answers to drags, not to the clock. */
export const followsClock = (motion: Motion): boolean => motion.kind !== 'spring';
export const isSpring = (motion: Motion): motion is SpringMotion => motion.kind === 'spring';

export const displace: Displace<readonly Motion[]> = (motions, time, rest, posed) => {
  for (const motion of motions) {
    if (motion.kind === 'wave') displaceByWave(motion, time, rest, posed);
    else if (motion.kind === 'ripple') displaceByRipple(motion, time, rest, posed);
    else if (motion.kind === 'formula') displaceByFormula(motion, time, rest, posed);
  }
};

/** A motion that looks right on a model with this box. Its frequency loops seamlessly in an even number of seconds. */
export function defaultMotion(kind: Motion['kind'], box: Bounds, axis: AxisName): Motion {
  const part = (share: number): number => rounded(share * (diagonalOf(box) || 1), 2);
  switch (kind) {
    case 'wave':
      return { kind, axis, amplitude: part(0.035), wavelength: part(0.55), frequency: 0.5, heading: 0 };
    case 'ripple':
      return {
        kind,
        axis,
        amplitude: part(0.05),
        wavelength: part(0.3),
        frequency: 1,
        centre: [...centreOf(box)],
        reach: part(0.4),
      };
    case 'formula':
      return {
        kind,
        axis,
        source: `${part(0.05)} sin(x/${part(0.12)} + pi t) cos(${axis === 'z' ? 'y' : 'z'}/${part(0.12)})`,
      };
    case 'spring':
      return { kind, radius: part(0.35), frequency: 2.5, damping: 0.2, mould: 0.5 };
  }
}
