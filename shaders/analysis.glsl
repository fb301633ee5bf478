// The colours of analysis shading. It follows the constants SCALE_0 to SCALE_4 and DRAFT_0 to DRAFT_2.

uniform float stripes;    // dark ones, around the whole room
uniform vec3 stripeAxis;  // x or y, in the view's axes
uniform float leastDraft; // its sine

// The reflection of a tunnel of stripes that surrounds the model.
vec3 zebra(vec3 viewNormal, vec3 toEye) {
  vec3 mirrored = reflect(-normalize(toEye), normalize(viewNormal));
  float phase = stripes * asin(clamp(dot(mirrored, stripeAxis.yxz), -1.0, 1.0));
  float width = fwidth(phase) + 1e-6;
  // Where stripes crowd into a pixel they fade to grey, rather than flicker.
  float light = mix(clamp(0.5 + 0.5 * sin(2.0 * phase) / width, 0.0, 1.0), 0.5, smoothstep(0.6, 1.5, width));
  return mix(vec3(0.22, 0.25, 0.33), vec3(0.95), light);
}

// From −1 to 1.
vec3 signedScale(float value) {
  float place = 2.0 * clamp(value, -1.0, 1.0);
  vec3 near = place < 0.0 ? SCALE_1 : SCALE_3;
  vec3 far = place < 0.0 ? SCALE_0 : SCALE_4;
  return mix(mix(SCALE_2, near, min(abs(place), 1.0)), far, max(abs(place) - 1.0, 0.0));
}

vec3 draftColor(float sine) {
  // A wall of exactly the least draft releases.
  float beyond = clamp((abs(sine) - leastDraft + 1e-5) / (fwidth(sine) + 1e-6) + 0.5, 0.0, 1.0);
  return mix(DRAFT_1, sine < 0.0 ? DRAFT_0 : DRAFT_2, beyond);
}
