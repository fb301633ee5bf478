// Follows studio.glsl. Set by the renderer, each to 0 or 1:
// #define MATTE, PLASTIC, METAL, MIRROR, GLASS, CEL, NORMALS, WATER, JELLY, LAVA, GLYPHS (one of them)
// #define TEXTURED

uniform vec4 eye; // in the body's space; a direction (w = 0) in an orthographic view

// Each is an offset and a factor. The grain is what patterns are drawn in.
uniform vec4 placeFromBody;
uniform vec4 grainFromBody;

uniform float phase; // whole turns fit into the timeline, so whatever follows it loops

const vec3 HIGHLIGHT = vec3(0.20, 0.42, 1.0);
const float TURN = 6.2831853;

struct Spot {
  vec3 normal; // on the side that is seen
  vec3 toEye;
  vec3 place;
  vec3 grain;
  bool outer;
};

Spot spotAt(vec3 position, vec3 normal, bool outer) {
  return Spot(
    normalize(outer ? normal : -normal),
    normalize(eye.xyz - position * eye.w),
    placeFromBody.xyz + placeFromBody.w * position,
    grainFromBody.xyz + grainFromBody.w * position,
    outer
  );
}

#if TEXTURED
// Premultiplied, and laid over the side's colour.
uniform sampler2D outerTexture, innerTexture;
uniform vec2 repeats;

vec4 textureAt(Spot spot, vec2 point) {
  point.y = -point.y;
  return mix(texture2D(innerTexture, point * repeats.y), texture2D(outerTexture, point * repeats.x), float(spot.outer));
}

vec3 under(vec4 layer, vec3 color) {
  return color * (1.0 - layer.a) + linearOf(layer.rgb / max(layer.a, 0.004)) * layer.a;
}

vec3 texturedAt(Spot spot, vec3 color, vec2 uv) {
  return under(textureAt(spot, uv), color);
}

// Projected along all three axes, upright, and from outside the right way round.
vec3 textured(Spot spot, vec3 color) {
  vec3 p = level * spot.grain;
  vec3 n = level * spot.normal;
  vec3 shares = pow(abs(n) + 1e-4, vec3(8.0));
  vec4 sum = shares.x * textureAt(spot, 0.5 + vec2(sign(n.x) * p.y, p.z))
    + shares.y * textureAt(spot, 0.5 + vec2(-sign(n.y) * p.x, p.z))
    + shares.z * textureAt(spot, 0.5 + vec2(sign(n.z) * p.x, p.y));
  return under(sum / (shares.x + shares.y + shares.z), color);
}
#else
#define texturedAt(spot, color, uv) (color)
#define textured(spot, color) (color)
#endif

struct Lit {
  vec3 diffuse;
  vec3 gloss;
  float open; // 0 in the first lamp's shadow
};

void addLamp(inout Lit lit, Spot spot, vec3 toward, vec3 light, float shininess, float wrap) {
  float cosine = dot(spot.normal, toward);
  float facing = max(0.0, (cosine + wrap) * (1.0 / (1.0 + wrap)));
  float glint = max(0.0, cosine + dot(spot.normal, spot.toEye)) * inversesqrt(2.0001 + 2.0 * dot(toward, spot.toEye));
  lit.diffuse += light * (facing * (0.41 + 0.51 * facing));
  // Schlick's stand-in for a power, squared to shorten its tail.
  glint /= 0.6 * shininess * (1.0 - glint) + glint;
  lit.gloss += light * (min(1.0, 4.0 * facing) * glint * glint);
}

// With `wrap`, light reaches around to the far side.
Lit lampsAt(Spot spot, float shininess, float wrap) {
  Lit lit = Lit(skyLight(spot.normal), vec3(0.0), 1.0);
  float open;
#define OPEN(i) 1.0 - 0.85 * shadowAt(spot.place + 0.025 * spot.normal, toLamp[i], shadowAcross[i], float(i)).y
#define CAST(i) open = OPEN(i); if (i == 0) lit.open = open; addLamp(lit, spot, toLamp[i], open * lampLight[i], shininess, wrap);
#define SHINE(i) addLamp(lit, spot, toLamp[i], lampLight[i], shininess, wrap);
  EACH_CASTER(CAST)
  EACH_OTHER_LAMP(SHINE)
  return lit;
}

float grazing(Spot spot) {
  float away = 1.0 - min(1.0, abs(dot(spot.normal, spot.toEye)));
  return away * away * away;
}

vec3 plastic(Spot spot, vec3 color) {
  Lit lit = lampsAt(spot, 50.0, 0.08);
  // Of the room it reflects only the bright horizon.
  float height = dot(up, reflect(-spot.toEye, spot.normal));
  float horizon = clamp(0.5 + 4.0 * height, 0.0, 1.0) * (1.0 - 0.8 * height);
  return color * lit.diffuse + 0.34 * lit.gloss + ambient * (0.008 + 0.14 * grazing(spot)) * (0.15 + horizon);
}

vec3 mirrored(Spot spot, float blur) {
#ifdef DERIVATIVES
  // Where a whole room is squeezed into a few pixels, it must not sparkle.
  blur = max(blur, min(0.5, 1.2 * length(fwidth(spot.normal))));
#endif
  return room(reflect(-spot.toEye, spot.normal), blur);
}

#if WATER
uniform vec4 ripples[4]; // a place, and its age in seconds

vec3 swell(vec3 grain, vec3 wave, float turns) {
  return normalize(wave) * cos(dot(wave, grain) + turns * phase + 1.7 * sin(dot(wave.yzx, grain) * 0.43 - phase));
}

vec3 waterSlope(Spot spot) {
  vec3 slope = 0.07 * swell(spot.grain, vec3(23.0, 11.0, 17.0), 2.0)
    + 0.06 * swell(spot.grain, vec3(-19.0, 41.0, 13.0), -3.0)
    + 0.045 * swell(spot.grain, vec3(61.0, -37.0, -43.0), 4.0)
    + 0.03 * swell(spot.grain, vec3(-53.0, -97.0, 71.0), 5.0);
  for (int i = 0; i < 4; i++) {
    vec3 away = spot.place - ripples[i].xyz;
    float behind = 0.02 + 0.24 * ripples[i].w - length(away);
    float height = smoothstep(0.0, 0.02, behind) * exp(-9.0 * max(behind, 0.0)) * max(0.0, 1.0 - ripples[i].w / 3.0);
    slope += 0.9 * height * cos(95.0 * behind) * away / (length(away) + 0.01);
  }
  return slope;
}
#endif

#if LAVA
// From 0 on the crust to 1 in the cracks.
float heatAt(vec3 grain) {
  vec3 p = 15.0 * grain;
  p += 0.75 * sin(1.1 * p.yzx + phase);
  p += 0.38 * sin(2.3 * p.zxy - phase);
  p += 0.16 * sin(5.1 * p.yzx + 2.0 * phase);
  p += 0.05 * sin(13.0 * p.zxy);
  float vein = abs(dot(sin(p), cos(p.yzx)));
  return 1.0 / (1.0 + 9.0 * vein * vein);
}
#endif

#if GLYPHS
float chance(vec2 cell) {
  vec2 stirred = fract(cell * vec2(0.3713, 0.6181) + 0.137) * 29.0;
  return fract((stirred.x + 3.1) * (stirred.y + 7.7) * (stirred.x + stirred.y + 1.3));
}

// Columns of random 3×5 signs, down which bright heads run. On a level surface they run along y.
vec3 glyphsAt(Spot spot) {
  vec3 p = level * spot.grain;
  vec3 n = abs(level * spot.normal);
  vec2 point = (n.z > 1.6 * max(n.x, n.y) ? p.xy : n.x > n.y ? p.yz : p.xz) * vec2(36.0, 24.0);
  vec2 cell = floor(point);
  vec2 bit = floor(fract(point) * vec2(4.0, 6.0));
  float turns = phase / TURN;
  float change = floor(fract(turns + chance(cell)) * 3.0);
  float ink = step(bit.x, 2.5) * step(bit.y, 4.5) * step(0.42, chance(cell * vec2(4.0, 6.0) + bit + 17.0 * change));
  float trail = 1.0 - fract(cell.y / 22.0 + chance(cell.xx) + turns * (1.0 + floor(3.0 * chance(vec2(cell.x, 5.0)))));
  return ink * (vec3(0.02, 0.8, 0.14) * (0.03 + trail * trail * trail) + step(0.955, trail) * vec3(0.7));
}
#endif

// From a linear colour to sRGB, with the opacity.
vec4 shade(Spot spot, vec3 color, float highlight) {
  float opacity = 1.0;
  float rim = grazing(spot);
#if NORMALS
  return vec4(0.5 + 0.5 * (spot.outer ? spot.normal : -spot.normal), 1.0);
#elif MATTE
  vec3 light = color * lampsAt(spot, 1.0, 0.15).diffuse;
#elif METAL
  Lit lit = lampsAt(spot, 45.0, 0.1);
  vec3 light = mix(color, vec3(1.0), 0.5 * rim) * (0.75 * mirrored(spot, 0.3) * (0.5 + 0.5 * lit.open) + 0.5 * lit.gloss + 0.2 * lit.diffuse);
#elif MIRROR
  vec3 light = mix(sqrt(color), vec3(1.0), rim) * mirrored(spot, 0.02) * (0.7 + 0.3 * lampsAt(spot, 1.0, 0.0).open);
#elif GLASS
  vec3 gleam = (0.07 + 0.6 * rim) * mirrored(spot, 0.02) + 0.7 * lampsAt(spot, 700.0, 0.0).gloss;
  vec3 light = color * (0.12 * ambient + 0.45 * room(refract(-spot.toEye, spot.normal, 0.67), 0.06));
  opacity = min(1.0, 0.2 + 0.7 * sqrt(rim) + 1.6 * gleam.g);
  light += gleam / opacity;
#elif CEL
  Lit lit = lampsAt(spot, 60.0, 0.1);
  float bright = dot(lit.diffuse, vec3(0.3, 0.6, 0.1));
  vec3 light = color * lit.diffuse / max(bright, 1e-3)
    * (min(bright * 8.0, 0.2) + 0.28 * smoothstep(0.29, 0.3, bright) + 0.42 * smoothstep(0.65, 0.66, bright));
  light = (light + 0.4 * smoothstep(0.5, 0.53, lit.gloss.g)) * (1.0 - 0.96 * smoothstep(0.42, 0.46, rim));
#elif WATER
  vec3 slope = waterSlope(spot);
  spot.normal = normalize(spot.normal - slope + dot(slope, spot.normal) * spot.normal);
  Lit lit = lampsAt(spot, 400.0, 0.3);
  vec3 light = mix(color * vec3(0.2, 0.62, 0.9) * lit.diffuse, mirrored(spot, 0.08), 0.08 + 0.6 * grazing(spot)) + 0.9 * lit.gloss;
#elif JELLY
  Lit lit = lampsAt(spot, 300.0, 0.9);
  vec3 deep = color * color / max(max(color.r, color.g), max(color.b, 0.01));
  vec3 light = mix(deep, sqrt(color), min(1.0, 1.8 * rim)) * (0.65 * lit.diffuse + 0.4 * room(refract(-spot.toEye, spot.normal, 0.75), 0.3))
    + (0.04 + 0.3 * rim) * mirrored(spot, 0.04) + 0.8 * lit.gloss;
#elif LAVA
  float heat = heatAt(spot.grain);
  vec3 light = plastic(spot, 0.07 * color) * 0.6 + heat * heat * vec3(1.7, 0.09 + 0.6 * pow(heat, 7.0), 0.06 * pow(heat, 14.0));
#elif GLYPHS
  vec3 light = 0.35 * plastic(spot, 0.04 * color) + glyphsAt(spot) + rim * vec3(0.0, 0.1, 0.02);
#else
  vec3 light = plastic(spot, color);
#endif
#if !NORMALS
  return vec4(toneMapped(light + 0.12 * highlight * rim * HIGHLIGHT), opacity);
#endif
}
