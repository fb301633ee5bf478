// Follows rays.glsl. Puts the shaded hits into the scene at their depths, whatever their resolution.

uniform sampler2D hits, colors;
uniform vec2 texel;
uniform mat4 clipFromBody;

void main() {
  gl_FragColor = texture2D(colors, place);
  if (gl_FragColor.a < 0.02) discard;
  // At an outline, one of the four texels that gave the colour has the hit.
  vec4 hit = texture2D(hits, place);
  for (int i = 0; i < 4; i++) {
    if (hit.a == 0.0) hit = texture2D(hits, place + (vec2(i / 2, i - i / 2 * 2) - 0.5) * texel);
  }
  Ray ray = rayOfPixel();
  vec4 clip = clipFromBody * vec4(ray.from + shareOf(hit) * max(ray.end, 0.0) * ray.way, 1.0);
  gl_FragDepthEXT = 0.5 + 0.5 * clip.z / clip.w;
}
