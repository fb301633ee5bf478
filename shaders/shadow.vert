// Follows one of the path-*.glsl files, and wobble.glsl.

uniform mat4 clipFromBody;

void main() {
  SurfacePoint point = surfacePoint();
  passTrims();
  wobble(point.position, point.normal);
  gl_Position = clipFromBody * vec4(point.position, 1.0);
}
