import type { Buffer, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import light from '../../shaders/light.glsl?raw';
import edgesFrag from '../../shaders/mesh-edges.frag?raw';
import frag from '../../shaders/mesh.frag?raw';
import vert from '../../shaders/mesh.vert?raw';
import projection from '../../shaders/overlay.glsl?raw';
import { sameItems } from '../base/index.ts';
import { Glass } from './glass.ts';
import { BLEND, fromProps } from './gpu.ts';
import type { MeshPart, ShownMesh } from './picture.ts';
import { eyeInFrame, liftedProjection, rotationOf, type Frame, type View } from './view.ts';

/** Sorting more than this on every turn of the camera would freeze the page, so they are drawn as they come. */
const MOST_SORTED_TRIANGLES = 2_000_000;

interface Uploaded {
  readonly position: Buffer;
  readonly normal: Buffer;
  readonly elements: Elements;
  edges?: Elements;
}

const isSeeThrough = ({ outer }: ShownMesh): boolean => outer[3] < 1;
/** In CSS pixels. A see-through mesh gives way by this much, or it would mottle a spline that is fitted to it. */
const GLASS_SINK = 4;

const uniformsFor = (view: View, frame: Frame, how: string): object => ({
  ...liftedProjection(view, frame, how === 'seeThrough' ? -GLASS_SINK : 0),
  viewRotation: rotationOf(view),
  eye: eyeInFrame(view, frame),
});

/** An inner edge comes twice, once each way, so this lists both; that is cheaper than finding the borders. */
const edgesOf = (indices: Uint32Array): Uint32Array =>
  new Uint32Array(2 * indices.length).map(
    (_, n) => indices[3 * Math.floor(n / 6) + ((((n % 6) + 1) >> 1) % 3)],
  );

/** Draws ready meshes, with a colour for each side. */
export class MeshLayer {
  private readonly regl: Regl;
  private readonly commands: Record<'solid' | 'seeThrough' | 'edges', DrawCommand>;
  private readonly uploaded = new Map<MeshPart, Uploaded>();
  private meshes: readonly ShownMesh[] = [];
  private glass?: Glass;
  private glassInputs: unknown[] = [];

  constructor(regl: Regl) {
    const command = (settings: DrawConfig): DrawCommand =>
      regl({
        vert: `precision highp float;\n${projection}\n${vert}`,
        frag: `#extension GL_OES_standard_derivatives : enable\n${light}\n${frag}`,
        attributes: fromProps(regl, 'position', 'normal', 'outer', 'inner'),
        uniforms: fromProps(regl, 'clipFromBody', 'nearerDepth', 'nearerW', 'viewRotation', 'eye'),
        ...fromProps(regl, 'elements'),
        ...settings,
      });
    this.regl = regl;
    this.commands = {
      // Pushed back a little, so that its edges, and a spline that is fitted to it, show in front.
      solid: command({ polygonOffset: { enable: true, offset: { factor: 1, units: 1 } } }),
      seeThrough: command({ blend: BLEND, depth: { mask: false } }),
      edges: command({ frag: edgesFrag, blend: BLEND, depth: { mask: false } }),
    };
  }

  /** Once per frame, whatever the number of views. Returns the number of triangles. */
  prepare(meshes: readonly ShownMesh[], views: readonly View[]): number {
    this.meshes = meshes;
    const parts = new Set(meshes.flatMap((mesh) => mesh.parts));
    for (const [part, resources] of this.uploaded) {
      if (parts.has(part)) continue;
      for (const resource of [resources.position, resources.normal, resources.elements, resources.edges])
        resource?.destroy();
      this.uploaded.delete(part);
    }
    const triangles = (some: readonly ShownMesh[]): number =>
      some.flatMap((mesh) => mesh.parts).reduce((sum, { indices }) => sum + indices.length / 3, 0);
    const clear = meshes.filter(isSeeThrough);
    const inputs = clear.flatMap((mesh) => [mesh.parts, ...mesh.outer, ...mesh.inner]);
    if (!sameItems(inputs, this.glassInputs)) {
      this.glassInputs = inputs;
      this.glass?.destroy();
      this.glass =
        triangles(clear) > 0 && triangles(clear) <= MOST_SORTED_TRIANGLES
          ? new Glass(this.regl, clear)
          : undefined;
    }
    this.glass?.sortFor(views[0]);
    return triangles(meshes);
  }

  drawSolid(view: View): void {
    for (const mesh of this.meshes) if (!isSeeThrough(mesh)) this.drawParts(view, mesh, 'solid');
  }

  /** After everything that is solid. */
  drawSeeThrough(view: View): void {
    if (this.glass)
      this.commands.seeThrough({
        ...uniformsFor(view, this.glass.frame, 'seeThrough'),
        ...this.glass.props,
      });
    for (const mesh of this.meshes) {
      if (isSeeThrough(mesh) && !this.glass) this.drawParts(view, mesh, 'seeThrough');
      if (mesh.edges) this.drawParts(view, mesh, 'edges');
    }
  }

  private drawParts(
    view: View,
    { parts, frame, outer, inner }: ShownMesh,
    how: keyof MeshLayer['commands'],
  ): void {
    const { regl } = this;
    for (const part of parts) {
      const own = this.uploaded.get(part) ?? {
        position: regl.buffer(part.positions),
        normal: regl.buffer(part.normals),
        elements: regl.elements(part.indices),
      };
      this.uploaded.set(part, own);
      const elements =
        how === 'edges'
          ? (own.edges ??= regl.elements({ primitive: 'lines', data: edgesOf(part.indices) }))
          : own.elements;
      this.commands[how]({
        ...uniformsFor(view, frame, how),
        ...own,
        elements,
        outer: { constant: outer },
        inner: { constant: inner },
      });
    }
  }
}
