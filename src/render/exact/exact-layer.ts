import type { DrawCommand } from 'regl';
import { excerpt } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import type { Gpu } from '../gpu.ts';
import type { Materials } from '../materials.ts';
import type { ShownMesh, Traced } from '../picture.ts';
import { clipFromFrame, eyeInFrame, type View } from '../view.ts';
import { FieldPrograms, obstacleTo, showCommand } from './programs.ts';
import { boxAround, frameOfBounds, rayProps } from './rays.ts';
import { Tracing } from './tracing.ts';

/** Each keeps three textures as large as the screen, or four times that. */
const MOST_OBJECTS = 6;

/** A text or a view counts as resting after this long. */
export const REST_MS = 120;

/** Sphere tracing stops just outside, so at an outline the normal may lean away from the eye. */
const OUTLINE_SLACK = 0.3;

interface Entry {
  mesh: ShownMesh;
  /** What is drawn, which lags behind the text until its shaders are ready. */
  ready?: { readonly programs: FieldPrograms; traced: Traced };
  wanted?: { readonly traced: Traced; readonly since: number };
  failed?: Traced['graph'];
  readonly tracings: Tracing[];
}

/** Draws fields by casting rays at them. Whatever it cannot draw, or not yet, is left to its mesh. */
export class ExactLayer {
  /** Those of the latest frame. */
  readonly problems = new Set<string>();
  private readonly gpu: Gpu;
  private readonly materials: Materials;
  private readonly entries = new Map<string, Entry>();
  private views: readonly View[] = [];
  private antialiased = false;
  private show?: DrawCommand;

  constructor(gpu: Gpu, materials: Materials) {
    this.gpu = gpu;
    this.materials = materials;
  }

  draws({ id }: ShownMesh): boolean {
    return this.entries.get(id)?.ready !== undefined;
  }

  get unfinished(): boolean {
    return [...this.entries.values()].some(
      ({ wanted, tracings }) => wanted !== undefined || tracings.some((each) => each.wants(this.antialiased)),
    );
  }

  /** Once per frame. From then on, `draws` tells which of them it takes. */
  follow(meshes: readonly ShownMesh[], views: readonly View[], antialiased: boolean): void {
    this.views = views.filter(({ omits }) => omits !== 'meshes');
    this.antialiased = antialiased;
    this.problems.clear();
    const kept = new Set<Entry>();
    for (const mesh of meshes) {
      const obstacle =
        mesh.traced &&
        (kept.size < MOST_OBJECTS
          ? obstacleTo(this.gpu, mesh.traced)
          : tr('only {0} objects can be exact at once', MOST_OBJECTS));
      if (obstacle) this.giveUp(mesh, obstacle);
      else if (mesh.traced) kept.add(this.entryFor(mesh, mesh.traced));
    }
    for (const [id, entry] of this.entries) {
      if (kept.has(entry)) continue;
      this.release(entry);
      this.entries.delete(id);
    }
  }

  /** Then this, within the lighting's scope. `light` is whatever else the colours depend on. */
  trace(light: readonly unknown[]): void {
    for (const entry of this.entries.values())
      this.traceOne(entry, light, 1 / (this.entries.size * this.views.length));
  }

  /** Does a little of what is unfinished; with `patient`, only what has rested. Returns whether there is something new to show. */
  refine(patient: boolean): boolean {
    const rested = (since: number): boolean => !patient || performance.now() - since >= REST_MS;
    for (const entry of this.entries.values()) {
      if (!entry.wanted || !rested(entry.wanted.since)) continue;
      const { traced } = entry.wanted;
      entry.ready?.programs.destroy();
      entry.ready = { programs: new FieldPrograms(this.gpu, traced), traced };
      entry.wanted = undefined;
      return true;
    }
    const left = [...this.entries.values()].flatMap(({ tracings }) =>
      tracings.filter((each) => each.wants(this.antialiased)),
    );
    // Both eyes get sharp at once.
    return (
      left.length > 0 && rested(left[0].changed) && left[0].refine(this.antialiased) && left.length === 1
    );
  }

  draw(view: View, seeThrough: boolean): void {
    for (const { mesh, ready, tracings } of this.entries.values()) {
      if (!ready || (mesh.look.material === 'glass') !== seeThrough) continue;
      const { bounds } = ready.traced;
      (this.show ??= showCommand(this.gpu))({
        ...rayProps(view, ready.traced, view.viewport.width),
        ...tracings[this.views.indexOf(view)].result,
        clipFromBody: clipFromFrame(view, frameOfBounds(bounds)),
        box: boxAround(view, bounds, view.viewport),
        mask: !seeThrough,
      });
    }
  }

  private giveUp({ name }: ShownMesh, reason: string): void {
    this.problems.add(tr('{0} is shown as a mesh, since {1}.', excerpt(name), reason));
  }

  private entryFor(mesh: ShownMesh, traced: Traced): Entry {
    const entry = this.entries.get(mesh.id) ?? { mesh, tracings: [] };
    this.entries.set(mesh.id, entry);
    const { ready, wanted, failed } = entry;
    entry.mesh = mesh;
    entry.wanted = undefined;
    if (ready?.programs.field.graph === traced.graph) ready.traced = traced;
    else if (failed !== traced.graph)
      entry.wanted = {
        traced,
        since: wanted?.traced.graph === traced.graph ? wanted.since : performance.now(),
      };
    if (ready && !this.commandsOf(entry)) {
      entry.failed = ready.traced.graph;
      this.release(entry);
    }
    if (entry.failed === traced.graph) this.giveUp(mesh, tr('this device could not compile its shader'));
    return entry;
  }

  private commandsOf({ mesh, ready }: Entry): { findHits: DrawCommand; shader: DrawCommand } | undefined {
    const findHits = ready?.programs.findHits;
    const shader =
      findHits && ready.programs.shaderFor(this.materials.switchesFor(this.materials.usable(mesh)));
    return shader && { findHits, shader };
  }

  private traceOne(entry: Entry, light: readonly unknown[], share: number): void {
    const { mesh, ready, tracings } = entry;
    const [look, commands] = [this.materials.usable(mesh), this.commandsOf(entry)];
    if (!ready || !commands) return;
    const { findHits, shader } = commands;
    const frame = frameOfBounds(ready.traced.bounds);
    for (const spare of tracings.splice(this.views.length)) spare.destroy();
    this.views.forEach((view, n) => {
      const tracing = (tracings[n] ??= new Tracing(this.gpu.regl));
      const colors = {
        outer: mesh.outer.slice(0, 3),
        inner: mesh.inner.slice(0, 3),
        highlight: Number(mesh.selected),
      };
      tracing.aim({ view, traced: ready.traced, findHits }, share);
      tracing.shade([...light, shader, look, ...mesh.outer, ...mesh.inner], (props) =>
        this.materials.wearing(look, frame, () =>
          shader({
            ...props,
            ...colors,
            slack: ready.traced.isDistance ? OUTLINE_SLACK : 0,
            eye: eyeInFrame(view, frame),
          }),
        ),
      );
    });
  }

  private release(entry: Entry): void {
    entry.ready?.programs.destroy();
    entry.ready = undefined;
    for (const tracing of entry.tracings.splice(0)) tracing.destroy();
  }
}
