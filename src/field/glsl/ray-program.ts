import rays from '../../../shaders/first-hit.glsl?raw';
import { withGradient } from '../gradient.ts';
import type { Graph } from '../graph.ts';
import { glslAffine } from './affine.ts';
import { glslFunction, type ParameterCode } from './plain.ts';

export interface TracedField {
  readonly graph: Graph;
  readonly paint?: Graph;
  /** Whether no surface is ever nearer than the value says. Any other field is searched by its bounds along the ray. */
  readonly isDistance: boolean;
}

/** Defines `firstHit`, as `shaders/first-hit.glsl` tells. */
export const glslFirstHit = ({ graph, isDistance }: TracedField, parameter: ParameterCode): string =>
  `#define DISTANCE ${Number(isDistance)}\n${isDistance ? glslFunction('field', graph, parameter) : glslAffine('fieldAlong', graph, parameter)}\n${rays}`;

/** Defines `slopes(p)`, which is the value and the gradient, and `paint(p)`. */
export const glslSurface = ({ graph, paint }: TracedField, parameter: ParameterCode): string =>
  [
    glslFunction('slopes', withGradient(graph), parameter),
    paint ? glslFunction('paint', paint, parameter) : 'vec4 paint(vec3 p) {\n  return vec4(0.0);\n}\n',
  ].join('\n');
