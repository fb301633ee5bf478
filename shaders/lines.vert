// One corner of a segment's quad. WebGL's own lines are one pixel wide.

attribute vec4 position; // w: the width at this end, in CSS pixels
attribute vec4 other;    // the far end; w: to which side this corner goes, ±1, doubled at the segment's end
attribute vec4 color;

varying vec4 ink;
varying vec3 across; // pixels from the middle, and half the width; both times w, to undo perspective

void main() {
  vec4 here = project(position.xyz);
  vec4 there = project(other.xyz);

  // Cut the segment at the near plane: an end behind the eye has no place on the screen.
  float gapHere = here.z + here.w;
  float gapThere = there.z + there.w;
  if (gapHere < 0.0 && gapThere > 0.0) here = mix(here, there, gapHere / (gapHere - gapThere));
  if (gapThere < 0.0 && gapHere > 0.0) there = mix(there, here, gapThere / (gapThere - gapHere));

  vec2 along = (there.xy / there.w - here.xy / here.w) * viewportSize;
  along *= (abs(other.w) > 1.5 ? -1.0 : 1.0) / max(length(along), 1e-9);
  float halfWidth = 0.5 * position.w * pixelRatio;
  float reach = sign(other.w) * (halfWidth + 1.0);

  gl_Position = here;
  gl_Position.xy += vec2(-along.y, along.x) * reach * 2.0 / viewportSize * here.w;
  across = vec3(reach, halfWidth, 1.0) * here.w;
  ink = color;
}
