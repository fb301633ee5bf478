// Mixes two eyes for red–cyan glasses. The matrices are Eric Dubois's least-squares projection of 2009, and act on linear light.

precision highp float;

uniform sampler2D left;
uniform sampler2D right;

varying vec2 place;

// Each line is the recipe of one channel: red, green, blue.
const mat3 FROM_LEFT = mat3(
   0.437,  0.449,  0.164,
  -0.062, -0.062, -0.024,
  -0.048, -0.050, -0.017);
const mat3 FROM_RIGHT = mat3(
  -0.011, -0.032, -0.007,
   0.377,  0.761,  0.009,
  -0.026, -0.093,  1.234);

vec3 linear(vec3 srgb) {
  return mix(srgb / 12.92, pow((srgb + 0.055) / 1.055, vec3(2.4)), step(0.04045, srgb));
}

vec3 encoded(vec3 light) {
  return mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

void main() {
  vec3 light = linear(texture2D(left, place).rgb) * FROM_LEFT + linear(texture2D(right, place).rgb) * FROM_RIGHT;
  gl_FragColor = vec4(encoded(clamp(light, 0.0, 1.0)), 1.0);
}
