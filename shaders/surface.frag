#extension GL_OES_standard_derivatives : enable
precision highp float;

// Set by the renderer, each to 0 or 1:
// #define SHADED
// #define WIREFRAME
// #define ISOCURVES

uniform vec3 color;      // linear
uniform float highlight; // 1 where the surface is selected
uniform vec2 segments;
uniform vec2 isocurves;  // per patch
uniform float pixelRatio;

varying vec3 viewNormal;
varying vec3 toEye;
varying vec2 patchPoint;

// The lights travel with the camera, so that no view is dark.
const vec3 KEY = vec3(-0.5724, 0.6557, 0.4924);
const vec3 FILL = vec3(0.9045, -0.3015, 0.3015);
const vec3 INNER_TINT = vec3(1.0, 0.72, 0.52);
const vec3 HIGHLIGHT = vec3(0.20, 0.42, 1.0);

vec3 lit() {
  vec3 normal = normalize(gl_FrontFacing ? viewNormal : -viewNormal);
  vec3 view = normalize(toEye);
  vec3 base = gl_FrontFacing ? color : color * INNER_TINT;
  float key = max(0.0, (dot(normal, KEY) + 0.12) / 1.12);
  vec3 light = vec3(0.050, 0.058, 0.080) * (1.25 + 0.6 * normal.y)
    + vec3(1.0, 0.97, 0.92) * 1.02 * key * key
    + vec3(0.10, 0.13, 0.19) * max(0.0, dot(normal, FILL));
  float glint = max(0.0, dot(normal, normalize(KEY + view)));
  float grazing = 1.0 - min(1.0, abs(dot(normal, view)));
  float rim = grazing * grazing * grazing;
  return sqrt(base * light + 0.26 * pow(glint, 70.0) + rim * mix(vec3(0.05), 0.16 * HIGHLIGHT, highlight));
}

// How much of this pixel is covered by a line at each whole value. Lines that crowd each other fade.
float lines(float value, float width) {
  float perPixel = length(vec2(dFdx(value), dFdy(value))) + 1e-9;
  float pixels = abs(fract(value + 0.5) - 0.5) / perPixel;
  float cover = clamp(0.5 * width * pixelRatio + 0.5 - pixels, 0.0, 1.0);
  return mix(cover, 0.2, smoothstep(0.2, 0.5, perPixel * pixelRatio));
}

void main() {
  float ink = 0.0;
#if WIREFRAME
  vec2 cell = patchPoint * segments;
  ink = 0.55 * max(lines(cell.x, 0.9), lines(cell.y, 0.9));
#endif
#if ISOCURVES
  ink = max(ink, 0.5 * max(lines(patchPoint.x * isocurves.x, 0.9), lines(patchPoint.y * isocurves.y, 0.9)));
  ink = max(ink, 0.85 * max(lines(patchPoint.x, 1.4), lines(patchPoint.y, 1.4)));
#endif
#if SHADED
  gl_FragColor = vec4(mix(lit(), vec3(0.07, 0.09, 0.13), ink), 1.0);
#else
  if (ink < 0.02) discard;
  gl_FragColor = vec4(sqrt(mix(color, HIGHLIGHT, 0.45 * highlight)), ink);
#endif
}
