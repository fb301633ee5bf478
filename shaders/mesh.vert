precision highp float;

attribute vec3 position;
attribute vec3 normal;
attribute vec4 outer; // sRGB, and the opacity
attribute vec4 inner; // sRGB, and 1 where the object is selected

uniform mat4 clipFromBody;
uniform mat3 viewRotation;
uniform vec4 eye;

varying vec3 viewNormal;
varying vec3 toEye;
varying vec4 front;
varying vec4 back;

void main() {
  viewNormal = viewRotation * normal;
  toEye = viewRotation * (eye.xyz - position * eye.w);
  front = outer;
  back = inner;
  gl_Position = clipFromBody * vec4(position, 1.0);
}
