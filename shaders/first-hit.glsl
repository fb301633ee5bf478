// firstHit gives the distance at which a ray first meets the surface, or −1. `way` has unit length, and a pixel is
// `pixel.x + pixel.y · distance` wide. With `capped`, a ray that starts inside meets the surface at once.

#if DISTANCE

// Sphere tracing: no surface is nearer than the field's value, so that is a safe step.
float firstHit(vec3 from, vec3 way, float end, vec2 pixel, bool capped) {
  float side = 1.0;
  float t = 0.0;
  for (int count = 0; count < 400; count++) {
    float gap = field(from + t * way);
    if (count == 0 && gap < 0.0) {
      if (capped) break;
      side = -1.0;
    }
    // A ray that creeps along a surface is let in a little sooner with every step.
    if (side * gap < (0.1 + 0.004 * float(count)) * (pixel.x + pixel.y * t)) return max(t, 1e-6 * end);
    t += side * gap;
    if (t > end) return -1.0;
  }
  return t;
}

#else

// The value is no distance, so the ray goes on only over stretches whose bounds leave no room for a root. That also finds
// sheets and points where the field touches zero without changing its sign.
float firstHit(vec3 from, vec3 way, float end, vec2 pixel, bool capped) {
  float t = 0.0;
  float reach = capped ? 0.0 : end / 16.0;
  float side = 0.0;
  for (int count = 0; count < 1000; count++) {
    float least = max((0.02 + 2e-5 * float(count * count)) * (pixel.x + pixel.y * t), 2e-7 * end);
    vec4 value = fieldAlong(from + (t + reach) * way, reach * way);
    bool defined = value.w < 2.0;
    if (reach == 0.0) {
      if (defined && value.x < 0.0) return 0.0;
      reach = end / 16.0;
    } else if (!defined || !holdsZero(value.xyz)) {
      // Rounding can hide a root between two stretches, but not the change of sign.
      if (value.w == 0.0 && side * value.x < 0.0) return t;
      side = value.w == 0.0 ? sign(value.x) : 0.0;
      t += 2.0 * reach;
      reach *= defined ? clamp(sqrt((abs(value.x) + abs(value.y)) / (3.0 * value.z + 1e-37)), 1.0, 3.0) : 2.0;
    } else if (reach > least) {
      // A root can lie only where the line comes within the error of zero.
      vec2 window = vec2(-1.0, 1.0);
      if (value.w == 0.0 && abs(value.y) > 0.0 && value.z < 1e30)
        window = clamp((vec2(-value.z, value.z) - value.x * sign(value.y)) / abs(value.y), -1.0, 1.0);
      t += (1.0 + window.x) * reach;
      reach = max(reach * min(0.5, 0.55 * (window.y - window.x)), 0.9 * least);
      if (window.x > -1.0) t -= min(0.1 * reach, t);
    } else if (value.w == 0.0 && value.z < 1e30) {
      return max(t, 1e-6 * end);
    } else {
      // A pole or a jump is no surface.
      side = 0.0;
      t += 2.0 * reach;
      reach = least;
    }
    if (t >= end) break;
    reach = min(reach, 0.5 * (end - t) + least);
  }
  return -1.0;
}

#endif
