// Follows studio.glsl. The floor is flat, so its light is worked out once, and only the shadows here.

uniform vec4 floorColor; // sRGB as it is lit; with an alpha of 0, only the shadows are drawn

#if CASTERS > 0
uniform vec4 lampShares; // of the floor's light, for each caster
#endif

varying vec2 offset;
varying vec3 place;

void main() {
  float dark = 0.0;
#define DARKEN(i) dark += lampShares[i] * shadowAt(place, toLamp[i], shadowAcross[i], float(i)).x;
  EACH_CASTER(DARKEN)
  float fade = max(0.0, 1.0 - dot(offset, offset));
  fade *= fade;
  // The shadow reaches further out than the floor's own colour.
  dark *= 0.62 * min(1.0, 3.0 * fade);
  float lit = floorColor.a * fade * (1.0 - dark);
  gl_FragColor = vec4(floorColor.rgb * lit, lit + dark);
}
