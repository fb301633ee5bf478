// What a lamp sees. Set by the renderer:
// #define GLASS

precision highp float;

void main() {
  gl_FragColor = vec4(gl_FragCoord.z, 0.0, 0.0, 1.0) * (GLASS == 1 ? 0.35 : 1.0);
}
