// Blurs along one direction. Each fetch falls between two texels, and takes both.

precision highp float;

uniform sampler2D image;
uniform vec2 texel;

varying vec2 place;

void main() {
  gl_FragColor = 0.34 * (texture2D(image, place + 0.83 * texel) + texture2D(image, place - 0.83 * texel))
    + 0.16 * (texture2D(image, place + 2.6 * texel) + texture2D(image, place - 2.6 * texel));
}
