precision mediump float;

uniform sampler2D image;
uniform float opacity;

varying vec2 place;

void main() {
  gl_FragColor = texture2D(image, vec2(place.x, 1.0 - place.y)) * vec4(1.0, 1.0, 1.0, opacity);
  if (gl_FragColor.a == 0.0) discard;
}
