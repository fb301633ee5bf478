// Where a ray runs within a field's bounds: a box, or the largest sphere in it. `from` is measured from their centre.

// The distances at which it enters and leaves. It misses where the second is the smaller.
vec2 withinBounds(vec3 from, vec3 way, vec3 halves, bool isSphere) {
  if (isSphere) {
    float size = min(halves.x, min(halves.y, halves.z));
    float middle = -dot(from, way);
    vec3 nearest = from + middle * way;
    float squared = size * size - dot(nearest, nearest);
    return squared < 0.0 ? vec2(1.0, 0.0) : max(middle + vec2(-1.0, 1.0) * sqrt(squared), 0.0);
  }
  vec3 slow = (2.0 * step(0.0, way) - 1.0) / max(abs(way), 1e-12);
  vec3 near = -from * slow - halves * abs(slow);
  vec3 far = -from * slow + halves * abs(slow);
  return vec2(max(max(near.x, near.y), max(near.z, 0.0)), min(min(far.x, far.y), far.z));
}

vec3 normalOfBounds(vec3 point, vec3 halves, bool isSphere) {
  vec3 share = abs(point) / halves;
  return normalize(isSphere ? point : sign(point) * step(max(share.yzx, share.zxy), share));
}

// Of unit length, also where the squares of the slopes would overflow.
vec3 unitAlong(vec3 gradient, vec3 otherwise) {
  float largest = max(abs(gradient.x), max(abs(gradient.y), abs(gradient.z)));
  return largest > 0.0 && largest < 1e38 ? normalize(gradient / largest) : otherwise;
}
