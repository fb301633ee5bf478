import type { Accessor, Document, Primitive } from '@gltf-transform/core';
import {
  boundsOfPoints,
  centreOf,
  diagonalOf,
  length,
  LIMITS,
  linearOf,
  partsOfHex,
  scale,
  subtract,
  vectorAt,
  ZERO,
  type Vec3,
} from '../base/index.ts';
import { tr } from '../language/index.ts';
import { gridsForPoses } from '../mesh/index.ts';
import {
  isSpline,
  METRES_PER_UNIT,
  Poser,
  splineMoves,
  type SceneObject,
  type SplineObject,
} from '../scene/index.ts';
import { materialFor, opacityOf } from './gltf-material.ts';
import { meshWriter, type MeshedScene } from './mesh-writer.ts';
import { morphTimes } from './morph-times.ts';

/** In diagonals. A model further from the origin is placed by its node, which float32 does not round. */
const FAR = 16;

/** In tolerances: how far a control point may stray between two morph targets. */
const MORPH_GAP = 10;

type Floats = Float32Array<ArrayBuffer>;

/** A document, and the way into its space: glTF is Y up, and in metres. */
class Output {
  readonly gltf: Document;
  readonly metres: number;
  private readonly origin: Vec3;
  private readonly isTurned: boolean;

  constructor(gltf: Document, { mesh, scene }: MeshedScene) {
    const box = boundsOfPoints(mesh.positions, 3);
    this.gltf = gltf;
    this.metres = scene.units === null ? 1 : METRES_PER_UNIT[scene.units];
    this.origin = length(centreOf(box)) > FAR * diagonalOf(box) ? centreOf(box) : ZERO;
    this.isTurned = scene.up === 'z';
    gltf.createBuffer();
  }

  get translation(): [number, number, number] {
    return [...scale(this.turned(this.origin), this.metres)];
  }

  vertices({
    positions,
    normals,
  }: {
    positions: ArrayLike<number>;
    normals: ArrayLike<number>;
  }): Record<'POSITION' | 'NORMAL', Floats> {
    const [POSITION, NORMAL] = [new Float32Array(positions.length), new Float32Array(positions.length)];
    for (let at = 0; at < positions.length; at += 3) {
      POSITION.set(scale(this.turned(subtract(vectorAt(positions, at), this.origin)), this.metres), at);
      NORMAL.set(this.turned(vectorAt(normals, at)), at);
    }
    return { POSITION, NORMAL };
  }

  accessor(type: 'VEC3' | 'SCALAR', array: Floats | Uint32Array<ArrayBuffer>): Accessor {
    return this.gltf
      .createAccessor()
      .setType(type)
      .setArray(array)
      .setBuffer(this.gltf.getRoot().listBuffers()[0]);
  }

  primitive(
    owner: SceneObject,
    attributes: Record<string, Floats>,
    indices: Uint32Array<ArrayBuffer>,
  ): Primitive {
    const primitive = this.gltf.createPrimitive().setIndices(this.accessor('SCALAR', indices));
    for (const [name, values] of Object.entries(attributes))
      primitive.setAttribute(name, this.accessor('VEC3', values));
    return primitive.setMaterial(materialFor(this.gltf, owner, 'COLOR_0' in attributes));
  }

  private turned([x, y, z]: Vec3): Vec3 {
    return this.isTurned ? [x, z, -y] : [x, y, z];
  }
}

/** One primitive for each colour and material. */
function stillPrimitives(
  output: Output,
  { mesh, objects }: MeshedScene,
  leftOut: ReadonlySet<string>,
): Primitive[] {
  const looks = new Map<string, number[]>();
  objects.forEach((object, part) => {
    const look = [
      object.color,
      object.look.material,
      opacityOf(object),
      !isSpline(object) && object.id,
    ].join();
    if (
      !leftOut.has(object.id) &&
      mesh.parts[part].end > mesh.parts[part].start &&
      !looks.get(look)?.push(part)
    )
      looks.set(look, [part]);
  });
  return [...looks.values()].map((parts) => {
    const numbers = new Int32Array(mesh.places.length).fill(-1);
    const indices = new Uint32Array(
      parts.reduce((sum, part) => sum + mesh.parts[part].end - mesh.parts[part].start, 0),
    );
    const used: number[] = [];
    let corner = 0;
    for (const { start, end } of parts.map((part) => mesh.parts[part])) {
      for (const vertex of mesh.indices.subarray(start, end)) {
        if (numbers[vertex] < 0) numbers[vertex] = used.push(vertex) - 1;
        indices[corner++] = numbers[vertex];
      }
    }
    const gathered = (value: (vertex: number, part: number) => number): Float64Array =>
      new Float64Array(3 * used.length).map((_, at) => value(used[Math.floor(at / 3)], at % 3));
    const [positions, normals] = [mesh.positions, mesh.normals].map((values) =>
      gathered((vertex, k) => values[3 * vertex + k]),
    );
    const [owner, { paint }] = [objects[parts[0]], mesh];
    const own = partsOfHex(owner.color);
    const colors =
      paint && used.some((vertex) => paint[4 * vertex + 3] > 0)
        ? gathered((vertex, k) =>
            linearOf(Math.min(1, (paint[4 * vertex + k] + (255 - paint[4 * vertex + 3]) * own[k]) / 255)),
          )
        : undefined;
    return output.primitive(
      owner,
      { ...output.vertices({ positions, normals }), ...(colors && { COLOR_0: Float32Array.from(colors) }) },
      indices,
    );
  });
}

/** The splines at the clock, with a morph target for each of some times. Nothing, if that would be too large. */
function morphingPrimitives(
  output: Output,
  splines: readonly SplineObject[],
  { scene, time, tolerance = 1, warnings }: MeshedScene,
): { primitives: Primitive[]; times: number[] } | undefined {
  const { times, close } = morphTimes(splines, scene.timeline.duration, MORPH_GAP * tolerance);
  const poses = [time, ...times].map((at) => new Poser().pose(splines, at));
  const grids = gridsForPoses(poses, tolerance);
  if (24 * poses.length * grids.reduce((sum, { vertices }) => sum + vertices, 0) > LIMITS.fileBytes) {
    warnings.push(
      tr('Left out the animation, which would take the file past 256 MB. Choose a larger tolerance.'),
    );
    return undefined;
  }
  if (!close)
    warnings.push(
      tr(
        'The animation is too quick for its {0} morph targets, and is smoothed. A shorter timeline helps.',
        times.length,
      ),
    );
  const primitives = grids.map((grid, n) => {
    const base = output.vertices(grid.verticesOf(poses[0][n]));
    const primitive = output.primitive(splines[n], base, grid.indices);
    for (const pose of poses.slice(1)) {
      const [target, own] = [output.gltf.createPrimitiveTarget(), output.vertices(grid.verticesOf(pose[n]))];
      for (const name of ['POSITION', 'NORMAL'] as const)
        target.setAttribute(
          name,
          output.accessor(
            'VEC3',
            own[name].map((value, at) => value - base[name][at]),
          ),
        );
      primitive.addTarget(target);
    }
    return primitive;
  });
  return { primitives, times };
}

export const glbWriter = meshWriter('.glb', async (meshed) => {
  const { Document, Logger, WebIO } = await import('@gltf-transform/core');
  const { objects, scene, tolerance, warnings } = meshed;
  const gltf = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  const output = new Output(gltf, meshed);
  const root = gltf.createScene();
  gltf.getRoot().setDefaultScene(root);
  const addNode = (
    { group, name }: SceneObject,
    primitives: readonly Primitive[],
  ): ReturnType<Document['createNode']> => {
    const node = gltf
      .createNode(group ?? name)
      .setMesh(
        primitives.reduce((mesh, primitive) => mesh.addPrimitive(primitive), gltf.createMesh(group ?? name)),
      )
      .setTranslation(output.translation)
      .setExtras(tolerance === undefined ? {} : { tolerance: tolerance * output.metres });
    root.addChild(node);
    return node;
  };

  const shown = new Set(objects.map(({ id }) => id));
  const animated = scene.objects
    .filter(isSpline)
    .filter((spline) => shown.has(spline.id) && splineMoves(spline));
  const open = animated.filter(({ capped, thickness }) => !capped && thickness === 0);
  if (open.length < animated.length)
    warnings.push(tr('Left out the animation of surfaces with caps or a thickness.'));
  if (objects.some(({ look }) => look.texture ?? look.innerTexture))
    warnings.push(tr('Left out the textures.'));
  const morphing = open.length > 0 ? morphingPrimitives(output, open, meshed) : undefined;
  const moving = new Set(morphing ? open.map(({ id }) => id) : []);
  const still = stillPrimitives(output, meshed, moving);
  if (still.length > 0) addNode(objects.find(({ id }) => !moving.has(id)) ?? objects[0], still);
  if (morphing) {
    const { times, primitives } = morphing;
    const weights = new Float32Array(times.length ** 2).map((_, at) => Number(at % (times.length + 1) === 0));
    const sampler = gltf
      .createAnimationSampler()
      .setInput(
        output.accessor(
          'SCALAR',
          Float32Array.from(times, (time) => time / scene.timeline.speed),
        ),
      )
      .setOutput(output.accessor('SCALAR', weights));
    const channel = gltf
      .createAnimationChannel()
      .setTargetNode(addNode(open[0], primitives))
      .setTargetPath('weights')
      .setSampler(sampler);
    gltf.createAnimation('Timeline').addSampler(sampler).addChannel(channel);
  }
  return new WebIO().setLogger(gltf.getLogger()).writeBinary(gltf);
});
