// Follows light.glsl.

varying vec3 viewNormal;
varying vec3 viewPosition;
varying vec3 toEye;
varying vec4 front;
varying vec4 back;

// The cosines between which a vertex normal gives way to its triangle's: about 4° and 10°.
const vec2 CREASE = vec2(0.998, 0.985);

void main() {
  float sharp = step(0.5, back.a);
  vec3 normal = normalize(viewNormal);

  // A vertex on a sharp edge has the normal of one side only, which would smear into the other.
  vec3 facet = normalize(cross(dFdx(viewPosition), dFdy(viewPosition))) * (gl_FrontFacing ? 1.0 : -1.0);
  if (sharp > 0.0) normal = mix(facet, normal, smoothstep(CREASE.y, CREASE.x, dot(facet, normal)));

  vec3 color = gl_FrontFacing ? front.rgb : back.rgb;
  gl_FragColor = vec4(lit(color * color, normal, toEye, step(0.1, back.a - 0.6 * sharp)), front.a);
}
