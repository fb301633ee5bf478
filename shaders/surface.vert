// Follows one of the path-*.glsl files, which gives `surfacePoint`, and wobble.glsl.

uniform mat4 clipFromBody;

varying vec3 bodyNormal;
varying vec3 bodyPosition;
varying vec2 patchPoint;

#if TEXTURED
varying vec2 uv;
#endif

#if MAPPED
uniform vec2 mapSize; // in texels; the outermost lie on the borders
uniform vec2 patches;
uniform vec4 mapRegion; // the first patch that it covers, and how many
varying vec2 mapPoint;
#endif

#if GAUSSIAN || MEAN || DRAFT
uniform float curvatureScale; // makes the end of the colour scale 1
uniform vec3 pull;
varying float measure;
#endif

#if SECTIONS
uniform vec4 sectionSteps; // gives a whole number on each plane
varying float section;
#endif

void main() {
  SurfacePoint point = surfacePoint();
  passTrims();
  wobble(point.position, point.normal);
  bodyNormal = point.normal;
  bodyPosition = point.position;
#if TEXTURED
  uv = domainPoint();
#endif
  patchPoint = point.spread;
#if MAPPED
  float row = floor((point.patchIndex + 0.5) / patches.y);
  vec2 share = (vec2(row, point.patchIndex - row * patches.y) + point.local - mapRegion.xy) / mapRegion.zw;
  mapPoint = ((share * (mapSize - 1.0) + 0.5) / mapSize).yx;
#endif
#if GAUSSIAN || MEAN
  // A spike at one vertex must not flood its whole cell.
  measure = clamp(curvatureScale * point.curvature[MEAN], -4.0, 4.0);
#elif DRAFT
  measure = dot(point.normal, pull);
#endif
#if SECTIONS
  section = dot(sectionSteps, vec4(point.position, 1.0));
#endif
  gl_Position = clipFromBody * vec4(point.position, 1.0);
}
