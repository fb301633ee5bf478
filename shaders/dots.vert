// A round handle of constant size on the screen.

attribute vec4 position; // w: the diameter, in CSS pixels
attribute vec4 color;

varying vec4 ink;
varying vec2 size; // of the sprite, and of the dark rim, in device pixels

void main() {
  gl_Position = project(position.xyz);
  size = vec2(position.w * pixelRatio + 2.0, 1.1 * pixelRatio);
  gl_PointSize = size.x;
  ink = color;
}
