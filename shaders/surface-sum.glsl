// What both evaluation paths share: the sum S = A · P · B with its derivatives, and the normal from them.

// Where the tangents vanish or are parallel, they are taken this far into the patch, as a share of its
// side. Further bends the normal away from its limit; nearer drowns it in rounding. Set by the renderer:
// #define NUDGE
// With this set to 1, second derivatives are summed too:
// #define CURVATURE
// With this set to 1, only the position is worked out:
// #define SKETCH

// Tangents whose cross product is below this are mostly rounding. Points are scaled to about 1.
const float DEGENERATE = 1e-4;

struct SurfacePoint {
  vec3 position;
  vec3 normal;
  vec2 local;       // from 0 to 1 across the patch
  vec2 spread;      // the same, but running on through patches that share vertices
  float patchIndex; // within the draw's list of patches
  vec2 curvature;   // Gaussian, and mean, which is positive where it bends away from its normal
};

// A weighted point (wx, wy, wz, w), and its derivatives.
struct Sums {
  vec4 value;
  vec4 alongU;
  vec4 alongV;
  vec4 bendU;
  vec4 twist;
  vec4 bendV;
};

const Sums NO_SUMS = Sums(vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));

// Four basis values, with their first and second derivatives.
struct Basis {
  vec4 values;
  vec4 slopes;
  vec4 bends;
};

vec4 weighted(vec4 point, vec3 origin) {
  return vec4((point.xyz - origin) * point.w, point.w);
}

// The terms are added in one fixed order, so that two patches give the same bits along their border.
// `u` is the row's value, slope and bend.
void addRow(inout Sums sums, mat4 row, vec3 origin, vec3 u, Basis v) {
  vec4 a = weighted(row[0], origin);
  vec4 b = weighted(row[1], origin);
  vec4 c = weighted(row[2], origin);
  vec4 d = weighted(row[3], origin);
  vec4 value = a * v.values.x + b * v.values.y + c * v.values.z + d * v.values.w;
  vec4 slope = a * v.slopes.x + b * v.slopes.y + c * v.slopes.z + d * v.slopes.w;
  sums.value += value * u.x;
  sums.alongU += value * u.y;
  sums.alongV += slope * u.x;
#if CURVATURE
  sums.bendU += value * u.z;
  sums.twist += slope * u.y;
  sums.bendV += (a * v.bends.x + b * v.bends.y + c * v.bends.z + d * v.bends.w) * u.x;
#endif
}

#define OF_ROW(u, row) vec3(u.values.row, u.slopes.row, u.bends.row)

// The second form needs only what is along the normal, so the quotient rule's tangent terms drop out.
vec2 curvatureOf(Sums sums, vec3 point, vec3 normal, vec3 unitU, vec3 unitV, float lengthU, float lengthV) {
  vec4 height = vec4(normal, -dot(normal, point)) / sums.value.w;
  float l = dot(height, sums.bendU) / lengthU / lengthU;
  float m = dot(height, sums.twist) / lengthU / lengthV;
  float n = dot(height, sums.bendV) / lengthV / lengthV;
  vec3 product = cross(unitU, unitV);
  return vec2(l * n - m * m, m * dot(unitU, unitV) - 0.5 * (l + n)) / dot(product, product);
}

// Each path defines these two.
Sums sumPatch(bool nudged, vec3 origin);
vec3 nearestCorner();

SurfacePoint evaluate(vec2 local, float patchIndex) {
  SurfacePoint result = SurfacePoint(vec3(0.0), vec3(0.0, 0.0, 1.0), local, local, patchIndex, vec2(0.0));
  vec3 origin = vec3(0.0);
  for (int attempt = 0; attempt < 2; attempt++) {
    Sums sums = sumPatch(attempt > 0, origin);
    float shrink = 1.0 / sums.value.w;
    vec3 point = sums.value.xyz * shrink;
    vec3 alongU = (sums.alongU.xyz - sums.alongU.w * point) * shrink;
    vec3 alongV = (sums.alongV.xyz - sums.alongV.w * point) * shrink;
    if (attempt == 0) result.position = point;
#if SKETCH
    break;
#endif

    float lengthU = length(alongU);
    float lengthV = length(alongV);
    vec3 normal = cross(alongU / max(lengthU, 1e-18), alongV / max(lengthV, 1e-18));
    float sine = length(normal);
    if (sine > 0.0) result.normal = normal / sine;
#if CURVATURE
    if (sine > 0.0 && min(lengthU, lengthV) > 1e-12)
      result.curvature = curvatureOf(sums, point, result.normal, alongU / lengthU, alongV / lengthV, lengthU, lengthV);
#endif
    if (sine * min(lengthU, lengthV) > DEGENERATE) break;

    // Try again just inside the patch. Measured from the nearest corner, a pole's points cancel exactly.
    origin = nearestCorner();
  }
  return result;
}
