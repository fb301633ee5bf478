precision highp float;

uniform float opacity;

varying vec4 ink;
varying vec2 size;

const vec3 RIM = vec3(0.06, 0.07, 0.09);

void main() {
  float inside = 0.5 * size.x - 1.0 - length(gl_PointCoord - 0.5) * size.x;
  float cover = clamp(inside + 0.5, 0.0, 1.0);
  gl_FragColor = vec4(mix(RIM, ink.rgb, clamp(inside - size.y + 0.5, 0.0, 1.0)), ink.a * cover * opacity);
}
