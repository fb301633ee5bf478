// Jelly's wobble, for vertex shaders. Set by the renderer:
// #define JELLY

#if JELLY
uniform vec4 grainFromBody;
uniform float phase;

// Each coordinate swings along the next, so the normal turns by the slopes of three sines.
void wobble(inout vec3 position, inout vec3 normal) {
  vec3 angles = 5.0 * (grainFromBody.xyz + grainFromBody.w * position).yzx + vec3(4.0, 6.0, 5.0) * phase;
  position += 0.018 * sin(angles) / grainFromBody.w;
  normal -= (0.018 * 5.0 * cos(angles) * normal).zxy;
}
#else
#define wobble(position, normal)
#endif
