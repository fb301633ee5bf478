// Follows materials.glsl, rays.glsl, and a field's `slopes` and `paint`. The result is premultiplied.

uniform sampler2D hits;
uniform vec3 outer, inner; // sRGB
uniform float highlight;
uniform float slack;       // how far the normal of an outer side may lean away from the eye

void main() {
  vec4 hit = texture2D(hits, place);
  gl_FragColor = vec4(0.0);
#if !TEXTURED
  // A texture's level of detail needs the neighbours' places, hit or not.
  if (hit.a == 0.0) return;
#endif
  Ray ray = rayOfPixel();
  vec3 position = ray.from + shareOf(hit) * ray.end * ray.way;
  vec3 normal = hit.a < 0.75 ? normalOfBounds(position, halves, isSphere > 0.0) : unitAlong(slopes(inField(position)).yzw, -ray.way);
  Spot spot = spotAt(position, normal, dot(normal, ray.way) < slack);
  vec4 painted = paint(inField(position));
  vec4 color = shade(spot, textured(spot, linearOf(spot.outer ? painted.rgb + (1.0 - painted.a) * outer : inner)), highlight);
  if (hit.a > 0.0) gl_FragColor = vec4(color.rgb, 1.0) * color.a;
}
