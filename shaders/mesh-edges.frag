precision mediump float;

void main() {
  gl_FragColor = vec4(0.05, 0.06, 0.09, 0.45);
}
