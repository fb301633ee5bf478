import type { DrawCommand } from 'regl';
import bounds from '../../../shaders/bounds.glsl?raw';
import hitsFrag from '../../../shaders/ray-hits.frag?raw';
import shadeFrag from '../../../shaders/ray-shade.frag?raw';
import showFrag from '../../../shaders/ray-show.frag?raw';
import rays from '../../../shaders/rays.glsl?raw';
import { glslFirstHit, glslSurface, type TracedField } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { fromProps, links, PREMULTIPLIED, type Gpu } from '../gpu.ts';
import { SHADING } from '../materials.ts';
import { QUAD, WHOLE_VIEWPORT } from '../quad.ts';

/** Drivers take many seconds to compile more than this, or hang. A search by bounds is about four times as long per node. */
const MOST_NODES = { distance: 4000, other: 1200 };

/** Those of the lights, the material and the rays. */
const OTHER_UNIFORMS = 52;

const RAY_UNIFORMS = ['origins', 'ways', 'pixel', 'halves', 'fieldFromBody', 'isSphere'];
const HEADER = 'precision highp float;\n';

const parameterCode = (index: number): string => `k${index >> 2}.${'xyzw'[index & 3]}`;

/** The uniforms that hold a field's parameters. */
export const parameterProps = (values: readonly number[]): Record<string, number[]> =>
  Object.fromEntries(
    Array.from({ length: Math.ceil(values.length / 4) }, (_, n) => [
      `k${n}`,
      [0, 1, 2, 3].map((k) => values.at(4 * n + k) ?? 0),
    ]),
  );

/** Why this device should not even try. */
export function obstacleTo({ regl }: Gpu, { graph, paint, isDistance }: TracedField): string | undefined {
  if (!regl.hasExtension('EXT_frag_depth')) return tr('this device cannot write depth from a shader');
  const nodes = Math.max(graph.nodes.length, (paint?.nodes.length ?? 0) / 2);
  const tooLarge =
    nodes > MOST_NODES[isDistance ? 'distance' : 'other'] ||
    graph.parameters.length / 4 + OTHER_UNIFORMS > regl.limits.maxFragmentUniforms;
  return tooLarge ? tr('its shader would be too large for this device') : undefined;
}

const destroy = (command: DrawCommand | undefined): void =>
  (command as { destroy(): void } | undefined)?.destroy();

/** The shaders of one field. Its parameters are uniforms, so a slider compiles nothing. */
export class FieldPrograms {
  readonly field: TracedField;
  /** `undefined` if it did not compile. */
  readonly findHits: DrawCommand | undefined;
  private readonly gpu: Gpu;
  private readonly shaders = new Map<string, DrawCommand | undefined>();

  constructor(gpu: Gpu, field: TracedField) {
    this.gpu = gpu;
    this.field = field;
    this.findHits = this.command(HEADER, glslFirstHit(field, parameterCode) + hitsFrag, ['capped']);
  }

  shaderFor(switches: string): DrawCommand | undefined {
    if (!this.shaders.has(switches))
      this.shaders.set(
        switches,
        this.command(switches + SHADING, glslSurface(this.field, parameterCode) + shadeFrag, [
          'hits',
          'outer',
          'inner',
          'highlight',
          'slack',
          'eye',
        ]),
      );
    return this.shaders.get(switches);
  }

  destroy(): void {
    for (const command of [this.findHits, ...this.shaders.values()]) destroy(command);
  }

  private command(before: string, after: string, uniforms: readonly string[]): DrawCommand | undefined {
    const { regl } = this.gpu;
    const parameters = Object.keys(parameterProps(this.field.graph.parameters.map(() => 0)));
    const frag = [before, bounds, rays, ...parameters.map((name) => `uniform vec4 ${name};`), after].join(
      '\n',
    );
    if (!links(this.gpu, { vert: QUAD.vert as string, frag })) return undefined;
    return regl({
      ...QUAD,
      frag,
      ...fromProps(regl, 'framebuffer', 'viewport'),
      scissor: { enable: true, ...fromProps(regl, 'box') },
      uniforms: {
        ...fromProps(regl, ...RAY_UNIFORMS, ...parameters, ...uniforms),
        clipFromQuad: WHOLE_VIEWPORT,
      },
      depth: { enable: false },
    });
  }
}

export const showCommand = ({ regl }: Gpu): DrawCommand =>
  regl({
    ...QUAD,
    frag: ['#extension GL_EXT_frag_depth : enable', HEADER, bounds, rays, showFrag].join('\n'),
    uniforms: {
      ...fromProps(regl, ...RAY_UNIFORMS, 'hits', 'colors', 'texel', 'clipFromBody'),
      clipFromQuad: WHOLE_VIEWPORT,
    },
    scissor: { enable: true, ...fromProps(regl, 'box') },
    blend: PREMULTIPLIED,
    depth: fromProps(regl, 'mask'),
  });
