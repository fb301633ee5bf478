// Follows materials.glsl, and for analysis shading analysis.glsl. Set by the renderer, each to 0 or 1:
// #define SHADED
// #define WIREFRAME
// #define ISOCURVES
// #define MAPPED
// #define ZEBRA, GAUSSIAN, MEAN, DRAFT (one at most)
// #define SECTIONS

uniform vec3 outer, inner; // linear
uniform mat3 viewRotation;
uniform float highlight; // 1 where the surface is selected
uniform vec2 segments;
uniform vec2 isocurves;  // per patch
uniform float pixelRatio;

varying vec3 bodyNormal;
varying vec3 bodyPosition;
varying vec2 patchPoint;

#if TEXTURED
varying vec2 uv;
#endif

#if MAPPED
uniform sampler2D map;
varying vec2 mapPoint;
#endif

#if GAUSSIAN || MEAN || DRAFT
varying float measure;
#endif

#if SECTIONS
varying float section;
#endif

// How much of this pixel is covered by a line at each whole value. Lines that crowd each other fade.
float lines(float value, float width) {
  float perPixel = length(vec2(dFdx(value), dFdy(value))) + 1e-9;
  float pixels = abs(fract(value + 0.5) - 0.5) / perPixel;
  float cover = clamp(0.5 * width * pixelRatio + 0.5 - pixels, 0.0, 1.0);
  return mix(cover, 0.2, smoothstep(0.2, 0.5, perPixel * pixelRatio));
}

// A colour that is read against a legend is lit only enough to show the form.
vec4 legible(Spot spot, vec3 srgb) {
  return vec4(mix(srgb, toneMapped(plastic(spot, linearOf(srgb))), 0.45), 1.0);
}

void main() {
  Spot spot = spotAt(bodyPosition, bodyNormal, gl_FrontFacing);
  float ink = 0.0;
#if TRIMMED
  float toTrim = trimDistance();
#if WIREFRAME || ISOCURVES
  float edge = 0.85 * clamp(1.2 * pixelRatio + 0.5 - toTrim, 0.0, 1.0);
#endif
#endif
#if WIREFRAME
  vec2 cell = patchPoint * segments;
  ink = 0.55 * max(lines(cell.x, 0.9), lines(cell.y, 0.9));
#endif
#if ISOCURVES
  ink = max(ink, 0.5 * max(lines(patchPoint.x * isocurves.x, 0.9), lines(patchPoint.y * isocurves.y, 0.9)));
  ink = max(ink, 0.85 * max(lines(patchPoint.x, 1.4), lines(patchPoint.y, 1.4)));
#endif
#if TRIMMED && (WIREFRAME || ISOCURVES)
  ink = max(ink, edge);
#endif
#if SECTIONS
  // A face that lies in one of the planes is no line.
  ink = max(ink, 0.9 * lines(section, 1.4) * step(1e-5, fwidth(section)));
#endif
#if ZEBRA
  vec4 color = vec4(zebra(viewRotation * spot.normal, viewRotation * spot.toEye), 1.0);
#elif GAUSSIAN || MEAN
  vec4 color = legible(spot, signedScale(measure));
#elif DRAFT
  vec4 color = legible(spot, draftColor(measure));
#else
  vec4 color = shade(spot, texturedAt(spot, gl_FrontFacing ? outer : inner, uv), highlight);
#endif
#if MAPPED
  vec4 mapped = texture2D(map, mapPoint);
  color = mix(color, legible(spot, mapped.rgb), mapped.a);
#endif
#if SHADED || MAPPED || ZEBRA || GAUSSIAN || MEAN || DRAFT
  gl_FragColor = mix(color, vec4(0.07, 0.09, 0.13, 1.0), ink);
#else
  if (ink < 0.02) discard;
  gl_FragColor = vec4(sqrt(mix(outer, HIGHLIGHT, 0.45 * highlight)), ink);
#endif
#if TRIMMED
  // It reaches half a pixel too far, so that no crack shows between two faces.
  if (toTrim <= -1.0) discard;
  gl_FragColor.a *= min(1.0, toTrim + 1.0);
#endif
}
