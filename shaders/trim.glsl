// Trims, as straight sides that are sorted into a grid of cells over the domain. `render/trim-table.ts` has the layout.
// Set by the renderer:
// #define TRIMMED

#if TRIMMED
uniform sampler2D trims;
uniform vec2 trimsScale;

varying vec4 trimPoint; // (u, v) from 0 to 1; the face's first cell, as a row and a column of the table
varying float trimCells; // per side

vec4 trimBytes(float index) {
  float rows = index * trimsScale.x;
  float row = floor(rows);
  return floor(255.0 * texture2D(trims, vec2(rows - row + 0.5 * trimsScale.x, (row + 0.5) * trimsScale.y)) + 0.5);
}

vec2 trimCorner(float index) {
  vec4 bytes = trimBytes(index);
  return (bytes.xz + 256.0 * bytes.yw - 256.0) / 65000.0;
}

float turn(vec2 a, vec2 b) {
  return a.x * b.y - a.y * b.x;
}

// In pixels, to the nearest trim, and negative where the surface is cut away.
float trimDistance() {
  vec2 point = trimPoint.xy;
  vec2 alongX = dFdx(point);
  vec2 alongY = dFdy(point);
  vec2 cell = clamp(floor(point * trimCells), 0.0, floor(trimCells - 0.5));
  float side = floor(trimCells + 0.5);
  vec2 first = floor(trimPoint.zw + 0.5);
  vec4 record = trimBytes(first.x / trimsScale.x + first.y + cell.x * side + cell.y);
  float list = dot(record.xyz, vec3(1.0, 256.0, 65536.0));
  float sides = floor(0.5 * record.w);
  float kept = 2.0 * (record.w - 2.0 * sides) - 1.0;

  // The record tells of one place in the cell. Each side between that and this pixel turns the answer over.
  vec2 known = (cell + vec2(0.5137, 0.4871)) / side - point;
  mat2 toPixels = mat2(alongY.y, -alongX.y, -alongY.x, alongX.x) / max(abs(turn(alongX, alongY)), 1e-20);
  float nearest = 100.0;
  for (float n = 0.0; n < 127.0; n++) {
    if (n >= sides) break;
    vec2 a = trimCorner(list + 2.0 * n) - point;
    vec2 b = trimCorner(list + 2.0 * n + 1.0) - point;
    if ((turn(known, a) > 0.0) != (turn(known, b) > 0.0) && (turn(a, b) > 0.0) != (turn(a - known, b - known) > 0.0)) kept = -kept;
    a = toPixels * a;
    b = toPixels * b - a;
    nearest = min(nearest, length(a + b * clamp(-dot(a, b) / max(dot(b, b), 1e-12), 0.0, 1.0)));
  }
  return kept * nearest;
}
#endif
