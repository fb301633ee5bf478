// One round of Kawase's blur. Each fetch falls between four texels, and takes them all.

precision highp float;

uniform sampler2D image;
uniform vec2 reach;

varying vec2 place;

void main() {
  vec2 other = vec2(reach.x, -reach.y);
  gl_FragColor = 0.25 * (texture2D(image, place + reach) + texture2D(image, place - reach)
    + texture2D(image, place + other) + texture2D(image, place - other));
}
