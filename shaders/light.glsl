// The lighting of every kind of surface. `base` is a linear colour.

precision highp float;

// The lights travel with the camera, so that no view is dark.
uniform vec3 keyLight;
const vec3 FILL = vec3(0.9045, -0.3015, 0.3015);
const vec3 HIGHLIGHT = vec3(0.20, 0.42, 1.0);

vec3 lit(vec3 base, vec3 viewNormal, vec3 toEye, float highlight) {
  vec3 normal = normalize(gl_FrontFacing ? viewNormal : -viewNormal);
  vec3 view = normalize(toEye);
  float key = max(0.0, (dot(normal, keyLight) + 0.12) / 1.12);
  vec3 light = vec3(0.050, 0.058, 0.080) * (1.25 + 0.6 * normal.y)
    + vec3(1.0, 0.97, 0.92) * 1.02 * key * key
    + vec3(0.10, 0.13, 0.19) * max(0.0, dot(normal, FILL));
  float glint = max(0.0, dot(normal, normalize(keyLight + view)));
  float grazing = 1.0 - min(1.0, abs(dot(normal, view)));
  float rim = grazing * grazing * grazing;
  return sqrt(base * light + 0.26 * pow(glint, 70.0) + rim * mix(vec3(0.05), 0.16 * HIGHLIGHT, highlight));
}
