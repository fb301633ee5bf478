// A disc of radius 1 in its own frame.

precision highp float;

attribute vec2 rim;

uniform mat4 clipFromBody;
uniform mat3 level;
uniform vec4 placeFromBody;

varying vec2 offset;
varying vec3 place;

void main() {
  vec3 position = vec3(rim, 0.0) * level;
  offset = rim;
  place = placeFromBody.xyz + placeFromBody.w * position;
  gl_Position = clipFromBody * vec4(position, 1.0);
}
