/** Runs in the page: three ways to draw the same surface, on the same grid, with the same shading. */
import { mat4 } from 'gl-matrix';
import createRegl from 'regl';
import * as THREE from 'three';
import { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js';
import { openGpu } from '../src/render/gpu.ts';
import { gridGeometry } from '../src/render/grid.ts';
import { SplineLayer } from '../src/render/spline-layer.ts';
import { Poser, readSceneFile } from '../src/scene/index.ts';
import { controlPoint, evaluate } from '../src/spline/index.ts';
import { sceneText } from './workload.js';

const [WIDTH, HEIGHT] = [640, 480];
const VIEW = {
  viewport: { x: 0, y: 0, width: WIDTH, height: HEIGHT },
  pixelRatio: 1,
  projection: mat4.perspective(new Float64Array(16), 0.7, WIDTH / HEIGHT, 0.1, 20),
  view: mat4.lookAt(new Float64Array(16), [1.7, -2.2, 1.9], [0, 0, 0], [0, 0, 1]),
};
const CLIP_FROM_WORLD = Array.from(mat4.multiply(new Float64Array(16), VIEW.projection, VIEW.view));

const PLAIN_FRAG = `precision highp float;
varying vec3 facing;
void main() { gl_FragColor = vec4(vec3(0.15 + 0.85 * abs(dot(normalize(facing), vec3(0.36, 0.48, 0.8)))), 1.0); }`;

const MESH_VERT = `precision highp float;
attribute vec3 position, normal;
uniform mat4 clipFromWorld;
varying vec3 facing;
void main() { facing = normal; gl_Position = clipFromWorld * vec4(position, 1.0); }`;

const SPLINE_PROGRAM = {
  frag: PLAIN_FRAG,
  vert: `uniform mat4 clipFromBody;
varying vec3 facing;
void main() {
  SurfacePoint point = surfacePoint();
  facing = point.normal;
  gl_Position = clipFromBody * vec4(point.position, 1.0);
}`,
};

function context(kind) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  return canvas.getContext(kind, { antialias: false, alpha: false });
}

function threeGeometry({ degree, knots, size, net }, cells) {
  const points = Array.from({ length: size[0] }, (_, i) =>
    Array.from({ length: size[1] }, (_, j) => new THREE.Vector4(...controlPoint(net, i * size[1] + j))),
  );
  const surface = new NURBSSurface(degree[0], degree[1], knots[0], knots[1], points);
  return new ParametricGeometry((u, v, target) => surface.getPoint(u, v, target), cells, cells);
}

function loftlineSide(path, segments) {
  const gl = context('webgl');
  const gpu = openGpu(gl);
  const layer = new SplineLayer(gpu);
  const [selected, evaluation] = [new Set(), { path, segments, vertexBudget: Infinity }];
  const draw = (objects) => {
    const report = layer.prepare({ objects, selected, evaluation, style: {} }, [VIEW]);
    gpu.regl.poll();
    gpu.regl.clear({ color: [0, 0, 0, 1], depth: 1 });
    layer.draw(VIEW, (_sample, _frame, draw) => draw(SPLINE_PROGRAM));
    return report.paths[0];
  };
  return { gl, draw };
}

function staticSide(object, cells) {
  const gl = context('webgl');
  const regl = createRegl({ gl, extensions: ['OES_element_index_uint'] });
  // The triangles come in the order of our own grid, which also suits this side best.
  const { points, corners } = gridGeometry([cells, cells]);
  const samples = Array.from({ length: points.length / 2 }, (_, n) =>
    evaluate(object, points[2 * n] / cells, points[2 * n + 1] / cells),
  );
  const attribute = (key) => new Float32Array(samples.flatMap((sample) => sample[key]));
  const command = regl({
    vert: MESH_VERT,
    frag: PLAIN_FRAG,
    attributes: { position: attribute('point'), normal: attribute('normal') },
    elements: regl.elements(new Uint32Array(corners)),
    uniforms: { clipFromWorld: CLIP_FROM_WORLD },
  });
  const draw = () => {
    regl.poll();
    regl.clear({ color: [0, 0, 0, 1], depth: 1 });
    command();
  };
  return { gl, draw };
}

function threeSide(cells) {
  const gl = context('webgl2');
  const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
  const material = new THREE.RawShaderMaterial({
    vertexShader: MESH_VERT,
    fragmentShader: PLAIN_FRAG,
    uniforms: { clipFromWorld: { value: new THREE.Matrix4().fromArray(CLIP_FROM_WORLD) } },
    side: THREE.DoubleSide,
  });
  const mesh = Object.assign(new THREE.Mesh(new THREE.BufferGeometry(), material), { frustumCulled: false });
  const [scene, camera] = [new THREE.Scene().add(mesh), new THREE.Camera()];
  const draw = ([object]) => {
    mesh.geometry.dispose();
    const start = performance.now();
    mesh.geometry = threeGeometry(object, cells);
    side.rebuild = performance.now() - start;
    renderer.render(scene, camera);
  };
  const side = { gl, draw };
  return side;
}

/** Returns a function that draws the next frames and gives their times. Posing the net is not timed on any side. */
export function startSide({ name, size, segments }) {
  const { objects } = readSceneFile(JSON.parse(sceneText(size, true))).scene;
  const cells = (size - 3) * segments;
  const poser = new Poser();
  const side =
    name === 'three'
      ? threeSide(cells)
      : name === 'static'
        ? staticSide(poser.pose(objects, 0)[0], cells)
        : loftlineSide(name, segments);
  const pixel = new Uint8Array(4);
  let frame = 0;
  return (frames) =>
    Array.from({ length: frames }, () => {
      const posed = poser.pose(objects, frame++ / 60);
      const start = performance.now();
      const path = side.draw(posed);
      const script = performance.now() - start;
      // Reading a pixel waits for the GPU.
      side.gl.readPixels(WIDTH / 2, HEIGHT / 2, 1, 1, side.gl.RGBA, side.gl.UNSIGNED_BYTE, pixel);
      if (pixel[0] === 0) throw new Error(`${name} drew nothing`);
      return { script, whole: performance.now() - start, rebuild: side.rebuild, path };
    });
}
