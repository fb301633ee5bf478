// One draw per patch: its 4×4 control points and its cubic basis arrive as uniforms.

attribute vec2 gridPoint; // the steps along u and v

uniform vec2 segments;
uniform float patchIndex;
uniform vec4 patchShares; // of the domain: where it starts in u and v, and where it ends
uniform vec4 trimFace;    // see trim.glsl

// Row i holds the points (i, 0) to (i, 3) as its columns.
uniform mat4 row0, row1, row2, row3;

// The columns are the Bernstein coefficients of the four basis functions, and of their slopes. The slopes are scaled
// by the first number of their spare column.
uniform mat4 valuesU, slopesU, valuesV, slopesV;

vec2 local;

Basis basisAt(mat4 values, mat4 slopes, float t, bool nudged) {
  // Keeping t and 1 − t apart saves the digits of whichever is small.
  float nudge = nudged ? (t < 0.5 ? NUDGE : -NUDGE) : 0.0;
  float s = (1.0 - t) - nudge;
  t += nudge;
  return Basis(
    values * vec4(s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t),
    slopes[0] * (s * s) + slopes[1] * (2.0 * s * t) + slopes[2] * (t * t),
    ((slopes[1] - slopes[0]) * s + (slopes[2] - slopes[1]) * t) * (2.0 * slopes[3].x)
  );
}

Sums sumPatch(bool nudged, vec3 origin) {
  Basis u = basisAt(valuesU, slopesU, local.x, nudged);
  Basis v = basisAt(valuesV, slopesV, local.y, nudged);
  Sums sums = NO_SUMS;
  addRow(sums, row0, origin, OF_ROW(u, x), v);
  addRow(sums, row1, origin, OF_ROW(u, y), v);
  addRow(sums, row2, origin, OF_ROW(u, z), v);
  addRow(sums, row3, origin, OF_ROW(u, w), v);
  return sums;
}

vec3 nearestCorner() {
  if (local.x < 0.5) return local.y < 0.5 ? row0[0].xyz : row0[3].xyz;
  return local.y < 0.5 ? row3[0].xyz : row3[3].xyz;
}

SurfacePoint surfacePoint() {
  // Division need not be exact on a GPU, but the last step must land on 1.
  local = max(gridPoint / segments, step(segments, gridPoint));
  return evaluate(local, patchIndex);
}

// After `surfacePoint`: (u, v), from 0 to 1 across the whole surface.
vec2 domainPoint() {
  return mix(patchShares.xy, patchShares.zw, local);
}
