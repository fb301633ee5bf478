// Follows overlay.glsl and wobble.glsl.

attribute vec3 position;
attribute vec3 normal;
attribute vec4 outer; // sRGB, and the opacity
attribute vec4 inner; // sRGB, and flags: 0.2 where it is selected, plus 0.6 where it has sharp edges
attribute vec4 paint; // premultiplied, over the outer colour

varying vec3 bodyNormal;
varying vec3 bodyPosition;
varying vec4 front;
varying vec4 back;

void main() {
  bodyNormal = normal;
  bodyPosition = position;
  wobble(bodyPosition, bodyNormal);
  front = vec4(pow(paint.rgb + (1.0 - paint.a) * outer.rgb, vec3(2.2)), outer.a);
  back = vec4(pow(inner.rgb, vec3(2.2)), inner.a);
  gl_Position = project(bodyPosition);
}
