/** The forms of the shape language, as functions. Each throws for an argument of the wrong type, or out of its range. */
import { excerpt, InputError, type Vec3 } from '../base/index.ts';
import {
  argumentsFor,
  boundsOfShape,
  faultOf,
  glslFunction,
  GraphBuilder,
  lower,
  readShape,
  signatureOf,
  type Field,
  type FormName,
  type Shape,
} from '../field/index.ts';

const isShape = (value: unknown): value is Shape =>
  typeof value === 'object' && value !== null && 'form' in value && 'operands' in value;

const described = (value: unknown): string =>
  isShape(value)
    ? 'a shape'
    : typeof value === 'object' && value !== null && 'graph' in value
      ? 'a field'
      : excerpt(value);

function partsOf(value: unknown, count: number): number[] | undefined {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const parts = count === 1 ? [value] : isList ? Array.from(value as ArrayLike<unknown>) : [];
  return parts.length === count && parts.every((part) => typeof part === 'number') ? parts : undefined;
}

function make(form: FormName, values: readonly unknown[]): Shape {
  const roles = argumentsFor(form, values.length);
  if (!roles)
    throw new TypeError(`${values.length} is the wrong number of arguments for ${signatureOf(form)}`);
  const numbers = roles.flatMap((role, n) => {
    const parts =
      role.type === 'shape' ? isShape(values[n]) && [] : partsOf(values[n], role.type === 'number' ? 1 : 3);
    if (!parts)
      throw new TypeError(
        `argument ${n + 1} of ${signatureOf(form)} must be a ${role.type}, not ${described(values[n])}`,
      );
    const fault = faultOf(form, role, parts);
    if (fault) throw new InputError(fault);
    return parts;
  });
  return { form, numbers, operands: values.filter(isShape) };
}

type Maker<Arguments extends unknown[]> = (...values: Arguments) => Shape;

const form =
  <Arguments extends unknown[]>(name: FormName): Maker<Arguments> =>
  (...values) =>
    make(name, values);

type Blended = [blend: number, a: Shape, b: Shape, ...more: Shape[]];

export const point: Shape = make('point', []);
export const sphere = form<[radius: number]>('sphere');
export const box = form<[halfSizes: Vec3]>('box');
export const roundbox = form<[radius: number, halfSizes: Vec3]>('roundbox');
/** Along y. */
export const cylinder = form<[radius: number, halfHeight: number]>('cylinder');
/** Around y. */
export const torus = form<[ringRadius: number, tubeRadius: number]>('torus');
export const capsule = form<[radius: number, from: Vec3, to: Vec3]>('capsule');
/** All that lies behind the plane which stands `offset` along its normal. */
export const plane = form<[normal: Vec3, offset: number]>('plane');
export const translate = form<[offset: Vec3, shape: Shape]>('translate');
export const scale = form<[factor: number, shape: Shape]>('scale');
export const rotateX = form<[radians: number, shape: Shape]>('rotateX');
export const rotateY = form<[radians: number, shape: Shape]>('rotateY');
export const rotateZ = form<[radians: number, shape: Shape]>('rotateZ');
export const inflate = form<[distance: number, shape: Shape]>('inflate');
export const extrude = form<[halfSizes: Vec3, shape: Shape]>('extrude');
export const shell = form<[thickness: number, shape: Shape]>('shell');
/** The shape with its image in a plane through the origin. */
export const mirror = form<[normal: Vec3, shape: Shape]>('mirror');
/** A spacing of 0 leaves an axis alone. Without counts, the copies never end. */
export const repeat = form<[spacing: Vec3, shape: Shape] | [spacing: Vec3, counts: Vec3, shape: Shape]>(
  'repeat',
);
export const color = form<[rgb: Vec3, shape: Shape]>('color');
export const union = form<Shape[]>('union');
export const intersection = form<Shape[]>('intersection');
export const difference = form<[a: Shape, b: Shape, ...more: Shape[]]>('difference');
export const smoothUnion = form<Blended>('smoothUnion');
export const smoothIntersection = form<Blended>('smoothIntersection');
export const smoothDifference = form<Blended>('smoothDifference');

function lowered(name: string, shape: Shape): ReturnType<typeof lower> {
  if (!isShape(shape)) throw new TypeError(`${name} takes a shape, not ${described(shape)}`);
  const builder = new GraphBuilder();
  return lower(builder, shape, (value) => builder.constant(value));
}

/** The GLSL function `float shape(vec3 p)`, which needs no other. */
export const compile = (shape: Shape): string =>
  glslFunction('shape', lowered('compile', shape).graph, String);

/** A field for `meshField`, with the shape's own bounds. */
export const shapeField = (shape: Shape): Field => ({
  ...lowered('shapeField', shape),
  parameters: {},
  bounds: boundsOfShape(shape, (value) => value).bounds,
});

/** The field of a `.shape` text, with its named numbers as parameters. Throws an error that gives the line and the column. */
export const parseShape = (text: string): Field => readShape(text).field;
