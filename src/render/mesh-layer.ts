import type { Buffer, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import edgesFrag from '../../shaders/mesh-edges.frag?raw';
import shadowFrag from '../../shaders/shadow.frag?raw';
import { sameItems } from '../base/index.ts';
import type { Look } from '../scene/index.ts';
import { Glass } from './glass.ts';
import { BLEND, fromProps } from './gpu.ts';
import { lookKey, materialSwitches, meshSources, type Materials } from './materials.ts';
import type { MeshPart, ShownMesh } from './picture.ts';
import { eyeInFrame, liftedProjection, type Frame, type View } from './view.ts';

/** Sorting more than this on every turn of the camera would freeze the page, so they are drawn as they come. */
const MOST_SORTED_TRIANGLES = 2_000_000;

/** In CSS pixels. A see-through mesh gives way by this much, or it would mottle a spline that is fitted to it. */
const GLASS_SINK = 4;

interface Uploaded {
  readonly position: Buffer;
  readonly normal: Buffer;
  readonly paint?: Buffer;
  readonly elements: Elements;
  edges?: Elements;
}

type Pass = 'solid' | 'seeThrough' | 'edges' | 'shadow';

const PASSES: Readonly<Record<Pass, (switches: string) => DrawConfig>> = {
  // Pushed back a little, so that its edges, and a spline that is fitted to it, show in front.
  solid: () => ({ polygonOffset: { enable: true, offset: { factor: 1, units: 1 } } }),
  seeThrough: () => ({ blend: BLEND, depth: { mask: false } }),
  edges: () => ({ frag: edgesFrag, blend: BLEND, depth: { mask: false } }),
  shadow: (switches) => ({ frag: switches + shadowFrag }),
};

const isSeeThrough = ({ outer, look }: ShownMesh): boolean => outer[3] < 1 || look.material === 'glass';

const trianglesOf = (meshes: readonly ShownMesh[]): number =>
  meshes.flatMap((mesh) => mesh.parts).reduce((sum, { indices }) => sum + indices.length / 3, 0);

/** An inner edge comes twice, once each way, so this lists both; that is cheaper than finding the borders. */
const edgesOf = (indices: Uint32Array): Uint32Array =>
  new Uint32Array(2 * indices.length).map(
    (_, n) => indices[3 * Math.floor(n / 6) + ((((n % 6) + 1) >> 1) % 3)],
  );

/** Draws ready meshes, with a colour for each side. */
export class MeshLayer {
  private readonly regl: Regl;
  private readonly materials: Materials;
  private readonly commands = new Map<string, DrawCommand>();
  private readonly uploaded = new Map<MeshPart, Uploaded>();
  private all: readonly ShownMesh[] = [];
  private meshes: readonly ShownMesh[] = [];
  /** Those of one look are sorted together. */
  private glasses: { meshes: ShownMesh[]; glass?: Glass }[] = [];
  private glassInputs: unknown[] = [];

  constructor(regl: Regl, materials: Materials) {
    this.regl = regl;
    this.materials = materials;
  }

  /** Once per frame, whatever the number of views. Those that are `drawnElsewhere` only cast shadows. Returns the number of triangles. */
  prepare(
    all: readonly ShownMesh[],
    drawnElsewhere: (mesh: ShownMesh) => boolean,
    views: readonly View[],
  ): number {
    this.all = all;
    this.meshes = all.filter((mesh) => !drawnElsewhere(mesh));
    const parts = new Set(all.flatMap((mesh) => mesh.parts));
    for (const [part, { position, normal, paint, elements, edges }] of this.uploaded) {
      if (parts.has(part)) continue;
      for (const resource of [position, normal, paint, elements, edges]) resource?.destroy();
      this.uploaded.delete(part);
    }
    const clear = this.meshes.filter(isSeeThrough);
    const inputs = clear.flatMap((mesh) => [mesh.parts, mesh.look, ...mesh.outer, ...mesh.inner]);
    if (!sameItems(inputs, this.glassInputs)) {
      this.glassInputs = inputs;
      for (const { glass } of this.glasses) glass?.destroy();
      this.glasses = [...new Set(clear.map(({ look }) => lookKey(look)))].map((key) => {
        const meshes = clear.filter(({ look }) => lookKey(look) === key);
        const sortable = trianglesOf(meshes) > 0 && trianglesOf(meshes) <= MOST_SORTED_TRIANGLES;
        return { meshes, glass: sortable ? new Glass(this.regl, meshes) : undefined };
      });
    }
    for (const { glass } of this.glasses) glass?.sortFor(views[0]);
    return trianglesOf(all);
  }

  drawSolid(view: View): void {
    for (const mesh of this.meshes) if (!isSeeThrough(mesh)) this.drawParts(view, mesh, 'solid');
  }

  drawShadows(view: View): void {
    for (const mesh of this.all) if (mesh.outer[3] === 1) this.drawParts(view, mesh, 'shadow');
  }

  /** After everything that is solid. */
  drawSeeThrough(view: View): void {
    for (const { meshes, glass } of this.glasses) {
      if (glass)
        this.drawAll(view, this.materials.usable(meshes[0]), glass.frame, 'seeThrough', [glass.props]);
      else for (const mesh of meshes) this.drawParts(view, mesh, 'seeThrough');
    }
    for (const mesh of this.meshes) if (mesh.edges) this.drawParts(view, mesh, 'edges');
  }

  private drawParts(view: View, mesh: ShownMesh, pass: Pass): void {
    const { regl } = this;
    const parts = mesh.parts.map((part) => {
      const own = this.uploaded.get(part) ?? {
        position: regl.buffer(part.positions),
        normal: regl.buffer(part.normals),
        paint: part.paint && regl.buffer(part.paint),
        elements: regl.elements(part.indices),
      };
      this.uploaded.set(part, own);
      return {
        ...own,
        elements:
          pass === 'edges'
            ? (own.edges ??= regl.elements({ primitive: 'lines', data: edgesOf(part.indices) }))
            : own.elements,
        paint: own.paint ? { buffer: own.paint, normalized: true } : { constant: [0, 0, 0, 0] },
        outer: { constant: mesh.outer },
        inner: { constant: mesh.inner },
      };
    });
    this.drawAll(view, this.materials.usable(mesh), mesh.frame, pass, parts);
  }

  private drawAll(view: View, look: Look, frame: Frame, pass: Pass, parts: readonly object[]): void {
    const { regl, materials } = this;
    const switches =
      pass === 'solid' || pass === 'seeThrough' ? materials.switchesFor(look) : materialSwitches(look);
    const command =
      this.commands.get(pass + switches) ??
      regl({
        ...meshSources(switches),
        attributes: fromProps(regl, 'position', 'normal', 'outer', 'inner', 'paint'),
        uniforms: fromProps(regl, 'clipFromBody', 'nearerDepth', 'nearerW', 'eye'),
        ...fromProps(regl, 'elements'),
        ...PASSES[pass](switches),
      });
    this.commands.set(pass + switches, command);
    const shared = {
      ...liftedProjection(view, frame, pass === 'seeThrough' ? -GLASS_SINK : 0),
      eye: eyeInFrame(view, frame),
    };
    materials.wearing(look, frame, () => parts.forEach((part) => command({ ...shared, ...part })));
  }
}
