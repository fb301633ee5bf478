// The light that falls on every kind of surface. Directions are the world's. A `place` is measured in the sphere that
// holds the scene, which has a radius of 1. Set by the renderer:
// #define LAMPS
// #define CASTERS (so many of the first lamps have shadows)
// #define EACH_CASTER(STEP), EACH_OTHER_LAMP(STEP) (each gives STEP the lamps' numbers in turn)

precision highp float;

uniform mat3 level; // turns the world so that z is up
uniform vec3 up;
uniform float ambient;

#if LAMPS > 0
uniform vec3 toLamp[LAMPS];
uniform vec3 lampLight[LAMPS];
#endif

#if CASTERS > 0
uniform vec3 shadowAcross[LAMPS];
uniform sampler2D shadowMap; // a tile for each: the blurred depth times the cover, and in alpha the cover

// How much is covered on the way to a lamp: by anything, and by what stands before this place.
vec2 shadowAt(vec3 place, vec3 toward, vec3 across, float tile) {
  vec2 point = clamp(0.5 + 0.5 * vec2(dot(place, across), dot(place, cross(toward, across))), 0.004, 0.996);
  vec4 seen = texture2D(shadowMap, vec2((tile + point.x) / float(CASTERS), point.y));
  float behind = 0.5 - 0.5 * dot(place, toward) - seen.r / max(seen.a, 0.004);
  return seen.a * vec2(1.0, clamp(14.0 * behind - 0.14, 0.0, 1.0));
}
#endif

// What a matte surface gets from the room.
vec3 skyLight(vec3 normal) {
  return ambient * mix(vec3(0.045, 0.045, 0.055), vec3(0.155, 0.17, 0.205), 0.5 + 0.5 * dot(up, normal));
}

float bar(float offset, float halfWidth, float blur) {
  return 1.0 - smoothstep(halfWidth - blur, halfWidth + blur, abs(offset));
}

// What a mirror sees: a dark floor, a bright horizon, strip lights on the ceiling, panels on the walls, and the lamps.
vec3 room(vec3 way, float blur) {
  vec3 w = level * way;
  float high = max(w.z, 0.0);
  vec3 ground = mix(vec3(0.012, 0.012, 0.014), vec3(0.2, 0.175, 0.15), smoothstep(0.0, 1.0, -w.z));
  vec3 walls = mix(vec3(0.85, 0.83, 0.8), vec3(0.15, 0.17, 0.22), sqrt(high * (2.0 - high))) * (0.95 + 0.75 * sin(3.5 * w.x + 2.0 * w.y));
  vec2 ceiling = w.xy / (high + 0.35);
  float across = fract(1.6 * ceiling.y + 0.3) - 0.5;
  float strips = bar(across, 0.13, 2.0 * blur) * (0.8 + 2.4 * across) * max(0.0, 1.0 - 0.5 * dot(ceiling, ceiling));
  float panels = bar(min(abs(w.x + 0.5 * w.y), abs(w.y - 0.5 * w.x)), 0.17, blur) * bar(w.z - 0.27, 0.15, blur) * (0.2 + 2.0 * high);
  vec3 seen = ambient * (mix(ground, walls, smoothstep(-blur, blur, w.z)) + 1.1 * max(strips, 0.0) + panels);
#define SEE(i) seen += 2.2 * lampLight[i] * bar(distance(way, toLamp[i]), 0.2, blur);
  EACH_CASTER(SEE)
  EACH_OTHER_LAMP(SEE)
  return seen;
}

vec3 linearOf(vec3 srgb) {
  return pow(srgb, vec3(2.2));
}

// Colours stay true up to a shoulder. Past it they roll off, and pale toward white.
vec3 toneMapped(vec3 light) {
  float peak = max(max(light.r, light.g), max(light.b, 0.75));
  float kept = 1.0 - 0.0625 / (peak - 0.5);
  vec3 root = sqrt(mix(vec3(kept), light * (kept / peak), 1.0 / (1.0 + 0.25 * (peak - kept))));
  // This follows the sRGB curve to about 1% of white, without a power.
  return root * (1.138 - 0.138 * root);
}
