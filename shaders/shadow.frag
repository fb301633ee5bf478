// What a lamp sees. Set by the renderer:
// #define GLASS
// #define TRIMMED (if it follows trim.glsl)

precision highp float;

void main() {
#ifdef TRIMMED
#if TRIMMED
  if (trimDistance() < 0.0) discard;
#endif
#endif
  gl_FragColor = vec4(gl_FragCoord.z, 0.0, 0.0, 1.0) * (GLASS == 1 ? 0.35 : 1.0);
}
