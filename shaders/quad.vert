// The unit square, placed by a matrix.

precision highp float;

attribute vec2 corner;

uniform mat4 clipFromQuad;

varying vec2 place;

void main() {
  place = corner;
  gl_Position = clipFromQuad * vec4(corner, 0.0, 1.0);
}
