// What lines, dots and meshes share.

uniform mat4 clipFromBody;
uniform vec2 viewportSize; // in device pixels
uniform float pixelRatio;

// The depth row of a view that stands a little closer, or further: it decides what shows where two things coincide.
uniform vec4 nearerDepth;
uniform vec4 nearerW;

vec4 project(vec3 position) {
  vec4 point = vec4(position, 1.0);
  vec4 clip = clipFromBody * point;
  clip.z = dot(nearerDepth, point) * clip.w / dot(nearerW, point);
  return clip;
}
