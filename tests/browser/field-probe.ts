/** Runs in the page: compiles GLSL as another program would, and reads back what it computes. */

const gl = document.createElement('canvas').getContext('webgl2');
gl.getExtension('EXT_color_buffer_float');

function use(vert, frag) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vert],
    [gl.FRAGMENT_SHADER, frag],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}

/** Four floats for each pixel, of which `frag` sets `result`. */
function draw(frag, width, height, data = [0, 0, 0, 0]) {
  const texture = (w, h, pixels) => {
    const made = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, made);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, w, h, 0, gl.RGBA, gl.FLOAT, pixels);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    return made;
  };
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.TEXTURE_2D,
    texture(width, height, null),
    0,
  );
  texture(data.length / 4, 1, Float32Array.from(data));
  use(
    'void main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID & 2) - 1, 0, 1); }',
    `out vec4 result;\n${frag}`,
  );
  gl.viewport(0, 0, width, height);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const pixels = new Float32Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
  return Array.from({ length: width * height }, (_, n) => Array.from(pixels.subarray(4 * n, 4 * n + 4)));
}

/** For each point, the values of some `vec4` expressions of `point`. */
export function evaluate({ code, expressions, points }) {
  const choice = expressions
    .map((each, n) => `if (int(gl_FragCoord.y) == ${n}) result = ${each};`)
    .join('\n');
  const main = `uniform highp sampler2D points;\nvoid main() { vec3 point = texelFetch(points, ivec2(gl_FragCoord.x, 0), 0).xyz;\n${choice} }`;
  const values = draw(
    code + main,
    points.length,
    expressions.length,
    points.flatMap((point) => [...point, 0]),
  );
  return points.map((_, n) => expressions.map((_, row) => values[row * points.length + n]));
}

export function shadertoy({ code, side }) {
  const given = `const vec3 iResolution = vec3(${side}, ${side}, 1); const vec4 iMouse = vec4(0); const float iTime = 0.0;\n`;
  return draw(`${given}${code}\nvoid main() { mainImage(result, gl_FragCoord.xy); }`, side, side);
}
