// Follows materials.glsl.

varying vec3 bodyNormal;
varying vec3 bodyPosition;
varying vec4 front;
varying vec4 back;

// The cosines between which a vertex normal gives way to its triangle's: about 4° and 10°.
const vec2 CREASE = vec2(0.998, 0.985);

void main() {
  float sharp = step(0.5, back.a);
  vec3 normal = normalize(bodyNormal);

  // A vertex on a sharp edge has the normal of one side only, which would smear into the other.
  vec3 facet = normalize(cross(dFdx(bodyPosition), dFdy(bodyPosition))) * (gl_FrontFacing ? 1.0 : -1.0);
  if (sharp > 0.0) normal = mix(facet, normal, smoothstep(CREASE.y, CREASE.x, dot(facet, normal)));

  Spot spot = spotAt(bodyPosition, normal, gl_FrontFacing);
  gl_FragColor = shade(spot, textured(spot, gl_FrontFacing ? front.rgb : back.rgb), step(0.1, back.a - 0.6 * sharp));
  gl_FragColor.a *= front.a;
}
