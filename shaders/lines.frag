precision highp float;

uniform float opacity;

varying vec4 ink;
varying vec3 across;

void main() {
  float cover = clamp((across.y - abs(across.x)) / across.z + 0.5, 0.0, 1.0);
  gl_FragColor = vec4(ink.rgb, ink.a * cover * opacity);
}
