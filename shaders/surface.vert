// Follows one of the path-*.glsl files, which gives `surfacePoint`.

uniform mat4 clipFromBody;
uniform mat3 viewRotation;
uniform vec4 eye; // in the body's space; a direction (w = 0) in an orthographic view

varying vec3 viewNormal;
varying vec3 toEye;
varying vec2 patchPoint;

#if MAPPED
uniform vec2 mapSize; // in texels; the outermost lie on the borders
uniform vec2 patches;
varying vec2 mapPoint;
#endif

void main() {
  SurfacePoint point = surfacePoint();
  viewNormal = viewRotation * point.normal;
  toEye = viewRotation * (eye.xyz - point.position * eye.w);
  patchPoint = point.spread;
#if MAPPED
  float row = floor((point.patchIndex + 0.5) / patches.y);
  vec2 share = (vec2(row, point.patchIndex - row * patches.y) + point.local) / patches;
  mapPoint = ((share * (mapSize - 1.0) + 0.5) / mapSize).yx;
#endif
  gl_Position = clipFromBody * vec4(point.position, 1.0);
}
