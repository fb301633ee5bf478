// Follows light.glsl.

varying vec3 viewNormal;
varying vec3 toEye;
varying vec4 front;
varying vec4 back;

void main() {
  vec3 color = gl_FrontFacing ? front.rgb : back.rgb;
  gl_FragColor = vec4(lit(color * color, viewNormal, toEye, back.a), front.a);
}
