// Follows overlay.glsl.

attribute vec3 position;
attribute vec3 normal;
attribute vec4 outer; // sRGB, and the opacity
attribute vec4 inner; // sRGB, and flags: 0.2 where it is selected, plus 0.6 where it has sharp edges

uniform mat3 viewRotation;
uniform vec4 eye;

varying vec3 viewNormal;
varying vec3 viewPosition;
varying vec3 toEye;
varying vec4 front;
varying vec4 back;

void main() {
  viewNormal = viewRotation * normal;
  viewPosition = viewRotation * position;
  toEye = viewRotation * (eye.xyz - position * eye.w);
  front = outer;
  back = inner;
  gl_Position = project(position);
}
