// Follows one of the path-*.glsl files, which gives `surfacePoint`.

uniform mat4 clipFromBody;
uniform mat3 viewRotation;
uniform vec4 eye; // in the body's space; a direction (w = 0) in an orthographic view

varying vec3 viewNormal;
varying vec3 toEye;
varying vec2 patchPoint;

void main() {
  SurfacePoint point = surfacePoint();
  viewNormal = viewRotation * point.normal;
  toEye = viewRotation * (eye.xyz - point.position * eye.w);
  patchPoint = point.spread;
  gl_Position = clipFromBody * vec4(point.position, 1.0);
}
