/** Checks solids and meshes polygons off the main thread. */
import type { Vec3 } from '../../base/index.ts';
import { meshOfPolygons, type Mesh } from '../../mesh/index.ts';
import type { Frame, MeshPart } from '../../render/index.ts';
import { polygonsOf, type Polyhedron } from '../../scene/index.ts';
import { serveTasks } from '../workers/serve.ts';
import { inspect, type Inspection } from './inspection.ts';
import { templateText, type Template } from './templates.ts';

const partOf = ({ positions, normals, indices, paint }: Mesh, { centre, scale }: Frame): MeshPart => ({
  ...{ normals, indices, paint },
  positions: Float32Array.from(positions, (value, at) => (value - centre[at % 3]) / scale),
});

const TASKS = {
  show({ object, frame }: { object: Polyhedron; frame: Frame }): MeshPart & { inspection?: Inspection } {
    if (object.kind === 'mesh') return partOf(meshOfPolygons(polygonsOf(object.data)), frame);
    const { mesh, inspection } = inspect(object.source, object.tolerance);
    return { ...partOf(mesh, frame), inspection };
  },
  template: ({ name, corner }: { name: Template; corner: Vec3 }) => templateText(name, corner),
};

export type PolyhedronTasks = typeof TASKS;

serveTasks(TASKS);
