// What both evaluation paths share: the sum S = A · P · B with its derivatives, and the normal from them.

// Where the tangents vanish or are parallel, they are taken this far into the patch, as a share of its
// side. Further bends the normal away from its limit; nearer drowns it in rounding. Set by the renderer:
// #define NUDGE

// Tangents whose cross product is below this are mostly rounding. Points are scaled to about 1.
const float DEGENERATE = 1e-4;

struct SurfacePoint {
  vec3 position;
  vec3 normal;
  vec2 local;       // from 0 to 1 across the patch
  vec2 spread;      // the same, but running on through patches that share vertices
  float patchIndex; // within the draw's list of patches
};

// A weighted point (wx, wy, wz, w), and its derivatives.
struct Sums {
  vec4 value;
  vec4 alongU;
  vec4 alongV;
};

// Four basis values, and their slopes.
struct Basis {
  vec4 values;
  vec4 slopes;
};

vec4 weighted(vec4 point, vec3 origin) {
  return vec4((point.xyz - origin) * point.w, point.w);
}

// The terms are added in one fixed order, so that two patches give the same bits along their border.
void addRow(inout Sums sums, mat4 row, vec3 origin, float valueU, float slopeU, Basis v) {
  vec4 a = weighted(row[0], origin);
  vec4 b = weighted(row[1], origin);
  vec4 c = weighted(row[2], origin);
  vec4 d = weighted(row[3], origin);
  vec4 value = a * v.values.x + b * v.values.y + c * v.values.z + d * v.values.w;
  vec4 slope = a * v.slopes.x + b * v.slopes.y + c * v.slopes.z + d * v.slopes.w;
  sums.value += value * valueU;
  sums.alongU += value * slopeU;
  sums.alongV += slope * valueU;
}

// Each path defines these two.
Sums sumPatch(bool nudged, vec3 origin);
vec3 nearestCorner();

SurfacePoint evaluate(vec2 local, float patchIndex) {
  SurfacePoint result = SurfacePoint(vec3(0.0), vec3(0.0, 0.0, 1.0), local, local, patchIndex);
  vec3 origin = vec3(0.0);
  for (int attempt = 0; attempt < 2; attempt++) {
    Sums sums = sumPatch(attempt > 0, origin);
    float shrink = 1.0 / sums.value.w;
    vec3 point = sums.value.xyz * shrink;
    vec3 alongU = (sums.alongU.xyz - sums.alongU.w * point) * shrink;
    vec3 alongV = (sums.alongV.xyz - sums.alongV.w * point) * shrink;
    if (attempt == 0) result.position = point;

    float lengthU = length(alongU);
    float lengthV = length(alongV);
    vec3 normal = cross(alongU / max(lengthU, 1e-18), alongV / max(lengthV, 1e-18));
    float sine = length(normal);
    if (sine > 0.0) result.normal = normal / sine;
    if (sine * min(lengthU, lengthV) > DEGENERATE) break;

    // Try again just inside the patch. Measured from the nearest corner, a pole's points cancel exactly.
    origin = nearestCorner();
  }
  return result;
}
