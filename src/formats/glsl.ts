/** A field as GLSL: one function, or a whole Shadertoy program. */
import boundsCode from '../../shaders/bounds.glsl?raw';
import main from '../../shaders/shadertoy.glsl?raw';
import { centreOf, InputError, partsOfHex, scale, subtract, UNIT, type Vec3 } from '../base/index.ts';
import {
  CLOCK,
  flattened,
  glslFirstHit,
  glslFunction,
  glslNumber,
  glslSurface,
  paintOf,
} from '../field/index.ts';
import { counted, tr } from '../language/index.ts';
import {
  AXIS_OF,
  fieldAt,
  isField,
  meshingAt,
  usesClock,
  type FieldObject,
  type Scene,
} from '../scene/index.ts';
import type { Writer } from './format.ts';
import { TextOutput } from './text-output.ts';

/** Sliders and keys are fixed at their values. Only the clock stays free. */
const keptBy = (object: FieldObject): string[] =>
  object.kind !== 'blobs' && usesClock(object) ? [CLOCK] : [];

const vector = (parts: Vec3): string => `vec3(${parts.map(glslNumber).join(', ')})`;

function functionOf(object: FieldObject, _: Scene, time: number): string {
  const kept = keptBy(object);
  const [name, meaning] =
    object.kind === 'shape'
      ? ['shape', 'The signed distance, or less.']
      : ['field', 'Zero on the surface, but no distance.'];
  const code = glslFunction(
    name,
    flattened(fieldAt(object, time), kept),
    () => 't',
    kept.length > 0 ? ', float t' : '',
  );
  return `// Written by Loftline. ${meaning} It is negative inside.\n${code}`;
}

function shadertoyOf(object: FieldObject, { up }: Scene, time: number): string {
  const [field, kept] = [fieldAt(object, time), keptBy(object)];
  const paint = paintOf(field);
  const traced = {
    graph: flattened(field, kept),
    paint: paint && flattened(paint, kept),
    isDistance: object.kind === 'shape',
  };
  const { bounds, clip, cap } = meshingAt(object, time);
  const constants = {
    'vec3 CENTRE': vector(centreOf(bounds)),
    'vec3 HALVES': vector(scale(subtract(bounds.max, bounds.min), 0.5)),
    'vec3 UP': vector(UNIT[AXIS_OF[up]]),
    'vec3 OUTER': vector(partsOfHex(object.color)),
    'vec3 INNER': vector(partsOfHex(object.innerColor)),
    'bool IS_SPHERE': String(clip === 'sphere'),
    'bool CAPPED': String(cap),
  };
  return [
    '// Written by Loftline, for the Image tab of Shadertoy.\n',
    Object.entries(constants)
      .map(([name, value]) => `const ${name} = ${value};\n`)
      .join(''),
    glslFirstHit(traced, () => 'iTime'),
    glslSurface(traced, () => 'iTime'),
    boundsCode,
    main,
  ].join('\n');
}

const glslWriter = (extension: string, code: typeof functionOf): Writer => ({
  extension,
  write(scene, { time = 0 }) {
    const visible = scene.objects.filter(({ hidden }) => !hidden);
    const object = visible.find(isField);
    if (!object)
      throw new InputError(tr('GLSL is written for a shape, an equation or blobs, and there is none'));
    return {
      bytes: new TextOutput().line(code(object, scene, time).trimEnd()).bytes(),
      warnings: visible.length > 1 ? [tr('Left out {0}.', counted(visible.length - 1, 'other object'))] : [],
    };
  },
});

export const GLSL_WRITERS = [glslWriter('.glsl', functionOf), glslWriter('.frag', shadertoyOf)];
