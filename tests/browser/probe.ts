/** Runs in the page: draws with the editor's own spline layer, and reads back what its shaders computed. */
import { mat4 } from 'gl-matrix';
import { openGpu } from '../../src/render/gpu.ts';
import { SplineLayer } from '../../src/render/spline-layer.ts';
import { readSceneFile } from '../../src/scene/index.ts';

const SIDE = 512;

const gl = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }).getContext(
  'webgl',
  { antialias: false, preserveDrawingBuffer: true },
);
gl.getExtension('WEBGL_color_buffer_float');

// The paths draw triangles. Drawn as points, each vertex can write to a pixel of its own.
let asPoints = false;
for (const [owner, name] of [
  [gl, 'drawElements'],
  [gl.getExtension('ANGLE_instanced_arrays'), 'drawElementsInstancedANGLE'],
]) {
  const draw = owner[name].bind(owner);
  owner[name] = (mode, ...rest) => draw(asPoints ? gl.POINTS : mode, ...rest);
}

const gpu = openGpu(gl);
const { regl } = gpu;
const layer = new SplineLayer(gpu);
const intoFloats = regl({ framebuffer: regl.framebuffer({ radius: SIDE, colorType: 'float' }) });
const NONE = new Set();

const probe = (output) => ({
  frag: 'precision highp float; varying vec3 result; void main() { gl_FragColor = vec4(result, 1.0); }',
  vert: `
    uniform mat4 clipFromBody;
    varying vec3 result;
    void main() {
      SurfacePoint point = surfacePoint();
      vec2 step = floor(point.local * segments + 0.5);
      float slot = (point.patchIndex * (segments.x + 1.0) + step.x) * (segments.y + 1.0) + step.y;
      float row = floor(slot / ${SIDE}.0);
      result = ${output};
      gl_Position = vec4((vec2(slot - row * ${SIDE}.0, row) + 0.5) / ${SIDE / 2}.0 - 1.0, 0.0, 1.0);
      gl_PointSize = 1.0;
    }`,
});
const PROBES = [probe('(clipFromBody * vec4(point.position, 1.0)).xyz'), probe('point.normal')];

const CURVATURE = {
  ...probe('vec3(point.curvature, length((clipFromBody * vec4(1.0, 0.0, 0.0, 0.0)).xyz))'),
  curvature: true,
};

const SIDES = {
  frag: 'precision highp float; void main() { gl_FragColor = gl_FrontFacing ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1); }',
  vert: 'uniform mat4 clipFromBody; void main() { gl_Position = clipFromBody * vec4(surfacePoint().position, 1.0); }',
};

function prepare(file, path, segments, view, projection) {
  const views = [{ viewport: { x: 0, y: 0, width: SIDE, height: SIDE }, pixelRatio: 1, view, projection }];
  const evaluation = { path, segments, vertexBudget: Infinity };
  const report = layer.prepare(
    { objects: readSceneFile(file).scene.objects, selected: NONE, evaluation, style: {} },
    views,
  );
  return { report, draw: (program) => layer.draw(views[0], (_sample, _frame, draw) => draw(program)) };
}

/**
 * Four floats per vertex, patch by patch. Positions are measured from `centre`, in units of `size`. With `curvature`,
 * `normals` holds the Gaussian and the mean curvature in the body's frame, and that frame's unit over `size`.
 */
export function readBack({ file, path, segments, centre, size, curvature = false }) {
  const view = mat4.fromTranslation(
    new Float64Array(16),
    centre.map((value) => -value),
  );
  const { report, draw } = prepare(
    file,
    path,
    segments,
    view,
    mat4.fromScaling(new Float64Array(16), [1 / size, 1 / size, 1 / size]),
  );
  asPoints = true;
  const [positions, normals] = (curvature ? [PROBES[0], CURVATURE] : PROBES).map((program) => {
    let values;
    intoFloats(() => {
      regl.clear({ color: [0, 0, 0, 0], depth: 1 });
      draw(program);
      values = Array.from(regl.read().subarray(0, 4 * report.patches * (segments + 1) ** 2));
    });
    return values;
  });
  return { positions, normals, paths: report.paths, drawCalls: report.drawCalls };
}

/** Looks out from inside a closed surface, without antialiasing: any pixel of background is a crack. */
export function countPixels({ file, path, eye, toward }) {
  const view = mat4.lookAt(
    new Float64Array(16),
    eye,
    eye.map((value, k) => value + toward[k]),
    [0.1, 0.2, 1],
  );
  const { draw } = prepare(file, path, null, view, mat4.perspective(new Float64Array(16), 2, 1, 0.01, 100));
  asPoints = false;
  regl.poll();
  regl.clear({ color: [0, 0, 1, 1], depth: 1 });
  draw(SIDES);
  const counts = [0, 0, 0, 0];
  regl.read().forEach((value, at) => (counts[at % 4] += value / 255));
  return { back: counts[0], front: counts[1], background: counts[2] };
}
