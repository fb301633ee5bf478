// One instanced draw for all patches, with the net and the basis in float textures. An instance is a
// tile: a rectangle of patches. A patch is summed in blocks of 4×4 points. Set by the renderer:
// #define BLOCKS_U
// #define BLOCKS_V

attribute vec2 gridPoint;  // the steps along u and v, across the tile
attribute vec4 tileStart;  // its first point, the points per row, its first spans of u and v
attribute vec4 tileExtent; // its patches along u and v, its first patch, the patches per row
attribute vec4 trimFace;   // see trim.glsl

uniform vec2 segments;
uniform vec2 degree;

// Each texture is one list, wrapped into rows. Its `…Scale` is 1 over its width and height.
uniform highp sampler2D net;     // x, y, z, w
uniform highp sampler2D basisU;  // for each span, step, nudge and block: the values, the slopes, the bends, and the share of the domain
uniform highp sampler2D basisV;
uniform vec2 netScale, basisUScale, basisVScale;

vec4 record; // as `tileStart`, for this vertex's patch
vec2 steps;  // within the patch

vec4 fetch(highp sampler2D list, vec2 scale, float index) {
  float rows = index * scale.x;
  float row = floor(rows);
  return texture2D(list, vec2(rows - row + 0.5 * scale.x, (row + 0.5) * scale.y));
}

Basis fetchBasis(highp sampler2D list, vec2 scale, float entry) {
  Basis basis = Basis(fetch(list, scale, 4.0 * entry), fetch(list, scale, 4.0 * entry + 1.0), vec4(0.0));
#if CURVATURE
  basis.bends = fetch(list, scale, 4.0 * entry + 2.0);
#endif
  return basis;
}

mat4 fetchRow(float first) {
  return mat4(
    fetch(net, netScale, first),
    fetch(net, netScale, first + 1.0),
    fetch(net, netScale, first + 2.0),
    fetch(net, netScale, first + 3.0)
  );
}

// Points past the degree belong to other patches, or are padding. Their basis values are zero.
void addBlock(inout Sums sums, vec2 entries, vec2 block, vec3 origin) {
  Basis u = fetchBasis(basisU, basisUScale, entries.x + block.x);
  Basis v = fetchBasis(basisV, basisVScale, entries.y + block.y);
  float first = record.x + 4.0 * (block.x * record.y + block.y);
  addRow(sums, fetchRow(first), origin, OF_ROW(u, x), v);
  addRow(sums, fetchRow(first + record.y), origin, OF_ROW(u, y), v);
  addRow(sums, fetchRow(first + 2.0 * record.y), origin, OF_ROW(u, z), v);
  addRow(sums, fetchRow(first + 3.0 * record.y), origin, OF_ROW(u, w), v);
}

Sums sumPatch(bool nudged, vec3 origin) {
  vec2 entries = (2.0 * (record.zw * (segments + 1.0) + steps) + float(nudged)) * vec2(BLOCKS_U, BLOCKS_V);
  Sums sums = NO_SUMS;
#if BLOCKS_U * BLOCKS_V == 1
  addBlock(sums, entries, vec2(0.0), origin);
#else
  for (int i = 0; i < BLOCKS_U; i++) {
    for (int j = 0; j < BLOCKS_V; j++) addBlock(sums, entries, vec2(i, j), origin);
  }
#endif
  return sums;
}

vec3 nearestCorner() {
  vec2 corner = step(0.5 * segments, steps) * degree;
  return fetch(net, netScale, record.x + corner.x * record.y + corner.y).xyz;
}

SurfacePoint surfacePoint() {
  // A tile that is smaller than the grid folds the spare cells onto its edge.
  vec2 across = min(gridPoint, tileExtent.xy * segments);
  vec2 offset = min(floor((across + 0.5) / segments), tileExtent.xy - 1.0);
  steps = across - offset * segments;
  record = tileStart + vec4(offset.x * tileStart.y + offset.y, 0.0, offset);
  SurfacePoint point = evaluate(steps / segments, tileExtent.z + offset.x * tileExtent.w + offset.y);
  point.spread += offset;
  return point;
}

// After `surfacePoint`: (u, v), from 0 to 1 across the whole surface.
vec2 domainPoint() {
  vec2 entries = 8.0 * (record.zw * (segments + 1.0) + steps) * vec2(BLOCKS_U, BLOCKS_V) + 3.0;
  return vec2(fetch(basisU, basisUScale, entries.x).x, fetch(basisV, basisVScale, entries.y).x);
}
