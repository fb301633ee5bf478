import type { DrawCommand } from 'regl';
import { sameItems } from '../base/index.ts';
import type { SplineObject } from '../scene/index.ts';
import { patchSpans, type Pair } from '../spline/index.ts';
import { ANALYSIS_UNIFORMS, analysisUniforms } from './analysis.ts';
import type { Batch, BatchSource, SurfaceProgram } from './batch.ts';
import { findBodies } from './bodies.ts';
import { Body, sameStructure } from './body.ts';
import { chooseSegments } from './density.ts';
import { fromProps, type Gpu } from './gpu.ts';
import { Grids } from './grid.ts';
import { lookKey } from './materials.ts';
import type { DrawReport, Path, Picture } from './picture.ts';
import { SurfaceMaps } from './surface-maps.ts';
import { texturePath } from './texture-path.ts';
import { UNIFORM_DEGREE, uniformPath } from './uniform-path.ts';
import { clipFromFrame, eyeInFrame, rotationOf, type Frame, type View } from './view.ts';

/** With more patches in the scene than this, a draw call for each costs more than the texture's lookups. */
const MOST_UNIFORM_PATCHES = 256;

/** Between two knots there is an isocurve about every this share of a body's diagonal. */
const ISOCURVE_SPACING = 1 / 16;

const fitsUniforms = ({ degree }: SplineObject): boolean => Math.max(degree[0], degree[1]) <= UNIFORM_DEGREE;

type SplinePicture = Pick<Picture, 'objects' | 'selected' | 'evaluation' | 'style'> &
  Partial<Pick<Picture, 'maps' | 'analysis'>>;

const LOOKS = ['color', 'innerColor', 'look'] as const;

const NO_MAPS: Picture['maps'] = new Map();

/** Calls `draw` for a batch with the program that it should have, or leaves it out. All of the batch looks like `sample`. */
export type Painter = (
  sample: SplineObject,
  frame: Frame,
  draw: (program: SurfaceProgram) => void,
  mapped: boolean,
) => void;

/** Draws spline surfaces, each on the path that suits it. */
export class SplineLayer {
  private readonly gpu: Gpu;
  private readonly grids: Grids;
  private readonly paths: Record<Path, (source: BatchSource) => Batch>;
  private readonly withUniforms: DrawCommand;
  private readonly maps: SurfaceMaps;
  private objects: readonly SplineObject[] = [];
  private bodies: { body: Body; members: number[] }[] = [];
  private segments: Pair<number>[] = [];
  private analysis?: Picture['analysis'];
  private sortedFor: unknown[] = [];

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.grids = new Grids(gpu.regl);
    this.maps = new SurfaceMaps(gpu.regl);
    this.paths = { uniforms: uniformPath(gpu), texture: texturePath(gpu) };
    const names = [
      'clipFromBody',
      'viewRotation',
      'eye',
      'pixelRatio',
      'segments',
      'isocurves',
      'map',
      'mapSize',
      'patches',
      'mapRegion',
      'trims',
      'trimsScale',
      ...ANALYSIS_UNIFORMS,
    ];
    this.withUniforms = gpu.regl({ uniforms: fromProps(gpu.regl, ...names) });
  }

  /** Brings the GPU's data up to date. Once per frame, whatever the number of views. */
  prepare(
    { objects: all, selected, evaluation, style, analysis, maps = NO_MAPS }: SplinePicture,
    views: readonly View[],
  ): Omit<DrawReport, 'compiled' | 'triangles' | 'problems'> {
    const hasTextures = this.gpu.hasVertexTextures;
    const objects = hasTextures ? all : all.filter(fitsUniforms);
    const restyled = this.adopt(objects);
    const bodies = this.bodies.map(({ body }) => body);
    const patches = bodies.reduce((sum, body) => sum + body.patches, 0);

    const wanted =
      evaluation.path === 'auto'
        ? patches > MOST_UNIFORM_PATCHES
          ? 'texture'
          : 'uniforms'
        : evaluation.path;
    const usual = hasTextures ? wanted : 'uniforms';
    this.maps.show(maps);
    const sortedFor = [usual, selected, ...maps.keys()];
    if (restyled || !sameItems(this.sortedFor, sortedFor)) {
      this.sortedFor = sortedFor;
      const lookOf = ({ id, color, innerColor, look }: SplineObject): string =>
        maps.has(id) ? `map of ${id}` : [color, innerColor, lookKey(look), selected.has(id)].join();
      for (const body of bodies)
        body.sort((object) => (fitsUniforms(object) ? usual : 'texture'), lookOf, this.paths, this.gpu.regl);
    }

    this.analysis = analysis;
    this.segments = chooseSegments(
      bodies,
      views,
      { evaluation, style },
      (analysis?.shading ?? 'plain') !== 'plain',
    );
    const paths = new Set<Path>();
    let [vertices, drawCalls] = [0, 0];
    bodies.forEach((body, n) => {
      for (const { batch, path } of body.batches) {
        const cost = batch.prepare(this.segments[n], this.grids);
        paths.add(path);
        drawCalls += cost.drawCalls;
        vertices += cost.vertices;
      }
    });
    this.grids.sweep();
    return {
      paths: [...paths],
      patches,
      vertices,
      drawCalls,
      undrawable: hasTextures ? [] : all.filter((object) => !fitsUniforms(object)),
      overruled: evaluation.path !== 'auto' && [...paths].some((path) => path !== evaluation.path),
    };
  }

  draw(view: View, paint: Painter): void {
    const viewRotation = rotationOf(view);
    this.bodies.forEach(({ body }, n) => {
      const { frame } = body.points;
      const shared = {
        clipFromBody: clipFromFrame(view, frame),
        viewRotation,
        ...(this.analysis && analysisUniforms(this.analysis, frame)),
        eye: eyeInFrame(view, frame),
        pixelRatio: view.pixelRatio,
        segments: this.segments[n],
        isocurves: body.patchShare.map((share) => Math.max(1, Math.round(share / ISOCURVE_SPACING))),
      };
      for (const { batch, sample, trims } of body.batches) {
        const map = this.maps.uniformsFor(sample.id);
        const patches = map ? patchSpans(sample).map(({ length }) => length) : [];
        const mapping = map && { ...map, patches, mapRegion: map.region ?? [0, 0, ...patches] };
        this.withUniforms({ ...shared, ...mapping, ...trims?.uniforms }, () =>
          paint(sample, frame, (program) => batch.draw(program), map !== undefined),
        );
      }
    });
  }

  /** Moves the bodies to the new objects. Returns whether more than the points changed. */
  private adopt(objects: readonly SplineObject[]): boolean {
    const before = this.objects;
    this.objects = objects;
    const alike = (a: readonly SplineObject[], b: readonly SplineObject[]): boolean =>
      a.length === b.length && a.every((object, n) => sameStructure(object, b[n]));
    const restructured = !alike(objects, before);
    if (restructured) {
      const unused = new Map(this.bodies.map(({ body }) => [body.objects[0].id, body]));
      this.bodies = findBodies(objects).map((members) => {
        const own = members.map((n) => objects[n]);
        const known = unused.get(own[0].id);
        if (!known || !alike(known.objects, own)) return { body: new Body(own), members };
        unused.delete(own[0].id);
        return { body: known, members };
      });
      for (const body of unused.values()) body.destroy();
    }
    for (const { body, members } of this.bodies) body.move(members.map((n) => objects[n]));
    return (
      restructured ||
      objects.some(
        (object, n) => object !== before[n] && LOOKS.some((name) => object[name] !== before[n][name]),
      )
    );
  }
}
