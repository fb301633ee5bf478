// Follows rays.glsl and first-hit.glsl.

uniform float capped;

void main() {
  Ray ray = rayOfPixel();
  gl_FragColor = vec4(0.0);
  if (ray.end <= 0.0) return;
  float end = ray.end * fieldFromBody.w;
  float t = firstHit(inField(ray.from), ray.way, end, vec2((pixel.x + pixel.y * ray.before) * fieldFromBody.w, pixel.y), capped > 0.0);
  if (t < 0.0) return;
  vec3 digits = fract(min(t / end, 0.99999) * vec3(1.0, 255.0, 65025.0));
  gl_FragColor = vec4(digits - vec3(digits.yz, 0.0) / 255.0, t == 0.0 ? 0.5 : 1.0);
}
